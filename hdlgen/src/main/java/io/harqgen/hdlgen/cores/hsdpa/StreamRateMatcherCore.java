package io.harqgen.hdlgen.cores.hsdpa;

import io.harqgen.hdlgen.core.Core;
import io.harqgen.hdlgen.core.CoreIo;
import io.harqgen.hdlgen.core.Declarations;
import io.harqgen.hdlgen.core.Model;
import io.harqgen.hdlgen.core.Notes;
import io.harqgen.hdlgen.core.Port;
import io.harqgen.hdlgen.core.Stimulus;
import io.harqgen.hdlgen.core.TypicalFrame;
import io.harqgen.model.frame.Domain;
import io.harqgen.model.frame.Field;
import io.harqgen.model.frame.Frame;
import io.harqgen.model.frame.Setting;
import io.harqgen.model.hsdpa.StreamRateMatching;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** The definition of {@code stream-rate-matcher}. */
public final class StreamRateMatcherCore implements Core {
    private static final Field IN = Field.bits("in");
    private static final Field OUT = Field.bits("out");

    private final int streams;
    private final int longest;
    private final Setting<Integer> each;
    private final List<Setting<Integer>> lengths;
    /** Empty if e-ini is given. */
    private final Optional<Version> version;

    private final Optional<Setting<Integer>> eIni;
    private final Port input;
    private final Port output;

    private record Version(Setting<Integer> r, Setting<Integer> rMax) {
        static Version declare(Declarations core) {
            List<Integer> powers = IntStream.rangeClosed(0, StreamRateMatcher.VERSION_BITS)
                    .mapToObj(bits -> 1 << bits)
                    .toList();
            return new Version(
                    core.setting(Setting.of(
                                    "r",
                                    "The redundancy version",
                                    Domain.range(0, (1 << StreamRateMatcher.VERSION_BITS) - 1))
                            .orElse(0)),
                    core.setting(Setting.of("r-max", "The number of versions", Domain.choice(powers, String::valueOf))
                            .orElse(1)));
        }
    }

    public StreamRateMatcherCore(Declarations core) {
        streams = core.parameter("streams", "Streams that the bits are dealt to", Domain.range(1, 8), 3);
        longest = core.parameter(
                "max-length", "The most bits of a stream, in or out", Domain.range(1, (1 << 20) - 1), (1 << 16) - 1);
        each = core.setting(Setting.of("stream-length", "X, the bits in each stream", Domain.range(1, longest))
                .fromData(frame -> StreamRateMatching.streamLength(frame.get(IN).length, streams)));
        lengths = IntStream.range(0, streams)
                .mapToObj(stream -> core.setting(Setting.of(
                                "length" + stream,
                                "The bits that stream " + stream + " sends",
                                Domain.range(0, longest))
                        .orElse("X", frame -> frame.get(each))))
                .toList();
        boolean outright = core.parameter(
                "offset",
                "What shifts the pattern: `r` and `r-max`, or the setting `e-ini` outright",
                Domain.choice(List.of(false, true), given -> given ? "e-ini" : "version"),
                core.pinOf("e-ini").isPresent());
        version = outright ? Optional.empty() : Optional.of(Version.declare(core));
        eIni = outright
                ? Optional.of(core.setting(
                        Setting.of("e-ini", "The first value of e in every stream, 1 to X", Domain.range(1, longest))
                                .orElse("X", frame -> frame.get(each))))
                : Optional.empty();
        input = core.input(Port.of(IN));
        output = core.output(Port.of(OUT).orEmpty());
    }

    @Override
    public Model model() {
        return frame -> Frame.of(
                OUT,
                Arrays.stream(sources(frame))
                        .map(source -> frame.get(IN)[source])
                        .toArray());
    }

    @Override
    public void build(CoreIo io) {
        io.output(output, StreamRateMatcher.build(io.settings(), io.input(input), streams));
    }

    @Override
    public void draw(Stimulus stimulus) {
        int bits = stimulus.set(each, stimulus.size(1, Math.min(longest, 400), 1));
        for (Setting<Integer> length : lengths) {
            int reach = stimulus.random().nextInt(3) == 0 ? 5 * bits : bits;
            stimulus.set(length, stimulus.between(0, Math.min(longest, reach)));
        }
        version.ifPresent(own -> stimulus.set(
                own.r, stimulus.deal("r", 1 << StreamRateMatcher.VERSION_BITS) % stimulus.choose(own.rMax)));
        eIni.ifPresent(setting -> stimulus.set(setting, stimulus.between(1, bits)));
        stimulus.fill(IN, streams * bits);
    }

    @Override
    public Optional<TypicalFrame> typicalFrame() {
        int bits = Math.min(longest, 1600);
        TypicalFrame frame = TypicalFrame.named(streams * bits + " bits, parity halved");
        for (int stream = 1; stream < streams; stream++) {
            frame = frame.with(lengths.get(stream).name(), bits / 2);
        }
        return Optional.of(frame.withRandom(streams * bits, IN));
    }

    @Override
    public Notes notes() {
        return new Notes(
                """
                Punctures or repeats the streams of a coded block, each to its own length, and keeps the bits in their
                order. Bit n belongs to stream n mod `streams`, so behind a turbo encoder stream 0 is systematic and the
                others are parity. A bit's copies go out before the next bit. With `length0=4 length1=2 length2=2` and
                `r-max=2`, the two versions send these of 12 bits:

                ```
                stream  0 1 2 0 1 2 0 1 2 0 1 2
                r=0     x . . x x x x . . x x x
                r=1     x x x x . . x x x x . .
                ```

                Each stream runs the `select` loop of `rate-matcher`. Our choice, for a stream of X bits that sends E:
                e-plus = X, e-minus = E and e-ini = X - floor(`r` * X / `r-max`). A frame is refused if `r` is not below
                `r-max`. One that sends nothing is one beat with a count of 0. With `offset=e-ini` a frame gives e-ini itself, and is refused if that is above X. `harqgen reliability --e-ini` ranks the
                values for a retransmission. In software, `StreamRateMatching.undo`
                adds received LLRs back to their bits' places.""",
                "length0=4 length1=2 length2=2 r-max=2 r=1 in=101100101110",
                new Notes.Clocks(
                        "a clock for each bit sent or dropped, plus 2, and at least 9",
                        frame -> Math.max(9, steps(frame) + 2)),
                new Notes.Clocks(
                        "14 clocks after the second bit that is kept, or else after the last bit",
                        frame -> secondKept(frame) + 14));
    }

    @Override
    public Map<String, String> smallConfiguration() {
        return Map.of("max-length", "3", "streams", "2");
    }

    private int steps(Frame frame) {
        return lengths.stream()
                .mapToInt(length -> Math.max(frame.get(each), frame.get(length)))
                .sum();
    }

    private int secondKept(Frame frame) {
        int bits = frame.get(IN).length;
        int[] kept = sources(frame);
        return kept.length < 2 ? bits - 1 : kept[1];
    }

    /** For each bit that is sent, its place in the frame. */
    private int[] sources(Frame frame) {
        List<Integer> sent = lengths.stream().map(frame::get).toList();
        return version.map(own -> new StreamRateMatching(sent, frame.get(own.r), frame.get(own.rMax))
                        .apply(IntStream.range(0, frame.get(IN).length).toArray()))
                .orElseGet(() -> StreamRateMatching.sources(sent, frame.get(each), frame.get(eIni.orElseThrow())));
    }
}
