package io.harqgen.hdlgen.cores.lte.control;

import io.harqgen.hdlgen.cores.convolutional.ConvolutionalEncoder;
import io.harqgen.hdlgen.cores.convolutional.TrellisDecoder;
import io.harqgen.hdlgen.cores.convolutional.TrellisShape;
import io.harqgen.hdlgen.dsl.Arithmetic;
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.dsl.Vec;
import io.harqgen.hdlgen.stream.Calculation;
import io.harqgen.hdlgen.stream.Fork;
import io.harqgen.hdlgen.stream.MultiBuffer;
import io.harqgen.hdlgen.stream.Slots;
import io.harqgen.hdlgen.stream.Stream;
import io.harqgen.hdlgen.stream.StreamField;

/** Encodes each decoded block again, and finds the share of its sums' magnitude that disagrees with that. */
final class DoubtMeter {
    /** On a block's last bit: that share in 256ths, rounded down, and at most 255. Silence has 255. */
    static final StreamField<Value> DOUBT = StreamField.bits("doubt", Byte.SIZE);

    /** The blocks between the loader and the meter. */
    private static final int BANKS = 4;

    private static final StreamField<Value> TOTAL = StreamField.bits("total");
    private static final StreamField<Value> AGAINST = StreamField.bits("against");

    private DoubtMeter() {}

    /** The clocks that the last bit of a block of D waits, at most. */
    static int clocks(int bits) {
        return 2 * bits + 40;
    }

    /** The bits with their doubt, from the same writes that the {@link TrellisDecoder} took. */
    static Stream of(Stream bits, Stream writes, TrellisShape trellis) {
        return bits.circuit().module("meter", "Measures how far the sums are from the decoded word.", () -> {
            var copies = new Fork(bits);
            Stream steps = ConvolutionalEncoder.steps(
                    trellis.code(),
                    copies.branch("to_encode").keeping(StreamField.of(Stream.DATA)),
                    trellis.mostBits());
            StreamField<Value> outputs = StreamField.bits("outputs");
            Stream reads = steps.with(outputs, steps.data())
                    .with(MultiBuffer.PLACE, steps.tally("steps", Value.constant(1, trellis.stepWidth())));
            Stream sums =
                    TrellisDecoder.values("sums", writes, reads, trellis, BANKS).delay("fetched");
            Stream doubts = shares(totals(sums, sums.get(outputs), trellis)).hold("doubt");
            Stream waiting = copies.branch("to_check").stage("waiting");
            return Slots.take("doubted", waiting, doubts, waiting.last(), Value.TRUE)
                    .with(Stream.DATA, waiting.data())
                    .with(DOUBT, doubts.data());
        });
    }

    private static Stream totals(Stream sums, Value outputs, TrellisShape trellis) {
        Vec values = Vec.split(sums.data(), outputs.width());
        Vec sizes = values.map(value -> Arithmetic.negatedIf(value, value.top()).low(value.width() - 1));
        Stream split = sums.with(TOTAL, sizes.toValue())
                .with(AGAINST, values.map(Value::top).toValue().xor(outputs))
                .delay("sized");
        int width = Value.bitsFor((long) trellis.largest() * outputs.width() * trellis.mostBits());
        Vec terms = Vec.split(split.get(TOTAL), outputs.width()).map(size -> size.extend(size.width() + 2));
        Stream steps = split.with(TOTAL, terms.reduce(Value::plus).extend(width))
                .with(
                        AGAINST,
                        terms.zip(Vec.split(split.get(AGAINST), outputs.width()), Value::onlyIf)
                                .reduce(Value::plus)
                                .extend(width))
                .delay("added");
        return steps.with(TOTAL, steps.tally("total", steps.get(TOTAL)).plus(steps.get(TOTAL)))
                .with(AGAINST, steps.tally("against", steps.get(AGAINST)).plus(steps.get(AGAINST)))
                .filter(steps.last())
                .hold("totals");
    }

    private static Stream shares(Stream totals) {
        var steps = new Calculation("share", totals);
        Value all = steps.let("all", totals.get(AGAINST).eq(totals.get(TOTAL)));
        Value share = steps.divide("share", totals.get(AGAINST).appendZeros(Byte.SIZE), totals.get(TOTAL), Byte.SIZE)
                .quotient();
        return steps.finish().with(Stream.DATA, share.or(all.repeat(Byte.SIZE)));
    }
}
