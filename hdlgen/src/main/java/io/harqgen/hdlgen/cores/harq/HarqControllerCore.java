package io.harqgen.hdlgen.cores.harq;

import io.harqgen.hdlgen.core.Core;
import io.harqgen.hdlgen.core.CoreIo;
import io.harqgen.hdlgen.core.Declarations;
import io.harqgen.hdlgen.core.Model;
import io.harqgen.hdlgen.core.Notes;
import io.harqgen.hdlgen.core.Port;
import io.harqgen.hdlgen.core.Stimulus;
import io.harqgen.hdlgen.core.TypicalFrame;
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.stream.Fork;
import io.harqgen.hdlgen.stream.Framer;
import io.harqgen.hdlgen.stream.Stream;
import io.harqgen.model.frame.Domain;
import io.harqgen.model.frame.Field;
import io.harqgen.model.frame.Frame;
import io.harqgen.model.frame.Setting;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToIntFunction;

/** The definition of {@code harq-controller}. */
public final class HarqControllerCore implements Core {
    private static final Field OUT = Field.bits("out");

    private final HarqSettings harq;
    private final int maxBits;
    private final Setting<Integer> length;
    private final Port input;
    private final Port status;
    private final Port output;

    public HarqControllerCore(Declarations core) {
        harq = HarqSettings.declare(core);
        maxBits = core.parameter("max-bits", "The most bits in a block", Domain.range(1, 1 << 20), 4800);
        int lanes = core.parameter(
                "lanes", "Bits in a beat", Domain.choice(List.of(1, 2, 4, 8, 16, 32, 64), String::valueOf), 2);
        length = core.setting(Setting.of("length", "Bits in a new block", Domain.range(0, maxBits))
                .fromData(harq::isNew, frame -> frame.get(HarqSettings.IN).length));
        input = core.input(harq.blockPort(lanes));
        status = core.output(harq.statusPort());
        output = core.output(Port.of(OUT).withLanes(lanes).orEmpty());
    }

    @Override
    public Model model() {
        return harq.model((frame, block, tx) -> Frame.of(OUT, block));
    }

    @Override
    public void build(CoreIo io) {
        int lanes = input.lanes();
        int shift = Integer.numberOfTrailingZeros(lanes);
        int words = (maxBits + lanes - 1) / lanes;
        Stream settings = io.settings();
        Value empty = settings.get(length).eq(0).and(settings.get(harq.event()).eq(0));
        // From here on, length is one less: the position of the block's last bit.
        int width = Value.bitsFor(words - 1L) + shift;
        Stream events = settings.refusedIf(empty)
                .with(Stream.fieldOf(length), settings.get(length).minus(1).resize(width));
        RetransmissionController.Outputs outputs = RetransmissionController.of(
                events,
                io.input(input),
                harq,
                words,
                length,
                (name, beats) -> beats.get(length).dropLow(shift));

        var answers = new Fork(outputs.answers());
        Stream report = answers.branch("report");
        Stream order = answers.branch("order");
        io.output(status, harq.statusBeats(report));
        Stream blocks = outputs.blocks().slice("replayed");
        int countWidth = Value.bitsFor(lanes);
        Value rest = shift == 0
                ? Value.TRUE
                : blocks.get(length).low(shift).extend(countWidth).plus(1);
        Value count = io.circuit().wire("count", blocks.last().choose(rest, Value.constant(lanes, countWidth)));
        Stream trimmed = blocks.with(Stream.COUNT, count)
                .with(Stream.DATA, blocks.data().and(Framer.lanesBelow(io.circuit(), "used_lanes", count, lanes)));
        io.output(output, RetransmissionController.withEmptyPackets(order.slice("next"), trimmed));
    }

    @Override
    public void draw(Stimulus stimulus) {
        if (harq.draw(stimulus)) {
            stimulus.fill(HarqSettings.IN, stimulus.set(length, stimulus.size(1, maxBits, input.lanes())));
        }
    }

    @Override
    public Optional<TypicalFrame> typicalFrame() {
        int bits = length.pin().orElse(maxBits);
        return Optional.of(TypicalFrame.named(bits + " bits, new, processes in turn")
                .with("event", "new")
                .rotating("process")
                .withRandom(bits, HarqSettings.IN));
    }

    @Override
    public Notes notes() {
        // A nack does not tell how long its block is.
        ToIntFunction<Frame> beats = frame -> harq.isNew(frame)
                ? input.beats(frame, frame.get(length))
                : (maxBits + input.lanes() - 1) / input.lanes();
        return new Notes(
                "Keeps one block for each process and sends it again on request. `ctc-harq-tx` joins it to a transmitter."
                        + " A process is one of the blocks that are under way at a time, each waiting for its acknowledgement.\n\n"
                        + HarqSettings.NOTES + " Each event gives one beat on `m_axis_status`.",
                "process=3 event=new in=110100",
                new Notes.Clocks(
                        "a clock for each beat of a block plus 8, or twice that to replace the block that is going out",
                        frame -> 2 * (beats.applyAsInt(frame) + 8)),
                new Notes.Clocks(
                        "a clock for each beat of a new block plus 10", frame -> beats.applyAsInt(frame) + 10));
    }

    @Override
    public Map<String, String> smallConfiguration() {
        return Map.of("processes", "2", "max-bits", "4");
    }
}
