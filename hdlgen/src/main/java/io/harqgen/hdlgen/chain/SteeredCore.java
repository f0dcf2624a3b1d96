package io.harqgen.hdlgen.chain;

import static java.util.Objects.requireNonNull;

import io.harqgen.hdlgen.core.Boundary;
import io.harqgen.hdlgen.core.Core;
import io.harqgen.hdlgen.core.CoreDefinition;
import io.harqgen.hdlgen.core.CoreIo;
import io.harqgen.hdlgen.core.Declarations;
import io.harqgen.hdlgen.core.Model;
import io.harqgen.hdlgen.core.Notes;
import io.harqgen.hdlgen.core.Port;
import io.harqgen.hdlgen.core.Stimulus;
import io.harqgen.hdlgen.dsl.Circuit;
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.stream.Fork;
import io.harqgen.hdlgen.stream.JobQueue;
import io.harqgen.hdlgen.stream.Stream;
import io.harqgen.hdlgen.stream.StreamField;
import io.harqgen.hdlgen.stream.Turns;
import io.harqgen.model.InputException;
import io.harqgen.model.frame.Frame;
import io.harqgen.model.frame.Setting;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A core whose frames take some of their settings from the results of another, its source. The ports of both show outside. */
public final class SteeredCore implements Core {
    private static final String GATE = "ok";
    /** What the joins between the two may add to a frame. */
    private static final int OVERHEAD = 24;

    private static final StreamField<Value> SKIPS = StreamField.flag("skips");

    private final ChainStage source;
    private final ChainStage target;
    private final Map<SteeringWire, Setting<?>> wires = new LinkedHashMap<>();
    /** The source's verdict, if it has one. Where that is 0 the target is left alone. */
    private final Optional<SteeringWire> gate;

    private final ShownPorts ports = new ShownPorts();

    public SteeredCore(Declarations core, CoreDefinition steered, CoreDefinition steering) {
        List<SteeringWire> chosen = core.parameter(
                "steer", "The settings that come from the source's results", SteeringWire.SYNTAX, List.of());
        List<ChainStage> stages = ChainStage.of(List.of(steered, steering), core, false);
        target = stages.get(0);
        source = stages.get(1);
        if (chosen.isEmpty()) {
            throw new InputException(
                    "steer: nothing says which settings come from %s; add it, as in -p steer=xrv:out:0-2"
                            .formatted(source.name()));
        }
        try {
            chosen.forEach(wire -> wires.put(wire, wire.target(source.variant(), target.variant())));
        } catch (InputException e) {
            throw e.at("steer");
        }
        if (new HashSet<>(wires.values()).size() < chosen.size()) {
            throw new InputException("steer: a setting is there twice; keep one");
        }
        if (target.variant().inputs().stream()
                        .anyMatch(port -> port.conditionInWords().isPresent())
                || stages.stream().anyMatch(stage -> stage.variant().memory().isPresent())) {
            throw new InputException(
                    "a steered core takes data with every frame, and neither core has a memory port; wire these two in your own design");
        }
        gate = source.variant().format().outputs().stream()
                .filter(field -> field.name().equals(GATE))
                .findFirst()
                .map(field -> new SteeringWire(GATE, GATE, 0, 1));
        ChainSettings.declare(
                        core,
                        stages,
                        (index, frame) -> index == 0
                                ? targetFrame(frame, wire -> anyCode(wires.get(wire)))
                                : source.frame(frame, List.of()),
                        (index, setting) -> index == 0 && wires.containsValue(setting))
                .forEach(setting -> ports.reserve(setting.name()));
        stages.forEach(stage -> stage.variant().inputs().forEach(port -> core.adoptInput(ports.show(stage, port))));
        for (Port port : target.variant().outputs()) {
            Port shown = ports.show(target, gate.isPresent() ? port.orEmpty() : port, port);
            core.adoptOutput(shown);
            shown.fields().forEach(core::optional);
        }
        source.variant().outputs().forEach(port -> ports.adoptOutput(core, source, port));
    }

