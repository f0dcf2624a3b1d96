package io.harqgen.hdlgen.cores.conversion;

import io.harqgen.hdlgen.core.Declarations;
import io.harqgen.hdlgen.dsl.Circuit;
import io.harqgen.hdlgen.dsl.Signal;
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.stream.Stream;
import io.harqgen.hdlgen.stream.StreamField;
import io.harqgen.model.conversion.ConversionController;
import io.harqgen.model.frame.Domain;

/**
 * Keeps a symbol converted while the estimator's variation rests on too few frames. One frame's variation is often low
 * by chance, and in fast fading a single frame with no conversion can lose the block.
 *
 * @param frames how many, from a reset or from a frame with {@code follows=0}
 */
record SettleTimer(int frames) {
    private static final StreamField<Value> FOLLOWS = StreamField.flag("follows");
    static final StreamField<Value> WANTED = StreamField.bits("wanted");

    static SettleTimer declare(Declarations core) {
        return new SettleTimer(core.parameter(
                "settle",
                "For this many frames, from a reset or from one with `follows=0`, at least one symbol is converted",
                Domain.range(0, 15),
                0));
    }

    boolean isUsed() {
        return frames > 0;
    }

    /** Takes beats with {@code follows} and {@code wanted}, and raises the latter. A refused frame does not count. */
    Stream build(Stream symbols) {
        Circuit m = symbols.circuit();
        Signal left = m.reg("unsettled", Value.bitsFor(frames)).init(frames);
        Value due = m.wire("settling", symbols.get(FOLLOWS).choose(left, left.like(frames)));
        m.when(
                symbols.fire().and(symbols.last()).and(symbols.bad().not()),
                () -> left.set(due.minusSaturating(due.like(1))));
        Value wanted = symbols.get(WANTED);
        return symbols.with(WANTED, wanted.or(due.ne(0).and(wanted.eq(0)).extend(wanted.width())))
                .slice("settled");
    }

    /** The golden model, after a reset. */
    final class Counter {
        private int seen;

        /** The variation to act on for the next frame. */
        int variation(int measured, boolean follows, ConversionController rule) {
            int earlier = follows ? seen : 0;
            seen = Math.min(frames, earlier + 1);
            return earlier < frames ? Math.max(measured, rule.variationsDb().get(0)) : measured;
        }
    }
}
