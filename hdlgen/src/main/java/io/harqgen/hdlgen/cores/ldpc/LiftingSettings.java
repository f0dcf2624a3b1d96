package io.harqgen.hdlgen.cores.ldpc;

import io.harqgen.hdlgen.core.Declarations;
import io.harqgen.hdlgen.core.Stimulus;
import io.harqgen.model.circular.BaseGraph;
import io.harqgen.model.frame.Domain;
import io.harqgen.model.frame.Field;
import io.harqgen.model.frame.Frame;
import io.harqgen.model.frame.Setting;
import io.harqgen.model.nr.LdpcCode;
import java.util.List;
import java.util.function.ToIntFunction;

/** The parameter {@code max-zc}, and the settings that name a code. */
public record LiftingSettings(Setting<BaseGraph> graph, Setting<Integer> zc) {
    private static final int LARGEST_ZC = 384;

    /**
     * Declares all three.
     *
     * @param sized the input whose length the code decides, to {@code length}
     */
    public static LiftingSettings declare(Declarations core, Field sized, ToIntFunction<LdpcCode> length) {
        List<Integer> sizes = sizes(core);
        Setting<BaseGraph> graph = graph(core);
        Setting<Integer> zc = zc(sizes);
        return new LiftingSettings(
                graph,
                core.setting(
                        zc.sizing(sized, frame -> length.applyAsInt(new LdpcCode(frame.get(graph), frame.get(zc))))));
    }

    /** The same for a core whose input's length does not follow from the code. */
    public static LiftingSettings declare(Declarations core) {
        List<Integer> sizes = sizes(core);
        return new LiftingSettings(graph(core), core.setting(zc(sizes)));
    }

    /** Declares {@code max-zc} alone, and gives the lifting sizes within it. */
    public static List<Integer> sizes(Declarations core) {
        int most = core.parameter("max-zc", "The largest lifting size", Domain.range(2, LARGEST_ZC), LARGEST_ZC);
        return BaseGraph.LIFTING_SIZES.stream().filter(size -> size <= most).toList();
    }

    /** Declares {@code bg} alone. */
    public static Setting<BaseGraph> graph(Declarations core) {
        return core.setting(Setting.of("bg", "The base graph", Domain.choice(BaseGraph.class)));
    }

    /** The graphs that a setting's pin leaves. */
    public static List<BaseGraph> graphs(Setting<BaseGraph> graph) {
        return graph.pin().map(List::of).orElse(List.of(BaseGraph.values()));
    }

    /** The codes that the parameter and the pins leave. */
    public LdpcCodes codes() {
        return new LdpcCodes(
                graphs(graph),
                BaseGraph.LIFTING_SIZES.stream()
                        .filter(size -> zc.domain().decode(size).isPresent() && zc.allows(size))
                        .toList());
    }

    public LdpcCode code(Frame frame) {
        return new LdpcCode(frame.get(graph), frame.get(zc));
    }

    /** Chooses a code; all come up in turn. */
    public LdpcCode draw(Stimulus stimulus) {
        return new LdpcCode(stimulus.choose(graph), stimulus.choose(zc));
    }

    private static Setting<Integer> zc(List<Integer> sizes) {
        return Setting.of("zc", "The lifting size", Domain.choice(sizes, String::valueOf, size -> size));
    }
}