    @Override
    public Model model() {
        Model steering = source.variant().newModel();
        Model steered = target.variant().newModel();
        return frame -> {
            Frame told = source.blamed(() -> steering.apply(source.frame(frame, List.of())));
            Map<SteeringWire, Integer> codes = wires.keySet().stream()
                    .collect(Collectors.toMap(wire -> wire, wire -> wire.code(source.variant(), told)));
            Frame result = Frame.of(
                    target.variant().format().outputs(),
                    new int[target.variant().format().outputs().size()][0]);
            if (gate.map(wire -> wire.code(source.variant(), told)).orElse(1) != 0) {
                Frame own = targetFrame(frame, wire -> requireNonNull(codes.get(wire)));
                result = target.blamed(() -> steered.apply(own));
            }
            return source.withShownFields(target.withShownFields(Frame.EMPTY, result), told);
        };
    }

    @Override
    public void build(CoreIo io) {
        Circuit m = io.circuit();
        Boundary outside = io.boundary();
        var jobs = new Fork(io.settings());
        Stream sourceJobs = jobs.branch("source_job");
        Stream targetJobs = JobQueue.of("target", jobs.branch("target_job"), 2);
        Map<Port, Stream> told = StageBoundary.build(
                m,
                source,
                outside,
                source.variant().hasSettingsPort() ? Optional.of(sourceJobs) : StageBoundary.unneeded(sourceJobs),
                port -> outside.input(ports.outside(port)));

        var reads = new ArrayList<>(wires.keySet());
        gate.ifPresent(reads::add);
        var sides = new SideOutputs();
        Stream frames = targetJobs;
        for (Port port : source.variant().outputs()) {
            Stream beats = requireNonNull(told.get(port));
            Stream ends = m.scope(port.name().replace("m_axis", "told"), () -> {
                var copies = new Fork(beats);
                sides.add(ports.outside(port), copies.branch("shown"), 2);
                return SteeringTaps.of(
                        copies.branch("tapped"),
                        port,
                        source.variant(),
                        reads.stream()
                                .filter(wire -> wire.port(source.variant()).equals(port))
                                .toList());
            });
            frames = frames.without(Stream.BAD)
                    .join(port.name() + "_known", ends)
                    .refusedIf(frames.bad());
        }
        Value skips = gate.isPresent()
                ? frames.get(SteeringTaps.field(gate.get()))
                        .eq(0)
                        .and(frames.bad().not())
                : Value.FALSE;
        var decided = new Fork(frames.with(SKIPS, skips).hold("decided"));

        Stream wanted = decided.branch("wanted_job");
        Stream given =
                wanted.split(wanted.get(SKIPS), "skipped_job", "given_job").onlyOthers();
        for (Map.Entry<SteeringWire, Setting<?>> wire : wires.entrySet()) {
            given = given.with(
                    StageBoundary.own(wire.getValue()),
                    given.get(SteeringTaps.field(wire.getKey()))
                            .extend(wire.getValue().domain().width()));
        }
        var inputs = new HashMap<Port, Stream>();
        for (Port port : target.variant().inputs()) {
            Stream beats = outside.input(ports.outside(port))
                    .slice(port.name() + "_held")
                    .during(
                            port.name() + "_framed",
                            decided.branch(port.name() + "_job").only(SKIPS).hold(port.name() + "_waiting"));
            inputs.put(
                    port,
                    beats.split(beats.get(SKIPS), port.name() + "_dropped", port.name() + "_passed")
                            .onlyOthers()
                            .only(Stream.DATA, Stream.LAST));
        }
        Map<Port, Stream> results =
                StageBoundary.build(m, target, outside, Optional.of(given), port -> requireNonNull(inputs.get(port)));
        var shown = new ArrayList<Stream>();
        for (Port port : target.variant().outputs()) {
            Stream choices = JobQueue.of(
                    port.name() + "_order",
                    decided.branch(port.name() + "_job").only(SKIPS),
                    ChainTiming.framesUnderWay(List.of(target)) + 1);
            shown.add(m.scope(
                    port.name().replace("m_axis", "steered"),
                    () -> orNothing(requireNonNull(results.get(port)), choices, port, ports.outside(port))));
        }
        IntStream.range(1, shown.size())
                .forEach(index ->
                        outside.output(ports.outside(target.variant().outputs().get(index)), shown.get(index)));
        sides.connect(outside, ports.outside(target.variant().outputs().get(0)), shown.get(0));
    }

