package io.harqgen.hdlgen.core;

import static java.util.Objects.requireNonNull;

import io.harqgen.hdlgen.HdlException;
import io.harqgen.hdlgen.dsl.Circuit;
import io.harqgen.hdlgen.dsl.Signal;
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.stream.Stream;
import io.harqgen.model.frame.Field;
import io.harqgen.model.frame.Setting;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;

/** A core's ports as streams, each behind registers, so that a core describes only what lies between them. */
public final class CoreIo {
    private final Circuit m;
    private final Variant variant;
    private final Map<String, Value> inputs = new HashMap<>();
    private final Map<String, Signal> outputs = new HashMap<>();

    CoreIo(Circuit m, Variant variant) {
        this.m = m;
        this.variant = variant;
        for (Channel.Pin pin : variant.pins()) {
            if (pin.input()) {
                inputs.put(pin.name(), m.input(pin.name(), pin.width()));
            } else {
                outputs.put(pin.name(), m.output(pin.name(), pin.width()));
            }
        }
    }

    public Circuit circuit() {
        return m;
    }

    /**
     * One beat a frame, every second clock at most, with a field for each setting; a pinned one is a constant.
     * {@link Stream#BAD} is set if a code is not legal.
     */
    public Stream settings() {
        return settings(beats -> beats.hold("cfg"));
    }

    /** Like {@link #settings()}, with a beat every clock, for frames that can be a single beat. */
    public Stream settingsEveryClock() {
        return settings(beats -> beats.skid("cfg"));
    }

    /** The beats of an input: {@link Stream#DATA}, its fields side by side with no padding, and {@link Stream#LAST}. */
    public Stream input(Port port) {
        Value tdata = in(port.name() + "_tdata");
        return source(port.name())
                .with(
                        Stream.DATA,
                        Value.concat(port.fields().stream()
                                .map(field -> tdata.slice(port.offset(field), field.width() * port.lanes()))
                                .toList()))
                .with(Stream.LAST, in(port.name() + "_tlast"))
                .skid(port.name().replace("s_axis", "in"));
    }

    /**
     * Drives an output through a register slice. The beats have data laid out as {@link #input}'s, with unused lanes
     * zero; last; {@link Stream#BAD} if frames can be refused; and {@link Stream#COUNT} if the port counts its items.
     */
    public void output(Port port, Stream beats) {
        int width = port.fields().stream().mapToInt(Field::width).sum() * port.lanes();
        if (beats.data().width() != width) {
            throw new HdlException("width mismatch: %s carries %d bits of data, not %d"
                    .formatted(port.name(), width, beats.data().width()));
        }
        Stream sent = beats.with(Stream.BAD, beats.bad().and(beats.last()))
                .slice(port.name().replace("m_axis", "out"));
        out(port.name() + "_tvalid").set(sent.valid());
        sent.readyWhen(in(port.name() + "_tready"));
        out(port.name() + "_tdata").set(padded(port, sent.data().asUnsigned()));
        out(port.name() + "_tlast").set(sent.last());
        out(port.name() + "_tuser")
                .set(port.countWidth() == 0 ? sent.bad() : Value.concat(sent.bad(), sent.get(Stream.COUNT)));
        if (port.equals(variant.outputs().get(0))) {
            out("error").set(m.reg("refused", sent.fire().and(sent.bad())).init(0));
        }
    }

    private Stream settings(UnaryOperator<Stream> buffer) {
        SettingsWord word = variant.settingsWord();
        Stream beats = variant.hasSettingsPort() ? source(Channel.SETTINGS) : Stream.of(m, "pinned", Value.TRUE);
        for (Setting<?> setting : variant.format().settings()) {
            int width = setting.domain().width();
            beats = beats.with(
                    Stream.fieldOf(setting),
                    pinnedCode(setting)
                            .map(code -> Value.constant(code, width))
                            .orElseGet(() -> in(Channel.SETTINGS + "_tdata").slice(word.offset(setting), width)));
        }
        Stream buffered = variant.hasSettingsPort() ? buffer.apply(beats) : beats;
        Value legal = Value.TRUE;
        for (Setting<?> setting : word.fields()) {
            Value code = buffered.get(setting);
            legal = legal.and(setting.domain().codes().stream()
                    .map(run -> run.first() == run.last()
                            ? code.eq(run.first())
                            : code.ge(run.first()).and(atMost(code, run.last())))
                    .reduce(Value.FALSE, Value::or));
        }
        return buffered.with(Stream.BAD, m.wire("cfg_illegal", legal.not()));
    }

    /** Below an even bound, the low bits need no comparing. */
private static Value atMost(Value code, int bound) {
    return bound % 2 == 0 && code.width() > Byte.SIZE ? code.lt(bound).or(code.eq(bound)) : code.le(bound);
}

private static <T> Optional<Integer> pinnedCode(Setting<T> setting) {
        return setting.pin().map(setting.domain()::encode);
    }

    private static Value padded(Port port, Value data) {
        Value tdata = null;
        int taken = 0;
        for (Field field : port.fields()) {
            Value items = data.slice(taken, field.width() * port.lanes());
            tdata = tdata == null ? items : Value.concat(tdata.extend(port.offset(field)), items);
            taken += items.width();
        }
        return requireNonNull(tdata).extend(port.dataWidth());
    }

    private Stream source(String channel) {
        return Stream.of(m, in(channel + "_tvalid"), out(channel + "_tready"));
    }

    private Value in(String pin) {
        return requireNonNull(inputs.get(pin), pin);
    }

    private Signal out(String pin) {
        return requireNonNull(outputs.get(pin), pin);
    }
}
