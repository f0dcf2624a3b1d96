package io.harqgen.sim;

import io.harqgen.hdlgen.beats.BeatCodec;
import io.harqgen.hdlgen.beats.Beats;
import io.harqgen.hdlgen.core.Variant;
import io.harqgen.hdlgen.tool.Progress;
import io.harqgen.model.InputException;
import io.harqgen.model.Internal;
import io.harqgen.model.frame.Frame;
import io.harqgen.sim.verilator.Bench;
import io.harqgen.sim.verilator.Pace;
import io.harqgen.sim.verilator.Packet;
import io.harqgen.sim.verilator.VerilatedCore;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.random.RandomGenerator;

/** Passes a sequence of frames through a core's Verilog, back to back and with no stalls, in constant memory. */
public final class RtlEngine implements AutoCloseable {
    private static final long SEED = 1;

    private final Bench bench;
    private final BeatCodec codec;
    private final RandomGenerator junk = new SplittableRandom(SEED);
    private final Deque<Consumer<Optional<Frame>>> waiting = new ArrayDeque<>();
    private long firstOutputClock = -1;
    private long lastOutputClock = -1;

    /** Generates and builds the variant, and resets it. */
    public RtlEngine(Variant variant) {
        this(variant, Progress.NONE);
    }

    @Internal
    public RtlEngine(Variant variant, Progress progress) {
        this(variant, VerilatedCore.of(variant, variant.verilog(variant.defaultTop()), progress));
    }

    @Internal
    public RtlEngine(Variant variant, VerilatedCore core) {
        codec = new BeatCodec(variant);
        bench = core.open(SEED);
        bench.reset(Pace.FULL, Pace.FULL);
    }

    /**
     * Sends a frame whose settings are all filled in. {@code result} gets its output, or none if the core refused it,
     * during this or a later call; results come in order.
     */
    public void send(Frame frame, Consumer<Optional<Frame>> result) {
        bench.send(codec.inputs(frame, junk));
        waiting.add(result);
        bench.runUntilDry();
        deliver();
    }

    /** Runs until every frame sent has its result. */
    public void finish() {
        bench.runUntilFinished();
        deliver();
    }

    /** Sends one frame and waits for its result. */
    public Frame apply(Frame frame) {
        var results = new ArrayList<Optional<Frame>>();
        send(frame, results::add);
        finish();
        return results.get(0)
                .orElseThrow(() -> new InputException("the core refused the frame; its model gives the reason"));
    }

    /** The clocks that one more frame takes once the core is idle. They replace the counts so far. */
    @Internal
    public long clocksOf(Frame frame) {
        finish();
        bench.restartInputClock();
        firstOutputClock = -1;
        apply(frame);
        return cycles();
    }

    /** Clocks from the first input beat to the last output beat, both included; 0 before any result. */
    public long cycles() {
        return lastOutputClock < 0 ? 0 : lastOutputClock - bench.firstInputClock() + 1;
    }

    /** Clocks from the first input beat to the first output beat; 0 before any result. */
    public long latency() {
        return firstOutputClock < 0 ? 0 : firstOutputClock - bench.firstInputClock();
    }

    @Override
    public void close() {
        bench.close();
    }

    private void deliver() {
        for (var next = bench.receive(); next.isPresent(); next = bench.receive()) {
            List<Packet> packets = next.get();
            firstOutputClock = firstOutputClock < 0 ? packets.get(0).firstClock() : firstOutputClock;
            lastOutputClock =
                    packets.stream().mapToLong(Packet::lastClock).max().orElseThrow();
            List<Beats> beats = packets.stream().map(Packet::beats).toList();
            waiting.remove().accept(beats.get(0).refused() ? Optional.empty() : Optional.of(codec.decode(beats)));
        }
    }
}
