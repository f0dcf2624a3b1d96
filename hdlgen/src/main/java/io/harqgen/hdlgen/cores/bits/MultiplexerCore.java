package io.harqgen.hdlgen.cores.bits;

import io.harqgen.hdlgen.core.Core;
import io.harqgen.hdlgen.core.CoreIo;
import io.harqgen.hdlgen.core.Declarations;
import io.harqgen.hdlgen.core.Model;
import io.harqgen.hdlgen.core.Notes;
import io.harqgen.hdlgen.core.Port;
import io.harqgen.hdlgen.core.Stimulus;
import io.harqgen.hdlgen.core.TypicalFrame;
import io.harqgen.model.bits.Multiplexer;
import io.harqgen.model.frame.Domain;
import io.harqgen.model.frame.Field;
import io.harqgen.model.frame.Frame;
import io.harqgen.model.frame.Setting;
import io.harqgen.model.frame.Syntax;
import java.util.List;
import java.util.Optional;

/** The definition of {@code multiplexer}. */
public final class MultiplexerCore implements Core {
    private static final Field A = Field.bits("a");
    private static final Field B = Field.bits("b");
    private static final Field OUT = Field.bits("out");

    private final List<Integer> groups;
    private final int maxLength;
    private final Setting<Integer> length;
    private final Setting<Integer> group;
    private final Port inputA;
    private final Port inputB;
    private final Port output;

    public MultiplexerCore(Declarations core) {
        groups = core.parameter(
                "groups",
                "The group sizes to support",
                Syntax.setOf(Domain.range(1, BitStreams.MAX_LANES)),
                List.of(1, 2, 3, 6));
        int unit = groups.stream()
                .reduce(1, (common, size) -> common > BitStreams.MAX_LANES ? common : BitStreams.lcm(common, size));
        int lanes = BitStreams.lanes(core, unit, "the groups' least common multiple");
        maxLength = BitStreams.maxLength(core);
        length = BitStreams.length(core, A, maxLength);
        group = core.setting(
                Setting.of("group", "Bits taken from each input in turn", Domain.choice(groups, String::valueOf))
                        .orElse(groups.get(0)));
        inputA = core.input(Port.of(A).named("a").withLanes(lanes));
        inputB = core.input(Port.of(B).named("b").withLanes(lanes));
        output = core.output(Port.of(OUT).withLanes(2 * lanes));
    }

    @Override
    public Model model() {
        return frame -> Frame.of(OUT, Multiplexer.apply(frame.get(A), frame.get(B), frame.get(group)));
    }

    @Override
    public void build(CoreIo io) {
        io.output(output, GroupMultiplexer.build(io.settingsEveryClock(), io.input(inputA), io.input(inputB), groups));
    }

    @Override
    public void draw(Stimulus stimulus) {
        int bits = stimulus.set(length, stimulus.size(1, maxLength, inputA.lanes()));
        stimulus.choose(group);
        stimulus.fill(A, bits);
        stimulus.fill(B, bits);
    }

    @Override
    public Optional<TypicalFrame> typicalFrame() {
        int bits = length.pin().orElse(Math.min(2400, maxLength));
        return Optional.of(TypicalFrame.named(bits + " bits on each input").withRandom(bits, A, B));
    }

    @Override
    public Notes notes() {
        return new Notes(
                """
                Two frames of equal length alternate: `group` bits of `a`, then `group` bits of `b`. A group of 1 is
                the IEEE 802.16e rule; 2 or 6 suit 16QAM, and 3 or 6 suit 64QAM.

                The published scheme leaves the end of a frame open. Our choice: what is left of `a` goes out, then
                what is left of `b`.""",
                "group=3 a=1111111 b=0000000",
                new Notes.Clocks(
                        "a clock for each pair of input beats", frame -> inputA.beats(frame, frame.get(length))),
                Notes.Clocks.fixed(6));
    }

    @Override
    public boolean isBeatForBeat() {
        return true;
    }
}
