package io.harqgen.hdlgen.cores.hsdpa;

import io.harqgen.hdlgen.dsl.Circuit;
import io.harqgen.hdlgen.dsl.Signal;
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.stream.Stream;

/**
 * Drops the bits whose field {@code kept} is low, and adds {@link Stream#COUNT}. It holds each kept bit back until the next
 * one, or the frame's end, shows whether it is the last.
 */
final class BitDropper {

    private BitDropper() {}

    static Stream of(Stream steps) {
        Circuit m = steps.circuit();
        Signal holding = m.reg("holding", 1).init(0);
        Signal closing = m.reg("closing", 1).init(0);
        Value kept = steps.get(RateMatcher.KEPT);
        Stream out = Stream.of(m, "ended", closing.or(holding.and(steps.valid()).and(kept)));
        steps.readyWhen(out.ready().and(closing.not()));
        Value held = m.reg("held", steps.data(), steps.fire().and(kept));
        m.when(steps.fire(), () -> {
                    holding.set(holding.or(kept));
                    closing.set(steps.last());
                })
                .elseWhen(out.fire(), () -> {
                    holding.set(0);
                    closing.set(0);
                });
        return out.with(Stream.DATA, held.onlyIf(holding))
                .with(Stream.COUNT, holding)
                .with(Stream.LAST, closing)
                .with(Stream.BAD, m.reg("held_bad", steps.bad(), steps.fire()));
    }
}
