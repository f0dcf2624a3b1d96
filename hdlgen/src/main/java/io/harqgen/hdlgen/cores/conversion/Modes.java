package io.harqgen.hdlgen.cores.conversion;

import io.harqgen.hdlgen.core.Declarations;
import io.harqgen.hdlgen.core.Stimulus;
import io.harqgen.hdlgen.cores.qam.Modulations;
import io.harqgen.hdlgen.dsl.Circuit;
import io.harqgen.hdlgen.dsl.Signal;
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.stream.Stream;
import io.harqgen.hdlgen.stream.StreamField;
import io.harqgen.hdlgen.stream.Walk;
import io.harqgen.model.conversion.Conversion;
import io.harqgen.model.frame.Domain;
import io.harqgen.model.frame.Field;
import io.harqgen.model.frame.Frame;
import io.harqgen.model.qam.Labelling;
import io.harqgen.model.qam.Modulation;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.ToIntFunction;

/** The field {@code modes}, and what the conversion cores share about it. */
public final class Modes {
    static final StreamField<Value> MODE = StreamField.bits("mode");

    static final StreamField<Value> INDEX = StreamField.bits("index");

    public static final Field FIELD =
            Field.labelled("modes", Conversion.ALL.stream().map(String::valueOf).toList());

    private Modes() {}

    public static List<Conversion> of(Frame frame) {
        return Arrays.stream(frame.get(FIELD)).mapToObj(Conversion.ALL::get).toList();
    }

    public static int[] codes(List<Conversion> modes) {
        return modes.stream().mapToInt(Conversion.ALL::indexOf).toArray();
    }

    static Labelling labelling(Declarations core) {
        return Modulations.labelling(core, Labelling.THREE_GPP, Labelling.RING);
    }

    /** Tells the next core of a chain that the output is labels of 16QAM. */
    static void giveLabels(Declarations core, Optional<String> labelling) {
        core.gives("mod", Modulation.QAM16.toString());
        labelling.ifPresent(name -> core.gives("labelling", name));
    }

    /** Declares {@code symbols}, the frame's length. */
    static int symbols(Declarations core) {
        core.checksLength();
        return pilotSpacing(core);
    }

    /** Declares {@code symbols} for a core that takes any length. */
    static int pilotSpacing(Declarations core) {
        return core.parameter("symbols", "Data symbols after each pilot", Domain.range(2, 127), 8);
    }

    /** Frames of {@code count} beats without end, each beat with its {@code index}. */
    static Stream places(Circuit m, String name, int count) {
        Value top = Value.constant(count - 1L, Value.bitsFor(count - 1L));
        return Walk.indices(name, Stream.of(m, name + "_job", Value.TRUE), INDEX, top, 2);
    }

    /** The depth of a queue for a frame and {@code more} symbols. */
    static int queueDepth(int count, int more) {
        return Integer.highestOneBit(2 * (count + more));
    }

    static Value code(Conversion mode) {
        return Value.constant(Conversion.ALL.indexOf(mode), FIELD.width());
    }

    /** A wire with a figure of the mode that a code stands for; the spare code counts as 0. */
    static Value figure(Circuit m, String name, Value code, int width, ToIntFunction<Conversion> figure) {
        return m.table(
                name, code, width, index -> figure.applyAsInt(Conversion.ALL.get(index % Conversion.ALL.size())));
    }

    static Value isPair(Value code) {
        return code.eq(code(Conversion.BPSK_PAIR)).or(code.eq(code(Conversion.QPSK_PAIR)));
    }

    /** The beats, with their frame refused if any {@code mode} is illegal where it stands. */
    static Stream checked(Stream beats, Labelling labelling) {
        return checked(beats, labelling, ConvertedMods.QAM16_ALONE);
    }

    /** The same for beats that may have {@code mod}. */
    static Stream checked(Stream beats, Labelling labelling, ConvertedMods mods) {
        Circuit m = beats.circuit();
        Value mode = beats.get(MODE);
        Signal afterPlain = m.reg("after_plain", 1).init(0);
        m.when(
                beats.fire(),
                () -> afterPlain.set(
                        mode.eq(code(Conversion.NONE)).and(beats.last().not())));
        Value unsuited = mods.select(
                beats,
                mod -> m.table(
                        "unsuited" + (mods.vary() ? "_" + mod : ""),
                        mode,
                        1,
                        index -> index < Conversion.ALL.size()
                                        && Conversion.ALL.get(index).suits(labelling)
                                        && Conversion.ALL.get(index).suits(mod)
                                ? 0
                                : 1));
        Value illegal = m.wire("illegal", unsuited.or(isPair(mode).and(afterPlain.not())));
        return beats.refusedIf(illegal.or(beats.earlierInFrame("was_illegal", illegal)));
    }

    /** Some legal modes, dense in some frames and sparse in others. */
    static void draw(Stimulus stimulus, int count, Labelling labelling, Modulation mod) {
        var modes = new ArrayList<Conversion>();
        int sparseness = stimulus.between(1, 6);
        for (int symbol = 0; symbol < count; symbol++) {
            Conversion mode = Conversion.ALL.get(stimulus.random().nextInt(Conversion.ALL.size()));
            boolean legal = mode.suits(labelling)
                    && mode.suits(mod)
                    && (!mode.isPair() || (symbol > 0 && modes.get(symbol - 1) == Conversion.NONE));
            modes.add(legal && stimulus.random().nextInt(sparseness) == 0 ? mode : Conversion.NONE);
        }
        stimulus.put(FIELD, codes(modes));
    }
}
