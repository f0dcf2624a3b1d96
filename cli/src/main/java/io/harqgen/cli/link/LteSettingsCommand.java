package io.harqgen.cli.link;

import io.harqgen.cli.command.Exit;
import io.harqgen.cli.command.Subcommand;
import io.harqgen.model.InputException;
import io.harqgen.model.bits.GoldSequence;
import io.harqgen.model.lte.LteMcsTable;
import io.harqgen.model.lte.control.LteBch;
import io.harqgen.model.lte.control.LteField;
import io.harqgen.model.lte.control.LteUplink;
import io.harqgen.sim.link.standards.GivenSizes;
import io.harqgen.sim.link.standards.LteSizes;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "lte-settings",
        description = {
            "Prints the settings of lte-sch-tx and lte-sch-rx for an MCS and an allocation, as 'run' takes them.",
            "For the uplink a second line has those of lte-ulsch-mux and lte-ulsch-demux."
        })
public final class LteSettingsCommand extends Subcommand {
    @Mixin
    private LteSizeOptions options;

    @Option(names = "--rv", paramLabel = "N", description = "The redundancy version. Default: ${DEFAULT-VALUE}.")
    private int rv;

    @Option(names = "--rnti", paramLabel = "N", description = "Scrambles, for this RNTI. Default: no scrambling.")
    private @Nullable Integer rnti;

    @Option(names = "--subframe", paramLabel = "N", description = "0 (the default) to 9.")
    private @Nullable Integer subframe;

    @Option(names = "--cell", paramLabel = "N", description = "The cell's identity, 0 (the default) to 503.")
    private @Nullable Integer cell;

    @Option(names = "--codeword", paramLabel = "Q", description = "1 for the downlink's second code word. Default: 0.")
    private @Nullable Integer codeWord;

    @Override
    public Integer call() {
        requireRange("--rv", rv, 0, 3);
        GivenSizes given = options.given();
        LteSizes sizes = LteSizes.of(given);
        IntFunction<String> sharedChannel = length -> "a=%d mod=%s layers=%d length=%d rv=%d nir=%d"
                .formatted(sizes.a(), sizes.mod(), sizes.layers(), length, rv, sizes.softBuffer(given));
        if (sizes.table() != LteMcsTable.UL) {
            terminal().print(sharedChannel.apply(sizes.length()) + " " + scrambling(1));
            return Exit.SUCCESS;
        }
        Map<LteField, LteUplink.Amount> amounts = sizes.amounts(given);
        Function<LteField, LteUplink.Amount> amount = field -> amounts.getOrDefault(field, LteUplink.Amount.NONE);
        int length = sizes.length()
                - sizes.mod().bits()
                        * (amount.apply(LteField.CQI).symbols()
                                + amount.apply(LteField.RI).symbols());
        String fields = Arrays.stream(LteField.values())
                .map(field -> "%1$s-bits=%2$d %1$s-symbols=%3$d"
                        .formatted(
                                field,
                                amount.apply(field).bits(),
                                amount.apply(field).symbols()))
                .collect(Collectors.joining(" "));
        terminal()
                .print(sharedChannel.apply(length)
                        + "\nmod=%s symbols=%d %s %s"
                                .formatted(sizes.mod(), LteSizes.columns(given), fields, scrambling(0)));
        if (length == 0) {
            terminal()
                    .warn(
                            "lte-settings",
                            List.of(
                                    "the CQI and the RI leave nothing for the data, so the cores refuse this; give more resource blocks, or lower offsets"));
        }
        return Exit.SUCCESS;
    }

    private String scrambling(int lastCodeWord) {
        if (rnti != null) {
            return "scramble=1 c-init="
                    + GoldSequence.lteInit(
                            within("--rnti", rnti, 65_535),
                            within("--codeword", codeWord, lastCodeWord),
                            within("--subframe", subframe, 9),
                            within("--cell", cell, LteBch.LAST_CELL));
        }
        if (subframe != null || cell != null || codeWord != null) {
            throw new InputException("--subframe, --cell and --codeword need --rnti; add that, or leave them out");
        }
        return "scramble=0";
    }
}
