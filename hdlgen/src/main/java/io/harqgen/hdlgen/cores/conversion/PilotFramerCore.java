package io.harqgen.hdlgen.cores.conversion;

import io.harqgen.hdlgen.core.Core;
import io.harqgen.hdlgen.core.CoreIo;
import io.harqgen.hdlgen.core.Declarations;
import io.harqgen.hdlgen.core.Model;
import io.harqgen.hdlgen.core.Notes;
import io.harqgen.hdlgen.core.Port;
import io.harqgen.hdlgen.core.Stimulus;
import io.harqgen.hdlgen.core.TypicalFrame;
import io.harqgen.hdlgen.dsl.Circuit;
import io.harqgen.hdlgen.dsl.Signal;
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.stream.Stream;
import io.harqgen.model.conversion.Conversion;
import io.harqgen.model.conversion.PilotFrames;
import io.harqgen.model.frame.Field;
import io.harqgen.model.frame.Frame;
import java.util.Map;
import java.util.Optional;

/** The definition of {@code pilot-framer}. */
public final class PilotFramerCore implements Core {
    private static final int BITS = Conversion.SYMBOL_BITS;
    private static final Field IN = Field.bits("in");
    private static final Field OUT = Field.bits("out");

    private final int count;
    private final Port input;
    private final Port output;

    public PilotFramerCore(Declarations core) {
        count = Modes.pilotSpacing(core);
        input = core.input(Port.of(IN).withLanes(BITS));
        output = core.output(Port.of(OUT).withLanes(BITS));
        Modes.giveLabels(core, core.arriving("labelling"));
    }

    @Override
    public Model model() {
        return frame -> Frame.of(OUT, PilotFrames.of(frame.get(IN), count));
    }

    @Override
    public void build(CoreIo io) {
        Circuit m = io.circuit();
        Stream symbols = io.input(input);
        Signal place = m.reg("place", Value.bitsFor(count)).init(0);
        Signal atPilot = m.reg("at_pilot", 1).init(1);
        Signal atEnd = m.reg("at_end", 1).init(0);
        Signal filling = m.reg("filling", 1).init(0);
        Value wasBad = m.reg("was_bad", symbols.bad(), filling.not());

        Stream framed = Stream.of(m, "framed", symbols.valid().or(filling));
        symbols.readyWhen(framed.ready().and(atPilot.or(filling).not()));
        Value usedUp = m.wire("used_up", filling.or(symbols.last().and(atPilot.not())));
        m.when(framed.fire(), () -> {
            place.set(place.plus(1).onlyIf(atEnd.not()));
            atPilot.set(atEnd);
            atEnd.set(place.eq(count - 1));
            filling.set(usedUp.and(atEnd.not()));
        });
        io.output(
                output,
                framed.with(Stream.DATA, symbols.data().onlyIf(filling.not()).or(atPilot.repeat(BITS)))
                        .with(Stream.COUNT, Value.constant(BITS, Value.bitsFor(BITS)))
                        .with(Stream.LAST, usedUp.and(atEnd))
                        .with(Stream.BAD, filling.choose(wasBad, symbols.bad())));
    }

    @Override
    public void draw(Stimulus stimulus) {
        stimulus.fill(IN, BITS * stimulus.size(1, 400, count));
    }

    @Override
    public Optional<TypicalFrame> typicalFrame() {
        return Optional.of(TypicalFrame.named("2400 symbols").withRandom(2400 * BITS, IN));
    }

    @Override
    public Notes notes() {
        return new Notes(
                """
                Puts a pilot before every `symbols` 16QAM symbols, as `channel-estimator` expects. It works on labels, so
                it stands between `bit-converter` and `qam-mapper`. A packet is any number of symbols, and gives one
                packet of whole pilot frames. With `symbols=3`:

                    in    a b c d
                    out   1111 a b c 1111 d 0000 0000

                Our choices: the pilot is the label 1111, which every labelling maps to (-3, -3), and a short last frame
                is filled with the label 0000.""",
                "in=1011110100110111",
                new Notes.Clocks(
                        "a clock for each symbol of the output",
                        frame -> (frame.get(IN).length / BITS + count - 1) / count * (count + 1)),
                Notes.Clocks.fixed(1));
    }

    @Override
    public Map<String, String> smallConfiguration() {
        return Map.of("symbols", "2");
    }
}
