package io.harqgen.hdlgen.cores.ldpc;

import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.stream.Stream;
import io.harqgen.hdlgen.stream.StreamField;
import io.harqgen.hdlgen.stream.Walk;
import java.util.List;
import java.util.function.IntToLongFunction;
import java.util.function.IntUnaryOperator;

/**
 * How the encoder cuts a column into m words of P lanes: bit i is in lane i mod P of word i / P. Beats carry only a short
 * code for their lifting size, and each part looks up the figures that it needs.
 */
record ColumnLayout(LdpcCodes codes, int lanes) {
    /** Zc in floating point. Every code stands for some legal size, so a refused frame upsets nothing. */
    static final StreamField<Value> SIZE = StreamField.of("size");

    /** Which word of its column a beat stands for. */
    static final StreamField<Value> WORD = StreamField.of("word");

    /** A bit for each group of lanes that are in use together. */
    private static final StreamField<Value> GROUPS_IN_USE = StreamField.of("groups_in_use");

    private static final StreamField<Value> FINAL_COLUMN = StreamField.of("final_column");

    /** Below its highest 1, a lifting size has only this many bits that may be set. */
    private static final int FRACTION_BITS = 3;

    private static final int EXPONENT_BITS = 3;

    /** P. */
    int lanesOf(int zc) {
        return LdpcCodes.lanesOf(zc, lanes);
    }

    /** m. */
    int wordsOf(int zc) {
        return LdpcCodes.wordsOf(zc, lanes);
    }

    /** The bits of the datapath: the largest P. */
    int width() {
        return codes.most(this::lanesOf);
    }

    int mostWords() {
        return codes.most(this::wordsOf);
    }

    /** The {@link #SIZE} of a lifting size. */
    Value sizeOf(Value zc) {
        Value size = zc.resize(FRACTION_BITS + 1).extend(FRACTION_BITS + EXPONENT_BITS);
        for (int scale = 1; scale + FRACTION_BITS < zc.width(); scale++) {
            Value scaled = Value.concat(zc.slice(scale, FRACTION_BITS), Value.constant(scale + 1L, EXPONENT_BITS));
            size = zc.bit(scale + FRACTION_BITS).choose(scaled, size);
        }
        return size.low(Value.bitsFor(sizeOf(codes.largestZc())));
    }

    /** A figure of some beats' lifting size, as wide as its largest. */
    Value lookUp(String name, Stream beats, IntUnaryOperator figure) {
        return table(name, beats, Value.bitsFor(codes.most(figure)), figure::applyAsInt);
    }

    /** The m beats of each column, with {@link #WORD}. Only the last word of the last column has {@code last}. */
    Stream words(Stream columns) {
        if (mostWords() == 1) {
            return columns.with(WORD, Value.FALSE).stage("word");
        }
        Value top = lookUp("last_word", columns, zc -> wordsOf(zc) - 1);
        Stream words = Walk.indices("word", columns.with(FINAL_COLUMN, columns.last()), WORD.name(), top, 1);
        return words.with(Stream.LAST, words.last().and(words.get(FINAL_COLUMN)));
    }

    /** Adds what {@link #masked} needs. Put a register between the two. */
    Stream withMask(Stream beats) {
        List<Integer> ends = groupEnds();
        IntToLongFunction groups = zc -> (2L << ends.indexOf(lanesOf(zc))) - 1;
        return beats.with(GROUPS_IN_USE, table("groups_in_use", beats, ends.size(), groups));
    }

    /** A word with zeros from lane P up. */
    Value masked(Stream beats, Value word) {
        List<Integer> ends = groupEnds();
        Value mask = Value.concat(ends.size(), group -> beats.get(GROUPS_IN_USE)
                .bit(group)
                .repeat(ends.get(group) - (group == 0 ? 0 : ends.get(group - 1))));
        return word.and(beats.circuit().wire("lanes_in_use", mask));
    }

    private List<Integer> groupEnds() {
        return codes.sizes().stream().map(this::lanesOf).distinct().sorted().toList();
    }

    private Value table(String name, Stream beats, int width, IntToLongFunction figure) {
        if (codes.sizes().stream().mapToLong(figure::applyAsLong).distinct().count() == 1) {
            return Value.constant(figure.applyAsLong(codes.largestZc()), width);
        }
        return beats.circuit().table(name, beats.get(SIZE), width, size -> figure.applyAsLong(zcOf(size)));
    }

    private int zcOf(int size) {
        return codes.sizes().stream()
                .filter(zc -> sizeOf(zc) >= size)
                .findFirst()
                .orElse(codes.largestZc());
    }

    private static int sizeOf(int zc) {
        int scale = Math.max(0, Value.bitsFor(zc) - 1 - FRACTION_BITS);
        return (scale << FRACTION_BITS) + (zc >> scale);
    }
}
