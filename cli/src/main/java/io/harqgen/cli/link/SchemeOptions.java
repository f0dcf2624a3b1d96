package io.harqgen.cli.link;

import io.harqgen.cli.command.Subcommand;
import io.harqgen.model.InputException;
import io.harqgen.model.ctc.SwapPattern;
import io.harqgen.model.qam.Labelling;
import io.harqgen.model.qam.Modulation;
import io.harqgen.sim.link.Scheme;
import io.harqgen.sim.link.standards.CtcStandard;
import io.harqgen.sim.link.standards.LinkKind;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that overrule what a ctc scheme would choose. */
final class SchemeOptions {
    @Option(
            names = "--pattern",
            paramLabel = "P",
            description =
                    "ctc: the partial swap's pattern, or by-mod. Default: by-mod for the swap schemes, else 2,1,0.")
    private @Nullable String pattern;

    @Option(
            names = "--labelling",
            paramLabel = "NAME",
            description = "ctc: wimax or 3gpp. Default: the one that each scheme is made for.")
    private @Nullable String labelling;

    boolean isGiven() {
        return pattern != null || labelling != null;
    }

    /** A scheme under these options, for blocks of {@code bits}. */
    Scheme applyTo(Scheme scheme, LinkKind standard, int bits) {
        if (isGiven() && !(standard instanceof CtcStandard)) {
            throw new InputException("--pattern and --labelling are for ctc; leave them out");
        }
        Scheme labelled = labelling == null ? scheme : labelled(scheme, labelling);
        return pattern == null ? labelled : CtcStandard.withPattern(labelled, parsed(pattern, bits), bits);
    }

    private static SwapPattern parsed(String text, int bits) {
        try {
            SwapPattern parsed = SwapPattern.parse(text);
            int length = parsed.of(Modulation.QPSK).length();
            if (bits / 2 % length != 0) {
                throw new InputException("its length, %d, does not divide a sub-block's %d bits; choose another length"
                        .formatted(length, bits / 2));
            }
            return parsed;
        } catch (InputException e) {
            throw e.at("--pattern");
        }
    }

    private static Scheme labelled(Scheme scheme, String name) {
        Labelling chosen = Subcommand.choice("--labelling", name, List.of(Labelling.WIMAX, Labelling.THREE_GPP));
        if (scheme.piloting().isPresent() && chosen != scheme.labelling()) {
            throw new InputException(
                    "%s needs the %s labelling; leave out --labelling".formatted(scheme.name(), scheme.labelling()));
        }
        return new Scheme(scheme.name(), scheme.schedule(), chosen, scheme.parameters(), scheme.piloting());
    }
}
