package io.harqgen.hdlgen.chain;

import io.harqgen.hdlgen.core.Boundary;
import io.harqgen.hdlgen.core.BusPins;
import io.harqgen.hdlgen.core.CoreIo;
import io.harqgen.hdlgen.core.Port;
import io.harqgen.hdlgen.dsl.Circuit;
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.stream.Stream;
import io.harqgen.hdlgen.stream.StreamField;
import io.harqgen.model.frame.Setting;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** What a stage of a chain, or either core of a steered pair, is wired to. */
final class StageBoundary implements Boundary {
    private final Map<Port, Stream> outputs = new LinkedHashMap<>();
    private final ChainStage stage;
    private final Boundary outside;
    private final Optional<Stream> jobs;
    private final Function<Port, Stream> inputs;

    private StageBoundary(ChainStage stage, Boundary outside, Optional<Stream> jobs, Function<Port, Stream> inputs) {
        this.stage = stage;
        this.outside = outside;
        this.jobs = jobs;
        this.inputs = inputs;
    }

    /** Builds a stage as a module, and returns the beats of its outputs. {@code jobs} have the settings of the whole. */
    static Map<Port, Stream> build(
            Circuit m, ChainStage stage, Boundary outside, Optional<Stream> jobs, Function<Port, Stream> inputs) {
        var wiring = new StageBoundary(stage, outside, jobs, inputs);
        return m.module(stage.identifier(), stage.variant().definition().summary() + ".", () -> {
            new CoreIo(m, stage.variant(), wiring).buildCore();
            return wiring.outputs;
        });
    }

    /** No jobs, for a stage that has no settings port; the given ones are dropped. */
    static Optional<Stream> unneeded(Stream jobs) {
        jobs.readyWhen(Value.TRUE);
        return Optional.empty();
    }

    /** The field of the jobs with a setting that is the stage's alone. */
    static StreamField<Value> own(Setting<?> setting) {
        return StreamField.of("own_" + Stream.fieldOf(setting));
    }

    @Override
    public Stream settings() {
        Stream all = jobs.orElseThrow();
        Stream own = all.only(Stream.BAD);
        for (Setting<?> setting : stage.variant().settingsWord().fields()) {
            Value code = stage.settings().containsKey(setting) ? all.get(stage.outer(setting)) : all.get(own(setting));
            own = own.with(Stream.fieldOf(setting), code.resize(setting.domain().width()));
        }
        return own;
    }

    @Override
    public Stream input(Port port) {
        return inputs.apply(port);
    }

    @Override
    public void output(Port port, Stream beats) {
        outputs.put(port, beats);
    }

    @Override
    public BusPins pins() {
        return outside.pins();
    }

    @Override
    public Value flushing() {
        return outside.flushing();
    }
}
