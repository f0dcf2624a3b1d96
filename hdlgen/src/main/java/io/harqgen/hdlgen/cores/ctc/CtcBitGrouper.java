package io.harqgen.hdlgen.cores.ctc;

import io.harqgen.hdlgen.cores.bits.BitStreams;
import io.harqgen.hdlgen.cores.bits.GroupMultiplexer;
import io.harqgen.hdlgen.cores.bits.GroupSwapper;
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.dsl.Vec;
import io.harqgen.hdlgen.stream.MultiBuffer;
import io.harqgen.hdlgen.stream.Serial;
import io.harqgen.hdlgen.stream.Stream;
import io.harqgen.hdlgen.stream.StreamField;
import io.harqgen.model.bits.BitPattern;
import io.harqgen.model.ctc.CtcEncoder;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntFunction;

/** From the six interleaved sub-blocks, side by side, to the words of the codeword: partial swap and multiplex. */
final class CtcBitGrouper {
    private static final StreamField<Value> FIRST_GROUPS = StreamField.bits("first_groups");
    private static final StreamField<Value> WORDS = StreamField.bits("words");
    private static final StreamField<Value> PLACE = StreamField.bits("place");
    private static final StreamField<Value> GROUPS_LEFT = StreamField.bits("groups_left");
    private static final StreamField<Value> PAIR = StreamField.bits("pair");
    private static final StreamField<Value> ONE = StreamField.bits("one");
    private static final StreamField<Value> OTHER = StreamField.bits("other");
    private static final StreamField<Value> PARTS = StreamField.bits("parts");
    private static final StreamField<Value> GROUP = StreamField.bits("group");
    private static final StreamField<Value> IN_FIRST = StreamField.bits("in_first");
    private static final StreamField<Value> PIECE = StreamField.bits("piece");
    private static final StreamField<Value> APART = StreamField.flag("apart");
    private static final StreamField<Value> HALF = StreamField.flag("half");
    private static final StreamField<Value> BASE = StreamField.bits("base");
    private static final StreamField<Value> OFFSET = StreamField.bits("offset");

    private static final int SUBBLOCKS = CtcEncoder.SUBBLOCKS.size();
    private static final int WORD = CtcSettings.WORD;

    private CtcBitGrouper() {}

    /** The bits of a sub-block that are swapped at a time: whole groups of the pattern, and whole words. */
    static int chunk(CtcSettings ctc) {
        return ctc.patterns().stream().mapToInt(BitPattern::length).reduce(WORD, BitStreams::lcm);
    }

    /** Beats with a word and its address. They come at half the input's rate, in no simple order. */
    static Stream of(Stream settings, Stream interleaved, CtcSettings ctc) {
        int chunk = chunk(ctc);
        // A chunk takes 12 clocks or more to arrive, so half-rate registers keep up, and keep the ready paths short.
        Stream jobs = settings.with(FIRST_GROUPS, ctc.firstGroups(settings))
                .with(WORDS, ctc.subblockWords(settings))
                .hold("job");
        Stream chunks = placed(Serial.collect("chunk", interleaved, chunk).during("framed", jobs), ctc, chunk)
                .hold("placed");
        Stream pairs = swapped(pairs(chunks, ctc, chunk).hold("paired"), ctc).stage("swapped");
        return addressed(multiplexed(pairs, ctc, chunk).hold("multiplexed"), ctc)
                .stage("word");
    }

    /** Adds a chunk's place in its sub-block, in words, and which of its groups lie in the first part. */
    private static Stream placed(Stream chunks, CtcSettings ctc, int chunk) {
        Value place = chunks.tally("place", chunks.get(WORDS).like(chunk / WORD));
        int width = Value.bitsFor(ctc.sizes().largest().n() / ctc.shortestGroup());
        Value passed = chunks.tally(
                "groups_passed", ctc.byPattern(chunks, pattern -> Value.constant(chunk / pattern.length(), width)));
        Value left = chunks.get(FIRST_GROUPS).extend(width + 1).minus(passed.extend(width + 1));
        return chunks.with(PLACE, place).with(GROUPS_LEFT, left);
    }

