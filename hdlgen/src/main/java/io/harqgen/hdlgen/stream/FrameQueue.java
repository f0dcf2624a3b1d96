package io.harqgen.hdlgen.stream;

import io.harqgen.hdlgen.dsl.Circuit;
import io.harqgen.hdlgen.dsl.Ram;
import io.harqgen.hdlgen.dsl.Signal;
import io.harqgen.hdlgen.dsl.Value;

/** A queue that lets a frame out only when all of it is in, so that what is known at its end can act on its start. */
public final class FrameQueue {
    /** Beats between the last write of a frame and its first read, and some to spare. */
    private static final int SLACK = 8;

    private FrameQueue() {}

    /** The beats' data, each with the other fields that its frame's last beat had. A frame has two beats or more. */
    public static Stream of(String name, Stream in, int longestFrame) {
        Circuit m = in.circuit();
        return m.scope(name, () -> {
            int width = Value.bitsFor(longestFrame + SLACK - 1L);
            Ram ram = m.ram("ram", in.data().width(), 1 << width);
            Signal head = m.reg("head", width).init(0);
            Signal tail = m.reg("tail", width).init(0);
            // It shows two clocks late, so it rises while four places are still free.
            Value used = m.reg("used", tail.minus(head)).init(0);
            Signal crowded = m.reg("crowded", used.ge((1L << width) - 4)).init(0);
            Stream ends = Stream.of(m, "end", in.valid().and(in.last()).and(crowded.not()))
                    .with(in.fields())
                    .with("end", tail);
            in.readyWhen(crowded.not().and(in.last().not().or(ends.ready())));
            ram.write(tail, in.data(), in.fire());
            m.when(in.fire(), () -> tail.set(tail.plus(1)));

            Stream frames = ends.hold("stored");
            var walk = new Walk("read", frames);
            Signal ahead = m.reg("ahead", width).init(1);
            Stream reads = walk.until(Value.FALSE, ahead.eq(walk.get("end")));
            m.when(reads.fire(), () -> {
                head.set(ahead);
                ahead.set(ahead.plus(1));
            });
            return reads.delay("out").with(Stream.DATA, ram.read("word", head, reads.ready()));
        });
    }
}
