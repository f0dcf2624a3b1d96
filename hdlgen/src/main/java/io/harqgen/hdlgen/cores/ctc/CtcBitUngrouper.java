package io.harqgen.hdlgen.cores.ctc;

import io.harqgen.hdlgen.cores.bits.GroupSwapper;
import io.harqgen.hdlgen.cores.qam.Llrs;
import io.harqgen.hdlgen.dsl.Arithmetic;
import io.harqgen.hdlgen.dsl.Circuit;
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.dsl.Vec;
import io.harqgen.hdlgen.stream.MultiBuffer;
import io.harqgen.hdlgen.stream.Stream;
import io.harqgen.model.bits.BitPattern;
import io.harqgen.model.ctc.CtcEncoder;
import java.util.function.Function;

/** From a bit's place in the codeword back to its sub-block and its position there before the partial swap. */
final class CtcBitUngrouper {
    private static final int WORD = CtcSettings.WORD;
    private static final int LANE_BITS = 4;

    private CtcBitUngrouper() {}

    /**
     * The LLRs with the sub-block as {@code bank} and the position as address, negated where the swap inverted.
     *
     * @param llrs beats of {@link CtcSymbolSelector} that {@link Llrs#oneByOne} has taken apart
     */
    static Stream of(Stream llrs, CtcSettings ctc) {
        return unswapped(demultiplexed(inPair(llrs, ctc)), ctc);
    }

    /** Adds the pair of sub-blocks, the word within the pair, and the bit within the word. */
    private static Stream inPair(Stream llrs, CtcSettings ctc) {
        Value travelled = llrs.get(CtcSymbolSelector.OFFSET)
                .appendZeros(1)
                .plus(llrs.get(Llrs.POSITION).extend(LANE_BITS));
        Stream sized = llrs.with("words", ctc.subblockWords(llrs))
                .with("first_groups", ctc.firstGroups(llrs))
                .with("travelled", travelled)
                .delay("sized");
        Value word = sized.get(MultiBuffer.ADDRESS);
        int width = word.width() + 1;
        Value bit = sized.get("travelled");
        Stream compared = sized.with(
                        "past_ab",
                        word.extend(width)
                                .minus(sized.get("words").appendZeros(1).resize(width)))
                .with(
                        "past_y",
                        word.extend(width)
                                .minus(sized.get("words").appendZeros(2).resize(width)))
                .with("lane", sized.get(ctc.reverse()).choose(bit.like(WORD - 1).minus(bit), bit))
                .delay("compared");
        Value isAb = compared.get("past_ab").top();
        Value isW = compared.get("past_y").top().not();
        Value within = isAb.choose(
                compared.get(MultiBuffer.ADDRESS).extend(width),
                isW.choose(compared.get("past_y"), compared.get("past_ab")));
        return compared.with("pair", Value.concat(isAb.or(isW).not(), isW))
                .with("group", ctc.group(compared, isAb))
                .with("word", within.resize(compared.get("words").width() + 1))
                .delay("paired");
    }

    /** Adds the bank, and makes word and lane count within its sub-block. */
    private static Stream demultiplexed(Stream paired) {
        Value word = paired.get("word");
        Value origin = paired.circuit()
                .table(
                        "multiplexed_from",
                        Value.concat(paired.get("lane"), word.bit(0), paired.get("group")),
                        LANE_BITS + 1,
                        all -> {
                            int code = all >> (LANE_BITS + 1);
                            int group = code == 0 || code >= CtcSettings.AB_GROUPS.size()
                                    ? WORD
                                    : CtcSettings.AB_GROUPS.get(code);
                            int position = all % (1 << LANE_BITS) % WORD + ((all >> LANE_BITS) & 1) * WORD;
                            return 2L * (position / (2 * group) * group + position % group) + position / group % 2;
                        });
        Stream traced = paired.with("multiplexed", origin)
                .with("apart", paired.get("group").eq(0))
                .with("past_a", word.minus(paired.get("words").extend(word.width())))
                .delay("unmixed");
        Value apart = traced.get("apart");
        Value inB = traced.get("past_a").top().not();
        int width = word.width() - 1;
        return traced.with(
                        "bank",
                        Value.concat(apart.choose(inB, traced.get("multiplexed").bit(0)), traced.get("pair")))
                .with(
                        "word",
                        apart.choose(
                                inB.choose(traced.get("past_a"), traced.get("word"))
                                        .low(width),
                                traced.get("word").dropLow(1)))
                .with("lane", traced.get("multiplexed").dropLow(1))
                .delay("separated");
    }

