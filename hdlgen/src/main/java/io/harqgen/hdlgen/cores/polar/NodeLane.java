package io.harqgen.hdlgen.cores.polar;

import io.harqgen.hdlgen.dsl.Circuit;
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.dsl.Vec;

/**
 * One value of a child from a pair of its parent's, all as sign and magnitude. The left child gets the smaller magnitude and the
 * product of the signs. The right one gets the upper value plus the lower, which a left bit of 1 negates.
 */
final class NodeLane {
    private NodeLane() {}

    /** The child's value, from logic behind one register. */
    static Value of(String name, Circuit m, Value pair, Value leftBit, Value isRight) {
        return m.component(name, "Makes one value of a child from two of its parent's.", ports -> {
            Vec both = Vec.split(ports.in("pair", pair), 2);
            Value right = ports.in("is_right", isRight);
            int width = both.get(0).width() - 1;
            Value lower = both.get(0).low(width);
            Value upper = both.get(1).low(width);
            Value lowerSign =
                    both.get(0).top().xor(ports.in("left_bit", leftBit).and(right));
            Value upperSign = both.get(1).top();
            Value differ = lowerSign.xor(upperSign);
            Value upperWins = m.wire("upper_wins", lower.lt(upper));
            Value smaller = m.reg("smaller", upperWins.choose(lower, upper));
            Value larger = m.reg("larger", upperWins.choose(upper, lower).onlyIf(right));
            Value subtracts = m.reg("subtracts", differ.and(right));
            Value sign = m.reg("negative", right.choose(upperWins.choose(upperSign, lowerSign), differ));
            // The lowest bit carries the 1 of the two's complement in, and the highest shows an overflow.
            Value sum = m.wire(
                    "sum",
                    Value.concat(Value.TRUE, larger, Value.FALSE)
                            .plus(Value.concat(subtracts, smaller.xor(subtracts.repeat(width)), subtracts)));
            return ports.out(
                    "child", Value.concat(sum.slice(1, width).or(sum.top().repeat(width)), sign));
        });
    }
}
