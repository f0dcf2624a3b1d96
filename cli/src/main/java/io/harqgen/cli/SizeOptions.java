package io.harqgen.cli;

import io.harqgen.sim.link.GivenSizes;
import io.harqgen.sim.link.NrSizes;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that size a transmission, for {@code link} and {@code nr-settings}. */
final class SizeOptions {
    @Option(
            names = GivenSizes.MOD,
            paramLabel = "MOD",
            description = "qpsk (the default), 16qam or 64qam; for lte and nr also 256qam.")
    private @Nullable String mod;

    @Option(
            names = GivenSizes.BITS,
            paramLabel = "N",
            description = "Bits in a block, for lte and nr A; with --crc, that included. Default: "
                    + GivenSizes.USUAL_BITS + ".")
    private @Nullable Integer bits;

    @Option(
            names = GivenSizes.LENGTH,
            paramLabel = "N",
            description = "ctc, lte and nr: bits in a transmission, G. Default: three times --bits, or the allocation.")
    private @Nullable Integer length;

    @Option(
            names = NrSizes.MCS,
            paramLabel = "N",
            description = "nr: an MCS index, which with the allocation gives --mod, --bits and --bg.")
    private @Nullable Integer mcs;

    @Option(
            names = NrSizes.TABLE,
            paramLabel = "N",
            description = "nr: 1 (up to 64QAM, the default), 2 (up to 256QAM) or 3 (low rates).")
    private @Nullable Integer table;

    @Option(
            names = {NrSizes.RESOURCE_BLOCKS, "--resource-blocks"},
            paramLabel = "N",
            description = "nr: resource blocks in the allocation. Default: " + NrSizes.USUAL_RESOURCE_BLOCKS + ".")
    private @Nullable Integer resourceBlocks;

    @Option(names = NrSizes.SYMBOLS, paramLabel = "N", description = "nr: OFDM symbols in the allocation. Default: 14.")
    private @Nullable Integer symbols;

    @Option(
            names = NrSizes.DMRS,
            paramLabel = "N",
            description = "nr: elements of each resource block that DM-RS and other overhead take. Default: 12.")
    private @Nullable Integer dmrs;

    @Option(
            names = NrSizes.DATA_SYMBOLS,
            paramLabel = "N",
            description = "nr: elements of each resource block that carry data, in place of --symbols and --dmrs.")
    private @Nullable Integer dataSymbols;

    @Option(names = GivenSizes.LAYERS, paramLabel = "N", description = "lte and nr: 1 (the default) to 4.")
    private @Nullable Integer layers;

    @Option(
            names = NrSizes.GRAPH,
            paramLabel = "N",
            description = "nr: the base graph. Default: the standard's for the rate --bits / --length.")
    private @Nullable String graph;

    @Option(
            names = NrSizes.LIMIT_BLOCKS,
            paramLabel = "N",
            description = "nr: limits the circular buffer, for a bandwidth of N resource blocks. Default: no limit.")
    private @Nullable Integer limitBlocks;

    @Option(
            names = NrSizes.LIMIT_LAYERS,
            paramLabel = "N",
            description = "nr: the most layers configured, for that limit. Default: --layers.")
    private @Nullable Integer limitLayers;

    @Option(
            names = NrSizes.LIMIT_MOD,
            paramLabel = "MOD",
            description =
                    "nr: 256qam if that MCS table is configured, for that limit; else 64qam. Default: by --mcs-table.")
    private @Nullable String limitMod;

    @Option(
            names = NrSizes.NREF,
            paramLabel = "N",
            description = "nr: the limit N_ref outright, in place of --lbrm-rb.")
    private @Nullable Integer nref;

    GivenSizes given() {
        return new GivenSizes()
                .with(GivenSizes.MOD, mod)
                .with(GivenSizes.BITS, bits)
                .with(GivenSizes.LENGTH, length)
                .with(NrSizes.MCS, mcs)
                .with(NrSizes.TABLE, table)
                .with(NrSizes.RESOURCE_BLOCKS, resourceBlocks)
                .with(NrSizes.SYMBOLS, symbols)
                .with(NrSizes.DMRS, dmrs)
                .with(NrSizes.DATA_SYMBOLS, dataSymbols)
                .with(GivenSizes.LAYERS, layers)
                .with(NrSizes.GRAPH, graph)
                .with(NrSizes.LIMIT_BLOCKS, limitBlocks)
                .with(NrSizes.LIMIT_LAYERS, limitLayers)
                .with(NrSizes.LIMIT_MOD, limitMod)
                .with(NrSizes.NREF, nref);
    }
}
