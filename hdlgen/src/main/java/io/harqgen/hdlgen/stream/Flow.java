package io.harqgen.hdlgen.stream;

import io.harqgen.hdlgen.dsl.Bundle;
import io.harqgen.hdlgen.dsl.Circuit;
import io.harqgen.hdlgen.dsl.Signal;
import io.harqgen.hdlgen.dsl.Stage;
import io.harqgen.hdlgen.dsl.Value;
import java.util.ArrayList;
import java.util.function.BiFunction;
import java.util.function.Consumer;

/**
 * Beats in one {@link Stage} of a pipeline that never stalls. They have fields as those of a {@link Stream} do, but no
 * ready, so any number of parts may take them.
 */
public final class Flow implements Bundle<Flow> {
    private final Stage stage;
    private final Value valid;
    private final FieldMap fields;

    private Flow(Stage stage, Value valid, FieldMap fields) {
        this.stage = stage;
        this.valid = stage.own(valid);
        this.fields = fields.mapped((name, value) -> stage.own(value));
    }

    /** Beats with no fields yet. */
    public static Flow of(Stage stage, Value valid) {
        return new Flow(stage, valid, new FieldMap());
    }

    /** Takes each beat of a stream as it comes, into a new pipeline. */
    public static Flow of(Stream beats) {
        return of(Stage.first(beats.circuit()), beats);
    }

    /** The same into a stage of your choice. */
    public static Flow of(Stage stage, Stream beats) {
        beats.readyWhen(Value.TRUE);
        return new Flow(stage, beats.valid(), beats.fieldMap());
    }

    public Circuit circuit() {
        return stage.circuit();
    }

    public Stage stage() {
        return stage;
    }

    public Value valid() {
        return valid;
    }

    public boolean has(StreamField<?> field) {
        return fields.has(field);
    }

    public <T> T get(StreamField<T> field) {
        return fields.read(field);
    }

    public Value data() {
        return fields.read(Stream.DATA);
    }

    public Value last() {
        return fields.read(Stream.LAST);
    }

    /** The same beats with a field added or replaced. Its content is of this stage, or of none. */
    public <T> Flow with(StreamField<T> field, T content) {
        return new Flow(stage, valid, fields.with(FieldMap.of(field, content)));
    }

    /** The same for a field by its name, such as {@link Stream#DATA}. */
    public Flow with(String field, Value value) {
        return with(StreamField.of(field), value);
    }

    /** Only the beats for which {@code wanted} holds. */
    public Flow filter(Value wanted) {
        return new Flow(stage, valid.and(wanted), fields);
    }

    /** The same beats a clock later. */
    public Flow next(String name) {
        Circuit m = circuit();
        Stage after = stage.later(1);
        return new Flow(
                after,
                m.reg(name + "_valid", valid).init(0),
                fields.mapped((field, value) -> after.fetch(name + "_" + field, value)));
    }

    /** The same beats in this or a later stage. */
    public Flow at(String name, Stage wanted) {
        int clocks = wanted.clocksFrom(stage, name);
        Flow waiting = this;
        for (int step = 1; step <= clocks; step++) {
            waiting = waiting.next(clocks == 1 ? name : name + step);
        }
        return waiting;
    }

    /** The same beats in the stage of a value, such as a word that they have asked for, with that as a field. */
    public Flow awaiting(String name, StreamField<Value> field, Value value) {
        return at(name, value.stage()).with(field, value);
    }

    /**
     * The same beats for a side path, as late as it can start. The first time that a value from it is mixed with one of
     * this pipeline fixes the delay. So narrow requests wait, and not their wide answers.
     */
    public Flow justInTime(String name) {
        var connections = new ArrayList<Consumer<Flow>>();
        Stage start = stage.openLater(name, placed -> {
            Flow waited = at(name + "_early", placed);
            connections.forEach(connection -> connection.accept(waited));
        });
        BiFunction<String, Value, Value> awaited = (field, value) -> {
            if (value.isConstant()) {
                return value.timeless();
            }
            Signal wire = start.wire(name + "_" + field, value.width());
            connections.add(waited -> wire.set(waited.fields.read(field).asUnsigned()));
            return value.isSigned() ? wire.asSigned() : wire;
        };
        Signal present = start.wire(name + "_valid", 1);
        connections.add(waited -> present.set(waited.valid));
        return new Flow(start, present, fields.mapped(awaited));
    }

    /** The beats as a stream, whose consumer is asserted to take each at once. */
    public Stream toStream(String name) {
        Stream beats = Stream.of(circuit(), name, valid.timeless());
        circuit().assertThat(beats.ready().or(beats.valid().not()), "'" + name + "' never has to wait");
        return beats.with(fields.mapped((field, value) -> value.timeless()));
    }

    @Override
    public Flow across(Crossing crossing) {
        return new Flow(stage, crossing.along("valid", valid), fields.mapped(crossing::along));
    }
}
