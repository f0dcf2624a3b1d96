package io.harqgen.cli;

import io.harqgen.sim.link.LinkPoint;
import io.harqgen.sim.link.Share;
import java.util.function.LongSupplier;

/** How long a run still has, from the pace of its present point. */
final class TimeLeft {
    private final Share share;
    private final long laterBlocks;
    private final LongSupplier nanoseconds;
    private long startTime;
    private long startFrames = -1;

    /** The points after this one have at most {@code laterBlocks}. */
    TimeLeft(Share share, long laterBlocks, LongSupplier nanoseconds) {
        this.share = share;
        this.laterBlocks = laterBlocks;
        this.nanoseconds = nanoseconds;
    }

    /** For the results of the last transmission so far. The clock starts with the first call, once Java has warmed up. */
    String describe(LinkPoint sofar) {
        long blocks = share.end() - share.first();
        String done = sofar.frames() + "/" + blocks;
        if (startFrames < 0) {
            startTime = nanoseconds.getAsLong();
            startFrames = sofar.frames();
            return done;
        }
        double secondsEach = (nanoseconds.getAsLong() - startTime) / 1e9 / (sofar.frames() - startFrames);
        double expected = Math.min(blocks, share.errors() / sofar.fer());
        double own = (expected - sofar.frames()) * secondsEach;
        return done + ", " + inWords(own) + " left"
                + (laterBlocks == 0 ? "" : ", up to " + inWords(own + laterBlocks * secondsEach) + " in all");
    }

    private static String inWords(double seconds) {
        if (seconds < 90) {
            return Math.round(seconds) + " s";
        }
        return seconds < 90 * 60 ? Math.round(seconds / 60) + " min" : "%.1f h".formatted(seconds / 3600);
    }
}
