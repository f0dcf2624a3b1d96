package io.harqgen.hdlgen.cores.hsdpa;

import io.harqgen.hdlgen.dsl.Circuit;
import io.harqgen.hdlgen.dsl.Signal;
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.stream.Stream;
import io.harqgen.hdlgen.stream.StreamField;
import io.harqgen.model.hsdpa.RateMatching.Mode;
import java.util.List;
import java.util.function.Function;

/** The rate matching loop in all three modes, a bit in or out in every clock. */
final class RateMatcher {
    static final StreamField<Value> MODE = StreamField.bits("mode");

    static final StreamField<Value> E_MINUS = StreamField.bits("e_minus");

    static final StreamField<Value> E_PLUS = StreamField.bits("e_plus");

    static final StreamField<Value> E_INI = StreamField.bits("e_ini");

    private static final StreamField<Value> PUNCTURES = StreamField.flag("punctures");
    private static final StreamField<Value> SELECTS = StreamField.flag("selects");
    private static final StreamField<Value> START = StreamField.bits("start");
    private static final StreamField<Value> PLUS = StreamField.bits("plus");
    private static final StreamField<Value> NET = StreamField.bits("net");
    private static final StreamField<Value> LESS = StreamField.bits("less");
    private static final StreamField<Value> START_AHEAD = StreamField.bits("start_ahead");
    static final StreamField<Value> KEPT = StreamField.flag("kept");

    private RateMatcher() {}

    /** The core: {@code settings} has mode, e_ini, e_plus and e_minus. */
    static Stream build(Stream settings, Stream in) {
        Circuit m = in.circuit();
        Stream jobs = prepared(settings);
        Value punctures = jobs.get(PUNCTURES);
        Value selects = jobs.get(SELECTS);
        Signal running = m.reg("running", 1).init(0);
        // e - 1 for the present bit, so that the sign tells whether e is 0 or less; and the same with e_plus added.
        Signal e = m.reg("e", jobs.get(START).width());
        Signal ahead = m.reg("e_ahead", e.width());
        Value due = m.wire("due", e.top().and(jobs.bad().not()));
        Value again = m.wire("again", due.and(punctures.not()).and(selects.not().or(ahead.top())));

        Stream bits = in.stage("bit").passWhen("open", running);
        Stream steps = Stream.of(m, "step", bits.valid());
        bits.readyWhen(steps.ready().and(again.not()));
        jobs.readyWhen(bits.fire().and(bits.last()));
        running.set(jobs.valid().and(jobs.ready().not()));
        Value change = m.wire("change", again.choose(jobs.get(PLUS), due.choose(jobs.get(NET), jobs.get(LESS))));
        // Once e has fallen for good, every bit is dropped; it stays put so that it cannot wrap.
        Value stuck = punctures.and(due).and(jobs.get(NET).top());
        m.when(running.not(), () -> {
                    e.set(jobs.get(START));
                    ahead.set(jobs.get(START_AHEAD));
                })
                .elseWhen(steps.fire().and(stuck.not()), () -> {
                    e.set(e.plus(change));
                    ahead.set(ahead.plus(change));
                });
        return BitDropper.of(steps.with(Stream.DATA, bits.data())
                .with(KEPT, punctures.choose(due.not(), selects.not().or(due)))
                .with(Stream.LAST, bits.last().and(again.not()))
                .with(Stream.BAD, jobs.bad().or(bits.bad()))
                .slice("stepped"));
    }

    /** What the field {@code mode} holds for a mode. */
    static Value code(Mode mode) {
        return Value.constant(List.of(Mode.values()).indexOf(mode), 2);
    }

    private static Stream prepared(Stream settings) {
        int width = settings.get(E_INI).width() + 2;
        Value ini = settings.get(E_INI).extend(width);
        Value plus = settings.get(E_PLUS).extend(width);
        Value minus = settings.get(E_MINUS).extend(width);
        Function<Mode, Value> is = mode -> settings.get(MODE).eq(code(mode));
        Stream first = settings.with(PUNCTURES, is.apply(Mode.PUNCTURE))
                .with(SELECTS, is.apply(Mode.SELECT))
                .with(PLUS, plus)
                .with(LESS, minus.negate())
                .with(NET, plus.minus(minus))
                .with(START, ini.plus(minus.not()))
                .refusedIf(is.apply(Mode.PUNCTURE)
                        .not()
                        .and(plus.eq(0))
                        .and(minus.ne(0).or(ini.eq(0))))
                .hold("prepared");
        return first.with(START_AHEAD, first.get(START).plus(first.get(PLUS))).hold("job");
    }
}
