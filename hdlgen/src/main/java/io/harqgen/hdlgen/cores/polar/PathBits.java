package io.harqgen.hdlgen.cores.polar;

import io.harqgen.hdlgen.dsl.Arithmetic;
import io.harqgen.hdlgen.dsl.Circuit;
import io.harqgen.hdlgen.dsl.Ram;
import io.harqgen.hdlgen.dsl.Signal;
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.dsl.Vec;
import io.harqgen.hdlgen.stream.Flow;
import io.harqgen.hdlgen.stream.MultiBuffer;
import io.harqgen.hdlgen.stream.StreamField;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The bits of each path's finished left children, which the values of the right ones depend on. Those of fewer than 16 bits are
 * in the partial sums of the {@link PathStates}. A larger one of W words is stored from the address W up.
 *
 * <p>A finished node is made of the last 16 bits and of one left child, a term, for each level between. Its word w is those 16
 * bits XORed with word w mod W of each term for which w AND W is 0.
 */
final class PathBits {

    private static final StreamField<Value> OFFSET = StreamField.bits("bit_offset", PolarShape.WORD_LEVEL);

    private PathBits() {}

    /**
     * For each path, the left child's bit for each lane, two stages after the beats.
     *
     * @param holders for each path, the slot that has the beat's term, one-hot
     */
    static List<Value> of(Flow beats, List<Value> holders, PathStates states, ListShape shape) {
        Circuit m = beats.circuit();
        int levels = shape.code().levels();
        Value combines = beats.get(TreeStep.COMBINES);
        Value span = beats.get(TreeStep.SPAN).extend(levels);
        Value word = beats.get(TreeStep.WORD).extend(levels);
        Value firstBit = word.shiftLeft(shape.laneLevel());
        Value termSpan = beats.get(TreeStep.SOURCE_SPAN).extend(levels).dropLow(PolarShape.WORD_LEVEL);
        Value termStart = start(beats.get(TreeStep.SOURCE_SPAN));
        Value storedWord = word.low(termSpan.width());
        Value readAt = m.wire(
                "bits_read_at",
                combines.choose(
                        termStart.or(storedWord.and(termSpan)),
                        start(beats.get(TreeStep.SPAN)).or(firstBit.dropLow(PolarShape.WORD_LEVEL))));
        Value leftOffset = beats.get(TreeStep.OFFSET)
                .and(Thermometer.doubled(span).low(PolarShape.WORD_LEVEL).not());
        Value readsTerm = m.wire(
                "reads_term",
                combines.and(beats.get(TreeStep.HAS_TERM))
                        .and(storedWord.and(termStart).eq(0)));
        // A right child follows its left one with no decision between, so those bits are the path's own.
        Value readsOwn = m.wire("reads_own", combines.not().and(span.bit(PolarShape.WORD_LEVEL - 1)));
        Flow fetched = beats.with(OFFSET, leftOffset.or(firstBit.low(PolarShape.WORD_LEVEL)))
                .with(MultiBuffer.PLACE, start(beats.get(TreeStep.SPAN)).or(storedWord))
                .next("bits_fetched");
        Flow chosen = fetched.next("bits_chosen");
        Flow stored = chosen.filter(chosen.get(TreeStep.COMBINES));
        Flow writes = stored.next("bits_write");
        states.clearPartialSums(stored.valid().and(stored.get(TreeStep.ENDS_STEP)));

        List<Ram> rams = IntStream.range(0, shape.paths())
                .mapToObj(slot ->
                        m.ram("bits" + slot, PolarShape.WORD, shape.code().size() / PolarShape.WORD))
                .toList();
        Vec words = Vec.of(shape.paths(), slot -> rams.get(slot).read("bits_word" + slot, readAt, Value.TRUE));
        var left = new ArrayList<Value>();
        for (int path = 0; path < shape.paths(); path++) {
            Value holder = m.reg(
                    "term_holder" + path,
                    holders.get(path)
                            .onlyIf(readsTerm)
                            .or(readsOwn.appendZeros(path).extend(shape.paths())));
            Value term = m.reg("term" + path, Arithmetic.picked(holder, words::get));
            Signal sum = writes.stage().reg("combined" + path, PolarShape.WORD);
            Value bits = term.xor(states.partialSums(path));
            sum.set(chosen.get(TreeStep.FIRST_TERM).choose(bits, term.xor(sum.ofEarlierBeat(1))));
            rams.get(path).write(writes.get(MultiBuffer.PLACE), sum, writes.valid());
            left.add(m.wire("left_bits" + path, lanes(bits, chosen.get(OFFSET), shape)));
        }
        return left;
    }

    /** The address of a node's first word, from its size less one. */
    private static Value start(Value span) {
        return Thermometer.power(span).dropLow(PolarShape.WORD_LEVEL);
    }

    /** A child with fewer values than there are lanes starts at a multiple of twice its size. */
    private static Value lanes(Value bits, Value offset, ListShape shape) {
        Value word = Vec.split(bits, PolarShape.WORD / shape.lanes()).get(offset.dropLow(shape.laneLevel()));
        return shape.laneLevel() < 2
                ? word
                : word.shiftRight(offset.slice(1, shape.laneLevel() - 1).appendZeros(1));
    }
}
