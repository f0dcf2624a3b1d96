package io.harqgen.model.bits;

import io.harqgen.model.InputException;
import io.harqgen.model.Names;
import java.util.BitSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A permutation of a small group of bits that may invert some of them. It is written as the input position of each
 * output position, with {@code ~} to invert: {@code 2,3,~0,~1} turns {@code v0 v1 v2 v3} into {@code v2 v3 ~v0 ~v1}.
 */
public final class BitPattern {
    /** The most bits in a pattern. */
    public static final int MAX_LENGTH = 64;

    private static final Pattern ENTRY = Pattern.compile("(~?)\\s*([0-9]{1,9})");

    private final Permutation order;
    private final BitSet inverted;

    private BitPattern(Permutation order, BitSet inverted) {
        this.order = order;
        this.inverted = inverted;
    }

    /**
     * Reads a pattern.
     *
     * @throws InputException if the text is not a permutation
     */
    public static BitPattern parse(String text) {
        String[] entries = text.split(",", MAX_LENGTH + 1);
        if (entries.length > MAX_LENGTH) {
            throw new InputException("the pattern is too long; use at most " + MAX_LENGTH + " positions");
        }
        int[] sources = new int[entries.length];
        var inverted = new BitSet();
        for (int i = 0; i < entries.length; i++) {
            Matcher entry = ENTRY.matcher(entries[i].strip());
            if (!entry.matches()) {
                throw new InputException(
                        Names.quote(entries[i]) + " is not a position; write a pattern like 2,1,0 or 2,3,~0,~1");
            }
            inverted.set(i, !entry.group(1).isEmpty());
            sources[i] = Integer.parseInt(entry.group(2));
        }
        return new BitPattern(Permutation.of(sources), inverted);
    }

    public int length() {
        return order.size();
    }

    /** The input position that an output position takes. */
    public int source(int position) {
        return order.source(position);
    }

    /** Whether the bit at an output position is inverted. */
    public boolean inverts(int position) {
        return inverted.get(position);
    }

    /** The pattern that undoes this one. */
    public BitPattern inverse() {
        var invertedAtSource = new BitSet();
        inverted.stream().forEach(position -> invertedAtSource.set(source(position)));
        return new BitPattern(
                Permutation.of(order.undo(IntStream.range(0, length()).toArray())), invertedAtSource);
    }

    /** Applies the pattern to each whole group from {@code from} up to {@code to}; other bits are unchanged. */
    public int[] apply(int[] bits, int from, int to) {
        int[] out = bits.clone();
        int end = to - length();
        for (int i = 0; i < length(); i++) {
            int source = source(i);
            int inversion = inverts(i) ? 1 : 0;
            for (int group = from; group <= end; group += length()) {
                out[group + i] = bits[group + source] ^ inversion;
            }
        }
        return out;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof BitPattern pattern && toString().equals(pattern.toString());
    }

    @Override
    public int hashCode() {
        return toString().hashCode();
    }

    @Override
    public String toString() {
        return IntStream.range(0, length())
                .mapToObj(i -> (inverts(i) ? "~" : "") + source(i))
                .collect(Collectors.joining(","));
    }
}
