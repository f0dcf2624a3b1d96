package io.harqgen.hdlgen.cores.ctc;

import io.harqgen.hdlgen.cores.bits.GroupSwapper;
import io.harqgen.hdlgen.cores.harq.SoftCombiner;
import io.harqgen.hdlgen.cores.qam.Llrs;
import io.harqgen.hdlgen.dsl.Arithmetic;
import io.harqgen.hdlgen.dsl.Circuit;
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.dsl.Vec;
import io.harqgen.hdlgen.stream.MultiBuffer;
import io.harqgen.hdlgen.stream.Stream;
import io.harqgen.hdlgen.stream.StreamField;
import io.harqgen.model.bits.BitPattern;
import io.harqgen.model.ctc.CtcEncoder;
import java.util.function.Function;

/** From a bit's place in the codeword back to its sub-block and its position there before the partial swap. */
final class CtcBitUngrouper {
    private static final StreamField<Value> WORDS = StreamField.bits("words");
    private static final StreamField<Value> FIRST_GROUPS = StreamField.bits("first_groups");
    private static final StreamField<Value> TRAVELLED = StreamField.bits("travelled");
    private static final StreamField<Value> PAST_AB = StreamField.bits("past_ab");
    private static final StreamField<Value> PAST_Y = StreamField.bits("past_y");
    private static final StreamField<Value> LANE = StreamField.bits("lane");
    private static final StreamField<Value> PAIR = StreamField.bits("pair");
    private static final StreamField<Value> GROUP = StreamField.bits("group");
    private static final StreamField<Value> WORD_FIELD = StreamField.bits("word");
    private static final StreamField<Value> MULTIPLEXED = StreamField.bits("multiplexed");
    private static final StreamField<Value> APART = StreamField.flag("apart");
    private static final StreamField<Value> PAST_A = StreamField.bits("past_a");
    private static final StreamField<Value> START = StreamField.bits("start");
    private static final StreamField<Value> SPLIT = StreamField.bits("split");
    private static final StreamField<Value> PIECE = StreamField.bits("piece");
    private static final StreamField<Value> PART = StreamField.bits("part");
    private static final StreamField<Value> INDEX = StreamField.bits("index");
    private static final StreamField<Value> MOVE = StreamField.bits("move");
    private static final StreamField<Value> INVERTS = StreamField.flag("inverts");
    private static final StreamField<Value> ACTS = StreamField.flag("acts");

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
        Stream sized = llrs.with(WORDS, ctc.subblockWords(llrs))
                .with(FIRST_GROUPS, ctc.firstGroups(llrs))
                .with(TRAVELLED, travelled)
                .delay("sized");
        Value word = sized.get(MultiBuffer.PLACE);
        int width = word.width() + 1;
        Value bit = sized.get(TRAVELLED);
        Stream compared = sized.with(
                        PAST_AB,
                        word.extend(width).minus(sized.get(WORDS).appendZeros(1).resize(width)))
                .with(
                        PAST_Y,
                        word.extend(width).minus(sized.get(WORDS).appendZeros(2).resize(width)))
                .with(LANE, sized.get(ctc.reverse()).choose(bit.like(WORD - 1).minus(bit), bit))
                .delay("compared");
        Value isAb = compared.get(PAST_AB).top();
        Value isW = compared.get(PAST_Y).top().not();
        Value within = isAb.choose(
                compared.get(MultiBuffer.PLACE).extend(width), isW.choose(compared.get(PAST_Y), compared.get(PAST_AB)));
        return compared.with(PAIR, Value.concat(isAb.or(isW).not(), isW))
                .with(GROUP, ctc.group(compared, isAb))
                .with(WORD_FIELD, within.resize(compared.get(WORDS).width() + 1))
                .delay("paired");
    }

    /** Adds the bank, and makes word and lane count within its sub-block. */
    private static Stream demultiplexed(Stream paired) {
        Value word = paired.get(WORD_FIELD);
        Value origin = paired.circuit()
                .table(
                        "multiplexed_from",
                        Value.concat(paired.get(LANE), word.bit(0), paired.get(GROUP)),
                        LANE_BITS + 1,
                        all -> {
                            int code = all >> (LANE_BITS + 1);
                            int group = code == 0 || code >= CtcSettings.AB_GROUPS.size()
                                    ? WORD
                                    : CtcSettings.AB_GROUPS.get(code);
                            int position = all % (1 << LANE_BITS) % WORD + ((all >> LANE_BITS) & 1) * WORD;
                            return 2L * (position / (2 * group) * group + position % group) + position / group % 2;
                        });
        Stream traced = paired.with(MULTIPLEXED, origin)
                .with(APART, paired.get(GROUP).eq(0))
                .with(PAST_A, word.minus(paired.get(WORDS).extend(word.width())))
                .delay("unmixed");
        Value apart = traced.get(APART);
        Value inB = traced.get(PAST_A).top().not();
        int width = word.width() - 1;
        return traced.with(
                        SoftCombiner.BANK,
                        Value.concat(apart.choose(inB, traced.get(MULTIPLEXED).bit(0)), traced.get(PAIR)))
                .with(
                        WORD_FIELD,
                        apart.choose(
                                inB.choose(traced.get(PAST_A), traced.get(WORD_FIELD))
                                        .low(width),
                                traced.get(WORD_FIELD).dropLow(1)))
                .with(LANE, traced.get(MULTIPLEXED).dropLow(1))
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
        Value word = separated.get(WORD_FIELD);
        return separated
                .with(START, Arithmetic.scaled(word, WORD, width))
                .with(
                        SPLIT,
                        ctc.byPattern(
                                separated,
                                pattern -> Arithmetic.scaled(separated.get(FIRST_GROUPS), pattern.length(), width)))
                .with(
                        PIECE,
                        pieces == 1
                                ? Value.FALSE
                                : m.table("piece", word, Value.bitsFor(pieces - 1L), number -> number % pieces))
                .with(
                        PART,
                        Vec.split(separated.get(ctc.swap()), CtcEncoder.SUBBLOCKS.size())
                                .get(separated.get(SoftCombiner.BANK)))
                .delay("placed");
    }

    /** Adds {@code index} = start + lane; {@code move}, the way to where the pattern takes that bit from; and {@code inverts}. */
    private static Stream withMove(Stream placed, CtcSettings ctc) {
        Circuit m = placed.circuit();
        int longest = ctc.patterns().stream().mapToInt(BitPattern::length).max().orElseThrow();
        int width = placed.get(START).width();
        Value inChunk = Value.concat(placed.get(LANE), placed.get(PIECE));
        int moveWidth = Math.min(width, Value.bitsFor(longest) + 1);
        Function<BitPattern, Value> move = pattern -> m.table(
                "move",
                inChunk,
                moveWidth,
                both -> Math.floorMod(pattern.source(inGroup(both, pattern)) - inGroup(both, pattern), 1 << moveWidth));
        Function<BitPattern, Value> inverts =
                pattern -> m.table("inverts", inChunk, 1, both -> pattern.inverts(inGroup(both, pattern)) ? 1 : 0);
        return placed.with(INDEX, placed.get(START).plus(placed.get(LANE).resize(width)))
                .with(MOVE, ctc.byPattern(placed, move))
                .with(INVERTS, ctc.byPattern(placed, inverts))
                .delay("indexed");
    }

    /** A bit's position in its group, from its piece above its lane. */
    private static int inGroup(int pieceAndLane, BitPattern pattern) {
        return ((pieceAndLane >> LANE_BITS) * WORD + pieceAndLane % (1 << LANE_BITS)) % pattern.length();
    }

    /** Where the swap acts, the address is index + move and an inverted bit's LLR is negated; elsewhere it is index. */
    private static Stream movedBack(Stream indexed) {
        int width = indexed.get(INDEX).width();
        Stream judged = indexed.with(
                        ACTS,
                        GroupSwapper.acts(indexed.get(PART), indexed.get(INDEX).lt(indexed.get(SPLIT))))
                .delay("judged");
        Value acts = judged.get(ACTS);
        return judged.with(
                        MultiBuffer.PLACE,
                        judged.get(INDEX)
                                .plus(judged.get(MOVE)
                                        .onlyIf(acts)
                                        .asSigned()
                                        .extend(width)
                                        .asUnsigned()))
                .with(Stream.DATA, Arithmetic.negatedIf(judged.data(), acts.and(judged.get(INVERTS))));
    }
}
