package io.harqgen.hdlgen.cores.harq;

import io.harqgen.hdlgen.dsl.Arithmetic;
import io.harqgen.hdlgen.dsl.Circuit;
import io.harqgen.hdlgen.dsl.Signal;
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.dsl.Vec;
import io.harqgen.hdlgen.stream.Stream;
import io.harqgen.hdlgen.stream.StreamField;
import io.harqgen.model.harq.TransportReceiver;

/** Fits a code block's sums to the decoder's range, as {@link io.harqgen.model.harq.TransportReceiver} does. */
public final class SumScaler {
    /**
     * For each size at which the sums could reach the decoder but the smallest, the largest size first: a 1 if too many
     * would be clamped there. No bit is set without those below it.
     */
    private static final StreamField<Value> TOO_LARGE = StreamField.bits("too_large");

    private static final StreamField<Value> RECEIVED = StreamField.bits("received");
    private static final StreamField<Value> LARGE = StreamField.bits("large");

    private SumScaler() {}

    /**
     * A beat for each block of sums, with what {@link #scaled} needs and {@link BlockReceiver#LAST_RECEIVED}.
     *
     * @param doublings the most halvings of the combiner's that are undone
     * @param wordBits the width of a word's number
     */
    static Stream measured(Stream words, int llrBits, int doublings, int wordBits) {
        Circuit m = words.circuit();
        int sizes = doublings + TransportReceiver.MOST_HALVINGS;
        Vec sums = Vec.split(words.data().asSigned(), words.data().width() / Byte.SIZE);
        Stream flagged = words.keeping()
                .with(RECEIVED, sums.map(sum -> sum.ne(0)).toValue())
                .with(
                        LARGE,
                        Value.concat(
                                sizes,
                                size -> sums.map(sum -> exceeds(sum, llrBits - doublings + size))
                                        .toValue()))
                .delay("flagged");
        Stream counted = flagged.with(RECEIVED, Arithmetic.ones(flagged.get(RECEIVED)))
                .with(
                        LARGE,
                        Vec.split(flagged.get(LARGE), sizes)
                                .map(Arithmetic::ones)
                                .toValue())
                .delay("counted");
        Stream weighed = counted.with(
                        LARGE,
                        Vec.split(counted.get(LARGE), sizes)
                                .map(large -> margin(counted.get(RECEIVED), large))
                                .toValue())
                .with(RECEIVED, counted.get(RECEIVED).ne(0))
                .delay("weighed");
        Value inBlock = weighed.earlierInFrame("in_block", Value.TRUE);
        Value tooLarge = Value.concat(sizes, size -> {
            if (llrBits - doublings + size >= Byte.SIZE) {
                return Value.FALSE;
            }
            Signal balance = m.signedReg("balance" + size, wordBits + Value.bitsFor(sums.size()) + 2);
            Value term =
                    Vec.split(weighed.get(LARGE).asSigned(), sizes).get(size).extend(balance.width());
            m.when(weighed.fire(), () -> balance.set(balance.onlyIf(inBlock).plus(term)));
            return balance.top();
        });
        Value word = weighed.tally("word", Value.constant(1, wordBits));
        Value lastReceived = m.reg(
                "last_received", word, weighed.fire().and(weighed.get(RECEIVED).or(inBlock.not())));
        return weighed.filter(weighed.last())
                .only()
                .delay("summed")
                .with(TOO_LARGE, tooLarge)
                .with(BlockReceiver.LAST_RECEIVED, lastReceived)
                .hold("measured");
    }

    /** The same jobs, none of whose sums is doubled more often than the combiner has halved it. */
    static Stream limited(Stream jobs) {
        Value tooLarge = jobs.get(TOO_LARGE);
        int doublings = tooLarge.width() - TransportReceiver.MOST_HALVINGS;
        return jobs.with(
                TOO_LARGE,
                Value.concat(
                        tooLarge.width(),
                        size -> tooLarge.bit(size)
                                .or(
                                        size < doublings
                                                ? jobs.get(BlockCombiner.SCALE).lt(doublings - (long) size)
                                                : Value.FALSE)));
    }

    /** Beats with LLRs in place of the sums that are their {@code data}, two delays later. They have a measured job's fields. */
    public static Stream scaled(Stream beats, int llrBits) {
        int lanes = beats.data().width() / Byte.SIZE;
        Value tooLarge = beats.get(TOO_LARGE);
        int doublings = tooLarge.width() - TransportReceiver.MOST_HALVINGS;
        Vec sums = Vec.split(beats.data().asSigned(), lanes).map(sum -> {
            Value size = sum.extend(Byte.SIZE + doublings).shiftLeft(doublings);
            Value chosen = size;
            for (int step = 0; step < tooLarge.width(); step++) {
                size = half(size);
                chosen = tooLarge.bit(step).choose(size, chosen);
            }
            return chosen;
        });
        Stream halved = beats.with(Stream.DATA, sums.toValue()).delay("halved");
        Vec llrs = Vec.split(halved.data().asSigned(), lanes).map(sum -> sum.saturate(llrBits));
        return halved.with(Stream.DATA, llrs.toValue()).delay("clamped");
    }

    private static Value exceeds(Value sum, int bits) {
        Value upper = sum.asUnsigned().dropLow(Math.min(bits, sum.width()) - 1);
        return upper.ne(0).and(upper.not().ne(0));
    }

    /** The received sums less three times the large ones. */
    private static Value margin(Value received, Value large) {
        int width = received.width() + 2;
        return received.extend(width).minus(Arithmetic.scaled(large, 3, width));
    }

    /** Rounded to the odd number. */
    static Value half(Value sum) {
        return sum.shiftRight(1).or(sum.bit(0).extend(sum.width()).asSigned());
    }
}
