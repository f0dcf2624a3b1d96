package io.harqgen.sim.link.runs;

import io.harqgen.sim.link.LinkPoint;
import io.harqgen.sim.link.Share;
import java.util.function.LongSupplier;

/** How long a run still has, from the pace of its present point. */
public final class TimeLeft {
    private final Share share;
    private final long laterBlocks;
    private final LongSupplier nanoseconds;
    private final long startTime;
    private final long startFrames;

    /** It goes on from {@code startFrames}, and the points after it have at most {@code laterBlocks}. */
    public TimeLeft(Share share, long startFrames, long laterBlocks, LongSupplier nanoseconds) {
        this.share = share;
        this.startFrames = startFrames;
        this.laterBlocks = laterBlocks;
        this.nanoseconds = nanoseconds;
        startTime = nanoseconds.getAsLong();
    }

    /** For the results of the last transmission so far. */
    public String describe(LinkPoint sofar) {
        long blocks = share.end() - share.first();
        double secondsEach = (nanoseconds.getAsLong() - startTime) / 1e9 / (sofar.frames() - startFrames);
        double expected = Math.min((double) blocks, (double) share.errors() / sofar.fer());
        double own = (expected - sofar.frames()) * secondsEach;
        return sofar.frames() + "/" + blocks + ", " + inWords(own) + " left"
                + (laterBlocks == 0
                        ? ""
                        : ", up to " + inWords(own + laterBlocks * secondsEach) + " in all at this pace");
    }

    private static String inWords(double seconds) {
        if (seconds < 90) {
            return Math.round(seconds) + " s";
        }
        return seconds < 90 * 60 ? Math.round(seconds / 60) + " min" : "%.1f h".formatted(seconds / 3600);
    }
}
