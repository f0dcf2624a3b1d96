package io.harqgen.hdlgen.cores.hsdpa;

import io.harqgen.hdlgen.core.Declarations;
import io.harqgen.hdlgen.core.Stimulus;
import io.harqgen.hdlgen.core.TypicalFrame;
import io.harqgen.hdlgen.cores.qam.Modulations;
import io.harqgen.model.frame.Domain;
import io.harqgen.model.frame.Frame;
import io.harqgen.model.frame.Setting;
import io.harqgen.model.hsdpa.HarqPlan;
import io.harqgen.model.hsdpa.Segmentation;
import io.harqgen.model.hsdpa.Signalling;
import io.harqgen.model.hsdpa.Situation;
import io.harqgen.model.qam.Modulation;
import java.util.List;

/** What the HS-DSCH cores all declare. */
record HsdschSettings(
        int maxCodes,
        Signalling signalling,
        Modulations mods,
        Setting<Integer> codes,
        Setting<Integer> nir,
        Setting<Integer> xrv) {
    /** The largest {@code nir}, and the most coded bits. */
    static final int LARGEST_SIZE = (1 << 18) - 1;

    // The typical frame's transport block, its coded bits, and the bits on its four codes.
    static final int TYPICAL_BLOCK = 4664;
    static final int TYPICAL_CODED = Segmentation.of(TYPICAL_BLOCK).codedBits();
    static final int TYPICAL_SENT = 4 * HarqPlan.CODE_SYMBOLS * Modulation.QAM16.bits();

    /** Its settings. */
    static final TypicalFrame TYPICAL_FRAME = TypicalFrame.named(
                    "block of " + TYPICAL_BLOCK + ", 16QAM, 4 codes, nir = 9600")
            .with("mod", "16qam")
            .with("codes", 4)
            .with("nir", 9600)
            .with("xrv", 0);

    static final String NOTES = """
            `signalling` says how `xrv` becomes s (1 for self-decodable), the redundancy version r and the rearrangement
            b. `3gpp` is the standard's table. `split` has b = 0; when bits are punctured its first `self-decodable`
            words have s = 1 and the others s = 0, and when bits are repeated all eight have s = 1. `by-rate` has four
            words with s = 1, of which more choose b and fewer choose r as less is punctured. Our choices for those two:
            the order of the words, the side on which each bound falls, and r_max as the least power of two above the
            largest r.

            `by-rate-ir` is `by-rate`, except that under heavy puncturing its versions share as few bits as they can, with
            r_max = 2. When more than half is punctured, and for QPSK whenever it punctures, its words are (s, r, b) =
            (1,0,0), (0,0,0), (1,1,0) and (0,1,0). From above a third to a half, the last is (1,0,1).

            A frame is refused if `nir` is below the systematic bits, a third of the coded bits, or if it is exactly one
            more and bits are repeated: there the formulas contradict each other.""";

    static HsdschSettings declare(Declarations core) {
        int most = core.parameter("max-codes", "The most channelization codes", Domain.range(1, 15), 15);
        Signalling signalling = declareSignalling(core);
        Modulations mods = Modulations.declare(core, Modulation.USUAL);
        Setting<Integer> codes =
                core.setting(Setting.of("codes", "Channelization codes, of 480 symbols each", Domain.range(1, most)));
        return new HsdschSettings(
                codes.pin().orElse(most),
                signalling,
                mods,
                codes,
                core.setting(Setting.of("nir", "The receiver's soft buffer, in bits", Domain.range(1, LARGEST_SIZE))),
                core.setting(Setting.of("xrv", "The signalling word", Domain.range(0, signalling.words() - 1))));
    }

    static Signalling declareSignalling(Declarations core) {
        return new Signalling(
                core.parameter(
                        "signalling",
                        "How `xrv` is read",
                        Domain.choice(Signalling.Scheme.class),
                        Signalling.Scheme.THREE_GPP),
                core.parameter(
                        "self-decodable",
                        "For `split`, the words with s = 1",
                        Domain.range(1, 8),
                        Signalling.THREE_GPP.selfDecodable()));
    }

    /** The setting {@code coded}, not yet declared. */
    static Setting<Integer> coded() {
        return Setting.of("coded", "The coded bits, a multiple of 3", Domain.range(3, LARGEST_SIZE));
    }

    HarqPlan plan(Frame frame, int coded) {
        return new HarqPlan(
                coded, frame.get(mods.setting()), frame.get(codes), frame.get(nir), signalling, frame.get(xrv));
    }

    int symbols(Frame frame) {
        return frame.get(codes) * HarqPlan.CODE_SYMBOLS;
    }

    /** Chooses the modulation, the codes and the word, and returns the bits that they send. */
    int drawChannel(Stimulus stimulus) {
        stimulus.choose(xrv);
        int count = stimulus.deal("few codes", 3) == 0
                ? stimulus.choose(codes)
                : stimulus.set(codes, stimulus.size(1, maxCodes, 1));
        return stimulus.choose(mods.setting()).bits() * count * HarqPlan.CODE_SYMBOLS;
    }

    /** Chooses {@code nir}, often at an edge of its range or of a signalling band. */
    void drawBuffer(Stimulus stimulus, int coded, int sent) {
        Situation band = List.of(Situation.values()).get(stimulus.random().nextInt(Situation.values().length));
        int size = switch (stimulus.random().nextInt(6)) {
            case 0 -> coded / 3 + stimulus.between(0, 6);
            case 1, 2 ->
                sent * band.storedAtBound() / band.sentAtBound()
                        + stimulus.random().nextInt(-1, 2);
            case 3 -> stimulus.between(coded, LARGEST_SIZE);
            default -> stimulus.between(coded / 3, coded);
        };
        stimulus.set(nir, Math.max(coded / 3, size));
    }
}
