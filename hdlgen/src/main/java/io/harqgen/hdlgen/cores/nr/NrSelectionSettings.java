package io.harqgen.hdlgen.cores.nr;

import io.harqgen.hdlgen.core.Declarations;
import io.harqgen.hdlgen.core.Stimulus;
import io.harqgen.hdlgen.core.TypicalFrame;
import io.harqgen.hdlgen.cores.harq.BitSelectionSettings;
import io.harqgen.hdlgen.cores.harq.ChannelSettings;
import io.harqgen.hdlgen.cores.ldpc.LiftingSettings;
import io.harqgen.hdlgen.cores.qam.Llrs;
import io.harqgen.hdlgen.cores.qam.Modulations;
import io.harqgen.model.InputException;
import io.harqgen.model.circular.BaseGraph;
import io.harqgen.model.circular.NrRateMatching;
import io.harqgen.model.frame.Domain;
import io.harqgen.model.frame.Field;
import io.harqgen.model.frame.Frame;
import io.harqgen.model.frame.Setting;
import io.harqgen.model.nr.LdpcCode;
import io.harqgen.model.qam.Labelling;
import java.util.function.UnaryOperator;

/** What the rate matcher and its inverse declare: a code, and which of its bits are sent. */
record NrSelectionSettings(
        LiftingSettings lifting,
        Modulations mods,
        BitSelectionSettings selection,
        Setting<Integer> fillerStart,
        Setting<Integer> filler) {
    /** For the rate matcher, whose input is a code word. */
    static NrSelectionSettings forCodeWords(Declarations core, Field in) {
        return declare(core, LiftingSettings.declare(core, in, LdpcCode::codedBits), length -> length);
    }

    /** For the inverse, whose input has the {@code length} LLRs. */
    static NrSelectionSettings forLlrs(Declarations core) {
        return declare(
                core, LiftingSettings.declare(core), length -> length.fromData(frame -> frame.get(Llrs.NAME).length));
    }

    private static NrSelectionSettings declare(
            Declarations core, LiftingSettings lifting, UnaryOperator<Setting<Integer>> length) {
        int longest = lifting.codes().longest();
        int maxLength = core.parameter(
                "max-length",
                "The largest `length`",
                Domain.range(Byte.SIZE, ChannelSettings.LONGEST),
                BitSelectionSettings.LONGEST);
        Setting<Integer> ncb = BitSelectionSettings.ncb(
                core, longest, frame -> lifting.code(frame).codedBits());
        Modulations mods = Modulations.declareWithBpsk(core, Labelling.THREE_GPP.squares());
        Domain<Integer> lengths = Domain.explaining(
                Domain.range(1, maxLength),
                text -> "'%s' is out of range; use 1 to %d, or raise the parameter max-length"
                        .formatted(text, maxLength));
        BitSelectionSettings selection = BitSelectionSettings.declare(core, ncb, lengths, length);
        Setting<Integer> fillers = Setting.of("filler", "The number of NULL bits", Domain.range(0, longest))
                .orElse(0);
        int pinned = core.pinOf(fillers.name()).map(fillers.domain()::parse).orElse(0);
        Setting<Integer> fillerStart = core.setting(Setting.of(
                        "filler-start", "The first NULL bit's position in the code word", Domain.range(0, longest))
                .orElse(
                        "so that the fillers end the information bits",
                        frame -> usualFillerStart(
                                lifting.code(frame), frame.has(fillers) ? frame.get(fillers) : pinned)));
        return new NrSelectionSettings(lifting, mods, selection, fillerStart, core.setting(fillers));
    }

    /** N of a frame. */
    int size(Frame frame) {
        return lifting.code(frame).codedBits();
    }

    /** The bits of E / Q. */
    int symbolBits() {
        return selection.length().domain().width() - mods.evenBits();
    }

    NrRateMatching rateMatching(Frame frame) {
        return new NrRateMatching(
                frame.get(lifting.graph()),
                frame.get(lifting.zc()),
                frame.get(selection.ncb()),
                frame.get(mods.setting()),
                frame.get(selection.rv()),
                frame.get(selection.length()),
                frame.get(fillerStart),
                frame.get(filler));
    }

    /** Chooses them all, and returns N. */
    int draw(Stimulus stimulus) {
        int size = lifting.draw(stimulus).codedBits();
        int pinnedFillers = fillerStart.pin().orElse(0) + filler.pin().orElse(0);
        if (size < Math.max(selection.ncb().pin().orElse(0), pinnedFillers)) {
            size = stimulus.set(lifting.graph(), BaseGraph.ONE).columns()
                    * stimulus.set(lifting.zc(), lifting.codes().largestZc());
        }
        selection.draw(stimulus, size, stimulus.choose(mods.setting()).bits());
        int room = size - filler.pin().orElse(0);
        int start = stimulus.set(
                fillerStart, stimulus.random().nextBoolean() ? stimulus.size(0, room, 8) : stimulus.between(0, room));
        stimulus.set(filler, stimulus.size(0, size - start, 8));
        return size;
    }

    LdpcCode largestCode() {
        return new LdpcCode(lifting.codes().largestGraph(), lifting.codes().largestZc());
    }

    /** The largest code at rate 1/2, still without its data. */
    TypicalFrame typicalFrame() {
        LdpcCode code = largestCode();
        return TypicalFrame.named("BG%s, Zc = %d, 16QAM, rate 1/2".formatted(code.graph(), code.zc()))
                .with("bg", code.graph())
                .with("zc", code.zc())
                .with("mod", "16qam")
                .with("length", 2 * code.informationBits());
    }

    private static int usualFillerStart(LdpcCode code, int fillers) {
        int end = code.informationBits() - BaseGraph.PUNCTURED_COLUMNS * code.zc();
        if (fillers > end) {
            throw new InputException(
                    "filler=%d is more than the code word's %d information bits; lower it, or give filler-start"
                            .formatted(fillers, end));
        }
        return fillers == 0 ? 0 : end - fillers;
    }
}
