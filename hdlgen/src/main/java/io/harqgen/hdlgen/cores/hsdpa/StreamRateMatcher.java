package io.harqgen.hdlgen.cores.hsdpa;

import io.harqgen.hdlgen.dsl.Arithmetic;
import io.harqgen.hdlgen.dsl.Circuit;
import io.harqgen.hdlgen.dsl.Signal;
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.stream.Calculation;
import io.harqgen.hdlgen.stream.Fork;
import io.harqgen.hdlgen.stream.Stream;
import io.harqgen.hdlgen.stream.StreamField;
import io.harqgen.hdlgen.stream.Walk;
import java.util.List;
import java.util.stream.IntStream;

/**
 * One select loop that the streams take turns in. Their states lie in a ring that moves on with each bit, so the loop
 * needs no multiplexer. Takes jobs with {@code stream_length}, {@code length0} and so on, and either {@code e_ini} or
 * {@code r} and {@code r_max} as its logarithm.
 */
final class StreamRateMatcher {
    /** The logarithm of the largest r-max. */
    static final int VERSION_BITS = 3;

    static final StreamField<Value> EACH = StreamField.of("stream_length");

    private static final StreamField<Value> BITS = StreamField.bits("bits");
    static final StreamField<Value> R = StreamField.of("r");
    static final StreamField<Value> R_MAX = StreamField.of("r_max");
    private static final StreamField<Value> E_INI = StreamField.of("e_ini");
    private static final StreamField<Value> EIGHTHS = StreamField.bits("eighths");
    private static final StreamField<Value> START = StreamField.bits("start");
    static final StreamField<Value> LENGTH = StreamField.of("length");

    private StreamRateMatcher() {}

    static Stream build(Stream settings, Stream in, int streams) {
        var copies = new Fork(settings);
        Stream toCount = copies.branch("to_count");
        Stream toMatch = copies.branch("to_match");
        Stream counted = toCount;
        Value each = counted.get(EACH);
        Stream sized = counted.only(Stream.BAD)
                .with(BITS, Arithmetic.scaled(each, streams, each.width() + Value.bitsFor(streams - 1L)))
                .hold("sized");
        Stream bits =
                in.cutTo("dealt", new Walk("place", sized).run(sized.get(BITS))).slice("bit");
        return BitDropper.of(
                matched(prepared(toMatch.has(E_INI) ? given(toMatch) : versioned(toMatch), streams), bits, streams));
    }

    private static Stream given(Stream settings) {
        return settings.refusedIf(settings.get(E_INI).gt(settings.get(EACH))).hold("given");
    }

    /** Adds {@code e_ini} for the redundancy version. */
    private static Stream versioned(Stream settings) {
        Value r = settings.get(R);
        Value logarithm = settings.get(R_MAX);
        Stream held = settings.with(
                        EIGHTHS,
                        logarithm.select(IntStream.rangeClosed(0, VERSION_BITS)
                                .mapToObj(bits -> r.shiftLeft(VERSION_BITS - bits))
                                .toList()))
                .refusedIf(r.shiftRight(logarithm).ne(0))
                .hold("version");
        var steps = new Calculation("e", held);
        Value skipped =
                steps.multiply("skipped", held.get(EACH), held.get(EIGHTHS)).dropLow(VERSION_BITS);
        Value initial = steps.let("ini", held.get(EACH).minus(skipped));
        return steps.finish().with(E_INI, initial);
    }

    /** Adds {@code start0} and so on: e - 1 once a stream's first bit has taken its share. */
    private static Stream prepared(Stream settings, int streams) {
        int width = settings.get(EACH).width() + 1;
        Stream jobs = settings;
        for (int stream = 0; stream < streams; stream++) {
            jobs = jobs.with(
                    START.at(stream),
                    settings.get(E_INI)
                            .extend(width)
                            .plus(settings.get(LENGTH.at(stream)).extend(width).not()));
        }
        return jobs.hold("job");
    }

    /** A step for each copy of a bit, or one with {@code kept} low for a bit that is dropped. */
    private static Stream matched(Stream jobs, Stream in, int streams) {
        Circuit m = in.circuit();
        int width = jobs.get(START.at(0)).width();
        Signal running = m.reg("running", 1).init(0);
        // Place 0 has the present bit's stream. Each e is less by 1, so that its sign tells whether it is 0 or less.
        List<Signal> e = ring(m, "e", streams, width);
        List<Signal> minus = ring(m, "e_minus", streams, width - 1);
        // The same with e-plus added; it can overflow only while e is positive.
        Signal ahead = m.reg("e_ahead", width);
        Value due = e.get(0).top();
        Value stays = m.wire("stays", due.and(ahead.top()));
        Value again = m.wire("again", stays.and(jobs.bad().not()));

        Stream bits = in.passWhen("open", running);
        Stream steps = Stream.of(m, "step", bits.valid());
        bits.readyWhen(steps.ready().and(again.not()));
        jobs.readyWhen(bits.fire().and(bits.last()));
        running.set(jobs.valid().and(jobs.ready().not()));

        Value left =
                m.wire("e_left", due.choose(ahead, e.get(0)).minus(minus.get(0).extend(width)));
        Value following = streams > 1 ? e.get(1) : left;
        Value next = m.wire("e_next", running.choose(stays.choose(ahead, following), jobs.get(START.at(0))));
        m.when(running.not().or(steps.fire()), () -> {
            e.get(0).set(next);
            ahead.set(next.plus(jobs.get(EACH).extend(width)));
        });
        m.when(running.not().or(bits.fire()), () -> {
            for (int place = 0; place < streams; place++) {
                minus.get(place).set(running.choose(minus.get((place + 1) % streams), jobs.get(LENGTH.at(place))));
                if (place > 0) {
                    Value behind = place + 1 < streams ? e.get(place + 1) : left;
                    e.get(place).set(running.choose(behind, jobs.get(START.at(place))));
                }
            }
        });
        return steps.with(Stream.DATA, bits.data())
                .with(RateMatcher.KEPT, due)
                .with(Stream.LAST, bits.last().and(again.not()))
                .with(Stream.BAD, jobs.bad().or(bits.bad()))
                .slice("stepped");
    }

    private static List<Signal> ring(Circuit m, String name, int places, int width) {
        return IntStream.range(0, places)
                .mapToObj(place -> m.reg(name + place, width))
                .toList();
    }
}
