package io.harqgen.cli.link;

import io.harqgen.model.nr.control.UplinkContent;
import io.harqgen.sim.link.standards.GivenSizes;
import io.harqgen.sim.link.standards.UplinkSizes;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of {@code nr-settings} for control information on the uplink shared channel. */
final class UplinkOptions {
    @Option(names = "--ack-bits", paramLabel = "N", description = "The bits of HARQ-ACK. Default: 0.")
    private @Nullable Integer ackBits;

    @Option(names = "--csi1-bits", paramLabel = "N", description = "The bits of CSI part 1. Default: 0.")
    private @Nullable Integer csi1Bits;

    @Option(names = "--csi2-bits", paramLabel = "N", description = "The bits of CSI part 2. Default: 0.")
    private @Nullable Integer csi2Bits;

    @Option(names = "--ack-beta", paramLabel = "B", description = "The offset beta of HARQ-ACK. Default: 20.")
    private @Nullable Double ackBeta;

    @Option(names = "--csi1-beta", paramLabel = "B", description = "The offset beta of CSI part 1. Default: 6.25.")
    private @Nullable Double csi1Beta;

    @Option(names = "--csi2-beta", paramLabel = "B", description = "The offset beta of CSI part 2. Default: 6.25.")
    private @Nullable Double csi2Beta;

    @Option(
            names = UplinkSizes.ALPHA,
            paramLabel = "A",
            description = "The largest share of the REs for control information: 0.5, 0.65, 0.8 or 1 (the default).")
    private @Nullable Double alpha;

    @Option(
            names = UplinkSizes.DMRS_SYMBOLS,
            paramLabel = "L,..",
            description =
                    "The symbols with DM-RS, from the allocation's start; they give --dmrs its default. Default: 2.")
    private @Nullable String dmrsSymbols;

    @Option(
            names = UplinkSizes.DMRS_DATA,
            paramLabel = "N",
            description = "The REs of a resource block that such a symbol leaves for data: 0 (the default), 4, 6 or 8.")
    private @Nullable Integer dmrsData;

    @Option(names = UplinkSizes.NO_DATA, description = "The transmission has no transport block.")
    private boolean noData;

    /** Whether any of them is there. */
    boolean isGiven() {
        return !addedTo(new GivenSizes()).options().isEmpty();
    }

    GivenSizes addedTo(GivenSizes given) {
        return given.with(UplinkSizes.bitsOption(UplinkContent.ACK), ackBits)
                .with(UplinkSizes.betaOption(UplinkContent.ACK), ackBeta)
                .with(UplinkSizes.bitsOption(UplinkContent.CSI1), csi1Bits)
                .with(UplinkSizes.betaOption(UplinkContent.CSI1), csi1Beta)
                .with(UplinkSizes.bitsOption(UplinkContent.CSI2), csi2Bits)
                .with(UplinkSizes.betaOption(UplinkContent.CSI2), csi2Beta)
                .with(UplinkSizes.ALPHA, alpha)
                .with(UplinkSizes.DMRS_SYMBOLS, dmrsSymbols)
                .with(UplinkSizes.DMRS_DATA, dmrsData)
                .with(UplinkSizes.NO_DATA, noData ? true : null);
    }
}
