package io.harqgen.hdlgen.chain;

import static java.util.Objects.requireNonNull;

import io.harqgen.hdlgen.core.CFunction;
import io.harqgen.hdlgen.core.Core;
import io.harqgen.hdlgen.core.CoreDefinition;
import io.harqgen.hdlgen.core.CoreIo;
import io.harqgen.hdlgen.core.Declarations;
import io.harqgen.hdlgen.core.Exchange;
import io.harqgen.hdlgen.core.Model;
import io.harqgen.hdlgen.core.Notes;
import io.harqgen.hdlgen.core.Port;
import io.harqgen.hdlgen.core.Stimulus;
import io.harqgen.hdlgen.dsl.Circuit;
import io.harqgen.hdlgen.stream.Stream;
import io.harqgen.model.frame.Field;
import io.harqgen.model.frame.Frame;
import io.harqgen.model.frame.Setting;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Cores one after another. Each one's first output feeds the next one's first input; other ports show outside. */
public final class ChainCore implements Core {
    private final List<ChainStage> stages;
    private final List<Joint> joints = new ArrayList<>();
    private final ShownPorts ports = new ShownPorts();

    public ChainCore(Declarations chain, List<CoreDefinition> cores) {
        stages = ChainStage.of(cores, chain, true);
        IntStream.range(1, stages.size()).forEach(k -> joints.add(new Joint(stages.get(k - 1), stages.get(k))));
        ChainSettings.declare(chain, stages, this::stageFrame, (index, setting) -> false)
                .forEach(setting -> ports.reserve(setting.name()));
        for (ChainStage stage : stages) {
            boolean first = stage.equals(stages.get(0));
            stage.variant().inputs().stream()
                    .skip(first ? 0 : 1)
                    .forEach(port -> chain.adoptInput(ports.show(stage, port)));
        }
        last().variant().outputs().forEach(port -> ports.adoptOutput(chain, last(), port));
        for (ChainStage stage : stages.subList(0, stages.size() - 1)) {
            stage.otherOutputs().forEach(port -> ports.adoptOutput(chain, stage, port));
        }
        stages.forEach(stage -> stage.variant().memory().ifPresent(chain::adoptMemory));
        if (stages.get(0).variant().checksLength()) {
            chain.checksLength();
        }
    }

    @Override
    public Model model() {
        List<Model> models =
                stages.stream().map(stage -> stage.variant().newModel()).toList();
        return new Model() {
            /** As in the hardware, a stage keeps what it has stored even if a later one refuses the frame. */
            @Override
            public Frame apply(Frame frame) {
                Frame shown = Frame.EMPTY;
                List<int[]> arriving = List.of();
                for (int index = 0; index < stages.size(); index++) {
                    ChainStage stage = stages.get(index);
                    Model model = models.get(index);
                    Frame own = stage.frame(frame, arriving);
                    Frame result = stage.blamed(() -> model.apply(own));
                    shown = stage.withShownFields(shown, result);
                    arriving = stage.passOn(result);
                }
                return shown;
            }

            @Override
            public List<String> warnings() {
                return IntStream.range(0, stages.size())
                        .boxed()
                        .flatMap(index -> models.get(index).warnings().stream()
                                .map(warning -> stages.get(index).name() + ": " + warning))
                        .toList();
            }

            @Override
            public void abandon(Frame frame) {
                IntStream.range(0, stages.size())
                        .forEach(index -> models.get(index).abandon(stageFrame(index, frame)));
            }
        };
    }

    @Override
    public void build(CoreIo io) {
        Circuit m = io.circuit();
        Map<String, Stream> jobs = jobs(io);
        Optional<Stream> passing = Optional.empty();
        var sides = new SideOutputs();
        for (int index = 0; index < stages.size(); index++) {
            ChainStage stage = stages.get(index);
            String name = stage.identifier();
            int position = index;
            Optional<Stream> arriving = passing.map(beats -> m.scope(
                    name + "_adapter",
                    () -> joints.get(position - 1).adapted(beats, Optional.ofNullable(jobs.get(name + "_adapter")))));
            Map<Port, Stream> outputs = StageBoundary.build(
                    m,
                    stage,
                    io.boundary(),
                    Optional.ofNullable(jobs.get(name)),
                    port -> ports.isShown(port) ? io.boundary().input(ports.outside(port)) : arriving.orElseThrow());
            passing = Optional.of(
                    requireNonNull(outputs.get(stage.variant().outputs().get(0))));
            for (Port port : stage.otherOutputs()) {
                Stream beats = requireNonNull(outputs.get(port));
                if (index == stages.size() - 1) {
                    io.boundary().output(ports.outside(port), beats);
                } else {
                    sides.add(ports.outside(port), beats, room(index + 1, stages.size()));
                }
            }
        }
        sides.connect(io.boundary(), ports.outside(last().variant().outputs().get(0)), passing.orElseThrow());
    }

