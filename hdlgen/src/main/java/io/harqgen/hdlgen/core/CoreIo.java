package io.harqgen.hdlgen.core;

import io.harqgen.hdlgen.HdlException;
import io.harqgen.hdlgen.dsl.Arithmetic;
import io.harqgen.hdlgen.dsl.Circuit;
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.stream.Stream;
import io.harqgen.model.InputException;
import io.harqgen.model.Internal;
import io.harqgen.model.frame.Field;
import io.harqgen.model.frame.Setting;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** A core's ports as streams, each behind registers, so that a core describes only what lies between them. */
public final class CoreIo {
    private final Circuit m;
    private final Variant variant;
    private final Boundary boundary;

    /** The channels that the core has yet to connect, each with the call that does it. */
    private final Map<String, String> unconnected = new LinkedHashMap<>();

    private @Nullable MemoryBus memory;
    private @Nullable Value flushing;

    @Internal
    public CoreIo(Circuit m, Variant variant, Boundary boundary) {
        this.m = m;
        this.variant = variant;
        this.boundary = boundary;
        variant.outputs().forEach(port -> unconnected.put(port.name(), "output"));
        variant.inputs().forEach(port -> unconnected.put(port.name(), "input"));
        if (variant.hasSettingsPort()) {
            unconnected.put(Channel.SETTINGS, "settings");
        }
        variant.memory().ifPresent(port -> unconnected.put(MemoryPort.NAME, "memory"));
    }

    /** Has the core describe its hardware, and refuses it if that leaves a port open. */
    @Internal
    public void buildCore() {
        variant.core().build(this);
        if (memory != null) {
            memory.connect();
        }
        unconnected.forEach((channel, call) -> {
            throw new InputException("core '%s' leaves %s unconnected; call io.%s in %s.build"
                    .formatted(
                            variant.definition().name(),
                            channel,
                            call,
                            variant.core().getClass().getName()));
        });
    }

    /** The design that the core is part of. */
    public Circuit circuit() {
        return m;
    }

    /**
     * One beat a frame, every second clock at most, with a field for each setting; a pinned one is a constant.
     * {@link Stream#BAD} is set if a code is not legal. A core with no settings need not call this.
     */
    public Stream settings() {
        return settings(beats -> beats.hold("cfg"));
    }

    /** Like {@link #settings()}, with a beat every clock, for frames that can be a single beat. */
    public Stream settingsEveryClock() {
        return settings(beats -> beats.skid("cfg"));
    }

    /**
     * The beats of an input: {@link Stream#DATA}, its fields side by side with no padding, and {@link Stream#LAST}. In a
     * chain they may also have {@link Stream#BAD}, which must reach the output.
     */
    public Stream input(Port port) {
        connect(port, variant.inputs(), "input");
        return boundary.input(port).skid(port.name().replace("s_axis", "in"));
    }

    /**
     * Drives an output through a register slice. The beats have data laid out as {@link #input}'s, with unused lanes
     * zero; last; {@link Stream#BAD} if frames can be refused; and {@link Stream#COUNT} if the port counts its items.
     */
    public void output(Port port, Stream beats) {
        connect(port, variant.outputs(), "output");
        int width = port.fields().stream().mapToInt(Field::width).sum() * port.lanes();
        if (beats.data().width() != width) {
            throw new HdlException("width mismatch: %s carries %d bits of data, not %d"
                    .formatted(port.name(), width, beats.data().width()));
        }
        boundary.output(
                port,
                beats.with(Stream.BAD, beats.bad().and(beats.last()))
                        .slice(port.name().replace("m_axis", "out")));
    }

    /** The readers and the writer of the port that {@link Declarations#memory} has declared. */
    public MemoryBus memory() {
        if (memory == null) {
            MemoryPort port = variant.memory()
                    .orElseThrow(() ->
                            new HdlException("core '%s' has no memory port; call Declarations.memory in its constructor"
                                    .formatted(variant.definition().name())));
            memory = new MemoryBus(m, port, boundary.pins());
            unconnected.remove(MemoryPort.NAME);
        }
        return memory;
    }

    /**
     * High from the bus wrapper's {@code FLUSH} until every frame has its result; constant low without the wrapper. The
     * wrapper ends each input early, so a core need not look. A slow one may cut its work short, and refuse those frames.
     */
    public Value flushing() {
        if (flushing == null) {
            Value given = boundary.flushing();
            flushing = given.isConstant() ? given : m.reg("flushing", given).init(0);
        }
        return flushing;
    }

    /** The ports with no registers in between, for a core that is made of whole cores. */
    @Internal
    public Boundary boundary() {
        unconnected.clear();
        return boundary;
    }

    private void connect(Port port, List<Port> declared, String call) {
        if (declared.stream().noneMatch(own -> own.name().equals(port.name()))) {
            throw new HdlException("this is no %s of core '%s'; pass the port that Declarations.%s returned"
                    .formatted(call, variant.definition().name(), call));
        }
        unconnected.remove(port.name());
    }

    private Stream settings(UnaryOperator<Stream> buffer) {
        unconnected.remove(Channel.SETTINGS);
        Stream beats =
                variant.hasSettingsPort() ? buffer.apply(boundary.settings()) : Stream.of(m, "pinned", Value.TRUE);
        Value legal = Value.TRUE;
        for (Setting<?> setting : variant.format().settings()) {
            Optional<Integer> pin = pinnedCode(setting);
            if (pin.isPresent()) {
                beats = beats.with(
                        Stream.fieldOf(setting),
                        Value.constant(pin.get(), setting.domain().width()));
            } else {
                legal = legal.and(isLegal(setting, beats.get(setting)));
            }
        }
        return beats.refusedIf(m.wire("cfg_illegal", legal.not()));
    }

    static Value isLegal(Setting<?> setting, Value code) {
        return Arithmetic.any(setting.domain().codes().stream()
                .map(run -> run.first() == run.last()
                        ? code.eq(run.first())
                        : code.ge(run.first()).and(atMost(code, run.last())))
                .toList());
    }

    @Internal
    public static <T> Optional<Integer> pinnedCode(Setting<T> setting) {
        return setting.pin().map(setting.domain()::encode);
    }

    /** Below an even bound, the low bits need no comparing. */
    private static Value atMost(Value code, int bound) {
        return bound % 2 == 0 && code.width() > Byte.SIZE ? code.lt(bound).or(code.eq(bound)) : code.le(bound);
    }
}
