package io.harqgen.hdlgen.cores.bits;

import static io.harqgen.hdlgen.cores.bits.CrcSettings.IN;
import static io.harqgen.hdlgen.cores.bits.CrcSettings.OUT;

import io.harqgen.hdlgen.core.Core;
import io.harqgen.hdlgen.core.CoreIo;
import io.harqgen.hdlgen.core.Declarations;
import io.harqgen.hdlgen.core.Model;
import io.harqgen.hdlgen.core.Notes;
import io.harqgen.hdlgen.core.Port;
import io.harqgen.hdlgen.core.Stimulus;
import io.harqgen.hdlgen.core.TypicalFrame;
import io.harqgen.hdlgen.stream.Fork;
import io.harqgen.hdlgen.stream.Stream;
import io.harqgen.model.InputException;
import io.harqgen.model.bits.Crc;
import io.harqgen.model.frame.Frame;
import java.util.Arrays;
import java.util.Optional;

/** The definition of {@code crc-check}. */
public final class CrcCheckCore implements Core {
    private final CrcSettings settings;
    private final Crc crc;
    private final Port status;

    public CrcCheckCore(Declarations core) {
        settings = new CrcSettings(core);
        crc = settings.crc();
        status = core.output(Port.of(Status.OK).named("status"));
        if (settings.longest() <= crc.width()) {
            throw new InputException("%d bits leave no payload before a CRC of %d; allow a length of at least %d"
                    .formatted(settings.longest(), crc.width(), crc.width() + 1));
        }
    }

    @Override
    public Model model() {
        return frame -> {
            int[] bits = frame.get(IN);
            if (bits.length <= crc.width()) {
                throw new InputException("%d bits leave no payload before a CRC of %d; give at least %d"
                        .formatted(bits.length, crc.width(), crc.width() + 1));
            }
            return Frame.of(OUT, Arrays.copyOf(bits, bits.length - crc.width()))
                    .with(Status.OK, crc.holds(bits) ? 1 : 0);
        };
    }

    @Override
    public void build(CoreIo io) {
        Stream checked = CrcChecker.of("crc", settings.beats(io), crc);
        var copies = new Fork(checked);
        Stream payload = copies.branch("payload");
        Stream verdict = copies.branch("verdict");
        io.output(settings.output(), payload);
        io.output(status, verdict.filter(checked.last()).with(Stream.DATA, checked.get(CrcChecker.OK)));
    }

    /** Random bits would hardly ever pass, and would not show that each bit of the CRC is compared. */
    @Override
    public void draw(Stimulus stimulus) {
        int length = settings.drawLength(stimulus, crc.width() + 1);
        int[] word =
                crc.append(stimulus.random().ints(length - crc.width(), 0, 2).toArray());
        switch (stimulus.deal("damage", 5)) {
            case 0 -> word[stimulus.between(0, length - crc.width() - 1)] ^= 1;
            case 1, 2 -> word[length - 1 - stimulus.random().nextInt(crc.width())] ^= 1;
            default -> {}
        }
        stimulus.put(IN, word);
    }

    @Override
    public Optional<TypicalFrame> typicalFrame() {
        return settings.typicalFrame();
    }

    @Override
    public Notes notes() {
        int lanes = settings.output().lanes();
        var shape = new CrcLanes(crc.width(), lanes);
        int pipeline = lanes == 1 ? 3 : crc.lowestFirst() ? 6 : 5;
        return new Notes(
                """
                Passes each frame on without the CRC at its end, and says in one beat on `m_axis_status` whether the CRC
                holds. A frame that fails has `ok` = 0, and is not refused. A frame no longer than its CRC is refused.

                A block of zeros with its CRC of zeros is a valid word, so it is `ok`. The turbo decoders decide 1 where
                their input says nothing, so silence does not arrive here as zeros.

                """ + CrcSettings.DESCRIPTION,
                "in=0x313233343536373839CDE703",
                new Notes.Clocks("a clock for each input beat", frame -> settings.beats(frame, 0)),
                Notes.Clocks.fixed(pipeline + shape.beats() + shape.maskClocks()));
    }
}