    /** Takes each stage's own random settings, and the first one's data in a length that a random stage has chosen. */
    @Override
    public void draw(Stimulus stimulus) {
        RandomGenerator random = stimulus.random();
        List<Exchange> drawn = stages.stream()
                .map(stage -> stage.variant().randomFrames(random.nextLong(), 0).next())
                .toList();
        for (int index = stages.size() - 1; index >= 0; index--) {
            for (Map.Entry<Setting<?>, Setting<?>> setting :
                    stages.get(index).settings().entrySet()) {
                if (!setting.getKey().followsFromData()) {
                    stimulus.setCode(
                            setting.getValue(), drawn.get(index).input().code(setting.getKey()));
                }
            }
        }
        double scale = scaleFor(random.nextInt(stages.size()), drawn, stimulus);
        for (int index = 0; index < stages.size(); index++) {
            ChainStage stage = stages.get(index);
            for (Field field : stage.variant().format().inputs()) {
                Field outside = stage.fields().get(field);
                if (outside != null && drawn.get(index).input().has(field)) {
                    int[] own = drawn.get(index).input().get(field);
                    long length = index == 0
                            ? Math.round(scale * own.length)
                            : (long) own.length
                                    * arriving(index, stimulus.frame()).get(0).length
                                    / firstInputLength(index, drawn);
                    stimulus.put(
                            outside,
                            IntStream.range(0, (int) Math.min(length, 1 << 18))
                                    .map(k -> own[k % own.length])
                                    .toArray());
                }
            }
        }
        // A frame that a stage refuses is drawn again and never sent, so no earlier stage may have stored it by then.
        rehearsed(stages.size() - 1, stimulus.frame());
    }

    @Override
    public List<String> warnings() {
        return stages.stream()
                .flatMap(stage -> stage.variant().warnings().stream().map(warning -> stage.name() + ": " + warning))
                .toList();
    }

    @Override
    public List<CFunction> cFunctions() {
        return stages.stream()
                .flatMap(stage -> stage.variant().core().cFunctions().stream())
                .distinct()
                .toList();
    }

    @Override
    public Notes notes() {
        var timing = new ChainTiming(stages, joints.stream().anyMatch(Joint::needsSettings), this::stageFrame);
        return new Notes(
                "A chain of "
                        + stages.stream().map(stage -> "`" + stage.name() + "`").collect(Collectors.joining(", "))
                        + ". One beat of settings serves all of them, and a frame that one refuses is refused. A size that follows from the data must be in that beat for every stage.",
                "",
                timing.period(),
                timing.latency());
    }

    /** A copy of the settings for each stage and adapter that needs them. Later ones get room to lag behind. */
    private Map<String, Stream> jobs(CoreIo io) {
        var lags = new LinkedHashMap<String, Integer>();
        for (int index = 0; index < stages.size(); index++) {
            String name = stages.get(index).identifier();
            if (index > 0 && joints.get(index - 1).needsSettings()) {
                lags.put(name + "_adapter", room(0, index));
            }
            if (stages.get(index).variant().hasSettingsPort()) {
                lags.put(name, room(0, index));
            }
        }
        var jobs = new HashMap<String, Stream>();
        if (!lags.isEmpty()) {
            Iterator<Stream> copies = io.settings()
                    .fork(lags.keySet().stream().map(name -> name + "_job").toArray(String[]::new))
                    .iterator();
            lags.forEach((name, lag) -> {
                Stream job = copies.next();
                for (int k = 0; k < lag; k++) {
                    job = job.hold(name + "_waiting" + k);
                }
                jobs.put(name, job);
            });
        }
        return jobs;
    }

    /**
     * Brings stage {@code chooser} the length that it has drawn: through an earlier stage's setting for its output
     * length if there is one, and otherwise through the result, a factor for the length of the chain's input. A stage
     * with such a setting then needs its own length in turn.
     */
    private double scaleFor(int chooser, List<Exchange> drawn, Stimulus stimulus) {
        double scale = 1;
        for (int index = chooser - 1; index >= 0; index--) {
            ChainStage stage = stages.get(index);
            Exchange own = drawn.get(index);
            int given = Math.max(1, stage.passOn(own.output()).get(0).length);
            double wanted = scale * firstInputLength(index + 1, drawn);
            for (Setting<?> setting : stage.variant().settingsWord().fields()) {
                if (!setting.followsFromData() && own.input().code(setting) == given) {
                    stimulus.setCode(stage.outer(setting), (int) Math.min(Integer.MAX_VALUE, Math.round(wanted)));
                    return scaleFor(index, drawn, stimulus);
                }
            }
            scale = wanted / given;
        }
        return scale;
    }

    private int firstInputLength(int index, List<Exchange> drawn) {
        return drawn.get(index)
                .input()
                .get(stages.get(index).variant().format().inputs().get(0))
                .length;
    }

    private Frame stageFrame(int index, Frame frame) {
        return stages.get(index).frame(frame, arriving(index, frame));
    }

    private List<int[]> arriving(int index, Frame frame) {
        return index == 0 ? List.of() : stages.get(index - 1).passOn(rehearsed(index - 1, frame));
    }

    /** A result as long as a stage's will be, whatever the stages have stored. */
    private Frame rehearsed(int index, Frame frame) {
        ChainStage stage = stages.get(index);
        Frame own = stageFrame(index, frame);
        return stage.blamed(() -> stage.latest().resultFor(own));
    }

    /** The frames that may be under way in the stages from {@code first} and before {@code end}. */
    private int room(int first, int end) {
        return ChainTiming.framesUnderWay(stages.subList(first, end));
    }

    private ChainStage last() {
        return stages.get(stages.size() - 1);
    }
}
