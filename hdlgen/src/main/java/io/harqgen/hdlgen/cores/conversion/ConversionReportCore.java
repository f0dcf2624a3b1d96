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
import io.harqgen.model.conversion.ConversionReport;
import io.harqgen.model.frame.Frame;
import io.harqgen.model.qam.Labelling;
import io.harqgen.model.qam.Modulation;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The definition of {@code conversion-report}. */
public final class ConversionReportCore implements Core {

    private final Labelling labelling;
    private final int count;
    private final Port input;
    private final Port output;

    public ConversionReportCore(Declarations core) {
        labelling = Modes.labelling(core);
        count = Modes.symbols(core);
        input = core.input(Port.of(Modes.FIELD));
        output = core.output(ReportWriter.ENTRIES.orEmpty());
    }

    @Override
    public Model model() {
        return frame -> {
            List<Conversion> modes = Modes.of(frame);
            if (modes.size() != count) {
                throw new InputException(
                        "a frame has %d symbols; give that many modes, or set symbols=".formatted(count));
            }
            Conversion.check(modes, labelling);
            return Frame.of(ReportWriter.LIST, ConversionReport.write(modes));
        };
    }

    @Override
    public void build(CoreIo io) {
        Stream modes = io.input(input)
                .cutTo("arriving", Modes.places(io.circuit(), "place", count))
                .slice("exact");
        io.output(output, ReportWriter.of(Modes.checked(modes.with(Modes.MODE, modes.data()), labelling)));
    }

    @Override
    public void draw(Stimulus stimulus) {
        Modes.draw(stimulus, count, labelling, Modulation.QAM16);
    }

    @Override
    public Optional<TypicalFrame> typicalFrame() {
        return Optional.of(TypicalFrame.named(count + " symbols, all converted").with("modes", "2".repeat(count)));
    }

    @Override
    public Notes notes() {
        return new Notes(
                """
                Writes the `modes` of `conversion-controller` as the list that the receiver sends back, an entry a beat.
                `conversion-planner` reads it at the other end.

                Our choice of format: an entry for each converted symbol, in rising order. No conversion is an empty list.

                | bits of an entry, in the order sent | hold, highest bit first |
                | --- | --- |
                | 7 | the symbol's number, from 1 |
                | 3 | its mode: 1 to 4, 5 for b, 6 for q |

                With `labelling=ring`, `00103020` gives 0000011 001, 0000101 011, 0000111 010. Modes that `bit-converter`
                would refuse are refused here too.""",
                "modes=000b0204",
                new Notes.Clocks("a clock for each symbol", frame -> count),
                new Notes.Clocks("a frame and 4 clocks", frame -> count + 4));
    }

    @Override
    public Map<String, String> smallConfiguration() {
        return Map.of("symbols", "2");
    }
}