    /** The packets of an output, with one beat of no items for each frame that was skipped. */
    private static Stream orNothing(Stream beats, Stream choices, Port own, Port shown) {
        Stream packets = beats.only(Stream.DATA, Stream.LAST).with(Stream.BAD, beats.bad());
        if (shown.countWidth() > 0) {
            packets = packets.with(Stream.COUNT, own.countWidth() > 0 ? beats.count() : Value.TRUE);
        }
        Stream nothing = Stream.of(beats.circuit(), "nothing", Value.TRUE);
        for (Map.Entry<String, Value> field : packets.fields().entrySet()) {
            nothing = nothing.with(
                    field.getKey(), field.getValue().like(field.getKey().equals(Stream.LAST) ? 1 : 0));
        }
        return Turns.chosen("packet", choices.with(Stream.DATA, choices.get(SKIPS)), List.of(packets, nothing))
                .slice("out");
    }

    /** Each core's own random frame; the source's results decide the rest. */
    @Override
    public void draw(Stimulus stimulus) {
        for (ChainStage stage : List.of(source, target)) {
            Frame own = stage.variant()
                    .randomFrames(stimulus.random().nextLong(), 0)
                    .next()
                    .input();
            stage.settings().forEach((inner, outer) -> {
                if (!inner.followsFromData()) {
                    stimulus.setCode(outer, own.code(inner));
                }
            });
            stage.variant().format().inputs().stream()
                    .filter(own::has)
                    .forEach(field -> stimulus.put(requireNonNull(stage.fields().get(field)), own.get(field)));
        }
    }

    @Override
    public List<String> warnings() {
        return List.of(target, source).stream()
                .flatMap(stage -> stage.variant().warnings().stream().map(warning -> stage.name() + ": " + warning))
                .toList();
    }

    @Override
    public Notes notes() {
        String skipping = gate.isEmpty()
                ? ""
                : " Where the source's `ok` is 0, the other core gets neither settings nor data, so it keeps its state. Its packets are dropped, and its outputs send one beat of no items.";
        var both = new Notes.Clocks("the periods and latencies of both cores, plus " + OVERHEAD, frame -> {
            Frame told = source.latest().resultFor(source.frame(frame, List.of()));
            int beats = target.variant().inputs().stream()
                    .mapToInt(port -> frame.get(ports.outside(port).fields().get(0)).length)
                    .max()
                    .orElse(0);
            boolean runs = gate.map(wire -> wire.code(source.variant(), told)).orElse(1) != 0;
            return OVERHEAD
                    + passage(source, source.frame(frame, List.of()))
                    + (runs ? passage(target, targetFrame(frame, wire -> wire.code(source.variant(), told))) : beats);
        });
        return new Notes(
                "`%s`, with some settings of each frame from the results of `%s`, the source. One beat of settings has all the others.%s"
                        .formatted(target.name(), source.name(), skipping),
                "",
                both,
                both);
    }

    private static int passage(ChainStage stage, Frame own) {
        Notes notes = stage.variant().notes();
        return notes.period().bound().applyAsInt(own) + notes.latency().bound().applyAsInt(own);
    }

    private Frame targetFrame(Frame frame, ToIntFunction<SteeringWire> codes) {
        Frame steered = Frame.EMPTY;
        for (Map.Entry<SteeringWire, Setting<?>> wire : wires.entrySet()) {
            steered = steered.withCode(wire.getValue(), codes.applyAsInt(wire.getKey()));
        }
        return target.frame(frame, List.of(), steered);
    }

    /** What stands in for a steered setting while the others are filled in. */
    private static int anyCode(@Nullable Setting<?> setting) {
        return requireNonNull(setting).domain().codes().get(0).first();
    }
}
