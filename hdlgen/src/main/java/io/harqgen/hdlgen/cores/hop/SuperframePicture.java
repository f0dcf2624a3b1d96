package io.harqgen.hdlgen.cores.hop;

import io.harqgen.model.hop.HopBand;
import io.harqgen.model.hop.HopPermutation;
import io.harqgen.model.hop.HopSeeds;
import io.harqgen.model.hop.HopSequence;
import io.harqgen.model.hop.Hopping;
import io.harqgen.model.hop.Superframe;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Draws what the model makes of a small superframe, as tables that also read well as plain text. */
final class SuperframePicture {
    private static final Superframe SUPERFRAME = new Superframe(2, 2, 5, 2, 1);
    private static final HopSeeds SEEDS = new HopSeeds(5, 0, 0);
    private static final int SUBCARRIERS = 14;
    private static final int GUARD = 2;
    private static final int BLOCK = 3;
    private static final int PORTS_SHOWN = 3;

    private final HopSequence sequence;
    private final List<Integer> forwardSymbols;

    /** The number of the port at each place of the grid, counted from 1. */
    private final int[] grid;

    private SuperframePicture(HopPermutation shuffle, Hopping hopping, int block) {
        var band = new HopBand(SUBCARRIERS, GUARD, block);
        sequence = new HopSequence(shuffle, SEEDS, hopping, band, SUPERFRAME);
        forwardSymbols = Arrays.stream(SUPERFRAME.forwardSymbols()).boxed().toList();
        grid = sequence.toGrid(IntStream.range(0, sequence.portWords())
                .map(word -> word % band.ports() + 1)
                .toArray());
    }

    /** Markdown paragraphs with a table for each kind of hopping. */
    static String of(HopPermutation shuffle) {
        return """
                This is the model's grid for `sector=%d subcarriers=%d guard=%d preamble=%d symbols=%d frames=%d
                forward=%d reverse=%d`. Each column is an OFDM symbol, of the preamble (P) or of a forward (F) or reverse
                (R) frame. Ports 0 to %d are shown by number, and the others as dots. G is a guard subcarrier; those and
                the blank places hold 0. With `hopping=symbol`, each port moves on its own:

                %s

                With `hopping=block block=%d`, the same ports stay together, and stay in place for a frame:

                %s""".formatted(
                        SEEDS.sector(),
                        SUBCARRIERS,
                        GUARD,
                        SUPERFRAME.preamble(),
                        SUPERFRAME.symbols(),
                        SUPERFRAME.frames(),
                        SUPERFRAME.forward(),
                        SUPERFRAME.reverse(),
                        PORTS_SHOWN - 1,
                        new SuperframePicture(shuffle, Hopping.SYMBOL, 1).table(),
                        BLOCK,
                        new SuperframePicture(shuffle, Hopping.BLOCK, BLOCK).table());
    }

    private String table() {
        var table = new StringBuilder(row("frame", this::frameName))
                .append(row("-------------", symbol -> ":-:"))
                .append(row("t", this::time));
        for (int subcarrier = 0; subcarrier < SUBCARRIERS; subcarrier++) {
            int down = subcarrier;
            table.append(row("subcarrier " + down, symbol -> cell(symbol, down)));
        }
        return table.toString().stripTrailing();
    }

    private static String row(String title, IntFunction<String> cell) {
        return IntStream.range(0, SUPERFRAME.length())
                .mapToObj(symbol -> "%-3s".formatted(cell.apply(symbol)))
                .collect(Collectors.joining(" | ", "| %-13s | ".formatted(title), " |\n"));
    }

    private String frameName(int symbol) {
        if (symbol < SUPERFRAME.preamble()) {
            return "P";
        }
        int frame = (symbol - SUPERFRAME.preamble()) / SUPERFRAME.symbols();
        return (forwardSymbols.contains(symbol) ? "F" : "R") + frame;
    }

    private String time(int symbol) {
        int earlier = forwardSymbols.indexOf(symbol);
        return earlier < 0 ? "" : "t=" + SEEDS.time(earlier / sequence.symbolsInHop());
    }

    private String cell(int symbol, int subcarrier) {
        int port = grid[symbol * SUBCARRIERS + subcarrier] - 1;
        if (port < 0) {
            return forwardSymbols.contains(symbol) ? "G" : "";
        }
        return port < PORTS_SHOWN ? Integer.toString(port) : ".";
    }
}
