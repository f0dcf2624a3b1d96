package io.harqgen.hdlgen.cores.ldpc;

import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.stream.Stream;
import io.harqgen.hdlgen.stream.StreamField;
import io.harqgen.hdlgen.stream.Walk;
import java.util.List;
import java.util.function.IntToLongFunction;
import java.util.function.IntUnaryOperator;

/** How the encoder cuts a column into m words of P lanes: bit i is in lane i mod P of word i / P. */
record ColumnLayout(LdpcCodes codes, int lanes) {
    /** Which word of its column a beat stands for. */
    static final StreamField<Value> WORD = StreamField.bits("word");

    /** A bit for each group of lanes that are in use together. */
    private static final StreamField<Value> GROUPS_IN_USE = StreamField.bits("groups_in_use");

    private static final StreamField<Value> FINAL_COLUMN = StreamField.flag("final_column");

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

    /** A figure of some beats' lifting size, as wide as its largest. */
    Value lookUp(String name, Stream beats, IntUnaryOperator figure) {
        return new SizeTables(codes).lookUp(name, beats, figure);
    }

    /** The m beats of each column, with {@link #WORD}. Only the last word of the last column has {@code last}. */
    Stream words(Stream columns) {
        if (mostWords() == 1) {
            return columns.with(WORD, Value.FALSE).stage("word");
        }
        Value top = lookUp("last_word", columns, zc -> wordsOf(zc) - 1);
        Stream words = Walk.indices("word", columns.with(FINAL_COLUMN, columns.last()), WORD, top, 1);
        return words.with(Stream.LAST, words.last().and(words.get(FINAL_COLUMN)));
    }

    /** Adds what {@link #masked} needs. Put a register between the two. */
    Stream withMask(Stream beats) {
        List<Integer> ends = groupEnds();
        IntToLongFunction groups = zc -> (2L << ends.indexOf(lanesOf(zc))) - 1;
        return beats.with(GROUPS_IN_USE, new SizeTables(codes).table("groups_in_use", beats, ends.size(), groups));
    }

    /** A word with zeros from lane P up. */
    Value masked(Stream beats, Value word) {
        List<Integer> ends = groupEnds();
        Value mask = Value.concat(
                ends.size(),
                group -> beats.get(GROUPS_IN_USE)
                        .bit(group)
                        .repeat(ends.get(group) - (group == 0 ? 0 : ends.get(group - 1))));
        return word.and(beats.circuit().wire("lanes_in_use", mask));
    }

    private List<Integer> groupEnds() {
        return codes.sizes().stream().map(this::lanesOf).distinct().sorted().toList();
    }
}
