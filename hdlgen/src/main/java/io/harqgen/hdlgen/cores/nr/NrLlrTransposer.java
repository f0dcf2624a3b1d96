package io.harqgen.hdlgen.cores.nr;

import io.harqgen.hdlgen.cores.harq.BlockCombiner;
import io.harqgen.hdlgen.cores.qam.SymbolBeats;
import io.harqgen.hdlgen.dsl.Circuit;
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.dsl.Vec;
import io.harqgen.hdlgen.stream.Stream;
import io.harqgen.hdlgen.stream.StreamField;
import io.harqgen.hdlgen.stream.Walk;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Undoes the bit interleaver. The 8 or 16 symbols of a round are the columns of a matrix, and each row of it is then a run
 * of neighbours in one part of the selection. One matrix fills while the one before leaves, so it takes a beat every clock.
 */
final class NrLlrTransposer {
    private static final StreamField<Value> PART = StreamField.bits("part");

    private NrLlrTransposer() {}

    /**
     * A beat for each row, with {@code bad} and {@link BlockCombiner#STARTS_STRETCH}.
     *
     * @param symbols those of a {@link NrSymbolDealer}
     */
    static Stream of(Stream symbols, SymbolBeats form) {
        Circuit m = symbols.circuit();
        int parts = form.mods().lanes();
        Value column = symbols.get(NrSymbolDealer.COLUMN);
        Vec arriving = Vec.split(symbols.data(), form.symbols());
        List<Vec> columns = IntStream.range(0, column.width() * form.symbols())
                .mapToObj(symbol -> m.reg(
                        "column" + symbol,
                        arriving.get(symbol % form.symbols()),
                        symbols.fire().and(column.bit(symbol / form.symbols()))))
                .map(symbol -> Vec.split(symbol, parts))
                .toList();
        Value matrix = Value.concat(
                parts,
                part -> Value.concat(
                        columns.size(), symbol -> columns.get(symbol).get(part)));
        Stream rounds = symbols.filter(symbols.get(NrSymbolDealer.ENDS_ROUND))
                .stage("round")
                .with(Stream.DATA, matrix);

        Stream rows = Walk.indices("matrix", rounds, PART, rounds.get(NrLlrLocator.LAST_PART), 1);
        return rows.keeping()
                .with(Stream.DATA, Vec.split(rows.data(), parts).get(rows.get(PART)))
                .with(
                        BlockCombiner.STARTS_STRETCH,
                        rows.get(BlockCombiner.STARTS_STRETCH)
                                .and(rows.get(PART).eq(0)))
                .without(Stream.LAST)
                .slice("row");
    }
}
