package io.harqgen.cli.link;

import io.harqgen.sim.link.standards.GivenSizes;
import io.harqgen.sim.link.standards.NrSizes;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that size a transmission of 5G NR alone, for {@code link} and {@code nr-settings}. */
final class NrSizeOptions {
    @Option(
            names = NrSizes.MCS,
            paramLabel = "N",
            description = "An MCS index, which with the allocation gives --mod, --bits and --bg.")
    private @Nullable Integer mcs;

    @Option(
            names = NrSizes.TABLE,
            paramLabel = "N",
            description =
                    "1 (up to 64QAM, the default), 2 (256QAM), 3 (low rates), 4 (1024QAM), or tp1 and tp2 (transform precoding).")
    private @Nullable String table;

    @Option(
            names = NrSizes.PI2_BPSK,
            paramLabel = "0|1",
            description = "0 if pi/2-BPSK is not configured: its rows then mean QPSK at half the rate. Default: 1.")
    private @Nullable Integer pi2Bpsk;

    @Option(
            names = {NrSizes.RESOURCE_BLOCKS, "--resource-blocks"},
            paramLabel = "N",
            description = "Resource blocks in the allocation. Default: " + NrSizes.USUAL_RESOURCE_BLOCKS + ".")
    private @Nullable Integer resourceBlocks;

    @Option(names = NrSizes.SYMBOLS, paramLabel = "N", description = "OFDM symbols in the allocation. Default: 14.")
    private @Nullable Integer symbols;

    @Option(
            names = NrSizes.DMRS,
            paramLabel = "N",
            description = "Elements of each resource block that DM-RS and other overhead take. Default: 12.")
    private @Nullable Integer dmrs;

    @Option(
            names = NrSizes.DATA_SYMBOLS,
            paramLabel = "N",
            description = "Elements of each resource block that carry data, in place of --symbols and --dmrs.")
    private @Nullable Integer dataSymbols;

    @Option(
            names = NrSizes.SCALING,
            paramLabel = "S",
            description = "1 (the default), 0.5 or 0.25: scales the transport block, as for paging and random access.")
    private @Nullable Double scaling;

    @Option(
            names = NrSizes.GRAPH,
            paramLabel = "N",
            description = "The base graph. Default: the standard's for the rate --bits / --length.")
    private @Nullable String graph;

    @Option(
            names = NrSizes.LIMIT_BLOCKS,
            paramLabel = "N",
            description = "Limits the circular buffer, for a bandwidth of N resource blocks. Default: no limit.")
    private @Nullable Integer limitBlocks;

    @Option(
            names = NrSizes.LIMIT_LAYERS,
            paramLabel = "N",
            description = "The most layers configured, for that limit. Default: --layers.")
    private @Nullable Integer limitLayers;

    @Option(
            names = NrSizes.LIMIT_MOD,
            paramLabel = "MOD",
            description =
                    "256qam or 1024qam if that MCS table is configured, for that limit; else 64qam. Default: by --mcs-table.")
    private @Nullable String limitMod;

    @Option(names = NrSizes.NREF, paramLabel = "N", description = "The limit N_ref outright, in place of --lbrm-rb.")
    private @Nullable Integer nref;

    GivenSizes addedTo(GivenSizes given) {
        return given.with(NrSizes.MCS, mcs)
                .with(NrSizes.TABLE, table)
                .with(NrSizes.PI2_BPSK, pi2Bpsk)
                .with(NrSizes.RESOURCE_BLOCKS, resourceBlocks)
                .with(NrSizes.SYMBOLS, symbols)
                .with(NrSizes.DMRS, dmrs)
                .with(NrSizes.DATA_SYMBOLS, dataSymbols)
                .with(NrSizes.SCALING, scaling)
                .with(NrSizes.GRAPH, graph)
                .with(NrSizes.LIMIT_BLOCKS, limitBlocks)
                .with(NrSizes.LIMIT_LAYERS, limitLayers)
                .with(NrSizes.LIMIT_MOD, limitMod)
                .with(NrSizes.NREF, nref);
    }
}
