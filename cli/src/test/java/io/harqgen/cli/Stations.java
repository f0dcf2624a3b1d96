package io.harqgen.cli;

import io.harqgen.cli.command.Engine;
import io.harqgen.cli.release.CoreSurface;
import io.harqgen.hdlgen.core.Variant;
import io.harqgen.model.frame.Frame;
import io.harqgen.sim.RtlEngine;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.random.RandomGenerator;

/** The cores of a test's link, each opened once so that it keeps its state. */
final class Stations implements AutoCloseable {

    private final Engine engine;
    private final Map<String, Variant> variants = new HashMap<>();
    private final Map<String, UnaryOperator<Frame>> cores = new HashMap<>();
    private final List<RtlEngine> simulations = new ArrayList<>();

    Stations(Engine engine) {
        this.engine = engine;
    }

    /** One frame through a core, whose name may be followed by parameters, as in {@code bit-converter -p max-mod=64qam}. */
    Frame run(String core, String settings, Map<String, int[]> data) {
        Variant variant = variants.computeIfAbsent(core, CoreSurface::variant);
        Frame frame = Frame.EMPTY;
        for (String pair : settings.split(" ", -1)) {
            frame = variant.format()
                    .withText(frame, pair.substring(0, pair.indexOf('=')), pair.substring(pair.indexOf('=') + 1));
        }
        for (Map.Entry<String, int[]> field : data.entrySet()) {
            frame = frame.with(field.getKey(), field.getValue());
        }
        return cores.computeIfAbsent(core, name -> open(variant))
                .apply(variant.format().complete(frame));
    }

    /** The samples for a transmitter's result. */
    Frame mapped(String mod, Frame coded) {
        return run("qam-mapper", "mod=" + mod, Map.of("in", coded.get("out")));
    }

    /** The LLRs of some samples. */
    Map<String, int[]> demapped(String settings, Frame samples) {
        return Map.of(
                "llr",
                run("qam-demapper", settings, Map.of("i", samples.get("i"), "q", samples.get("q")))
                        .get("llr"));
    }

    /** The mapper's samples at the demapper's scale, with Gaussian noise of some standard deviation on the grid of odd integers. */
    static Frame noisy(Frame samples, double noise, RandomGenerator random) {
        double unit = Arrays.stream(samples.get("i")).map(Math::abs).min().orElseThrow();
        Function<String, int[]> axis = name -> Arrays.stream(samples.get(name))
                .map(value -> (int) Math.round(8 * (value / unit + noise * random.nextGaussian())))
                .toArray();
        return Frame.EMPTY.with("i", axis.apply("i")).with("q", axis.apply("q"));
    }

    private UnaryOperator<Frame> open(Variant variant) {
        if (engine == Engine.MODEL) {
            return variant.newModel()::apply;
        }
        var simulation = new RtlEngine(variant);
        simulations.add(simulation);
        return simulation::apply;
    }

    @Override
    public void close() {
        simulations.forEach(RtlEngine::close);
    }
}
