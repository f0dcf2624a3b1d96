package io.harqgen.hdlgen.stream;

import io.harqgen.hdlgen.dsl.Bundle;
import io.harqgen.hdlgen.dsl.Circuit;
import io.harqgen.hdlgen.dsl.Signal;
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.model.frame.Setting;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * A valid/ready stream whose beats carry named fields. Each stream has one consumer, which calls {@link #readyWhen} or
 * passes the stream to a part. Fields that nobody reads cost nothing.
 */
public final class Stream implements Bundle<Stream> {
    /** The items of a beat, the earliest lowest. */
    public static final String DATA = "data";

    /** High on the last beat of a frame. */
    public static final String LAST = "last";

    /** On the last beat: the frame is refused. */
    public static final String BAD = "bad";

    /** How many items of a beat are in use. */
    public static final String COUNT = "count";

    /** The two sides of {@link #split}. */
    public record Sides(Stream chosen, Stream others) {
        /** The chosen beats. Unlike {@link Stream#filter}, it drops the others whether or not the consumer is ready. */
        public Stream onlyChosen() {
            others.readyWhen(Value.TRUE);
            return chosen;
        }

        /** The same the other way round. */
        public Stream onlyOthers() {
            chosen.readyWhen(Value.TRUE);
            return others;
        }
    }

    private static final Set<String> OWN_NAMES = Set.of(DATA, LAST, BAD, "valid", "ready", "empty", "illegal");

    private final Circuit m;
    private final Value valid;
    private final Signal ready;
    private final FieldMap fields;

    private Stream(Circuit m, Value valid, Signal ready, FieldMap fields) {
        this.m = m;
        this.valid = valid;
        this.ready = ready;
        this.fields = fields;
    }

    /** A stream with no fields yet, and a new wire {@code name_ready}. */
    public static Stream of(Circuit m, String name, Value valid) {
        return of(m, valid, m.wire(name + "_ready", 1));
    }

    /** A stream with no fields yet, whose consumer drives {@code ready}. */
    public static Stream of(Circuit m, Value valid, Signal ready) {
        return new Stream(m, valid, ready, new FieldMap());
    }

    public Circuit circuit() {
        return m;
    }

    public Value valid() {
        return valid;
    }

    public Value ready() {
        return ready;
    }

    /** Whether a beat passes in this clock. */
    public Value fire() {
        return valid.and(ready);
    }

    public void readyWhen(Value condition) {
        ready.set(condition);
    }

    public Map<String, Value> fields() {
        return fields.copy();
    }

    public Value get(String field) {
        return fields.read(field);
    }

    public <T> T get(StreamField<T> field) {
        return fields.read(field);
    }

    public boolean has(StreamField<?> field) {
        return fields.has(field);
    }

    /** The field that carries a setting's code. */
    public Value get(Setting<?> setting) {
        return get(fieldOf(setting));
    }

    /** The name of the field that carries a setting: its own, unless the streams have another use for that. */
    public static String fieldOf(Setting<?> setting) {
        String name = setting.name().replace('-', '_');
        return OWN_NAMES.contains(name) ? name + "_setting" : name;
    }

    public Value data() {
        return get(DATA);
    }

    public Value last() {
        return get(LAST);
    }

    public Value count() {
        return get(COUNT);
    }

    /** The {@link #BAD} field; low if there is none. */
    public Value bad() {
        return fields.getOrDefault(BAD, Value.of(false));
    }

    /** The same beats with a field added or replaced. */
    public Stream with(String field, Value value) {
        return with(Map.of(field, value));
    }

    /** The same beats with a field added or replaced. */
    public <T> Stream with(StreamField<T> field, T content) {
        return with(FieldMap.of(field, content));
    }

    /** The same beats with fields added or replaced. */
    public Stream with(Map<String, Value> more) {
        return new Stream(m, valid, ready, fields.with(more));
    }

    /** The same beats with only some fields. */
    public Stream only(String... kept) {
        return new Stream(m, valid, ready, fields.only(List.of(kept)));
    }

    /** The same for typed fields. */
    public Stream only(StreamField<?> kept, StreamField<?>... more) {
        var names = new ArrayList<>(List.of(fields.nameOf(kept)));
        Arrays.stream(more).map(fields::nameOf).forEach(names::add);
        return only(names.toArray(String[]::new));
    }

    /** The same beats without some fields, if they have them. */
    public Stream without(String... dropped) {
        FieldMap others = fields.copy();
        Arrays.stream(dropped).forEach(others::remove);
        return new Stream(m, valid, ready, others);
    }

    /** The same for typed fields. */
    public Stream dropping(StreamField<?>... dropped) {
        return without(Arrays.stream(dropped).map(StreamField::name).toArray(String[]::new));
    }

    /** The same beats with only some fields, and with {@link #LAST} and {@link #BAD} if they have them. */
    public Stream keeping(StreamField<?>... kept) {
        var names = new ArrayList<>(Arrays.stream(kept).map(StreamField::name).toList());
        List.of(LAST, BAD).stream().filter(fields::containsKey).forEach(names::add);
        return only(names.toArray(String[]::new));
    }

    /** The same beats, with the frame also refused if {@code fault} holds on its last beat. */
    public Stream refusedIf(Value fault) {
        return with(BAD, bad().or(fault));
    }

    /** A register that tells whether {@code event} held on an earlier beat of the same frame. */
    public Value earlierInFrame(String name, Value event) {
        Signal seen = m.reg(name, 1).init(0);
        m.when(fire(), () -> seen.set(last().not().and(seen.or(event))));
        return seen;
    }

    /** A register with the sum of {@code amount} over the earlier beats of the same frame. */
    public Value tally(String name, Value amount) {
        Signal sum = m.reg(name, amount.width()).init(0);
        m.when(fire(), () -> sum.set(sum.plus(amount).onlyIf(last().not())));
        return sum;
    }

    /** A pipeline register. It fills while empty even if the consumer is not ready; ready stays combinational. */
    public Stream stage(String name) {
        Signal full = m.reg(name + "_valid", 1).init(0);
        Stream out = of(m, name, full);
        readyWhen(out.ready.or(full.not()));
        m.when(ready, () -> full.set(valid));
        return out.with(captured(name, ready));
    }

    /**
     * A pipeline register that moves only when the consumer is ready, so that a chain of them shares one enable and
     * needs no logic. The consumer's ready must not wait for valid; that of {@link #stage} or {@link #slice} does not.
     */
    public Stream delay(String name) {
        return new Stream(m, m.reg(name + "_valid", valid, ready).init(0), ready, registered(name, ready));
    }

    /** A skid buffer: ready comes from a register, at full rate and with no latency. */
    public Stream skid(String name) {
        Signal empty = m.reg(name + "_empty", 1).init(1);
        readyWhen(empty);
        Stream out = of(m, name, m.wire(name + "_valid", valid.or(empty.not())));
        empty.set(out.ready.or(out.valid.not()));
        return out.with(registered(name + "_held", empty)
                .mapped((field, held) -> m.wire(name + "_" + field, empty.choose(get(field), held))));
    }

    /** A register slice: no combinational path in either direction, at full rate, with one clock of latency. */
    public Stream slice(String name) {
        return skid(name + "_skid").stage(name);
    }

    /** Like {@link #slice}, but a beat every second clock at most, and with no logic on the fields. For settings. */
    public Stream hold(String name) {
        Signal full = m.reg(name + "_valid", 1).init(0);
        Stream out = of(m, name, full);
        readyWhen(full.not());
        full.set(full.choose(out.ready.not(), valid));
        return out.with(captured(name, full.not()));
    }

    /** The same beats, held back while {@code open} is low. It must not fall while a beat waits. */
    public Stream passWhen(String name, Value open) {
        Stream out = of(m, name, valid.and(open));
        readyWhen(out.ready.and(open));
        return out.with(fields);
    }

    /** Only the beats for which {@code wanted} holds. */
    public Stream filter(Value wanted) {
        return new Stream(m, valid.and(wanted), ready, fields);
    }

    /** The branches of a {@link Fork}, one for each name. */
    public List<Stream> fork(String... names) {
        var fork = new Fork(this);
        readyWhen(Value.TRUE);
        return Arrays.stream(names).map(fork::branch).toList();
    }

    /** The beats for which {@code chosen} holds, and the others. */
    public Sides split(Value chosen, String chosenName, String othersName) {
        Stream first = of(m, chosenName, valid.and(chosen)).with(fields);
        Stream second = of(m, othersName, valid.and(chosen.not())).with(fields);
        readyWhen(chosen.choose(first.ready, second.ready));
        return new Sides(first, second);
    }

    /** The sides of {@link #split} as a list. */
    public List<Stream> route(Value toFirst, String firstName, String secondName) {
        Sides sides = split(toFirst, firstName, secondName);
        return List.of(sides.chosen, sides.others);
    }

    /** Pairs each beat with one of {@code other}, whose fields win where the names are equal; reading such a one gives a warning. */
    public Stream join(String name, Stream other) {
        Stream out = of(m, name, valid.and(other.valid));
        readyWhen(out.ready.and(other.valid));
        other.readyWhen(out.ready.and(valid));
        return out.with(fields()).with(other.inPlaceOf(this));
    }

    /** Adds the fields of one beat of {@code jobs} to every beat of a frame. The job is taken with the frame's last. */
    public Stream during(String name, Stream jobs) {
        Stream out = of(m, name, valid.and(jobs.valid));
        readyWhen(out.ready.and(jobs.valid));
        jobs.readyWhen(out.fire().and(last()));
        return out.with(jobs.fields()).with(inPlaceOf(jobs, LAST, BAD)).with(BAD, bad().or(jobs.bad()));
    }

    /** The same beats, where each frame's last waits for one of {@code verdicts}, and is also refused if that has {@link #BAD}. */
    public Stream awaiting(String name, Stream verdicts) {
        Stream passed = passWhen(name, last().not().or(verdicts.valid()));
        verdicts.readyWhen(passed.fire().and(last()));
        return passed.refusedIf(verdicts.bad().and(last()));
    }

    /**
     * Like {@link #join}, for two frames that should be equally long. The one that ends first repeats its last beat
     * until the other ends too, and the frame is refused; so both streams are in step again for the next.
     */
    public Stream joinFrames(String name, Stream other) {
        Stream out = of(m, name, valid.and(other.valid))
                .with(fields)
                .with(other.inPlaceOf(this, LAST, BAD))
                .with(LAST, last().and(other.last()));
        readyWhen(out.ready.and(other.valid).and(last().not().or(other.last())));
        other.readyWhen(out.ready.and(valid).and(other.last().not().or(last())));
        return out.with(BAD, bad().or(other.bad()).or(out.earlierInFrame(name + "_uneven", last().xor(other.last()))));
    }

    /** Like {@link #joinFrames}, with exactly the beats of {@code places}: those of a frame that is too long are dropped. */
    public Stream cutTo(String name, Stream places) {
        return joinFrames(name, places).filter(places.last().not().or(last()));
    }

    /** The beats of two streams with the same fields; this one goes first. The result may change while it is stalled. */
    public Stream merge(String name, Stream other) {
        Stream out = of(m, name, valid.or(other.valid));
        readyWhen(out.ready);
        other.readyWhen(out.ready.and(valid.not()));
        return out.with(fields.mapped((field, value) -> valid.choose(value, other.get(field))));
    }

    /** The fields that win over another stream's, with a warning for reading one that hides another value. */
    private Map<String, Value> inPlaceOf(Stream hidden, String... expected) {
        Map<String, Value> winners = fields();
        winners.replaceAll(
                (field, value) -> hidden.fields.getOrDefault(field, value).equals(value)
                                || List.of(expected).contains(field)
                        ? value
                        : m.doubted(
                                value,
                                "both streams have a field '" + field
                                        + "', and one hides the other; drop that with without()"));
        return winners;
    }

    /** A register for each field, loaded while {@code enable} holds. */
    public Map<String, Value> captured(String name, Value enable) {
        return registered(name, enable);
    }

    @Override
    public Stream across(Crossing crossing) {
        return new Stream(
                m, crossing.along("valid", valid), crossing.against("ready", ready), fields.mapped(crossing::along));
    }

    FieldMap fieldMap() {
        return fields;
    }

    private FieldMap registered(String name, Value enable) {
        FieldMap registers = fields.copy();
        m.when(
                enable,
                () -> registers.replaceAll(
                        (field, value) -> value.isConstant() ? value : m.reg(name + "_" + field, value)));
        return registers;
    }
}