    /** Undoes the partial swap. */
    private static Stream unswapped(Stream separated, CtcSettings ctc) {
        return movedBack(withMove(withWordStart(separated, ctc), ctc));
    }

    /**
     * Adds {@code start} = word * bits a word; {@code split} = first_groups * bits a group; {@code piece}, the word's number
     * among those after which groups and words align again; and {@code part}, the sub-block's swap setting.
     */
    private static Stream withWordStart(Stream separated, CtcSettings ctc) {
        Circuit m = separated.circuit();
        int pieces = CtcBitGrouper.chunk(ctc) / WORD;
        int width = Value.bitsFor(ctc.sizes().largest().n());
        Value word = separated.get("word");
        return separated
                .with("start", Arithmetic.scaled(word, WORD, width))
                .with(
                        "split",
                        ctc.byPattern(
                                separated,
                                pattern -> Arithmetic.scaled(separated.get("first_groups"), pattern.length(), width)))
                .with(
                        "piece",
                        pieces == 1
                                ? Value.FALSE
                                : m.table("piece", word, Value.bitsFor(pieces - 1L), number -> number % pieces))
                .with(
                        "part",
                        Vec.split(separated.get(ctc.swap()), CtcEncoder.SUBBLOCKS.size())
                                .get(separated.get("bank")))
                .delay("placed");
    }

    /** Adds {@code index} = start + lane; {@code move}, the way to where the pattern takes that bit from; and {@code inverts}. */
    private static Stream withMove(Stream placed, CtcSettings ctc) {
        Circuit m = placed.circuit();
        int longest = ctc.patterns().stream().mapToInt(BitPattern::length).max().orElseThrow();
        int width = placed.get("start").width();
        Value inChunk = Value.concat(placed.get("lane"), placed.get("piece"));
        int moveWidth = Math.min(width, Value.bitsFor(longest) + 1);
        Function<BitPattern, Value> move = pattern -> m.table(
                "move",
                inChunk,
                moveWidth,
                both -> Math.floorMod(pattern.source(inGroup(both, pattern)) - inGroup(both, pattern), 1 << moveWidth));
        Function<BitPattern, Value> inverts =
                pattern -> m.table("inverts", inChunk, 1, both -> pattern.inverts(inGroup(both, pattern)) ? 1 : 0);
        return placed.with("index", placed.get("start").plus(placed.get("lane").resize(width)))
                .with("move", ctc.byPattern(placed, move))
                .with("inverts", ctc.byPattern(placed, inverts))
                .delay("indexed");
    }

    /** A bit's position in its group, from its piece above its lane. */
    private static int inGroup(int pieceAndLane, BitPattern pattern) {
        return ((pieceAndLane >> LANE_BITS) * WORD + pieceAndLane % (1 << LANE_BITS)) % pattern.length();
    }

    /** Where the swap acts, the address is index + move and an inverted bit's LLR is negated; elsewhere it is index. */
    private static Stream movedBack(Stream indexed) {
        int width = indexed.get("index").width();
        Stream judged = indexed.with(
                        "acts",
                        GroupSwapper.acts(
                                indexed.get("part"), indexed.get("index").lt(indexed.get("split"))))
                .delay("judged");
        Value acts = judged.get("acts");
        return judged.with(
                        MultiBuffer.ADDRESS,
                        judged.get("index")
                                .plus(judged.get("move")
                                        .onlyIf(acts)
                                        .asSigned()
                                        .extend(width)
                                        .asUnsigned()))
                .with(Stream.DATA, Arithmetic.negatedIf(judged.data(), acts.and(judged.get("inverts"))));
    }
}
