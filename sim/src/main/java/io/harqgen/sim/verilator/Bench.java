package io.harqgen.sim.verilator;

import com.sun.jna.Pointer;
import io.harqgen.hdlgen.beats.Beats;
import io.harqgen.hdlgen.core.Channel;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Optional;

/** One instance of a Verilated core, in a random state until it is reset. For one thread at a time. */
public final class Bench implements AutoCloseable {
    /** Far more than the longest stall, and than the longest that a core works in silence. */
    public static final long LONGEST_SILENCE = 1 << 21;

    /** No model gives more items in a frame. */
    private static final long LONGEST_PACKET = 1 << 24;

    private static final long NO_LIMIT = Long.MAX_VALUE / 2;
    private static final int HEADER_WORDS = 3;

    // The numbers of driver.cpp and streams.h.
    private static final int UNTIL_LIMIT = 0;
    private static final int UNTIL_DRY = 1;
    private static final int UNTIL_FINISHED = 2;
    private static final int CLOCK = 0;
    private static final int FIRST_INPUT_CLOCK = 1;
    private static final int LAST_BEAT_CLOCK = 2;

    private final NativeDriver driver;
    private final Pointer bench;
    private final List<Channel> outputs;
    private final List<Deque<Packet>> received;
    private long frames;

    Bench(NativeDriver driver, Pointer bench, List<Channel> channels) {
        this.driver = driver;
        this.bench = bench;
        outputs = channels.stream().filter(channel -> !channel.input()).toList();
        received = outputs.stream()
                .<Deque<Packet>>map(output -> new ArrayDeque<>())
                .toList();
    }

    /** One clock of reset, which drops all frames under way. The first beats may follow in the very next clock. */
    public void reset(Pace sources, Pace sinks) {
        frames = 0;
        received.forEach(Deque::clear);
        require(driver.reset(bench, sources.code(), sinks.code()));
    }

    /** Queues a frame: one packet for each input channel. */
    public void send(List<Beats> packets) {
        for (int source = 0; source < packets.size(); source++) {
            long[] words = packets.get(source).words();
            require(driver.push(bench, source, words, words.length));
        }
        frames++;
    }

    /** Runs until an input has nothing left to send. More frames can then follow with no gap. */
    public void runUntilDry() {
        run(UNTIL_DRY, NO_LIMIT, NO_LIMIT);
    }

    /** Runs until every frame has gone in and come out. */
    public void runUntilFinished() {
        runUntilBeats(NO_LIMIT);
    }

    /** Like {@link #runUntilFinished}, but stops early once some beats have moved since reset, on all channels. */
    public void runUntilBeats(long beats) {
        run(UNTIL_FINISHED, NO_LIMIT, beats);
    }

    public void runClocks(long clocks) {
        run(UNTIL_LIMIT, clocks, NO_LIMIT);
    }

    /** The packets of the next frame, one from each output, once all of them are complete. */
    public Optional<List<Packet>> receive() {
        for (int sink = 0; sink < outputs.size(); sink++) {
            if (received.get(sink).isEmpty() && !pull(sink)) {
                return Optional.empty();
            }
        }
        return Optional.of(received.stream().map(Deque::remove).toList());
    }

    /** Clocks so far, those of resets included. */
    public long clock() {
        return driver.counter(bench, CLOCK);
    }

    /** When the first beat after reset went in. */
    public long firstInputClock() {
        return driver.counter(bench, FIRST_INPUT_CLOCK);
    }

    /** When a beat last moved on any channel. */
    public long lastBeatClock() {
        return driver.counter(bench, LAST_BEAT_CLOCK);
    }

    @Override
    public void close() {
        driver.close(bench);
    }

    private void run(int until, long clocks, long beats) {
        require(driver.run(bench, new long[] {until, clocks, beats, frames, LONGEST_PACKET, LONGEST_SILENCE}));
    }

    private boolean pull(int sink) {
        long[] words = new long[driver.pull(bench, sink, null)];
        if (words.length == 0) {
            return false;
        }
        driver.pull(bench, sink, words);
        int width = outputs.get(sink).dataWidth();
        for (int at = 0; at < words.length; ) {
            int end = at + HEADER_WORDS + (int) words[at] * Beats.stride(width);
            var beats = new Beats(width, Arrays.copyOfRange(words, at + HEADER_WORDS, end));
            received.get(sink).add(new Packet(beats, words[at + 1], words[at + 2]));
            at = end;
        }
        return true;
    }

    private void require(int status) {
        if (status != 0) {
            throw new RuleViolation(driver.failure(bench));
        }
    }
}
