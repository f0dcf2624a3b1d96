package io.harqgen.hdlgen.cores.nr;

import static io.harqgen.model.circular.BaseGraph.CORE_ROWS;
import static io.harqgen.model.circular.BaseGraph.PUNCTURED_COLUMNS;

import io.harqgen.hdlgen.core.Notes;
import io.harqgen.hdlgen.cores.ldpc.LdpcCodes;
import io.harqgen.hdlgen.cores.qam.SymbolBeats;
import io.harqgen.model.circular.NrRateMatching;
import io.harqgen.model.nr.LdpcCode;
import io.harqgen.model.nr.NrTransmission;
import java.util.List;
import java.util.stream.IntStream;

/** The clocks that each part of the {@link NrSchTransmitter} spends on a transmission's longest code block. */
record NrSchTxClocks(int blocks, int skipped, int loading, int encoding, int storing, int sending) {
    /** Between two code blocks in any part. */
    private static final int GAP = 70;

    /** A frame's share of the planners, and of the pipelines that a short frame cannot fill. */
    private static final int SHORTEST = 160;

    /** The planners and the pipelines, end to end. */
    private static final int DELAY = 400;

    static Notes.Clocks period(NrSchSettings sch, SymbolBeats beats, int lanes) {
        return new Notes.Clocks(
                "for each code block, the longest of its four steps plus %d; at least %d".formatted(GAP, SHORTEST),
                frame -> of(sch.transmission(frame), beats, lanes).period() + sch.extraPlanClocks());
    }

    static Notes.Clocks latency(NrSchSettings sch, SymbolBeats beats, int lanes) {
        return new Notes.Clocks(
                "loading, encoding and storing one code block, plus " + DELAY
                        + "; with `cbg=1`, also loading those that are skipped before it",
                frame -> of(sch.transmission(frame), beats, lanes).latency() + sch.extraPlanClocks());
    }

    private static NrSchTxClocks of(NrTransmission transmission, SymbolBeats beats, int lanes) {
        int blocks = transmission.blocks().count();
        LdpcCode code = transmission.blocks().code();
        NrRateMatching longest = transmission.rateMatching(blocks - 1);
        List<Integer> columns = columns(longest);
        int words = LdpcCodes.wordsOf(code.zc(), lanes);
        int pieceBits = NrSchTransmitter.pieceBits(beats);
        int pieces = words * PieceGearbox.piecesOf(LdpcCodes.lanesOf(code.zc(), lanes), pieceBits);
        int information = code.graph().informationColumns();
        return new NrSchTxClocks(
                blocks,
                (int) IntStream.range(0, blocks)
                        .takeWhile(block -> !transmission.sends(block))
                        .count(),
                information * pieces,
                (information + entries(code, columns)) * words,
                columns.size() * pieces + repeats(longest, pieceBits),
                (longest.length() - 1) / Math.min(pieceBits, beats.items(longest.mod())) + 1);
    }

    private int period() {
        int slowest = IntStream.of(loading, encoding, storing, sending).max().orElseThrow();
        return blocks * Math.max(SHORTEST, slowest + GAP);
    }

    private int latency() {
        return skipped * Math.max(SHORTEST, loading + GAP) + loading + encoding + storing + DELAY;
    }

    /** The clocks for which the buffer's first bits are repeated, unless they fit in the gap. */
    private static int repeats(NrRateMatching matching, int pieceBits) {
        int fillers = Math.min(matching.filler(), Math.max(0, matching.ncb() - matching.fillerStart()));
        int repeats = new NrBufferWriter(pieceBits).repeatsOf(matching.ncb() - fillers);
        return repeats > GAP ? repeats : 0;
    }

    /** The columns from k0 to the last bit sent, with those that hold only fillers. */
    private static List<Integer> columns(NrRateMatching matching) {
        int zc = matching.zc();
        int k0 = matching.graph().start(matching.rv())
                * matching.ncb()
                / (matching.graph().columns() * zc)
                * zc;
        return IntStream.range(k0, k0 + Math.min(matching.ncb(), matching.length() + matching.filler()))
                .mapToObj(place -> place % matching.ncb() / zc)
                .distinct()
                .toList();
    }

    /** The graph's entries in the rows that some columns need. */
    private static int entries(LdpcCode code, List<Integer> columns) {
        int firstParity = code.graph().informationColumns() - PUNCTURED_COLUMNS;
        boolean anyParity = columns.stream().anyMatch(column -> column >= firstParity);
        return IntStream.range(0, code.graph().rows())
                .filter(row -> row < CORE_ROWS ? anyParity : columns.contains(firstParity + row))
                .map(row -> code.rows().get(row).size())
                .sum();
    }
}
