package io.harqgen.cli.link;

import io.harqgen.cli.command.Exit;
import io.harqgen.cli.command.Subcommand;
import io.harqgen.hdlgen.Catalogue;
import io.harqgen.hdlgen.core.Variant;
import io.harqgen.hdlgen.cores.harq.TransportCore;
import io.harqgen.hdlgen.cores.nr.NrSchRxCore;
import io.harqgen.hdlgen.cores.qam.Modulations;
import io.harqgen.hdlgen.tool.Options;
import io.harqgen.model.InputException;
import io.harqgen.model.bits.GoldSequence;
import io.harqgen.model.circular.BaseGraph;
import io.harqgen.model.frame.Frame;
import io.harqgen.model.frame.FrameFormat;
import io.harqgen.model.nr.Mcs;
import io.harqgen.model.nr.NrTransmission;
import io.harqgen.model.nr.control.UplinkContent;
import io.harqgen.model.nr.control.UplinkGrid;
import io.harqgen.model.nr.control.UplinkShares;
import io.harqgen.sim.link.standards.GivenSizes;
import io.harqgen.sim.link.standards.NrSizes;
import io.harqgen.sim.link.standards.UplinkSizes;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ArgGroup;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "nr-settings",
        description = {
            "Prints the settings of nr-sch-tx and nr-sch-rx for an MCS and an allocation, as 'run' takes them.",
            "With control information it adds those of the uplink's multiplexer and of each message."
        })
public final class NrSettingsCommand extends Subcommand {
    @Mixin
    private NrSizeOptions nrOptions;

    @ArgGroup(validate = false, heading = "%nControl information in the uplink:%n")
    private UplinkOptions uplink = new UplinkOptions();

    @Option(
            names = GivenSizes.BITS,
            paramLabel = "A",
            description = "The transport block's bits, in place of an MCS and an allocation.")
    private @Nullable Integer bits;

    @Option(
            names = GivenSizes.MOD,
            paramLabel = "MOD",
            description = "With --bits: qpsk (the default), 16qam, 64qam, 256qam, 1024qam or pi2bpsk.")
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

    @Option(names = "--clocks", description = "Adds a line with the most clocks that the frame takes in nr-sch-rx.")
    private boolean clocks;

    @Option(
            names = {"-p", "--parameter"},
            paramLabel = "KEY=VALUE",
            description =
                    "For --clocks, which it implies: a parameter of nr-sch-rx, or a setting such as iterations or new. Repeatable.")
    private List<String> pairs = new ArrayList<>();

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
        if (uplink.isGiven()) {
            terminal().print(withControl(UplinkSizes.of(uplink.addedTo(given))));
            return Exit.SUCCESS;
        }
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
        terminal().print(sharedChannel(sent, scrambling()));
        return Exit.SUCCESS;
    }

    /** The multiplexer scrambles, so the cores on either side of it do not. */
    private String withControl(UplinkSizes sizes) {
        UplinkGrid grid = sizes.grid();
        UplinkShares shares = sizes.shares();
        var lines = new ArrayList<String>();
        sizes.data().ifPresent(sent -> lines.add("# nr-sch-tx and nr-sch-rx\n" + sharedChannel(sent, "scramble=0")));
        lines.add(
                "# nr-ulsch-mux and nr-ulsch-demux\nrb=%d symbols=%d dmrs=%d dmrs-data=%d layers=%d mod=%s %s reserved=%d %s"
                        .formatted(
                                grid.resourceBlocks(),
                                grid.symbols(),
                                grid.dmrs(),
                                grid.dmrsData(),
                                grid.layers(),
                                grid.mod(),
                                UplinkContent.CONTROL.stream()
                                        .map(content -> "%1$s-bits=%2$d %1$s-length=%3$d"
                                                .formatted(content, shares.bits(content), shares.length(content)))
                                        .collect(Collectors.joining(" ")),
                                shares.reserved(),
                                scrambling()));
        UplinkContent.CONTROL.stream()
                .filter(content -> shares.bits(content) > 0)
                .forEach(content -> lines.add("# nr-uci-tx and nr-uci-rx, for %s\na=%d mod=%s length=%d scramble=0"
                        .formatted(content, shares.bits(content), grid.mod(), shares.length(content))));
        return String.join("\n", lines);
    }

    private String sharedChannel(NrTransmission sent, String scrambling) {
        String settings = "a=%d bg=%s mod=%s layers=%d length=%d rv=%d nref=%d %s"
                .formatted(
                        sent.blocks().a(),
                        sent.blocks().graph(),
                        sent.mod(),
                        sent.layers(),
                        sent.length(),
                        rv,
                        sent.nref(),
                        scrambling);

        return clocks || !pairs.isEmpty() ? settings + "\n# worst-clocks=" + worstClocks(sent) : settings;
    }

    /** In a receiver that is large enough, unless the user's is not. Any rv but 0 is a retransmission. */
    private long worstClocks(NrTransmission sent) {
        var choices = Modulations.offering(sent.mod(), Options.pairs("-p", pairs));
        choices.putIfAbsent("max-a", Integer.toString(Math.max(sent.blocks().a(), NrSchRxCore.USUAL_MAX_A)));
        Variant receiver = Catalogue.find("nr-sch-rx").configure(choices);
        FrameFormat format = receiver.format();
        Frame frame = Frame.of(format.inputs().get(0), new int[sent.length()]);
        Map<String, Object> given = Map.of(
                "a",
                sent.blocks().a(),
                "bg",
                sent.blocks().graph(),
                "mod",
                sent.mod(),
                "layers",
                sent.layers(),
                "rv",
                rv,
                "nref",
                sent.nref(),
                "new",
                receiver.choices().getOrDefault("new", rv == 0 ? "1" : "0"));
        for (Map.Entry<String, Object> setting : new TreeMap<>(given).entrySet()) {
            frame = format.withText(frame, setting.getKey(), setting.getValue().toString());
        }
        return ((TransportCore) receiver.core()).deadline().clocks(format.complete(frame));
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
}
