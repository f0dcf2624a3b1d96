package io.harqgen.hdlgen.stream;

import io.harqgen.hdlgen.dsl.Circuit;
import io.harqgen.hdlgen.dsl.Signal;
import io.harqgen.hdlgen.dsl.Value;

/**
 * Arithmetic on a frame's settings, one step after another while their beat waits. Each result is a register that holds
 * until {@link #finish}'s beat is taken, so no path is longer than one step.
 */
public final class Calculation {
    private final Circuit m;
    private final String name;
    private final Stream jobs;
    /** High once the steps so far have their results. */
    private Value settled;

    /** The results of a division. */
    public record Division(Value quotient, Value remainder) {}

    /** Starts on beats that come straight from registers. */
    public Calculation(String name, Stream jobs) {
        m = jobs.circuit();
        this.name = name;
        this.jobs = jobs;
        settled = jobs.valid();
    }

    /** A value, in one clock. */
    public Value let(String result, Value value) {
        if (value.isConstant()) {
            return value;
        }
        pause(result + "_known");
        return m.reg(name + "_" + result, value);
    }

    /** Waits a clock, as for a memory's read. */
    public void pause(String reason) {
        settled = m.reg(name + "_" + reason, settled.and(jobs.ready().not())).init(0);
    }

    /** The unsigned product, in a clock for each bit of {@code b}. */
    public Value multiply(String result, Value a, Value b) {
        if (a.isConstant() && b.isConstant()) {
            return a.times(b);
        }
        Signal product = m.reg(name + "_" + result, a.width() + b.width());
        Value sum = product.dropLow(b.width())
                .extend(a.width() + 1)
                .plus(a.onlyIf(product.bit(0)).extend(a.width() + 1));
        iterate(
                result,
                b.width(),
                () -> product.set(b.extend(product.width())),
                () -> product.set(Value.concat(product.low(b.width()), sum).dropLow(1)));
        return product;
    }

    /** An unsigned division, in a clock for each bit of the dividend. Dividing by 0 gives junk. */
    public Division divide(String result, Value dividend, Value divisor) {
        return divide(result, dividend, divisor, dividend.width());
    }

    /** The same, in a clock for each bit of a quotient that is known to fit {@code bits}. */
    public Division divide(String result, Value dividend, Value divisor, int bits) {
        int width = divisor.width();
        if (dividend.eq(0).isAlways()) {
            return new Division(Value.constant(0, bits), divisor.like(0));
        }
        Signal quotient = m.reg(name + "_" + result + "_quotient", bits);
        Signal remainder = m.reg(name + "_" + result + "_remainder", width);
        Value doubled = Value.concat(quotient.top(), remainder);
        Value trial = m.wire(name + "_" + result + "_trial", doubled.minus(divisor.extend(width + 1)));
        iterate(
                result,
                bits,
                () -> {
                    quotient.set(dividend.resize(bits));
                    remainder.set(dividend.extend(Math.max(dividend.width(), bits + width))
                            .slice(bits, width));
                },
                () -> {
                    quotient.set(Value.concat(trial.top().not(), quotient).low(bits));
                    remainder.set(trial.top().choose(doubled, trial).low(width));
                });
        return new Division(quotient, remainder);
    }

    /** The jobs, each once its results are known. Add the results as fields. */
    public Stream finish() {
        Stream out = Stream.of(m, name, settled);
        jobs.readyWhen(out.fire());
        return out.with(jobs.fields());
    }

    private void iterate(String result, int steps, Runnable start, Runnable step) {
        Signal count = m.reg(name + "_" + result + "_steps", Value.bitsFor(steps - 1L));
        Signal known = m.reg(name + "_" + result + "_known", 1).init(0);
        // A clock later, so that the start has seen the results before it.
        pause(result + "_running");
        Value running = settled;
        m.when(running.not(), () -> {
                    count.set(0);
                    start.run();
                })
                .elseWhen(known.not(), () -> {
                    count.set(count.plus(1));
                    step.run();
                });
        known.set(running.and(known.or(count.eq(steps - 1L))).and(jobs.ready().not()));
        settled = known;
    }
}
