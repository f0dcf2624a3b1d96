package io.harqgen.hdlgen.cores.bits;

import io.harqgen.hdlgen.core.Core;
import io.harqgen.hdlgen.core.CoreIo;
import io.harqgen.hdlgen.core.Declarations;
import io.harqgen.hdlgen.core.Model;
import io.harqgen.hdlgen.core.Notes;
import io.harqgen.hdlgen.core.Port;
import io.harqgen.hdlgen.core.Stimulus;
import io.harqgen.hdlgen.core.TypicalFrame;
import io.harqgen.model.bits.BitPattern;
import io.harqgen.model.bits.PartialSwap;
import io.harqgen.model.bits.PartialSwap.Part;
import io.harqgen.model.frame.Domain;
import io.harqgen.model.frame.Field;
import io.harqgen.model.frame.Frame;
import io.harqgen.model.frame.Setting;
import java.util.Optional;

/** The definition of {@code partial-swap}. */
public final class PartialSwapCore implements Core {
    private static final Field IN = Field.bits("in");
    private static final Field OUT = Field.bits("out");

    private final BitPattern pattern;
    private final int maxLength;
    private final Setting<Integer> length;
    private final Setting<Integer> split;
    private final Setting<Part> part;
    private final Port input;
    private final Port output;

    public PartialSwapCore(Declarations core) {
        pattern =
                core.parameter("pattern", "What happens to each group", BitStreams.PATTERN, BitPattern.parse("2,1,0"));
        int lanes = BitStreams.lanes(core, pattern.length(), "the pattern's length");
        maxLength = BitStreams.maxLength(core);
        length = BitStreams.length(core, IN, maxLength);
        split = core.setting(Setting.of(
                        "split",
                        "Bits in the first part, whole groups and at most the length",
                        Domain.range(0, maxLength))
                .orElse(0));
        part = core.setting(Setting.of("part", "Where the pattern acts", Domain.choice(Part.class))
                .orElse(Part.SECOND));
        input = core.input(Port.of(IN).withLanes(lanes));
        output = core.output(Port.of(OUT).withLanes(lanes));
    }

    @Override
    public Model model() {
        return frame -> Frame.of(OUT, PartialSwap.apply(frame.get(IN), pattern, frame.get(split), frame.get(part)));
    }

    @Override
    public void build(CoreIo io) {
        io.output(output, GroupSwapper.build(io.settingsEveryClock(), io.input(input), pattern));
    }

    @Override
    public void draw(Stimulus stimulus) {
        int bits = stimulus.set(length, stimulus.size(Math.max(1, split.pin().orElse(1)), maxLength, input.lanes()));
        stimulus.set(split, pattern.length() * stimulus.between(0, bits / pattern.length()));
        stimulus.choose(part);
        stimulus.fill(IN, bits);
    }

    @Override
    public Optional<TypicalFrame> typicalFrame() {
        int bits = length.pin().orElse(Math.min(2400, maxLength));
        return Optional.of(TypicalFrame.named(bits + " bits").withRandom(bits, IN));
    }

    @Override
    public Notes notes() {
        return new Notes(
                """
                A frame is cut into a first part of `split` bits and a second part. In the chosen `part`, the pattern
                reorders each group of bits; the rest passes unchanged. A retransmission usually takes the other part,
                so that other bits meet the weak positions of a QAM symbol.

                The published scheme leaves two details open. Our choices: `split` is a whole number of groups, and a
                last group shorter than the pattern is unchanged.""",
                "split=6 part=second in=100110100110",
                new Notes.Clocks("a clock for each beat", frame -> input.beats(frame, frame.get(length))),
                Notes.Clocks.fixed(5));
    }

    @Override
    public boolean isBeatForBeat() {
        return true;
    }
}
