package io.harqgen.spinal;

import io.harqgen.hdlgen.core.Core;
import io.harqgen.hdlgen.core.CoreDefinition;
import io.harqgen.hdlgen.core.CoreIo;
import io.harqgen.hdlgen.core.Model;
import io.harqgen.hdlgen.core.Notes;
import io.harqgen.hdlgen.core.Port;
import io.harqgen.hdlgen.core.Stimulus;
import io.harqgen.hdlgen.core.Variant;
import io.harqgen.hdlgen.stream.Stream;
import io.harqgen.model.frame.Field;
import io.harqgen.model.frame.Frame;
import java.util.function.UnaryOperator;

/** A core whose bits must come out as they went in, whatever hardware they pass. */
record PassThrough(Port input, Port output, UnaryOperator<Stream> hardware) implements Core {
    private static final Field IN = Field.bits("in");
    private static final Field OUT = Field.bits("out");

    static Variant with(UnaryOperator<Stream> hardware) {
        return new CoreDefinition(
                        "pass",
                        "",
                        core -> new PassThrough(core.input(Port.of(IN)), core.output(Port.of(OUT)), hardware))
                .configure();
    }

    @Override
    public void build(CoreIo io) {
        io.output(output, hardware.apply(io.input(input)));
    }

    @Override
    public Model model() {
        return frame -> Frame.of(OUT, frame.get(IN));
    }

    @Override
    public void draw(Stimulus stimulus) {
        stimulus.fill(IN, stimulus.size(1, 4, 1));
    }

    @Override
    public Notes notes() {
        return new Notes("", "in=1", Notes.Clocks.fixed(4), Notes.Clocks.fixed(2));
    }
}
