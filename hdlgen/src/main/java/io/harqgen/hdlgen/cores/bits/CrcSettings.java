package io.harqgen.hdlgen.cores.bits;

import io.harqgen.hdlgen.core.CoreIo;
import io.harqgen.hdlgen.core.Declarations;
import io.harqgen.hdlgen.core.Port;
import io.harqgen.hdlgen.core.Stimulus;
import io.harqgen.hdlgen.core.TypicalFrame;
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.stream.Framer;
import io.harqgen.hdlgen.stream.Stream;
import io.harqgen.hdlgen.stream.StreamField;
import io.harqgen.model.bits.Crc;
import io.harqgen.model.frame.Domain;
import io.harqgen.model.frame.Field;
import io.harqgen.model.frame.Frame;
import io.harqgen.model.frame.Setting;
import java.util.Optional;

/** What {@code crc-attach} and {@code crc-check} share: their parameters, their length and their data ports. */
final class CrcSettings {
    static final Field IN = Field.bits("in");
    static final Field OUT = Field.bits("out");

    /** For both data sheets. */
    static final String DESCRIPTION = """
            | `crc` | polynomial | sent first | used for |
            | --- | --- | --- | --- |
            | `16` | 0x11021 | highest power | Small NR transport blocks |
            | `24a` | 0x1864CFB | highest power | LTE and NR transport blocks |
            | `24b` | 0x1800063 | highest power | LTE and NR code blocks |
            | `umts16` | 0x11021 | lowest power | UMTS |
            | `umts24` | 0x1800063 | lowest power | UMTS and HSDPA |

            Write any other polynomial in hex with its highest term, such as `0x107` for D^8 + D^2 + D + 1; its CRC is sent
            highest power first. The frame's first bit is the highest power, the register starts at zero, and nothing is inverted.

            A frame need not fill its last beat. With `lanes=1`, `tlast` alone ends it: there is then no `length`, no
            `max-length` and no settings port.""";

    /** Room for the largest transport block of NR. */
    private static final int USUAL_MAX_LENGTH = (1 << 21) - 1;

    /** Longer random frames would take time and show nothing new. */
    private static final int LONG_FRAME = 70_000;

    private static final int TYPICAL_LENGTH = 2400;

    private static final StreamField<Value> ARRIVED = StreamField.bits("arrived");

    private final Crc crc;
    private final int longest;
    private final Optional<Setting<Integer>> length;
    private final Port input;
    private final Port output;

    CrcSettings(Declarations core) {
        crc = core.parameter("crc", "The generator and the order of its bits", CrcSyntax.INSTANCE, Crc.CRC24A);
        int lanes = core.parameter("lanes", "Bits in a beat", Domain.range(1, BitStreams.MAX_LANES), 2);
        longest = lanes == 1 ? TYPICAL_LENGTH : BitStreams.maxLength(core, USUAL_MAX_LENGTH);
        length = lanes == 1 ? Optional.empty() : Optional.of(BitStreams.length(core, IN, longest));
        input = core.input(Port.of(IN).withLanes(lanes));
        output = core.output(Port.of(OUT).withLanes(lanes));
        core.countsLastBeat();
    }

    Crc crc() {
        return crc;
    }

    Port output() {
        return output;
    }

    /** The most bits in a frame; with one lane there is no limit, and this is only what gets drawn. */
    int longest() {
        return length.flatMap(Setting::pin).orElse(longest);
    }

    /** The input's beats, with their count if there are several lanes. */
    Stream beats(CoreIo io) {
        Stream in = io.input(input);
        if (length.isEmpty()) {
            return in;
        }
        String left = Stream.fieldOf(length.get());
        Stream framed = new Framer(io.settingsEveryClock())
                .countingDown(left, input.lanes())
                .attach("framed", in);
        if (!in.fields().containsKey(Stream.COUNT)) {
            return Framer.counted("counted", framed, left, input.lanes());
        }
        // In a chain, the stage before says how full the last beat is.
        Stream counted = Framer.counted("counted", framed.with(ARRIVED, framed.count()), left, input.lanes());
        return counted.refusedIf(counted.get(ARRIVED).ne(counted.count()));
    }

    /** The beats of a frame's input, were it longer by some bits. */
    int beats(Frame frame, int more) {
        return input.beats(frame, frame.get(IN).length + more);
    }

    int drawLength(Stimulus stimulus, int shortest) {
        int bits = shortest - 1 + stimulus.size(1, Math.min(longest, LONG_FRAME) - shortest + 1, input.lanes());
        return length.map(setting -> stimulus.set(setting, bits)).orElse(bits);
    }

    Optional<TypicalFrame> typicalFrame() {
        int bits = length.flatMap(Setting::pin).orElse(Math.min(TYPICAL_LENGTH, longest));
        return Optional.of(TypicalFrame.named(bits + " bits").withRandom(bits, IN));
    }
}
