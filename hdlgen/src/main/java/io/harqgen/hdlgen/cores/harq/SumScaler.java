package io.harqgen.hdlgen.cores.harq;

import static io.harqgen.hdlgen.cores.harq.BlockCombiner.LANES;

import io.harqgen.hdlgen.dsl.Arithmetic;
import io.harqgen.hdlgen.dsl.Circuit;
import io.harqgen.hdlgen.dsl.Signal;
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.dsl.Vec;
import io.harqgen.hdlgen.stream.Stream;
import io.harqgen.hdlgen.stream.StreamField;
import io.harqgen.model.harq.TransportReceiver;
import java.util.List;

/** Fits a code block's sums to the decoder's range, as {@link io.harqgen.model.harq.TransportReceiver} does. */
public final class SumScaler {
    /** A bit for each halving that the block needs. The second is never set without the first. */
    private static final StreamField<Value> HALVINGS = StreamField.of("halvings");

    private static final StreamField<Value> RECEIVED = StreamField.of("received");
    private static final int COUNT_BITS = Value.bitsFor(LANES);

    private SumScaler() {}

    /**
     * A beat for each block of sums, with what {@link #scaled} needs and {@link BlockReceiver#LAST_RECEIVED}.
     *
     * @param wordBits the width of a word's number
     */
    static Stream measured(Stream words, int llrBits, int wordBits) {
        Circuit m = words.circuit();
        Vec sums = Vec.split(words.data().asSigned(), LANES);
        Stream flags = words.keeping().with(RECEIVED, sums.map(sum -> sum.ne(0)).toValue());
        for (int halvings = 0; halvings < TransportReceiver.MOST_HALVINGS; halvings++) {
            int bits = llrBits + halvings;
            flags = flags.with(
                    "large" + halvings, sums.map(sum -> exceeds(sum, bits)).toValue());
        }
        Stream flagged = flags.delay("flagged");
        Stream counts = flagged;
        for (String field : List.of(RECEIVED.name(), "large0", "large1")) {
            counts = counts.with(
                    field,
                    Vec.split(flagged.get(field), LANES)
                            .map(flag -> flag.extend(COUNT_BITS))
                            .reduce(Value::plus));
        }
        Stream counted = counts.delay("counted");
        Stream weighed = counted.with("large0", margin(counted, "large0"))
                .with("large1", margin(counted, "large1"))
                .with(RECEIVED, counted.get(RECEIVED).ne(0))
                .delay("weighed");

        Value inBlock = weighed.earlierInFrame("in_block", Value.TRUE);
        Value halvings = Value.concat(TransportReceiver.MOST_HALVINGS, step -> {
            if (llrBits + step >= Byte.SIZE) {
                return Value.FALSE;
            }
            Signal balance = m.signedReg("balance" + step, wordBits + COUNT_BITS + 2);
            Value term = weighed.get("large" + step).extend(balance.width());
            m.when(weighed.fire(), () -> balance.set(balance.onlyIf(inBlock).plus(term)));
            return balance.top();
        });
        Value word = weighed.tally("word", Value.constant(1, wordBits));
        Value lastReceived = m.reg(
                "last_received", word, weighed.fire().and(weighed.get(RECEIVED).or(inBlock.not())));
        return weighed.filter(weighed.last())
                .only()
                .delay("summed")
                .with(HALVINGS, halvings)
                .with(BlockReceiver.LAST_RECEIVED, lastReceived)
                .hold("measured");
    }

    /** Beats with LLRs in place of the sums that are their {@code data}, two delays later. They have a measured job's fields. */
    public static Stream scaled(Stream beats, int llrBits) {
        int lanes = beats.data().width() / Byte.SIZE;
        Value halvings = beats.get(HALVINGS);
        Vec sums = Vec.split(beats.data().asSigned(), lanes)
                .map(sum ->
                        halvings.bit(1).choose(half(half(sum)), halvings.bit(0).choose(half(sum), sum)));
        Stream halved = beats.with(Stream.DATA, sums.toValue()).delay("halved");
        Vec llrs = Vec.split(halved.data().asSigned(), lanes).map(sum -> sum.saturate(llrBits));
        return halved.with(Stream.DATA, llrs.toValue()).delay("clamped");
    }

    private static Value exceeds(Value sum, int bits) {
        Value upper = sum.asUnsigned().dropLow(Math.min(bits, sum.width()) - 1);
        return upper.ne(0).and(upper.not().ne(0));
    }

    /** The received sums less three times the large ones. */
    private static Value margin(Stream counted, String large) {
        int width = COUNT_BITS + 2;
        return counted.get(RECEIVED)
                .extend(width)
                .minus(Arithmetic.scaled(counted.get(large), 3, width))
                .asSigned();
    }

    /** Rounded to the odd number. */
    private static Value half(Value sum) {
        return sum.shiftRight(1).or(sum.bit(0).extend(sum.width()).asSigned());
    }
}
