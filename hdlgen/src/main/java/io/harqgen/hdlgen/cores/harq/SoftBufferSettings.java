package io.harqgen.hdlgen.cores.harq;

import io.harqgen.hdlgen.core.Declarations;
import io.harqgen.hdlgen.core.Model;
import io.harqgen.hdlgen.core.Stimulus;
import io.harqgen.hdlgen.cores.qam.Llrs;
import io.harqgen.model.InputException;
import io.harqgen.model.frame.Domain;
import io.harqgen.model.frame.Field;
import io.harqgen.model.frame.Frame;
import io.harqgen.model.frame.Setting;
import io.harqgen.model.harq.Saturation;
import io.harqgen.model.harq.SoftBuffers;
import io.harqgen.model.harq.Sources;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntConsumer;

/**
 * What both receivers declare about their soft buffers, and their model of them.
 *
 * @param fresh the setting {@code new}
 */
public record SoftBufferSettings(ProcessSettings processes, Field llr, int softBits, Setting<Boolean> fresh) {
    /** A paragraph for a data sheet. */
    public static final String NOTES = """
            `new=1` clears the process's buffer first. Each LLR is added in the order of arrival, and each sum is clamped
            to +-(2^(soft-bits - 1) - 1). The output is the whole buffer, with 0 for bits never sent. `new=0` with a size
            other than the stored one, or for an empty process, refuses the frame and leaves the buffer whole. A
            misplaced `tlast` empties the process.

            Nothing here rescales the sums, and clamped sums are little better than hard bits. So let the LLRs' gain follow the
            noise: give a fixed multiple of the true log-likelihood ratio, 2y / variance. At the default widths that is 7 for a
            turbo code, though no more than 16 for a bit without noise, and 4 for LDPC. The sums are then in range however often
            a bit is sent. With a fixed gain, add one to `soft-bits` for each doubling of the copies beyond four. `run` warns
            when over a third of a frame's sums, or over half of its LLRs, are at their limit.""";

    private static final int SETTINGS_REMEMBERED = 16;

    public static SoftBufferSettings declare(Declarations core) {
        ProcessSettings processes = ProcessSettings.declare(core, 1);
        Field llr = Llrs.declare(core);
        int softBits = core.parameter("soft-bits", "Bits in a stored sum", Domain.range(2, 24), 8);
        return new SoftBufferSettings(processes, llr, softBits, fresh(core));
    }

    /** The same for a core that has its own processes and widths. */
    static SoftBufferSettings declare(Declarations core, ProcessSettings processes, Field llr, int softBits) {
        return new SoftBufferSettings(processes, llr, softBits, fresh(core));
    }

    private static Setting<Boolean> fresh(Declarations core) {
        return core.setting(Setting.of("new", "1 for a block's first transmission", Domain.flag())
                .orElse(true));
    }

    /** A field of sums. */
    public Field sums(String name) {
        return Field.signedWords(name, softBits);
    }

    /**
     * The model.
     *
     * @param size a frame's size in words; it throws {@link InputException} if the buffer is too small
     * @param output the output fields for a whole buffer
     */
    public Model model(Receiver receiver, Function<Frame, String> size, Function<int[], Frame> output) {
        return model(receiver, size, (frame, sums) -> output.apply(sums));
    }

    /** The same, where the output also depends on the frame. */
    public Model model(Receiver receiver, Function<Frame, String> size, BiFunction<Frame, int[], Frame> output) {
        var buffers = new SoftBuffers(softBits);
        // A link repeats a few settings, and tracing their bits takes longer than adding the LLRs.
        var traced = new HashMap<Map<String, Integer>, Sources>();
        var sums = new Saturation(softBits, 3);
        var llrs = new Saturation(llr.width(), 2);
        return withProcesses(buffers::free, new Model() {
            @Override
            public Frame apply(Frame frame) {
                if (traced.size() > SETTINGS_REMEMBERED) {
                    traced.clear();
                }
                Sources sources = traced.computeIfAbsent(frame.codes(), codes -> receiver.sources(frame));
                int[] combined = buffers.combine(
                        frame.get(processes.setting()), frame.get(fresh), size.apply(frame), sources, frame.get(llr));
                llrs.add(frame.get(llr));
                sums.add(combined);
                return output.apply(frame, combined);
            }

            @Override
            public List<String> warnings() {
                var warnings = new ArrayList<String>();
                llrs.warning("over half of the LLRs are", "lower their gain, or raise llr-bits")
                        .ifPresent(warnings::add);
                sums.warning("over a third of the sums are", "let the LLRs' gain follow the noise, or raise soft-bits")
                        .ifPresent(warnings::add);
                return warnings;
            }
        });
    }

    /** A receiver's model, which must {@code free} the process of a frame that is lost. */
    Model withProcesses(IntConsumer free, Model receiver) {
        return new Model() {
            @Override
            public Frame apply(Frame frame) {
                return receiver.apply(frame);
            }

            @Override
            public List<String> warnings() {
                return receiver.warnings();
            }

            @Override
            public void abandon(Frame frame) {
                free.accept(frame.get(processes.setting()));
            }

            @Override
            public Frame asFirstFrame(Frame frame) {
                return frame.with(fresh, true);
            }
        };
    }

    /** Chooses the process and {@code new}; for a retransmission, returns the frame whose size to take. */
    public Optional<Frame> draw(Stimulus stimulus) {
        Optional<Frame> earlier =
                stimulus.earlierFrame().filter(frame -> stimulus.random().nextInt(3) > 0);
        stimulus.choose(processes.setting());
        earlier.ifPresent(frame -> stimulus.set(processes.setting(), frame.get(processes.setting())));
        return stimulus.set(fresh, earlier.isEmpty()) ? Optional.empty() : earlier;
    }
}
