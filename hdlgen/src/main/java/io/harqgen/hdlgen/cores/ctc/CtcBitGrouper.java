package io.harqgen.hdlgen.cores.ctc;

import io.harqgen.hdlgen.cores.bits.BitStreams;
import io.harqgen.hdlgen.cores.bits.GroupMultiplexer;
import io.harqgen.hdlgen.cores.bits.GroupSwapper;
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.dsl.Vec;
import io.harqgen.hdlgen.stream.MultiBuffer;
import io.harqgen.hdlgen.stream.Serial;
import io.harqgen.hdlgen.stream.Stream;
import io.harqgen.model.bits.BitPattern;
import io.harqgen.model.ctc.CtcEncoder;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntFunction;

/** From the six interleaved sub-blocks, side by side, to the words of the codeword: partial swap and multiplex. */
final class CtcBitGrouper {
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
        Stream jobs = settings.with("first_groups", ctc.firstGroups(settings))
                .with("words", ctc.subblockWords(settings))
                .hold("job");
        Stream chunks = placed(Serial.collect("chunk", interleaved, chunk).during("framed", jobs), ctc, chunk)
                .hold("placed");
        Stream pairs = swapped(pairs(chunks, ctc, chunk).hold("paired"), ctc).stage("swapped");
        return addressed(multiplexed(pairs, ctc, chunk).hold("multiplexed"), ctc)
                .stage("word");
    }

    /** Adds a chunk's place in its sub-block, in words, and which of its groups lie in the first part. */
    private static Stream placed(Stream chunks, CtcSettings ctc, int chunk) {
        Value place = chunks.tally("place", chunks.get("words").like(chunk / WORD));
        int width = Value.bitsFor(ctc.sizes().largest().n() / ctc.shortestGroup());
        Value passed = chunks.tally(
                "groups_passed", ctc.byPattern(chunks, pattern -> Value.constant(chunk / pattern.length(), width)));
        Value left = chunks.get("first_groups").extend(width + 1).minus(passed.extend(width + 1));
        return chunks.with("place", place).with("groups_left", left);
    }

    /** Three beats for each chunk: A with B, Y1 with Y2, and W1 with W2. */
    private static Stream pairs(Stream chunks, CtcSettings ctc, int chunk) {
        Stream pairs = Serial.repeat("pair", chunks, SUBBLOCKS / 2);
        Value pair = pairs.get("pair");
        Value left = chunks.get("groups_left");
        Function<IntFunction<Value>, Value> byPair =
                choice -> Vec.of(SUBBLOCKS / 2, choice).get(pair);
        IntFunction<Value> subblock =
                k -> Value.concat(chunk, i -> chunks.data().bit(i * SUBBLOCKS + k));
        return pairs.with("one", byPair.apply(k -> subblock.apply(2 * k)))
                .with("other", byPair.apply(k -> subblock.apply(2 * k + 1)))
                .with("parts", byPair.apply(k -> chunks.get(ctc.swap()).slice(4 * k, 4)))
                .with("group", ctc.group(chunks, pair.eq(0)))
                .with(
                        "in_first",
                        Value.concat(
                                chunk / ctc.shortestGroup(),
                                group -> left.top()
                                        .not()
                                        .and(left.low(left.width() - 1).gt(group))));
    }

    private static Stream swapped(Stream pairs, CtcSettings ctc) {
        Value inFirst = pairs.get("in_first");
        BiFunction<String, Value, Value> swap = (field, part) -> ctc.byPattern(
                pairs,
                pattern -> GroupSwapper.swapped(
                        pairs.get(field),
                        pattern,
                        Value.concat(
                                chunk(ctc) / pattern.length(), group -> GroupSwapper.acts(part, inFirst.bit(group)))));
        return pairs.with("one", swap.apply("one", pairs.get("parts").slice(0, 2)))
                .with("other", swap.apply("other", pairs.get("parts").slice(2, 2)));
    }

    /** One word of each of the pair's sub-blocks makes two of the codeword. */
    private static Stream multiplexed(Stream pairs, CtcSettings ctc, int chunk) {
        Stream words = Serial.repeat("piece", pairs, chunk / WORD);
        Value piece = words.get("piece");
        Function<String, Value> wordOf = field -> pairs.circuit()
                .wire(field + "_word", Vec.split(pairs.get(field), chunk / WORD).get(piece));
        Value one = wordOf.apply("one");
        Value other = wordOf.apply("other");
        IntFunction<Value> alternated = group -> GroupMultiplexer.alternated(one, other, group == 0 ? WORD : group);
        Value plain = alternated.apply(ctc.mux().pin().orElse(1));
        // Only the group sizes that a pin leaves get logic.
        List<Value> choices = CtcSettings.AB_GROUPS.stream()
                .map(group ->
                        ctc.muxAb().allows(group) || (group > 0 && ctc.mux().allows(group))
                                ? alternated.apply(group)
                                : plain)
                .toList();
        return words.with(Stream.DATA, words.get("group").select(choices))
                .with("apart", words.get("group").eq(0))
                .with(
                        "place",
                        words.get("place").plus(piece.resize(words.get("place").width())));
    }

    private static Stream addressed(Stream doubles, CtcSettings ctc) {
        Stream halves = Serial.repeat("half", doubles, 2);
        int width = Value.bitsFor(ctc.codewordWords() - 1L);
        Value second = halves.get("half");
        Value apart = halves.get("apart");
        Value words = halves.get("words");
        Value place = halves.get("place");
        Value base = halves.get("pair")
                .select(List.of(
                        words.onlyIf(apart.and(second)).resize(width),
                        words.appendZeros(1).resize(width),
                        words.appendZeros(2).resize(width)));
        Stream parts = halves.with(
                        Stream.DATA,
                        second.choose(halves.data().dropLow(WORD), halves.data().low(WORD)))
                .with("base", base)
                .with(
                        "offset",
                        apart.choose(
                                place.resize(width), Value.concat(second, place).resize(width)))
                .stage("located");
        return parts.with(MultiBuffer.ADDRESS, parts.get("base").plus(parts.get("offset")));
    }
}
