package io.harqgen.model.nr.control;

import io.harqgen.model.InputException;
import io.harqgen.model.bits.Crc;
import io.harqgen.model.bits.GoldSequence;
import io.harqgen.model.bits.Permutation;
import io.harqgen.model.control.ControlMessage;
import io.harqgen.model.control.Sizes;
import io.harqgen.model.polar.ListDecoder;
import io.harqgen.model.polar.PolarCode;
import io.harqgen.model.polar.PolarLink;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/** The broadcast channel (TS 38.212 7.1): the 24 bits of the master information block, and 8 that tell the time. */
public final class NrBch implements NrControlCode {
    public static final int BITS = 32;
    public static final int LENGTH = 864;
    public static final int LAST_CELL = 1007;

    /** The values of L_max, the most SS blocks in a half frame. */
    public static final List<Integer> BLOCK_COUNTS = List.of(4, 8, 64);

    /** From table 7.1.1-1: the place of each bit of the message. */
    public static final List<Integer> PLACES = List.of(
            1, 16, 23, 18, 17, 8, 30, 4, 9, 11, 12, 13, 14, 15, 19, 20, 21, 22, 25, 26, 27, 28, 29, 31, 10, 6, 24, 7, 0,
            5, 3, 2);

    /** The bits of the message that choose the first scrambler's start, the higher first. */
    public static final List<Integer> START_BITS = List.of(25, 26);

    private static final int HALF_FRAME = 28;
    private static final Crc CRC = Crc.CRC24C;
    private static final PolarCode CODE = new PolarCode(PolarLink.DOWNLINK, BITS + CRC.width(), LENGTH);
    private static final Permutation ORDER =
            Permutation.of(PLACES.stream().mapToInt(Integer::intValue).toArray());

    private final int cell;
    private final int lmax;
    private final int[] sequence;

    /**
     * The channel of a cell.
     *
     * @param lmax one of the {@link #BLOCK_COUNTS}
     * @param ssbIndex the block's index, for the second scrambler; none to leave that out
     */
    public NrBch(int cell, int lmax, OptionalInt ssbIndex) {
        Sizes.requireRange("cell", cell, 0, LAST_CELL);
        Sizes.requireRange("ssb-index", ssbIndex.orElse(0), 0, Collections.max(BLOCK_COUNTS) - 1);
        if (!BLOCK_COUNTS.contains(lmax)) {
            throw new InputException("lmax is " + lmax + "; use 4, 8 or 64");
        }
        this.cell = cell;
        this.lmax = lmax;
        int start = LENGTH * (ssbIndex.orElse(0) % Math.min(lmax, 8));
        sequence = ssbIndex.isEmpty()
                ? new int[LENGTH]
                : Arrays.copyOfRange(GoldSequence.of(cell, start + LENGTH), start, start + LENGTH);
    }

    /** The places that the first scrambler covers, in rising order. A receiver needs the others to undo it. */
    public static List<Integer> scrambledPlaces(int lmax) {
        return IntStream.range(0, BITS)
                .filter(bit -> !START_BITS.contains(bit) && (bit < HALF_FRAME || (bit > HALF_FRAME && lmax != 64)))
                .mapToObj(PLACES::get)
                .sorted()
                .toList();
    }

    @Override
    public int messageBits() {
        return BITS;
    }

    @Override
    public int length() {
        return LENGTH;
    }

    @Override
    public List<PolarCode> blocks() {
        return List.of(CODE);
    }

    @Override
    public int[] encode(int[] message) {
        Sizes.requireCount("in", message, BITS);
        return GoldSequence.scramble(CODE.encode(CRC.append(scrambled(ORDER.undo(message)))), sequence);
    }

    @Override
    public ControlMessage decode(int[] llrs, ListDecoder decoder) {
        Sizes.requireCount("llr", llrs, LENGTH);
        ControlMessage block = decoder.decode(CODE, GoldSequence.descramble(llrs, sequence), CRC::holds);
        return new ControlMessage(ORDER.apply(scrambled(block.bits())), block.ok());
    }

    /** The first 32 bits through the first scrambler, which is its own inverse. */
    private int[] scrambled(int[] placed) {
        List<Integer> covered = scrambledPlaces(lmax);
        int start =
                covered.size() * (2 * placed[PLACES.get(START_BITS.get(0))] + placed[PLACES.get(START_BITS.get(1))]);
        int[] gold = GoldSequence.of(cell, start + covered.size());
        int[] out = Arrays.copyOf(placed, BITS);
        for (int n = 0; n < covered.size(); n++) {
            out[covered.get(n)] ^= gold[start + n];
        }
        return out;
    }
}
