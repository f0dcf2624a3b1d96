package io.harqgen.sim.link;

import io.harqgen.fast.Decoders;
import io.harqgen.hdlgen.tool.Progress;
import io.harqgen.sim.link.standards.BlockCode;
import io.harqgen.sim.link.standards.Standard;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.LongFunction;

/** The parts of a link, which all threads share, and what sends blocks through them. */
interface Link {
    /** Refuses a scheme or an option that does not suit the setup. */
    static Link of(LinkSetup setup, Scheme scheme, Route route, Progress progress) {
        return setup.standard() instanceof BlockCode code
                ? new BlockLink(code, setup, scheme, route, progress)
                : new HarqLink((Standard) setup.standard(), setup, scheme, route, progress);
    }

    static void stopIfInterrupted() {
        if (Thread.currentThread().isInterrupted()) {
            throw new CancellationException("the point has ended");
        }
    }

    /** Whether a block's result is the same whichever blocks are sent with it. */
    boolean overlaps();

    /** The blocks that are best sent together. */
    int batch();

    /** Sends some blocks. {@code tallies} gives those of a block, by transmission. */
    void send(long first, long end, double esN0, Decoders decoders, LongFunction<List<Tally>> tallies);
}
