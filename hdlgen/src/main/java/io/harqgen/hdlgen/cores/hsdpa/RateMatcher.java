package io.harqgen.hdlgen.cores.hsdpa;

import io.harqgen.hdlgen.dsl.Circuit;
import io.harqgen.hdlgen.dsl.Signal;
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.stream.Stream;
import io.harqgen.model.hsdpa.RateMatching.Mode;
import java.util.List;
import java.util.function.Function;

/** The rate matching loop in all three modes, a bit in or out in every clock. */
final class RateMatcher {
    private RateMatcher() {}

    /** The core: {@code settings} has mode, e_ini, e_plus and e_minus. */
    static Stream build(Stream settings, Stream in) {
        Circuit m = in.circuit();
        Stream jobs = prepared(settings);
        Value punctures = jobs.get("punctures");
        Value selects = jobs.get("selects");
        Signal running = m.reg("running", 1).init(0);
        // e - 1 for the present bit, so that the sign tells whether e is 0 or less; and the same with e_plus added.
        Signal e = m.reg("e", jobs.get("start").width());
        Signal ahead = m.reg("e_ahead", e.width());
        Value due = m.wire("due", e.top().and(jobs.bad().not()));
        Value again = m.wire("again", due.and(punctures.not()).and(selects.not().or(ahead.top())));

        Stream bits = in.stage("bit").passWhen("open", running);
        Stream steps = Stream.of(m, "step", bits.valid());
        bits.readyWhen(steps.ready().and(again.not()));
        jobs.readyWhen(bits.fire().and(bits.last()));
        running.set(jobs.valid().and(jobs.ready().not()));
        Value change = m.wire("change", again.choose(jobs.get("plus"), due.choose(jobs.get("net"), jobs.get("less"))));
        // Once e has fallen for good, every bit is dropped; it stays put so that it cannot wrap.
        Value stuck = punctures.and(due).and(jobs.get("net").top());
        m.when(running.not(), () -> {
                    e.set(jobs.get("start"));
                    ahead.set(jobs.get("start_ahead"));
                })
                .elseWhen(steps.fire().and(stuck.not()), () -> {
                    e.set(e.plus(change));
                    ahead.set(ahead.plus(change));
                });
        return BitDropper.of(steps.with(Stream.DATA, bits.data())
                .with("kept", punctures.choose(due.not(), selects.not().or(due)))
                .with(Stream.LAST, bits.last().and(again.not()))
                .with(Stream.BAD, jobs.bad().or(bits.bad()))
                .slice("stepped"));
    }

    /** What the field {@code mode} holds for a mode. */
    static Value code(Mode mode) {
        return Value.constant(List.of(Mode.values()).indexOf(mode), 2);
    }

    private static Stream prepared(Stream settings) {
        int width = settings.get("e_ini").width() + 2;
        Value ini = settings.get("e_ini").extend(width);
        Value plus = settings.get("e_plus").extend(width);
        Value minus = settings.get("e_minus").extend(width);
        Function<Mode, Value> is = mode -> settings.get("mode").eq(code(mode));
        Stream first = settings.with("punctures", is.apply(Mode.PUNCTURE))
                .with("selects", is.apply(Mode.SELECT))
                .with("plus", plus)
                .with("less", minus.negate())
                .with("net", plus.minus(minus))
                .with("start", ini.plus(minus.not()))
                .refusedIf(is.apply(Mode.PUNCTURE)
                        .not()
                        .and(plus.eq(0))
                        .and(minus.ne(0).or(ini.eq(0))))
                .hold("prepared");
        return first.with("start_ahead", first.get("start").plus(first.get("plus")))
                .hold("job");
    }
}
