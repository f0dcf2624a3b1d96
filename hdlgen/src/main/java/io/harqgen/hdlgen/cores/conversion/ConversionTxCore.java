package io.harqgen.hdlgen.cores.conversion;

import io.harqgen.hdlgen.core.Core;
import io.harqgen.hdlgen.core.CoreIo;
import io.harqgen.hdlgen.core.Declarations;
import io.harqgen.hdlgen.core.Model;
import io.harqgen.hdlgen.core.Notes;
import io.harqgen.hdlgen.core.Port;
import io.harqgen.hdlgen.core.Stimulus;
import io.harqgen.hdlgen.core.TypicalFrame;
import io.harqgen.hdlgen.stream.Stream;
import io.harqgen.model.InputException;
import io.harqgen.model.conversion.Conversion;
import io.harqgen.model.frame.Field;
import io.harqgen.model.frame.Frame;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** The definition of {@code conversion-tx}. */
public final class ConversionTxCore implements Core {
    private static final int BITS = Conversion.SYMBOL_BITS;
    private static final Field IN = Field.bits("in");
    private static final Field OUT = Field.bits("out");

    private final PlannerSettings planner;
    private final Port input;
    private final Port list;
    private final Port output;

    public ConversionTxCore(Declarations core) {
        planner = new PlannerSettings(core);
        input = core.input(Port.of(IN, PlannerSettings.PROTECT).withLanes(BITS));
        list = core.input(planner.listPort());
        output = core.output(Port.of(OUT).withLanes(BITS));
        core.optional(PlannerSettings.PROTECT);
        Modes.giveLabels(core, Optional.of(planner.labelling().toString()));
    }

    @Override
    public Model model() {
        Function<Frame, List<Conversion>> plan = planner.model();
        return frame -> {
            if (frame.get(IN).length != BITS * planner.count()) {
                throw new InputException("a frame has %d symbols; give %d bits in in, or set symbols="
                        .formatted(planner.count(), BITS * planner.count()));
            }
            return Frame.of(
                    OUT,
                    Conversion.apply(frame.get(IN), plan.apply(frame), planner.protect(frame), planner.labelling()));
        };
    }

    @Override
    public void build(CoreIo io) {
        Stream planned = planner.planned(planner.exact(io.input(input)), io.settings(), io.input(list));
        io.output(output, BitConverter.of(planned.stage("symbol"), planner.labelling(), ConvertedMods.QAM16_ALONE));
    }

    @Override
    public void draw(Stimulus stimulus) {
        planner.draw(stimulus);
        stimulus.fill(IN, BITS * planner.count());
    }

    @Override
    public Optional<TypicalFrame> typicalFrame() {
        return Optional.of(planner.typicalFrame().withRandom(BITS * planner.count(), IN));
    }

    @Override
    public Notes notes() {
        return new Notes(
                """
                The transmitter's end of the [conversion loop](../conversion.md#the-loop-in-hardware):
                `conversion-planner` and `bit-converter` as one core. A packet is the coded bits of one pilot frame, and
                `protect` marks those that must not be lost with 1. `report`, `entries` and `list` are the planner's.
                Chain `pilot-framer` and `qam-mapper` behind it.""",
                "list=00001000100001000100 in=10110000000001000110100100010010",
                planner.period(),
                planner.latency(14));
    }

    @Override
    public Map<String, String> smallConfiguration() {
        return Map.of("symbols", "2");
    }
}
