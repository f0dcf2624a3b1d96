package io.harqgen.hdlgen.cores.ctc;

import io.harqgen.hdlgen.core.Core;
import io.harqgen.hdlgen.core.CoreIo;
import io.harqgen.hdlgen.core.Declarations;
import io.harqgen.hdlgen.core.Model;
import io.harqgen.hdlgen.core.Notes;
import io.harqgen.hdlgen.core.Port;
import io.harqgen.hdlgen.core.Stimulus;
import io.harqgen.hdlgen.core.TypicalFrame;
import io.harqgen.hdlgen.cores.qam.Content;
import io.harqgen.hdlgen.cores.qam.Modulations;
import io.harqgen.model.ctc.CtcSize;
import io.harqgen.model.ctc.SwapPlan;
import io.harqgen.model.frame.Field;
import io.harqgen.model.qam.Modulation;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The definition of {@code ctc-tx}. */
public final class CtcTxCore implements Core {
    private static final Field IN = Field.bits("in");

    private final CtcSettings ctc;
    private final CtcOutput end;
    private final Port input;
    private final Port output;

    public CtcTxCore(Declarations core) {
        CtcSizes sizes = CtcSizes.declare(core, IN, 2);
        Modulations mods = Modulations.declare(core, Modulation.USUAL);
        ctc = CtcSettings.declare(
                core,
                sizes,
                mods,
                length -> length.orElse(
                        "6N", frame -> 6 * frame.get(sizes.setting()).n()),
                core::setting);
        end = CtcOutput.declare(core, mods);
        input = core.input(Port.of(IN).withLanes(2));
        output = core.output(end.symbols().port());
        Content.CTC_SUBPACKETS.leaves(core);
    }

    @Override
    public Model model() {
        return frame -> end.symbols()
                .model(ctc.send(frame.get(IN), frame), frame.get(ctc.mods().setting()));
    }

    @Override
    public void build(CoreIo io) {
        io.output(output, end.symbols().build(CtcTxDatapath.of(io.settings(), io.input(input), ctc)));
    }

    @Override
    public void draw(Stimulus stimulus) {
        CtcSize size = stimulus.choose(ctc.sizes().setting());
        ctc.draw(stimulus, size);
        stimulus.fill(IN, 2 * size.n());
    }

    /** Most users never swap, so the default pattern is judged only where {@code swap} is pinned to use it. */
    @Override
    public List<String> warnings() {
        boolean swaps = ctc.swap()
                .pin()
                .map(plan -> !plan.equals(SwapPlan.NONE))
                .orElse(ctc.chosenPattern().isPresent());
        int mux = ctc.mux().pin().orElse(1);
        int muxAb = ctc.muxAb().pin().orElse(0);
        return StrengthCheck.each(ctc, end.labelling())
                .flatMap(check -> Stream.of(
                        swaps ? check.ofPattern(mux, muxAb) : Optional.<String>empty(),
                        ctc.rearrange().setting().pin().flatMap(check::ofRearrangement)))
                .flatMap(Optional::stream)
                .toList();
    }

    @Override
    public Optional<TypicalFrame> typicalFrame() {
        int n = ctc.sizes().largest().n();
        return Optional.of(TypicalFrame.named("N = " + n + ", 16QAM, rate 1/2")
                .with("mod", "16qam")
                .with("length", 4 * n)
                .withRandom(2 * n, IN));
    }

    @Override
    public Notes notes() {
        int delay = 38 + CtcBitGrouper.chunk(ctc);
        return new Notes(
                """
                A block of N couples, or pairs of bits, goes in. Out come the symbols of a subpacket, which is the part
                of the codeword that one transmission sends. The steps: randomize if asked; encode;
                interleave the six sub-blocks; swap a part of each; multiplex them in pairs into the codeword of 6N bits;
                select `length` bits, going round as often as need be; reverse them if asked; rearrange each symbol; and
                with `output=iq`, map it. Every setting may change on every frame.

                At the default settings this is plain IEEE 802.16e, and it matches the Coded Modulation Library and
                wimax-scanner; no outside result covers `spid` above 0. For only that, pin `swap=nnnnnn`, `mux=1`,
                `mux-ab=0`, `reverse=0` and `rearrange=none`, and their logic goes.

                To swap, build with `pattern=by-mod`, here and in `ctc-rx`: the default pattern changes no bit's strength
                on 16QAM. The `b` and `c` rearrangements need `labelling=3gpp`.

                Our choice: with a pattern of g bits, `ratio` m:n gives a first part of `g * floor(N * m / ((m + n) * g))`
                bits. The page of `rearranger` lists the rearrangements.""",
                "mod=16qam length=96 randomize=1 in=0xACBCD2114DAE",
                new Notes.Clocks(
                        "N clocks a frame or a clock for each symbol, whichever is more, and never less than 46",
                        frame -> Math.max(
                                46,
                                Math.max(
                                        frame.get(ctc.sizes().setting()).n(),
                                        frame.get(ctc.length())
                                                / frame.get(ctc.mods().setting())
                                                        .bits()))),
                new Notes.Clocks(
                        "4N + " + delay + " clocks",
                        frame -> 4 * frame.get(ctc.sizes().setting()).n() + delay));
    }

    @Override
    public Map<String, String> smallConfiguration() {
        return Map.of("sizes", "24", "length", "12");
    }
}
