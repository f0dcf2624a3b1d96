package io.harqgen.hdlgen.core.bus;

import io.harqgen.hdlgen.dsl.Circuit;
import io.harqgen.hdlgen.dsl.Signal;
import io.harqgen.hdlgen.dsl.Value;

/**
 * The state of a {@code FLUSH}.
 *
 * @param busy high until every frame that was queued or under way has its result
 * @param dropping high from the command until the next push; input is dropped, and each entry gets a packet of nothing
 */
record Flush(Signal busy, Signal dropping) {
    /** For more frames than any core holds. */
    private static final int RUNNING_BITS = 13;

    static Flush of(Circuit m) {
        return new Flush(
                m.reg("flush_busy", 1).init(0), m.reg("flush_dropping", 1).init(0));
    }

    /** Drives both. All that it takes but the dispatcher is high for one clock. */
    void follow(Circuit m, Value command, Value pushed, Dispatcher dispatcher, Value finished) {
        Value queued = count(m, "queued", Value.bitsFor(2L * RegisterMap.QUEUE_DEPTH - 1), pushed, dispatcher.loads());
        Value running = count(
                m,
                "running",
                RUNNING_BITS,
                m.reg("flush_started", dispatcher.starts()).init(0),
                finished);
        Value quiet = queued.eq(0).and(running.eq(0)).and(dispatcher.holds().not());
        // A start takes two clocks to reach its count.
        Value wasQuiet = m.reg("flush_was_quiet", quiet.and(command.not()));
        Value ended = m.reg("flush_ended", wasQuiet.and(quiet).and(command.not()));
        busy.set(command.or(busy.and(ended.not())));
        dropping.set(command.or(dropping.and(pushed.not())));
    }

    private static Value count(Circuit m, String name, int width, Value up, Value down) {
        Signal count = m.reg("flush_" + name, width).init(0);
        m.when(up.xor(down), () -> count.set(count.plus(Value.concat(Value.TRUE, down.repeat(width - 1)))));
        return count;
    }
}
