package io.harqgen.cli.link;

import io.harqgen.model.lte.control.LteField;
import io.harqgen.sim.link.standards.GivenSizes;
import io.harqgen.sim.link.standards.LteSizes;
import io.harqgen.sim.link.standards.NrSizes;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of {@code lte-settings} that size a transmission. */
final class LteSizeOptions {
    @Option(names = NrSizes.MCS, required = true, paramLabel = "N", description = "The MCS index.")
    private int mcs;

    @Option(names = NrSizes.TABLE, paramLabel = "NAME", description = "dl (the default), dl256 or ul.")
    private @Nullable String table;

    @Option(names = NrSizes.RESOURCE_BLOCKS, paramLabel = "N", description = "Resource blocks, 1 to 110. Default: 10.")
    private @Nullable Integer resourceBlocks;

    @Option(
            names = GivenSizes.LAYERS,
            paramLabel = "N",
            description = "2 for one downlink block on two layers. Default: 1.")
    private @Nullable Integer layers;

    @Option(
            names = NrSizes.DATA_SYMBOLS,
            paramLabel = "N",
            description = "Downlink: the elements of each resource block that carry data. Default: 120.")
    private @Nullable Integer dataSymbols;

    @Option(
            names = LteSizes.CATEGORY,
            paramLabel = "N",
            description =
                    "The terminal's category, 1 to 8, which limits the downlink's soft buffer. Default: no limit.")
    private @Nullable Integer category;

    @Option(names = LteSizes.KC, paramLabel = "N", description = "K_C: 1 (the default), 2 or 5.")
    private @Nullable Integer kc;

    @Option(
            names = LteSizes.MIMO,
            paramLabel = "N",
            description = "K_MIMO: 2 in the modes with two transport blocks. Default: 1.")
    private @Nullable Integer mimo;

    @Option(names = LteSizes.PROCESSES, paramLabel = "N", description = "HARQ processes. Default: 8.")
    private @Nullable Integer processes;

    @Option(
            names = NrSizes.SYMBOLS,
            paramLabel = "N",
            description = "Uplink: OFDM symbols without a reference signal, 9 to 12 (the default).")
    private @Nullable Integer symbols;

    @Option(names = LteSizes.MAX_MOD, paramLabel = "MOD", description = "Uplink: 16qam for a terminal without 64QAM.")
    private @Nullable String highestMod;

    @Option(
            names = LteSizes.FIRST_BLOCKS,
            paramLabel = "N",
            description = "Uplink: the resource blocks of the block's first transmission. Default: --rb.")
    private @Nullable Integer firstBlocks;

    @Option(names = LteSizes.FIRST_SYMBOLS, paramLabel = "N", description = "Uplink: its symbols. Default: --symbols.")
    private @Nullable Integer firstSymbols;

    @Option(names = "--cqi-bits", paramLabel = "N", description = "Uplink: the bits of the CQI. Default: 0.")
    private @Nullable Integer cqiBits;

    @Option(names = "--cqi-offset", paramLabel = "N", description = "The index of its offset beta. Default: 7.")
    private @Nullable Integer cqiOffset;

    @Option(names = "--ri-bits", paramLabel = "N", description = "Uplink: the bits of the RI. Default: 0.")
    private @Nullable Integer riBits;

    @Option(names = "--ri-offset", paramLabel = "N", description = "The index of its offset beta. Default: 5.")
    private @Nullable Integer riOffset;

    @Option(names = "--ack-bits", paramLabel = "N", description = "Uplink: the bits of the ACK. Default: 0.")
    private @Nullable Integer ackBits;

    @Option(names = "--ack-offset", paramLabel = "N", description = "The index of its offset beta. Default: 9.")
    private @Nullable Integer ackOffset;

    GivenSizes given() {
        return new GivenSizes()
                .with(NrSizes.MCS, mcs)
                .with(NrSizes.TABLE, table)
                .with(NrSizes.RESOURCE_BLOCKS, resourceBlocks)
                .with(GivenSizes.LAYERS, layers)
                .with(NrSizes.DATA_SYMBOLS, dataSymbols)
                .with(LteSizes.CATEGORY, category)
                .with(LteSizes.KC, kc)
                .with(LteSizes.MIMO, mimo)
                .with(LteSizes.PROCESSES, processes)
                .with(NrSizes.SYMBOLS, symbols)
                .with(LteSizes.MAX_MOD, highestMod)
                .with(LteSizes.FIRST_BLOCKS, firstBlocks)
                .with(LteSizes.FIRST_SYMBOLS, firstSymbols)
                .with(LteSizes.bitsOption(LteField.CQI), cqiBits)
                .with(LteSizes.offsetOption(LteField.CQI), cqiOffset)
                .with(LteSizes.bitsOption(LteField.RI), riBits)
                .with(LteSizes.offsetOption(LteField.RI), riOffset)
                .with(LteSizes.bitsOption(LteField.ACK), ackBits)
                .with(LteSizes.offsetOption(LteField.ACK), ackOffset);
    }
}
