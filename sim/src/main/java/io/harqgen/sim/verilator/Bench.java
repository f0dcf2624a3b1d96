package io.harqgen.sim.verilator;

import com.sun.jna.Pointer;
import io.harqgen.hdlgen.beats.Beats;
import io.harqgen.hdlgen.core.Channel;
import io.harqgen.model.frame.Field;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.LongUnaryOperator;

/** One instance of a Verilated core, in its power-up state until it is reset. For one thread at a time. */
public final class Bench implements AutoCloseable {
    /** Far more than the longest that a core works in silence. */
    public static final long LONGEST_SILENCE = 1 << 21;

    /** No model gives more items in a frame. */
    public static final long LONGEST_PACKET = Field.MOST_ITEMS;

    /** For {@link #pause}: the beat with tlast, however long the packet is. */
    public static final int LAST_BEAT = -1;

    /** How the message for a hang begins. */
    public static final String HANG = "the core hangs";

    /** A silence is not questioned until it is this long. */
    private static final long SHORTEST_HANG = 1 << 14;

    private static final long NO_LIMIT = Long.MAX_VALUE / 2;
    private static final int HEADER_WORDS = 3;

    // The numbers of bench.h.
    private static final int UNTIL_LIMIT = 0;
    private static final int UNTIL_DRY = 1;
    private static final int UNTIL_FINISHED = 2;
    private static final int UNTIL_PAUSE = 3;
    private static final int UNTIL_MEMORY_ERROR = 4;
    private static final int SILENT = 2;
    private static final int CLOCK = 0;
    private static final int FIRST_INPUT_CLOCK = 1;
    private static final int LAST_BEAT_CLOCK = 2;
    private static final int FRAMES_DONE = 3;

    private final NativeDriver driver;
    private final Pointer bench;
    private final List<Channel> outputs;
    private final List<Deque<Packet>> received;
    private LongUnaryOperator patience = frame -> LONGEST_SILENCE;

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
        received.forEach(Deque::clear);
        require(driver.reset(bench, sources.code(), sinks.code()));
    }

    /** Sets the clocks of silence that make a hang, by the number since reset of the oldest unfinished frame. */
    public void patience(LongUnaryOperator clocksByFrame) {
        patience = clocksByFrame;
    }

    /** Queues a frame: one packet for each input channel. */
    public void send(List<Beats> packets) {
        send(packets, LONGEST_PACKET);
    }

    /** The same, where an output packet of more than some beats counts as endless. */
    public void send(List<Beats> packets, long mostBeats) {
        for (int source = 0; source < packets.size(); source++) {
            long[] words = packets.get(source).words();
            require(driver.push(bench, source, words, words.length));
        }
        require(driver.expect(bench, mostBeats));
    }

    /**
     * Holds one beat back until all else has come to a stop: a gap on an input, a stall on an output. A channel's
     * packets count from reset, and its pauses must be given in order.
     */
    public void pause(int channel, long packet, int beat) {
        require(driver.pause(bench, channel, packet, beat));
    }

    /** Runs until an input has nothing left to send. More frames can then follow with no gap. */
    public void runUntilDry() {
        run(UNTIL_DRY, NO_LIMIT);
    }

    /** Runs until every frame has gone in and come out. */
    public void runUntilFinished() {
        runUntilBeats(NO_LIMIT);
    }

    /** Like {@link #runUntilFinished}, but stops early once some beats have moved since reset, on all channels. */
    public void runUntilBeats(long beats) {
        run(UNTIL_FINISHED, beats);
    }

    /** Like {@link #runUntilFinished}, but stops early once a pause has begun. */
    public void runUntilPause() {
        run(UNTIL_PAUSE, NO_LIMIT);
    }

    /** Like {@link #runUntilFinished}, but stops early once the core has taken an error response. */
    public void runUntilMemoryError() {
        run(UNTIL_MEMORY_ERROR, NO_LIMIT);
    }

    public BenchMemory memory() {
        return new BenchMemory(driver, bench);
    }

    public void runClocks(long clocks) {
        require(driver.run(bench, new long[] {UNTIL_LIMIT, clocks, NO_LIMIT, NO_LIMIT}));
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

    /** Makes the next input beat the first for {@link #firstInputClock}. */
    public void restartInputClock() {
        driver.restart(bench);
    }

    /** When the first beat went in, after reset or {@link #restartInputClock}. */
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

    private void run(int until, long beats) {
        long silence = SHORTEST_HANG;
        while (true) {
            int status = driver.run(bench, new long[] {until, NO_LIMIT, beats, silence});
            if (status != SILENT) {
                require(status);
                return;
            }
            long allowed = patience.applyAsLong(driver.counter(bench, FRAMES_DONE));
            if (allowed <= silence) {
                throw new RuleViolation(
                        "%s: %s; no beat has moved for %d clocks".formatted(HANG, driver.stuck(bench), silence));
            }
            silence = allowed;
        }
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
