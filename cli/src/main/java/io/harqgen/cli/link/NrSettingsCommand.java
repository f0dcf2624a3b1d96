package io.harqgen.cli.link;

import io.harqgen.cli.command.Exit;
import io.harqgen.cli.command.Subcommand;
import io.harqgen.model.InputException;
import io.harqgen.model.bits.GoldSequence;
import io.harqgen.model.circular.BaseGraph;
import io.harqgen.model.nr.Mcs;
import io.harqgen.model.nr.NrTransmission;
import io.harqgen.sim.link.standards.GivenSizes;
import io.harqgen.sim.link.standards.NrSizes;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "nr-settings",
        description =
                "Prints the settings of nr-sch-tx and nr-sch-rx for an MCS and an allocation, as 'run' takes them.")
public final class NrSettingsCommand extends Subcommand {
    @Mixin
    private NrSizeOptions nrOptions;

    @Option(
            names = GivenSizes.BITS,
            paramLabel = "A",
            description = "The transport block's bits, in place of an MCS and an allocation.")
    private @Nullable Integer bits;

    @Option(
            names = GivenSizes.MOD,
            paramLabel = "MOD",
            description = "With --bits: qpsk (the default), 16qam, 64qam or 256qam.")
    private @Nullable String mod;

    @Option(
            names = GivenSizes.LENGTH,
            paramLabel = "G",
            description = "The bits to send. Default: all that the allocation holds, or three times --bits.")
    private @Nullable Integer length;

    @Option(names = GivenSizes.LAYERS, paramLabel = "N", description = "1 (the default) to 4.")
    private @Nullable Integer layers;

    @Option(names = "--rv", paramLabel = "N", description = "The redundancy version. Default: ${DEFAULT-VALUE}.")
    private int rv;

    @Option(names = "--rnti", paramLabel = "N", description = "Scrambles, for this RNTI. Default: no scrambling.")
    private @Nullable Integer rnti;

    @Option(names = "--n-id", paramLabel = "N", description = "The scrambling identity, or the cell's. Default: 0.")
    private @Nullable Integer identity;

    @Option(names = "--codeword", paramLabel = "Q", description = "1 for the downlink's second code word. Default: 0.")
    private @Nullable Integer codeWord;

    @Override
    public Integer call() {
        GivenSizes given = nrOptions.addedTo(new GivenSizes()
                .with(GivenSizes.MOD, mod)
                .with(GivenSizes.BITS, bits)
                .with(GivenSizes.LENGTH, length)
                .with(GivenSizes.LAYERS, layers));
        if (!given.options().contains(NrSizes.MCS) && !given.options().contains(GivenSizes.BITS)) {
            throw new InputException("nothing sizes the transport block; give --mcs and --rb, or --bits and --length");
        }
        requireRange("--rv", rv, 0, 3);
        NrTransmission sent = NrSizes.transmission(given);
        // Small blocks are on graph 2 at any rate.
        if (bits != null
                && length != null
                && !given.options().contains(NrSizes.GRAPH)
                && Mcs.graph(bits, 1, 1) == BaseGraph.ONE) {
            terminal()
                    .warn(
                            "nr-settings",
                            List.of(
                                    "bg=" + sent.blocks().graph()
                                            + " follows from this --length, but a retransmission keeps the base graph of the first transmission; give that with --bg"));
        }
        terminal()
                .print("a=%d bg=%s mod=%s layers=%d length=%d rv=%d nref=%d %s"
                        .formatted(
                                sent.blocks().a(),
                                sent.blocks().graph(),
                                sent.mod(),
                                sent.layers(),
                                sent.length(),
                                rv,
                                sent.nref(),
                                scrambling()));
        return Exit.SUCCESS;
    }

    private String scrambling() {
        if (rnti != null) {
            return "scramble=1 c-init="
                    + GoldSequence.nrInit(
                            within("--rnti", rnti, 65_535),
                            within("--codeword", codeWord, 1),
                            within("--n-id", identity, 1023));
        }
        if (identity != null || codeWord != null) {
            throw new InputException("--n-id and --codeword need --rnti; add that, or leave them out");
        }
        return "scramble=0";
    }

    private static int within(String option, @Nullable Integer given, int max) {
        int value = Objects.requireNonNullElse(given, 0);
        requireRange(option, value, 0, max);
        return value;
    }
}