    /** Three beats for each chunk: A with B, Y1 with Y2, and W1 with W2. */
    private static Stream pairs(Stream chunks, CtcSettings ctc, int chunk) {
        Stream pairs = Serial.repeat(PAIR, chunks, SUBBLOCKS / 2);
        Value pair = pairs.get(PAIR);
        Value left = chunks.get(GROUPS_LEFT);
        Function<IntFunction<Value>, Value> byPair =
                choice -> Vec.of(SUBBLOCKS / 2, choice).get(pair);
        IntFunction<Value> subblock =
                k -> Value.concat(chunk, i -> chunks.data().bit(i * SUBBLOCKS + k));
        return pairs.with(ONE, byPair.apply(k -> subblock.apply(2 * k)))
                .with(OTHER, byPair.apply(k -> subblock.apply(2 * k + 1)))
                .with(PARTS, byPair.apply(k -> chunks.get(ctc.swap()).slice(4 * k, 4)))
                .with(GROUP, ctc.group(chunks, pair.eq(0)))
                .with(
                        IN_FIRST,
                        Value.concat(
                                chunk / ctc.shortestGroup(),
                                group -> left.top()
                                        .not()
                                        .and(left.low(left.width() - 1).gt(group))));
    }

    private static Stream swapped(Stream pairs, CtcSettings ctc) {
        Value inFirst = pairs.get(IN_FIRST);
        BiFunction<StreamField<Value>, Value, Value> swap = (field, part) -> ctc.byPattern(
                pairs,
                pattern -> GroupSwapper.swapped(
                        pairs.get(field),
                        pattern,
                        Value.concat(
                                chunk(ctc) / pattern.length(), group -> GroupSwapper.acts(part, inFirst.bit(group)))));
        return pairs.with(ONE, swap.apply(ONE, pairs.get(PARTS).slice(0, 2)))
                .with(OTHER, swap.apply(OTHER, pairs.get(PARTS).slice(2, 2)));
    }

    /** One word of each of the pair's sub-blocks makes two of the codeword. */
    private static Stream multiplexed(Stream pairs, CtcSettings ctc, int chunk) {
        Stream words = Serial.repeat(PIECE, pairs, chunk / WORD);
        Value piece = words.get(PIECE);
        Function<StreamField<Value>, Value> wordOf = field -> pairs.circuit()
                .wire(
                        field.name() + "_word",
                        Vec.split(pairs.get(field), chunk / WORD).get(piece));
        Value one = wordOf.apply(ONE);
        Value other = wordOf.apply(OTHER);
        IntFunction<Value> alternated = group -> GroupMultiplexer.alternated(one, other, group == 0 ? WORD : group);
        Value plain = alternated.apply(ctc.mux().pin().orElse(1));
        // Only the group sizes that a pin leaves get logic.
        List<Value> choices = CtcSettings.AB_GROUPS.stream()
                .map(group ->
                        ctc.muxAb().allows(group) || (group > 0 && ctc.mux().allows(group))
                                ? alternated.apply(group)
                                : plain)
                .toList();
        return words.with(Stream.DATA, words.get(GROUP).select(choices))
                .with(APART, words.get(GROUP).eq(0))
                .with(PLACE, words.get(PLACE).plus(piece.resize(words.get(PLACE).width())));
    }

    private static Stream addressed(Stream doubles, CtcSettings ctc) {
        Stream halves = Serial.repeat(HALF, doubles, 2);
        int width = Value.bitsFor(ctc.codewordWords() - 1L);
        Value second = halves.get(HALF);
        Value apart = halves.get(APART);
        Value words = halves.get(WORDS);
        Value place = halves.get(PLACE);
        Value base = halves.get(PAIR)
                .select(List.of(
                        words.onlyIf(apart.and(second)).resize(width),
                        words.appendZeros(1).resize(width),
                        words.appendZeros(2).resize(width)));
        Stream parts = halves.with(
                        Stream.DATA,
                        second.choose(halves.data().dropLow(WORD), halves.data().low(WORD)))
                .with(BASE, base)
                .with(
                        OFFSET,
                        apart.choose(
                                place.resize(width), Value.concat(second, place).resize(width)))
                .stage("located");
        return parts.with(MultiBuffer.PLACE, parts.get(BASE).plus(parts.get(OFFSET)));
    }
}
