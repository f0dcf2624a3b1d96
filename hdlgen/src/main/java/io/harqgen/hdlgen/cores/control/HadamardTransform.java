package io.harqgen.hdlgen.cores.control;

import io.harqgen.hdlgen.dsl.Circuit;
import io.harqgen.hdlgen.dsl.Signal;
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.stream.Serial;
import io.harqgen.model.control.ShortCode;

/** The Walsh-Hadamard transform of 32 values, a value a clock. Those of one transform must come with no gap. */
record HadamardTransform(Value valid, Value data) {
    /** The clocks from a value to the result with its number. */
    static final int CLOCKS = ShortCode.PERIOD + 4;

    /** Result h is the sum of the values, each negated if its number shares an odd count of ones with h. */
    HadamardTransform applied(Circuit m) {
        HadamardTransform values = this;
        for (int distance = ShortCode.PERIOD / 2; distance > 0; distance /= 2) {
            values = values.paired(m, "pairs" + distance, distance);
        }
        return values;
    }

    /** A delay line first holds the earlier value of each pair, and then their difference while the sums leave. */
    private HadamardTransform paired(Circuit m, String name, int distance) {
        return m.scope(name, () -> {
            Value isLater = Serial.counter(m, "count", 2 * distance, valid).top();
            int width = data.width();
            Signal line = m.reg("line", distance * width);
            Signal present = m.reg("present", distance + 1).init(0);
            Value earlier = line.low(width);
            line.set(Value.concat(line, isLater.choose(earlier.minus(data), data))
                    .dropLow(width));
            present.set(Value.concat(present, valid).dropLow(1));
            return new HadamardTransform(present.bit(0), m.reg("result", isLater.choose(earlier.plus(data), earlier)));
        });
    }
}
