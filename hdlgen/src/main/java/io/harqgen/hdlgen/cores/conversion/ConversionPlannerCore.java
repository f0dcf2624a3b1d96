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
import io.harqgen.model.conversion.Conversion;
import io.harqgen.model.frame.Frame;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** The definition of {@code conversion-planner}. */
public final class ConversionPlannerCore implements Core {

    private final PlannerSettings planner;
    private final Port input;
    private final Port list;
    private final Port output;

    public ConversionPlannerCore(Declarations core) {
        planner = new PlannerSettings(core);
        input = core.input(Port.of(PlannerSettings.PROTECT).withLanes(Conversion.SYMBOL_BITS));
        list = core.input(planner.listPort());
        output = core.output(Port.of(Modes.FIELD));
    }

    @Override
    public Model model() {
        Function<Frame, List<Conversion>> plan = planner.model();
        return frame -> Frame.of(Modes.FIELD, Modes.codes(plan.apply(frame)));
    }

    @Override
    public void build(CoreIo io) {
        Stream planned = planner.planned(planner.exact(io.input(input)), io.settings(), io.input(list));
        io.output(output, planned.with(Stream.DATA, planned.get(Modes.MODE)));
    }

    @Override
    public void draw(Stimulus stimulus) {
        planner.draw(stimulus);
    }

    @Override
    public Optional<TypicalFrame> typicalFrame() {
        return Optional.of(planner.typicalFrame());
    }

    @Override
    public Notes notes() {
        return new Notes(
                """
                Reads the list of `conversion-report`, and gives the `modes` that each frame really uses: those of the
                latest list, less any that would overwrite a bit that `protect` marks with 1. Both ends of a link agree on
                a frame's modes if each gives a planner the same marks, and each list with the same frame.

                | `report` | `entries` | the frame uses |
                | --- | --- | --- |
                | 0 | 0 | the list in force |
                | 1 | 0 | the empty list, which stays in force |
                | 1 | above 0 | the list on `s_axis_list`, an entry a beat, which stays in force |

                Our choice: from reset until the first report, the last symbol with no protected bit gets mode 4. A frame
                with no converted symbol has only its pilot, so it could not show that the channel is still.

                A list is bad if its numbers do not rise from 1 to at most `symbols`, if a mode is 0, 7 or one that the
                labelling cannot take, or if b or q has no plain symbol before it. A bad list refuses its frame, as do
                entries with `report=0`. A refused frame leaves the list in force as it was.""",
                "list=00001000100001000100 protect=11111111111100110000000000000000",
                planner.period(),
                planner.latency(12));
    }

    @Override
    public Map<String, String> smallConfiguration() {
        return Map.of("symbols", "2");
    }
}
