package io.harqgen.hdlgen.cores.hsdpa;

import io.harqgen.hdlgen.core.Declarations;
import io.harqgen.hdlgen.core.Stimulus;
import io.harqgen.hdlgen.core.TypicalFrame;
import io.harqgen.hdlgen.cores.control.ControlEnd;
import io.harqgen.hdlgen.cores.qam.Modulations;
import io.harqgen.model.frame.Domain;
import io.harqgen.model.frame.Frame;
import io.harqgen.model.frame.Setting;
import io.harqgen.model.hsdpa.SignalledChannel;
import io.harqgen.model.hsdpa.Signalling;
import io.harqgen.model.hsdpa.Situation;
import io.harqgen.model.hsdpa.StreamRateMatching;
import java.util.List;

/** What {@code signalled-tx} and {@code signalled-rx} both declare. */
record SignalledSettings(
        Signalling signalling, Modulations mods, Setting<Integer> each, Setting<Integer> length, Setting<Integer> xrv) {
    static final String NOTES = """
        The coded bits are three streams of X in turn, the first systematic, as from `umts-turbo-encoder`. The word `xrv` gives s, r and
        b by the tables of [hsdsch-harq](hsdsch-harq.md), with `length` / 3X as the share that is sent. All bits of a BPSK or QPSK symbol
        are equally strong, so there every word chooses a version, as for QPSK in those tables. 8PSK reads them as 16QAM does, and some
        words choose an arrangement.

        | step | does |
        | --- | --- |
        | Shares | With repetition the systematic stream sends a third. With puncturing it is served first if s = 1, and otherwise last. The parity streams share the rest, the second taking an odd bit. |
        | Rate matching | `stream-rate-matcher`, with r |
        | Interleaver | The 30 columns of `block-interleaver` |
        | Arrangement | `b1` to `b3` of `rearranger` |

        The shares and the interleaver are our choices. A frame is refused unless `length` is whole symbols.""";

    private static final int LARGEST = (1 << 16) - 1;

    static SignalledSettings declare(Declarations core, ControlEnd end) {
        int most = core.parameter(
                "max-length",
                "The most coded bits, and the most that are sent",
                Domain.range(SignalledChannel.STREAMS, LARGEST),
                2047);
        Signalling signalling = HsdschSettings.declareSignalling(core);
        Modulations mods = end.modulations(core, SignalledChannel.MODULATIONS);
        Setting<Integer> each = Setting.of(
                "stream-length", "X, the bits in each stream", Domain.range(1, most / SignalledChannel.STREAMS));
        return new SignalledSettings(
                signalling,
                mods,
                core.setting(
                        end == ControlEnd.SENDER
                                ? each.fromData(frame -> StreamRateMatching.streamLength(
                                        frame.get(ControlEnd.IN).length, SignalledChannel.STREAMS))
                                : each),
                end.length(core, 1, most),
                core.setting(Setting.of("xrv", "The signalling word", Domain.range(0, signalling.words() - 1))
                        .orElse(0)));
    }

    SignalledChannel channel(Frame frame) {
        return new SignalledChannel(
                signalling, frame.get(mods.setting()), frame.get(each), frame.get(length), frame.get(xrv));
    }

    int mostEach() {
        return most(each);
    }

    int mostLength() {
        return most(length);
    }

    private static int most(Setting<Integer> size) {
        return size.pin().orElse(size.domain().codes().get(0).last());
    }

    /** Chooses all but X, with a length that is often at the edge of a signalling band. */
    int draw(Stimulus stimulus, int streamBits) {
        int symbol = stimulus.choose(mods.setting()).bits();
        stimulus.choose(xrv);
        Situation band = List.of(Situation.values()).get(stimulus.deal("band", Situation.values().length - 1));
        int wanted = stimulus.random().nextBoolean()
                ? SignalledChannel.STREAMS * streamBits * band.sentAtBound() / band.storedAtBound()
                        + stimulus.random().nextInt(-1, 2)
                : stimulus.between(1, 6 * streamBits);
        return stimulus.set(length, symbol * Math.max(1, Math.min(wanted, mostLength()) / symbol));
    }

    /** The clocks of the matcher, which are the most of any step but the receiver's combining. */
    int matching(Frame frame) {
        SignalledChannel channel = channel(frame);
        return SignalledChannel.lengths(
                        channel.each(), channel.length(), channel.version().s() == 1)
                .stream()
                .mapToInt(sent -> Math.max(sent, channel.each()))
                .sum();
    }

    TypicalFrame typical() {
        return TypicalFrame.named("3 streams of %d in %d bits".formatted(typicalEach(), typicalLength()))
                .with("mod", mods.supported().get(mods.supported().size() - 1));
    }

    int typicalEach() {
        return Math.min(324, mostEach());
    }

    int typicalLength() {
        return length.pin().orElse(Math.min(648, mostLength() / 12 * 12));
    }
}
