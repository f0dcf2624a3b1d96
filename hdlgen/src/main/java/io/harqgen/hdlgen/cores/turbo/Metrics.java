package io.harqgen.hdlgen.cores.turbo;

import io.harqgen.hdlgen.dsl.Circuit;
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.dsl.Vec;

/** Costs of paths. They wrap, so only the sign of a difference says which of two is less. */
final class Metrics {
    private Metrics() {}

    static Value isLess(Value a, Value b) {
        return a.minus(b).top();
    }

    /** It adds the complement of {@code b}, which is free if that comes from {@link #registeredInPairs}. */
    static Value least(Value a, Value b) {
        return a.plus(b.not()).top().choose(a, b);
    }

    /** A metric plus a signed cost. */
    static Value plus(Value metric, Value cost) {
        return metric.plus(cost.extend(metric.width()).asUnsigned());
    }

    /** The lesser of each two neighbours. */
    static Vec halved(Vec metrics) {
        return Vec.of(metrics.size() / 2, pair -> least(metrics.get(2 * pair), metrics.get(2 * pair + 1)));
    }

    /** A register for each, numbered. */
    static Vec registered(Circuit m, String name, Vec metrics) {
        return Vec.of(
                metrics.size(),
                index ->
                        metrics.get(index).isConstant() ? metrics.get(index) : m.reg(name + index, metrics.get(index)));
    }

    /**
     * Registers whose neighbours will be compared. Each second one holds its complement, which the logic before it makes
     * for nothing, and which a carry chain needs to subtract.
     */
    static Vec registeredInPairs(Circuit m, String name, Vec metrics) {
        return Vec.of(
                metrics.size(),
                index -> index % 2 == 0
                        ? m.reg(name + index, metrics.get(index))
                        : m.reg(name + index + "_n", metrics.get(index).not()).not());
    }
}
