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

/** XORs each bit with the sequence of x^7 + x^4 + 1, which starts again from a seed in every frame. */
public final class Scrambler implements Core {
    private static final Field IN = Field.bits("in");
    private static final Field OUT = Field.bits("out");

    private final Setting<Integer> seed;
    private final Port input;
    private final Port output;

    public Scrambler(Declarations core) {
        seed = core.setting(Setting.of("seed", "The shift register's first state", Domain.range(1, 127)));
        input = core.input(Port.of(IN));
        output = core.output(Port.of(OUT));
    }

    @Override
    public Model model() {
        return frame -> {
            int[] bits = frame.get(IN).clone();
            int state = frame.get(seed);
            for (int i = 0; i < bits.length; i++) {
                int key = ((state >> 6) ^ (state >> 3)) & 1;
                bits[i] ^= key;
                state = ((state << 1) | key) & 127;
            }
            return Frame.of(OUT, bits);
        };
    }

    @Override
    public void build(CoreIo io) {
        Circuit m = io.circuit();
        Stream beats = new Framer(io.settingsEveryClock()).attach("framed", io.input(input));

        Signal first = m.reg("first", 1).init(1);
        m.when(beats.fire(), () -> first.set(beats.last()));

        Signal shifted = m.reg("shifted", 7);
        Value state = m.wire("state", first.choose(beats.get(seed), shifted));
        Value key = m.wire("key", state.bit(6).xor(state.bit(3)));
        m.when(beats.fire(), () -> shifted.set(Value.concat(key, state.low(6))));

        io.output(output, beats.with(Stream.DATA, beats.data().xor(key)));
    }

    @Override
    public void draw(Stimulus stimulus) {
        stimulus.choose(seed);
        stimulus.fill(IN, stimulus.size(1, 200, 1));
    }

    @Override
    public Notes notes() {
        return new Notes(
                "Scrambles a bit a clock.",
                "seed=127 in=00000000",
                new Notes.Clocks("a clock for each bit", frame -> frame.get(IN).length),
                Notes.Clocks.fixed(2));
    }
}
