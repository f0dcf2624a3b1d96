package io.harqgen.hdlgen.core.bus;

import io.harqgen.hdlgen.core.Port;
import io.harqgen.hdlgen.dsl.Circuit;
import io.harqgen.hdlgen.dsl.Signal;
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.stream.Fifo;
import io.harqgen.hdlgen.stream.Stream;
import java.util.List;
import java.util.Map;

/**
 * Keeps a result for each frame whose packets have all left the wrapper.
 *
 * @param results with {@link #ITEMS}, bad and {@link #field} for each status port
 * @param finished high for a clock when a frame has its result
 * @param refused the same, for a refused frame
 * @param lost the same, when the queue had no room for it
 */
record ResultQueue(Stream results, Value finished, Value refused, Value lost) {
    static final String ITEMS = "items";

    /** How many frames one output may be ahead of the others. */
    private static final int LEAD_FRAMES = 16;

    /** A later stream runs ahead of a stalled first one by the frames that the core holds; this counts 4,095. */
    private static final int LATER_LEAD_BITS = 12;

    /** The field with the data of a status port. */
    static String field(Port status) {
        return status.name();
    }

    /**
     * Builds the queue.
     *
     * @param beats a copy of the first output, with {@link Stream#COUNT}
     * @param departs for each output stream, high when a packet has left
     */
    static ResultQueue of(Stream beats, List<Value> departs, Map<Port, Stream> statuses) {
        Circuit m = beats.circuit();
        Value count = beats.get(Stream.COUNT).extend(RegisterMap.SIZE_BITS);
        Stream totals = beats.with(ITEMS, beats.tally("items_before", count).plus(count))
                .filter(beats.last())
                .only(ITEMS, Stream.BAD);
        Stream whole = Fifo.of("totals", totals, LEAD_FRAMES);
        for (var status : statuses.entrySet()) {
            String name = field(status.getKey());
            Stream words = status.getValue();
            whole = whole.join(
                    name + "_joined",
                    Fifo.of(name, words.filter(words.last()).only().with(name, words.data()), LEAD_FRAMES));
        }
        Signal allLeft = m.wire("all_left", 1);
        Stream due = whole.passWhen("due", allLeft);
        due.readyWhen(Value.TRUE);
        Value left = Value.TRUE;
        for (int output = 0; output < departs.size(); output++) {
            int width = output == 0 ? Value.bitsFor(2L * LEAD_FRAMES) : LATER_LEAD_BITS;
            Signal departed = m.reg("departed" + output, width).init(0);
            departed.set(departed.plus(departs.get(output).extend(width))
                    .minus(due.valid().extend(width)));
            left = left.and(departed.ne(0));
        }
        allLeft.set(left);

        Value finished = m.reg("finished", due.valid()).init(0);
        Stream offered = Stream.of(m, "offered", finished).with(due.captured("result", due.valid()));
        return new ResultQueue(
                Fifo.of("queue", offered, RegisterMap.QUEUE_DEPTH),
                finished,
                m.wire("refused", finished.and(offered.bad())),
                m.wire("lost", finished.and(offered.ready().not())));
    }
}
