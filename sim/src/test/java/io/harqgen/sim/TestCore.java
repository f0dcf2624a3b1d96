package io.harqgen.sim;

import io.harqgen.hdlgen.core.Core;
import io.harqgen.hdlgen.core.CoreDefinition;
import io.harqgen.hdlgen.core.CoreIo;
import io.harqgen.hdlgen.core.Declarations;
import io.harqgen.hdlgen.core.Model;
import io.harqgen.hdlgen.core.Notes;
import io.harqgen.hdlgen.core.Port;
import io.harqgen.hdlgen.core.Stimulus;
import io.harqgen.hdlgen.core.Variant;
import io.harqgen.hdlgen.cores.bits.BitStreams;
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.stream.Framer;
import io.harqgen.hdlgen.stream.Stream;
import io.harqgen.model.frame.Field;
import io.harqgen.model.frame.Frame;
import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import java.util.function.UnaryOperator;

/** A core of one input and one output with a length, made of a stream part or a few operators. */
final class TestCore implements Core {
    private final Field in;
    private final Field out;

    private final Port input;
    private final Port output;
    private final UnaryOperator<Stream> hardware;
    private final IntUnaryOperator model;

    private TestCore(
            Declarations core,
            int width,
            int inLanes,
            int outLanes,
            UnaryOperator<Stream> hardware,
            IntUnaryOperator model) {
        in = Field.words("in", width);
        out = Field.words("out", width);
        BitStreams.length(core, in, 400);
        input = core.input(Port.of(in).withLanes(inLanes));
        output = core.output(Port.of(out).withLanes(outLanes));
        this.hardware = hardware;
        this.model = model;
    }

    static Variant of(int width, int inLanes, int outLanes, UnaryOperator<Stream> hardware, IntUnaryOperator model) {
        return new CoreDefinition("test", "", core -> new TestCore(core, width, inLanes, outLanes, hardware, model))
                .configure();
    }

    @Override
    public Model model() {
        return frame -> Frame.of(
                out, Arrays.stream(frame.get(in)).map(model).map(out::item).toArray());
    }

    @Override
    public void build(CoreIo io) {
        int lanes = input.lanes();
        Stream framed = new Framer(io.settingsEveryClock())
                .countingDown("length", lanes)
                .attach("framed", io.input(input));
        Stream counted = Framer.counted("counted", framed, "length", lanes).stage("checked");
        Value used =
                Value.concat(lanes, lane -> counted.get(Stream.COUNT).gt(lane).repeat(in.width()));
        io.output(
                output, hardware.apply(counted.with(Stream.DATA, counted.data().and(used))));
    }

    @Override
    public void draw(Stimulus stimulus) {
        stimulus.fill(in, stimulus.size(1, 400, input.lanes() * output.lanes()));
    }

    @Override
    public Notes notes() {
        return new Notes(
                "",
                "in=1",
                new Notes.Clocks("a clock for each item plus 4", frame -> frame.get(in).length + 4),
                Notes.Clocks.fixed(16));
    }
}
