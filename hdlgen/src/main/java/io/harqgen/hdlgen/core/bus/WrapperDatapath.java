package io.harqgen.hdlgen.core.bus;

import static java.util.Objects.requireNonNull;

import io.harqgen.hdlgen.core.Boundary;
import io.harqgen.hdlgen.core.BusPins;
import io.harqgen.hdlgen.core.CoreIo;
import io.harqgen.hdlgen.core.Port;
import io.harqgen.hdlgen.core.Variant;
import io.harqgen.hdlgen.dsl.Arithmetic;
import io.harqgen.hdlgen.dsl.Circuit;
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.stream.Fork;
import io.harqgen.hdlgen.stream.Stream;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** Wires a core to the registers and the bus streams. */
final class WrapperDatapath implements Boundary {
    private final Circuit m;
    private final AxiWrapper wrapper;
    private final Variant variant;
    private final BusPins pins;
    private final Flush flush;
    private final Map<String, Unpacker> inputs = new LinkedHashMap<>();
    private final Map<String, Stream> outputs = new HashMap<>();
    private Optional<Stream> settings = Optional.empty();

    private WrapperDatapath(Circuit m, AxiWrapper wrapper) {
        this.m = m;
        this.wrapper = wrapper;
        variant = wrapper.variant();
        pins = new BusPins(m, wrapper.logicPins());
        flush = Flush.of(m);
    }

    static void build(Circuit m, AxiWrapper wrapper) {
        new WrapperDatapath(m, wrapper).connect();
    }

    @Override
    public Stream settings() {
        return settings.orElseThrow();
    }

    @Override
    public Stream input(Port port) {
        return requireNonNull(inputs.get(port.name())).beats();
    }

    @Override
    public void output(Port port, Stream beats) {
        outputs.put(port.name(), port.countWidth() == 0 ? beats.with(Stream.COUNT, Value.TRUE) : beats);
    }

    @Override
    public BusPins pins() {
        return pins;
    }

    @Override
    public Value flushing() {
        return flush.busy();
    }

    private void connect() {
        var registers = new RegisterFile(m, pins, wrapper, flush);
        var dispatcher = new Dispatcher(registers.entries(), flush.dropping());
        feed(dispatcher);
        m.module("core", variant.definition().summary() + ".", () -> {
            new CoreIo(m, variant, this).buildCore();
            return variant;
        });
        Value cut = Arithmetic.any(inputs.values().stream().map(Unpacker::cut).toList());
        Value clipped =
                Arithmetic.any(inputs.values().stream().map(Unpacker::clipped).toList());
        pins.output("irq")
                .set(registers.report(dispatcher, drain(), cut.and(flush.busy().not()), clipped));
    }

    private void feed(Dispatcher dispatcher) {
        if (variant.hasSettingsPort()) {
            settings = Optional.of(dispatcher
                    .jobs("settings")
                    .only(variant.settingsWord().fields().stream()
                            .map(Stream::fieldOf)
                            .toArray(String[]::new)));
        }
        for (Port port : variant.inputs().stream().skip(1).toList()) {
            Stream all = dispatcher.jobs(port.name() + "_job");
            Stream present = all.split(new FrameSize(port).isAbsent(all), port.name() + "_skip", port.name() + "_use")
                    .onlyOthers();
            unpack(port, cutter -> present);
        }
        variant.inputs().stream()
                .findFirst()
                .ifPresentOrElse(
                        port -> unpack(
                                port, cutter -> dispatcher.lead(Optional.of(new FrameSize(port)), cutter.hasData())),
                        () -> dispatcher.lead(Optional.empty(), Value.FALSE).readyWhen(Value.FALSE));
    }

    private void unpack(Port port, Function<FrameCutter, Stream> jobs) {
        Stream words = pins.take(port.name() + "_t", Stream.DATA, "keep", Stream.LAST);
        String name = port.name().replace("s_axis", "in");
        FrameCutter cutter = m.scope(name, () -> new FrameCutter(words, port, flush.dropping()));
        Stream sizes = jobs.apply(cutter);
        inputs.put(
                port.name(), m.scope(name, () -> Unpacker.of(cutter.beats(sizes, new FrameSize(port)), variant, port)));
    }

    private ResultQueue drain() {
        Port first = variant.outputs().get(0);
        var copies = new Fork(sent(first));
        Stream toBus = copies.branch("to_bus");
        Stream toCount = copies.branch("to_count");
        for (Port port : wrapper.outputs()) {
            Stream beats = port.equals(first) ? toBus : sent(port);
            pins.give(
                    port.name() + "_t",
                    m.module(
                            port.name().replace("m_axis", "packer"),
                            "Packs " + port.name() + " into bus words.",
                            () -> Packer.of(beats, port, wrapper)));
        }
        var statuses = new LinkedHashMap<Port, Stream>();
        wrapper.registers().statusPorts().forEach(port -> statuses.put(port, sent(port)));
        List<Value> departs = wrapper.outputs().stream()
                .map(port -> pins.endsPacket(port.name() + "_t"))
                .toList();
        return m.module(
                "results",
                "Keeps each frame's result for the processor.",
                () -> ResultQueue.of(toCount, departs, statuses));
    }

    private Stream sent(Port port) {
        return requireNonNull(outputs.get(port.name()));
    }
}
