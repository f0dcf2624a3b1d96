package io.harqgen.hdlgen.cores.bits;

import static io.harqgen.hdlgen.cores.bits.CrcSettings.IN;
import static io.harqgen.hdlgen.cores.bits.CrcSettings.OUT;

import io.harqgen.hdlgen.core.Core;
import io.harqgen.hdlgen.core.CoreIo;
import io.harqgen.hdlgen.core.Declarations;
import io.harqgen.hdlgen.core.Model;
import io.harqgen.hdlgen.core.Notes;
import io.harqgen.hdlgen.core.Stimulus;
import io.harqgen.hdlgen.core.TypicalFrame;
import io.harqgen.model.frame.Frame;
import java.util.Optional;

/** The definition of {@code crc-attach}. */
public final class CrcAttachCore implements Core {
    private final CrcSettings settings;

    public CrcAttachCore(Declarations core) {
        settings = new CrcSettings(core);
    }

    @Override
    public Model model() {
        return frame -> Frame.of(OUT, settings.crc().append(frame.get(IN)));
    }

    @Override
    public void build(CoreIo io) {
        io.output(settings.output(), CrcAttacher.of("crc", settings.beats(io), settings.crc()));
    }

    @Override
    public void draw(Stimulus stimulus) {
        stimulus.fill(IN, settings.drawLength(stimulus, 1));
    }

    @Override
    public Optional<TypicalFrame> typicalFrame() {
        return settings.typicalFrame();
    }

    @Override
    public Notes notes() {
        var shape = new CrcLanes(settings.crc().width(), settings.output().lanes());
        return new Notes(
                "Passes each frame on, and appends its CRC. `crc-check` undoes that.\n\n" + CrcSettings.DESCRIPTION,
                "in=0x313233343536373839",
                new Notes.Clocks(
                        "a clock for each output beat",
                        frame -> settings.beats(frame, settings.crc().width())),
                Notes.Clocks.fixed((shape.lanes() == 1 ? 2 : 4) + shape.maskClocks()));
    }
}
