package io.harqgen.model.control;

import io.harqgen.model.InputException;
import io.harqgen.model.qam.Modulation;
import java.math.BigInteger;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * The codes for 1 to 11 bits, which have no CRC (TS 38.212 5.3.3, 5.4.3). A pattern is repeated and cut at the length.
 * From 3 bits on it is the (32, A) Reed-Muller code that LTE has too. For 1 or 2 bits it fills the rest of each symbol
 * with {@link Placeholder}s.
 *
 * @param a the bits in a message
 * @param length the bits sent
 * @param fillsSymbols false for the Reed-Muller code at any size, as for LTE's channel quality
 */
public record ShortCode(int a, int length, Modulation mod, boolean fillsSymbols) {
    public static final int MOST_BITS = 11;

    /** The most bits of a message that has placeholders. */
    public static final int MOST_WITH_PLACEHOLDERS = 2;

    /** The bits in the pattern of the Reed-Muller code. */
    public static final int PERIOD = 32;

    /** Table 5.3.3.3-1: the pattern for each bit of the message, the first bit highest. */
    private static final List<Integer> BASIS = List.of(
            0xFFFF_FFFF,
            0xCC95_A5D2,
            0x5A70_89BE,
            0x39CC_64B6,
            0x07C3_E38E,
            0x003F_F07E,
            0x2671_B8CE,
            0x0DAF_22D6,
            0x3718_43BE,
            0x62ED_85B2,
            0xFFFF_0F42);

    public ShortCode {
        if (a < 1 || a > MOST_BITS) {
            throw new InputException("a short code has 1 to %d bits, not %d".formatted(MOST_BITS, a));
        }
        if (fillsSymbols && a <= MOST_WITH_PLACEHOLDERS) {
            mod.symbols(length);
        }
    }

    /** The bits of a message whose XOR is sent at a position of the Reed-Muller pattern; the first is lowest. */
    public static int column(int position) {
        int column = 0;
        for (int bit = 0; bit < MOST_BITS; bit++) {
            column |= (BASIS.get(bit) >>> (PERIOD - 1 - position) & 1) << bit;
        }
        return column;
    }

    /** The bits that are sent, under a scrambling sequence of that length. */
    public int[] encode(int[] message, int[] sequence) {
        int number = IntStream.range(0, a).map(bit -> message[bit] << bit).sum();
        int[] sent = new int[length];
        for (int n = 0; n < length; n++) {
            sent[n] = placeholder(n).sent(Integer.bitCount(number & terms(n)) & 1, n, sequence, sent);
        }
        return sent;
    }

    /**
     * The message that agrees best with the LLRs; of several, the one with the lowest number. Its score S is their sum,
     * each negated where the code has a 1. With W the sum of their squares, it passes if S > 0 and 4 S^2 >= dtx W.
     */
    public ControlMessage decode(int[] llrs, int[] sequence, int dtx) {
        var sums = new TreeMap<Integer, Long>();
        long energy = 0;
        for (int n = 0; n < length; n++) {
            if (placeholder(n) != Placeholder.X) {
                long llr = placeholder(n).received(llrs[n], n, sequence);
                sums.merge(terms(n), llr, Long::sum);
                energy += llr * llr;
            }
        }
        int[] columns = sums.keySet().stream().mapToInt(Integer::intValue).toArray();
        long[] totals = sums.values().stream().mapToLong(Long::longValue).toArray();
        int best = 0;
        long bestScore = Long.MIN_VALUE;
        for (int number = 0; number < 1 << a; number++) {
            long score = 0;
            for (int k = 0; k < columns.length; k++) {
                score += totals[k] * (1 - 2 * (Integer.bitCount(number & columns[k]) & 1));
            }
            if (score > bestScore) {
                best = number;
                bestScore = score;
            }
        }
        BigInteger excess = BigInteger.valueOf(2 * bestScore)
                .pow(2)
                .subtract(BigInteger.valueOf(dtx).multiply(BigInteger.valueOf(energy)));
        int found = best;
        return new ControlMessage(
                IntStream.range(0, a).map(bit -> found >> bit & 1).toArray(), bestScore > 0 && excess.signum() >= 0);
    }

    private Placeholder placeholder(int n) {
        return fillsSymbols ? Placeholder.at(a, n % mod.bits()) : Placeholder.NONE;
    }

    /** The bits of the message whose XOR is bit n. Two bits are sent as b0, b1 and b0 ^ b1 in turn. */
    private int terms(int n) {
        return switch (fillsSymbols ? a : MOST_BITS) {
            case 1 -> 1;
            case 2 -> 1 + (n / mod.bits() * Math.min(2, mod.bits()) + n % mod.bits()) % 3;
            default -> column(n % PERIOD);
        };
    }
}
