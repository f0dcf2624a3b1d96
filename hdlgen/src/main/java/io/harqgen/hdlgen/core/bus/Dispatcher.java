package io.harqgen.hdlgen.core.bus;

import io.harqgen.hdlgen.dsl.Circuit;
import io.harqgen.hdlgen.dsl.Signal;
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.stream.Stream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Holds the entry in force, and starts a frame with it once the frame's data has come. A core would take settings far
 * ahead of its data, and a kept entry could then not be replaced in time.
 */
final class Dispatcher {
    /** The field that is high in an entry which serves many frames. */
    static final String KEPT = "kept";

    private final Circuit m;
    private final Stream waiting;
    private final Signal held;
    private final Signal starts;
    private final Value dropping;
    private final Map<String, Value> entry;
    private final List<Value> room = new ArrayList<>();

    /** While {@code dropping}, an entry starts its frame without data, and a kept one is dropped. */
    Dispatcher(Stream entries, Value dropping) {
        this.dropping = dropping;
        m = entries.circuit();
        waiting = entries;
        held = m.reg("held", 1).init(0);
        starts = m.wire("starts", 1);
        entry = entries.captured("entry", entries.fire());
    }

    /** A beat with the entry's fields for each frame that starts. */
    Stream jobs(String name) {
        Stream copy = Stream.of(m, name + "_offer", starts).with(entry);
        room.add(copy.ready());
        return copy.slice(name);
    }

    /**
     * The entry itself, for the first input, which takes it with the frame's last beat. Call this once, and last.
     *
     * @param size that input's, if the core has one
     */
    Stream lead(Optional<FrameSize> size, Value hasData) {
        Signal started = m.reg("started", 1).init(0);
        Signal open = m.wire("lead_valid", 1);
        Stream lead = Stream.of(m, "lead", open).with(entry);
        Value absent = size.map(first -> first.isAbsent(lead)).orElse(Value.TRUE);
        Value outdated = m.wire(
                "outdated", lead.get(KEPT).and(waiting.valid().or(dropping)).and(started.not()));
        Value possible =
                m.wire("possible", room.stream().reduce(held.and(outdated.not()).and(started.not()), Value::and));
        starts.set(possible.and(absent.or(hasData)
                .or(dropping)
                .or(size.map(first -> first.isMissing(lead)).orElse(Value.FALSE))));
        open.set(started.or(possible.and(absent.not())));
        Value done = m.wire("done", starts.and(absent).or(size.isPresent() ? lead.ready() : Value.FALSE));
        started.set(started.or(starts).and(done.not()));
        // The next entry loads a clock after the frame, which keeps its wide enable off the path that ends a frame.
        waiting.readyWhen(held.not().or(outdated));
        held.set(waiting.fire().or(held.and(lead.get(KEPT).choose(outdated.not(), done.not()))));
        return lead;
    }

    /** High when an entry leaves the queue. */
    Value loads() {
        return waiting.fire();
    }

    /** High when a frame starts. */
    Value starts() {
        return starts;
    }

    /** Whether an entry is in force. */
    Value holds() {
        return held;
    }
}
