package com.example;

import io.harqgen.hdlgen.core.Core;
import io.harqgen.hdlgen.core.CoreIo;
import io.harqgen.hdlgen.core.Declarations;
import io.harqgen.hdlgen.core.Model;
import io.harqgen.hdlgen.core.Notes;
import io.harqgen.hdlgen.core.Port;
import io.harqgen.hdlgen.core.Stimulus;
import io.harqgen.hdlgen.dsl.Circuit;
import io.harqgen.hdlgen.dsl.Instance;
import io.harqgen.hdlgen.dsl.Signal;
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.stream.Stream;
import io.harqgen.model.frame.Field;
import io.harqgen.model.frame.Frame;
import io.harqgen.spinal.SpinalPart;
import scala.Option;
import spinal.core.Bits;
import spinal.core.HardType;
import spinal.lib.StreamFifo;

/** A core in Java that keeps its bits in a {@code StreamFifo} of spinalhdl-lib. */
public final class ElasticBuffer implements Core {
    private static final Field IN = Field.bits("in");
    private static final Field OUT = Field.bits("out");
    private static final int DEPTH = 256;

    private final Port input;
    private final Port output;

    public ElasticBuffer(Declarations core) {
        input = core.input(Port.of(IN));
        output = core.output(Port.of(OUT));
    }

    @Override
    public Model model() {
        return frame -> Frame.of(OUT, frame.get(IN));
    }

    @Override
    public void build(CoreIo io) {
        Circuit m = io.circuit();
        Stream in = io.input(input);
        Signal ready = m.wire("queued_ready", 1);
        Instance queue = SpinalPart.instance(m, "queue", () -> fifo(2))
                .input("io_push_valid", in.valid())
                .input("io_push_payload", Value.concat(in.data(), in.last()))
                .input("io_pop_ready", ready)
                .input("io_flush", Value.FALSE);
        in.readyWhen(queue.output("io_push_ready", 1));
        Value word = queue.output("io_pop_payload", 2);
        Stream queued = Stream.of(m, queue.output("io_pop_valid", 1), ready);
        io.output(output, queued.with(Stream.DATA, word.bit(0)).with(Stream.LAST, word.bit(1)));
    }

    private static StreamFifo<Bits> fifo(int width) {
        return StreamFifo.apply(
                new HardType<>(() -> (Bits) new Bits().setWidth(width)), DEPTH, 2, false, Option::empty);
    }

    @Override
    public void draw(Stimulus stimulus) {
        stimulus.fill(IN, stimulus.size(1, 2 * DEPTH, 1));
    }

    @Override
    public Notes notes() {
        return new Notes(
                "Holds " + DEPTH + " bits while its output stalls.",
                "in=0110",
                new Notes.Clocks("a clock for each bit", frame -> frame.get(IN).length),
                Notes.Clocks.fixed(4));
    }
}
