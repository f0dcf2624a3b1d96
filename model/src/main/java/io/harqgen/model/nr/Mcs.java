package io.harqgen.model.nr;

import io.harqgen.model.InputException;
import io.harqgen.model.circular.BaseGraph;
import io.harqgen.model.qam.Modulation;
import java.util.List;

/**
 * A modulation and coding scheme, and the transport blocks that it gives (TS 38.214 5.1.3.2).
 *
 * @param rate the code rate R times {@link #RATE_UNIT}
 */
public record Mcs(Modulation mod, int rate) {
    /** Twice the standard's 1024, since two of its rates end in a half. */
    public static final int RATE_UNIT = 2048;

    /** The sizes of transport blocks with a CRC of 16 bits. */
    public static final List<Integer> SMALL_SIZES = List.of(
            24, 32, 40, 48, 56, 64, 72, 80, 88, 96, 104, 112, 120, 128, 136, 144, 152, 160, 168, 176, 184, 192, 208,
            224, 240, 256, 272, 288, 304, 320, 336, 352, 368, 384, 408, 432, 456, 480, 504, 528, 552, 576, 608, 640,
            672, 704, 736, 768, 808, 848, 888, 928, 984, 1032, 1064, 1128, 1160, 1192, 1224, 1256, 1288, 1320, 1352,
            1416, 1480, 1544, 1608, 1672, 1736, 1800, 1864, 1928, 2024, 2088, 2152, 2216, 2280, 2408, 2472, 2536, 2600,
            2664, 2728, 2792, 2856, 2976, 3104, 3240, 3368, 3496, 3624, 3752, 3824);

    /** The factors S on a transport block's size; paging and random access use those below 1 (table 5.1.3.2-2). */
    public static final List<Double> SCALINGS = List.of(1.0, 0.5, 0.25);

    /** The parts of a bit in which a rate times the least scaling is whole. */
    private static final int BIT_UNIT = 4 * RATE_UNIT;

    private static final int CRC_BITS = 24;

    /** The most bits of a code block before its CRC, on each graph. */
    private static final int PIECE_OF_GRAPH_ONE = 8424;

    private static final int PIECE_OF_GRAPH_TWO = 3816;

    public Mcs {
        if (rate < 1 || rate >= RATE_UNIT) {
            throw new InputException("a code rate of %d/%d is not between 0 and 1".formatted(rate, RATE_UNIT));
        }
    }

    /** The base graph for a transport block of {@code a} bits at the rate numerator / denominator (TS 38.212 7.2.2). */
    public static BaseGraph graph(int a, long numerator, long denominator) {
        boolean small = a <= 292 || (a <= CodeBlocks.LARGEST_WITH_CRC16 && 100 * numerator <= 67 * denominator);
        return small || 4 * numerator <= denominator ? BaseGraph.TWO : BaseGraph.ONE;
    }

    /** What the scheme means where pi/2-BPSK is not configured: QPSK at half the rate in its place. */
    public Mcs withoutPi2Bpsk() {
        return mod == Modulation.PI2_BPSK ? new Mcs(Modulation.QPSK, rate / 2) : this;
    }

    /** The transport block of an allocation, on its base graph. */
    public CodeBlocks blocks(Allocation allocation) {
        return blocks(allocation, 1);
    }

    /** The same with one of the {@link #SCALINGS}. */
    public CodeBlocks blocks(Allocation allocation, double scaling) {
        if (!SCALINGS.contains(scaling)) {
            throw new InputException(
                    "a transport block's scaling of " + scaling + " is not offered; use 1, 0.5 or 0.25");
        }
        int a = transportBits(allocation.countedSymbols(), allocation.layers(), scaling);
        return new CodeBlocks(graph(a, rate, RATE_UNIT), a);
    }

    /** A, for N_RE symbols on each layer. The bits that they carry at this rate keep their fraction throughout. */
    public int transportBits(int symbols, int layers) {
        return transportBits(symbols, layers, 1);
    }

    private int transportBits(int symbols, int layers, double scaling) {
        if (symbols < 1 || layers < 1) {
            throw new InputException(
                    "%d symbols on %d layers carry nothing; use 1 or more of each".formatted(symbols, layers));
        }
        long scaledBits = (long) symbols * layers * mod.bits() * rate * Math.round(scaling * BIT_UNIT / RATE_UNIT);
        return scaledBits <= (long) CodeBlocks.LARGEST_WITH_CRC16 * BIT_UNIT
                ? smallSize(scaledBits / BIT_UNIT)
                : largeSize(scaledBits - CRC_BITS * BIT_UNIT);
    }

    /** Rounds down to seven significant bits, and then up to a size of the table. */
    private static int smallSize(long bits) {
        long step = Math.max(8, Long.highestOneBit(bits) >> 6);
        return SMALL_SIZES.stream()
                .filter(size -> size >= bits / step * step)
                .findFirst()
                .orElseThrow();
    }

    /** Rounds to six significant bits, halves up, and then up to equal code blocks of whole bytes. */
    private int largeSize(long scaledPayload) {
        long step = Long.highestOneBit(scaledPayload) >> 5;
        long rounded = Math.max(3840, (scaledPayload + step / 2) / step * step / BIT_UNIT);
        long blocks = 1;
        if (4 * rate <= RATE_UNIT) {
            blocks = dividedUp(rounded + CRC_BITS, PIECE_OF_GRAPH_TWO);
        } else if (rounded > PIECE_OF_GRAPH_ONE) {
            blocks = dividedUp(rounded + CRC_BITS, PIECE_OF_GRAPH_ONE);
        }
        long unit = Byte.SIZE * blocks;
        return Math.toIntExact(unit * dividedUp(rounded + CRC_BITS, unit) - CRC_BITS);
    }

    private static long dividedUp(long dividend, long divisor) {
        return (dividend + divisor - 1) / divisor;
    }
}
