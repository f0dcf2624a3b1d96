package io.harqgen.hdlgen.cores.harq;

import io.harqgen.hdlgen.core.CoreIo;
import io.harqgen.hdlgen.core.Port;
import io.harqgen.hdlgen.stream.Fifo;
import io.harqgen.hdlgen.stream.Fork;
import io.harqgen.hdlgen.stream.JobQueue;
import io.harqgen.hdlgen.stream.Stream;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.UnaryOperator;

/**
 * The outputs of a {@link BlockReceiver}, but for that of an external soft buffer. With {@code soft=memory} a write may yet
 * fail, so each packet's last beat waits for its frame's outcome, and the next frames queue up behind it.
 */
final class ReceiverOutputs {
    /** Enough for the memory's latency; a block RAM has no shallower form. */
    private static final int WAITING_BEATS = 512;

    private static final int WAITING_FRAMES = 2;

    private final CoreIo io;
    private final boolean waits;
    private final Map<Port, Stream> waiting = new LinkedHashMap<>();

    ReceiverOutputs(CoreIo io, boolean waits) {
        this.io = io;
        this.waits = waits;
    }

    /** Adds the transport block's beats. */
    void payload(Port port, Stream beats) {
        add(
                port,
                beats,
                all -> Fifo.of("delivery", all.only(Stream.DATA, Stream.COUNT, Stream.LAST), WAITING_BEATS)
                        .stage("delivered"));
    }

    /** Adds an output of one beat a frame. */
    void status(Port port, Stream beats) {
        add(port, beats, all -> JobQueue.of(nameOf(port), all, WAITING_FRAMES));
    }

    /** Connects those that wait, and gives the outcomes again: a beat for each frame, with {@code bad} if it is refused. */
    Stream after(Stream outcomes) {
        if (!waits) {
            return outcomes;
        }
        var copies = new Fork(outcomes);
        waiting.forEach((port, beats) -> {
            String name = nameOf(port);
            Stream own =
                    JobQueue.of(name + "_outcome", copies.branch(name + "_copy").only(Stream.BAD), WAITING_FRAMES);
            io.output(port, beats.without(Stream.BAD).awaiting(name + "_released", own));
        });
        return copies.branch("gate_outcome");
    }

    private void add(Port port, Stream beats, UnaryOperator<Stream> queue) {
        if (waits) {
            waiting.put(port, queue.apply(beats));
        } else {
            io.output(port, beats);
        }
    }

    private static String nameOf(Port port) {
        return port.name().replace("m_axis", "held");
    }
}
