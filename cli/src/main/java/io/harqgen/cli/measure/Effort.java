package io.harqgen.cli.measure;

import io.harqgen.fpga.Estimate;
import io.harqgen.hdlgen.tool.Options;
import io.harqgen.hdlgen.tool.TimeLimit;
import io.harqgen.model.InputException;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.function.Supplier;
import picocli.CommandLine.Option;

/** The options that say how long a measurement may take. */
final class Effort {
    @Option(
            names = "--seeds",
            paramLabel = "N",
            description =
                    "Placements to take the median of; with 0, estimate only counts cells. Default: ${DEFAULT-VALUE}.")
    private int seeds = Estimate.DEFAULT_SEEDS;

    @Option(
            names = "--time-limit",
            paramLabel = "MINUTES",
            description = "Stops the tools of a variant after this long. Default: ${DEFAULT-VALUE}.")
    private BigDecimal minutes = BigDecimal.valueOf(120);

    void check(int fewestSeeds) {
        Options.requireRange("--seeds", seeds, fewestSeeds, 99);
        if (minutes.signum() <= 0 || minutes.compareTo(BigDecimal.valueOf(100_000)) > 0) {
            throw new InputException(
                    "--time-limit " + minutes + " is out of range; use more than 0 minutes, and 100000 at most");
        }
    }

    int seeds() {
        return seeds;
    }

    /** The measurements of one variant, within the limit. */
    <T> T limited(Supplier<T> work) {
        return TimeLimit.within(
                Duration.ofMillis((long) (60_000 * minutes.doubleValue())),
                "at the time limit of " + minutes
                        + " minutes; raise --time-limit, or take fewer --seeds or smaller parameters. What has finished is kept for the next run",
                work);
    }
}
