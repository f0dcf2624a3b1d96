package com.example;

import io.harqgen.hdlgen.core.Core;
import io.harqgen.hdlgen.core.CoreIo;
import io.harqgen.hdlgen.core.Declarations;
import io.harqgen.hdlgen.core.Model;
import io.harqgen.hdlgen.core.Notes;
import io.harqgen.hdlgen.core.Port;
import io.harqgen.hdlgen.core.Stimulus;
import io.harqgen.hdlgen.dsl.Circuit;
import io.harqgen.hdlgen.dsl.Signal;
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.stream.Framer;
import io.harqgen.hdlgen.stream.Stream;
import io.harqgen.model.frame.Domain;
import io.harqgen.model.frame.Field;
import io.harqgen.model.frame.Frame;
import io.harqgen.model.frame.Setting;

/** Each output bit is the XOR of its input bit and the output bit before. */
public final class DifferentialEncoder implements Core {
    private static final Field IN = Field.bits("in");
    private static final Field OUT = Field.bits("out");

    private final Setting<Integer> start;
    private final Port input;
    private final Port output;

    public DifferentialEncoder(Declarations core) {
        start = core.setting(Setting.of("start", "The bit before the frame", Domain.range(0, 1))
                .orElse(0));
        input = core.input(Port.of(IN));
        output = core.output(Port.of(OUT));
    }

    @Override
    public Model model() {
        return frame -> {
            int[] bits = frame.get(IN).clone();
            for (int i = 0; i < bits.length; i++) {
                bits[i] ^= i == 0 ? frame.get(start) : bits[i - 1];
            }
            return Frame.of(OUT, bits);
        };
    }

    @Override
    public void build(CoreIo io) {
        Circuit m = io.circuit();
        Stream beats = new Framer(io.settingsEveryClock()).attach("framed", io.input(input));
        Signal parity = m.reg("parity", 1).init(0);
        Value next = m.wire("next", parity.xor(beats.data()));
        m.when(beats.fire(), () -> parity.set(next.onlyIf(beats.last().not())));
        io.output(output, beats.with(Stream.DATA, next.xor(beats.get(start))));
    }

    @Override
    public void draw(Stimulus stimulus) {
        stimulus.choose(start);
        stimulus.fill(IN, stimulus.size(1, 200, 1));
    }

    @Override
    public Notes notes() {
        return new Notes(
                "Differential encoding, a bit a clock.",
                "start=1 in=0110",
                new Notes.Clocks("a clock for each bit", frame -> frame.get(IN).length),
                Notes.Clocks.fixed(2));
    }
}
