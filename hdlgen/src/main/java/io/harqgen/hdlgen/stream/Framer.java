package io.harqgen.hdlgen.stream;

import static java.util.Objects.requireNonNull;

import io.harqgen.hdlgen.dsl.Circuit;
import io.harqgen.hdlgen.dsl.Signal;
import io.harqgen.hdlgen.dsl.Value;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;

/** Gives the beats of a streaming core their frame's settings, and checks the frame's length against its tlast. */
public final class Framer {
    /** From {@link #counted}: high on the beat that should be the last. */
    public static final StreamField<Value> DUE = StreamField.of("due");

    private final Stream settings;
    private final Map<String, Function<Stream, Value>> steps = new LinkedHashMap<>();

    /** A framer for a stream with one beat of settings a frame. */
    public Framer(Stream settings) {
        this.settings = settings;
    }

    /** Makes a field of the settings fall by {@code step} with each beat. It wraps below zero. */
    public Framer countingDown(String field, int step) {
        return updating(field, beat -> {
            Value left = beat.get(field);
            return left.minus(Value.constant(step, Integer.SIZE).resize(left.width()));
        });
    }

    /** The same for a typed field. */
    public Framer countingDown(StreamField<Value> field, int step) {
        return countingDown(settings.fieldMap().nameOf(field), step);
    }

    /** Makes a field of the settings change with each beat, to a function of the beat before. */
    public Framer updating(String field, Function<Stream, Value> next) {
        steps.put(field, next);
        return this;
    }

    /** The same for a typed field. */
    public Framer updating(StreamField<Value> field, Function<Stream, Value> next) {
        return updating(settings.fieldMap().nameOf(field), next);
    }

    /**
     * The data beats, one {@link Stream#delay} later, with the fields of the settings added. A frame always ends at the
     * data's tlast, so that no counter lies in the handshake and frames follow each other with no gap.
     */
    public Stream attach(String name, Stream data) {
        Circuit m = data.circuit();
        Signal first = m.reg(name + "_first", 1).init(1);
        Stream admitted = data.passWhen(name, first.not().or(settings.valid()));
        settings.readyWhen(admitted.ready().and(first).and(data.valid()));
        m.when(admitted.fire(), () -> first.set(data.last()));

        Stream delayed = admitted.with(Stream.BAD, data.bad()).delay(name);
        var held = new LinkedHashMap<String, Signal>();
        settings.fields().forEach((field, value) -> held.put(field, m.reg(name + "_cfg_" + field, value.width())));
        Stream beats = delayed.with(settings.fieldMap().mapped((field, value) -> requireNonNull(held.get(field))));
        m.when(
                admitted.ready(),
                () -> m.when(first, () -> held.forEach((field, register) -> register.set(settings.get(field))))
                        .elseWhen(
                                data.valid(),
                                () -> steps.forEach((field, next) ->
                                        requireNonNull(held.get(field)).set(next.apply(beats)))));
        return beats.refusedIf(delayed.bad());
    }

    /** Refuses a frame unless its tlast is on the first beat for which {@code due} holds. */
    public static Stream requireLastWhen(String name, Stream beats, Value due) {
        return beats.refusedIf(due.not().or(beats.earlierInFrame(name + "_overdue", due)));
    }

    /**
     * Adds {@link Stream#COUNT} and checks tlast, one {@link Stream#delay} later.
     *
     * @param left a field that holds the items left in the frame, this beat's included
     */
    public static Stream counted(String name, Stream beats, String left, int lanes) {
        int width = Value.bitsFor(lanes);
        Stream compared = beats.with(DUE, beats.get(left).le(lanes))
                .with(left, beats.get(left).resize(width))
                .delay(name);
        Value due = compared.get(DUE);
        return requireLastWhen(name, compared, due)
                .with(Stream.COUNT, due.choose(compared.get(left), Value.constant(lanes, width)));
    }

    /** The same for a typed field. */
    public static Stream counted(String name, Stream beats, StreamField<Value> left, int lanes) {
        return counted(name, beats, beats.fieldMap().nameOf(left), lanes);
    }

    /** A wire with bit {@code i} set for each lane {@code i} below {@code count}. */
    public static Value lanesBelow(Circuit m, String name, Value count, int lanes) {
        return m.wire(name, Value.concat(lanes, count::gt));
    }
}
