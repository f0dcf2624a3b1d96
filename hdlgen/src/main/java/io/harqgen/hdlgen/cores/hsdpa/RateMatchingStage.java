package io.harqgen.hdlgen.cores.hsdpa;

import io.harqgen.hdlgen.dsl.Circuit;
import io.harqgen.hdlgen.dsl.Signal;
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.stream.Calculation;
import io.harqgen.hdlgen.stream.Stream;
import io.harqgen.hdlgen.stream.StreamField;

/** One stage of rate matching on one stream, as an accumulator whose sign decides the fate of each bit. */
final class RateMatchingStage {
    static final StreamField<Value> KEPT = StreamField.flag("kept");

    private final String name;
    private final Value repeats;
    private final Value start;
    private final Value ifNegative;
    private final Value otherwise;

    /** Adds the loop's constants to a calculation. */
    RateMatchingStage(String name, Calculation steps, HarqPlanner.Stage stage, Value repeats) {
        this.name = name;
        this.repeats = repeats;
        int width = Math.max(stage.size().width(), stage.sent().width()) + 1;
        Value size = stage.size().extend(width);
        Value net = steps.let(name + "_net", size.minus(stage.sent().extend(width)));
        ifNegative = repeats.isConstant() ? net : steps.let(name + "_if_negative", repeats.choose(size, net));
        otherwise = steps.let(
                name + "_otherwise",
                repeats.choose(net, stage.sent().extend(width).negate()));
        start = steps.let(name + "_start", stage.phase().extend(width).plus(otherwise));
    }

    /**
     * Whether the present bit is kept, or if the stage repeats, whether it goes out once more after this time.
     *
     * @param running the loop starts afresh while this is low
     */
    Value decision(Circuit m, Value running, Value step) {
        Signal error = m.reg(name + "_error", start.width());
        m.when(running.not(), () -> error.set(start))
                .elseWhen(step, () -> error.set(error.plus(error.top().choose(ifNegative, otherwise))));
        return error.top();
    }

    /** The beats with {@code kept} cleared for the bits that the stage drops, and with repeated bits repeated. */
    Stream apply(Stream bits, Value running) {
        Circuit m = bits.circuit();
        Value present = bits.get(KEPT);
        Stream out = Stream.of(m, name, bits.valid());
        Value decision = decision(m, running, out.fire().and(present));
        Value again = m.wire(name + "_again", present.and(repeats).and(decision));
        bits.readyWhen(out.ready().and(again.not()));
        return out.with(bits.fields())
                .with(KEPT, present.and(repeats.or(decision)))
                .with(Stream.LAST, bits.last().and(again.not()));
    }
}
