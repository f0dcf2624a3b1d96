package io.harqgen.cli.manual;

import io.harqgen.fpga.Target;
import io.harqgen.hdlgen.core.Example;
import io.harqgen.hdlgen.core.TypicalFrame;
import io.harqgen.hdlgen.core.Variant;
import io.harqgen.hdlgen.sheet.Table;
import io.harqgen.model.InputException;
import io.harqgen.model.frame.Frame;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** A core's page of the manual. */
public final class CorePage {
    /** For each decoder, the code whose plot {@code scripts/study turbo} draws. */
    private static final Map<String, String> CODES = Map.of(
            "lte-turbo-decoder", "lte", "umts-turbo-decoder", "umts", "hsdsch-decoder", "umts", "ctc-decoder", "ctc");

    private CorePage() {}

    /** The page of any core, with no measured figures. */
    public static String of(Variant variant) {
        return variant.sheet().markdown(Example.of(variant), Mermaid.of(new BlockGraph(variant)), worked(variant));
    }

    /** The timing of the typical frame, or else of the example. */
    private static String worked(Variant variant) {
        try {
            Optional<TypicalFrame> typical = variant.core().typicalFrame();
            Optional<Frame> chosen = typical.map(
                            own -> own.frames(variant.format()).get(0))
                    .or(() -> variant.format().parse(variant.notes().example()));
            if (chosen.isEmpty()) {
                return "It names neither a typical frame nor an example, so no figure is worked out.";
            }
            Frame frame = chosen.get();
            return String.format(
                    Locale.ROOT,
                    "Worked out for %s: a frame every %,d clocks, and a latency of %,d, at most.",
                    typical.map(own -> own.name(variant.format())).orElse("the example above"),
                    variant.notes().period().bound().applyAsInt(frame),
                    variant.notes().latency().bound().applyAsInt(frame));
        } catch (InputException unsuited) {
            return "These parameters do not allow the usual frame, so no figure is worked out.";
        }
    }

    /** A decoder's section with its plot; nothing for another core. */
    static String errorRates(String core) {
        return !CODES.containsKey(core) ? "" : """

                ## Error rates

                ![Frame error rates of this decoder beside floating point](../img/turbo-%s.png)

                [Turbo decoders](../turbo.md) has the method and the losses in dB, and explains the algorithm.
                """.formatted(CODES.get(core));
    }

    /** The section that quotes a core's rows from the page of resources, which has a table for each device. */
    static String resources(String core, List<String> resourcePage) {
        var table = new Table("device", "options", "LUTs", "FFs", "block RAMs", "DSPs", "MHz");
        String device = "";
        for (String line :
                resourcePage.subList(resourcePage.indexOf("<!-- table -->"), resourcePage.indexOf("<!-- /table -->"))) {
            if (line.startsWith("### ")) {
                device = line.substring("### ".length());
            } else if (line.startsWith("| `" + core + "` ") || line.startsWith("| `" + core + " -")) {
                String[] cells = line.split(" *\\| *", -1);
                String options = cells[1].equals("`" + core + "`") ? "defaults" : cells[1].replace(core + " ", "");
                String clock = Target.named(device).device().isPresent() ? cells[6] : "-";
                table.add(device, options, cells[2], cells[3], cells[4], cells[5], clock);
            }
        }
        String link = "[Resources](../resources.md)";
        return "\n## Resources\n\n"
                + (table.isEmpty()
                        ? link + " has no figures for this core yet; `harqgen estimate` measures it.\n"
                        : table.markdown() + "\nFrom Yosys and nextpnr. " + link
                                + " has the method and the throughput.\n");
    }
}
