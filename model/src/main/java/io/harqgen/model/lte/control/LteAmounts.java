package io.harqgen.model.lte.control;

import io.harqgen.model.lte.LteCodeBlocks;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;

/**
 * The rule for the symbols of each control field in LTE's uplink (TS 36.212 5.2.2.6). A field is sent at the code rate of the transport
 * block's first transmission, divided by its beta.
 *
 * @param firstCells M0, the symbols of that transmission
 */
public record LteAmounts(LteCodeBlocks blocks, int firstCells, int resourceBlocks, int columns) {
    private static final int BETA_UNIT = 8;

    /** M, the symbols of this transmission. */
    public int cells() {
        return LteUplink.ROWS_A_BLOCK * resourceBlocks * columns;
    }

    /** The amount of each field, from its bits and the index of its offset. */
    public Map<LteField, LteUplink.Amount> of(ToIntFunction<LteField> bits, ToIntFunction<LteField> offsets) {
        long dataBits = IntStream.range(0, blocks.count()).map(blocks::size).sum();
        BiFunction<LteField, Integer, LteUplink.Amount> upTo = (field, room) -> {
            int size = bits.applyAsInt(field);
            long weight = (long) (size + LteField.crcBits(size)) * firstCells * field.beta(offsets.applyAsInt(field));
            return new LteUplink.Amount(size, (int) Math.min(room, -Math.floorDiv(-weight, BETA_UNIT * dataBits)));
        };
        int fourColumns = LteField.COLUMNS_EACH * LteUplink.ROWS_A_BLOCK * resourceBlocks;
        LteUplink.Amount rank = upTo.apply(LteField.RI, fourColumns);
        return Map.of(
                LteField.RI,
                rank,
                LteField.ACK,
                upTo.apply(LteField.ACK, fourColumns),
                LteField.CQI,
                upTo.apply(LteField.CQI, cells() - rank.symbols()));
    }
}
