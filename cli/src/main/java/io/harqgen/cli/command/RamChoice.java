package io.harqgen.cli.command;

import io.harqgen.cli.files.RamStyle;
import io.harqgen.fpga.Target;
import io.harqgen.hdlgen.RamKind;
import io.harqgen.hdlgen.core.Variant;
import io.harqgen.hdlgen.tool.Options;
import io.harqgen.model.InputException;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that choose between portable memories and a device's own. */
public final class RamChoice {
    @Option(
            names = "--ram",
            paramLabel = "R",
            description =
                    "inferred (the default) writes portable memories; native, the block RAMs of --target with their output registers.")
    private @Nullable String style;

    @Option(
            names = "--target",
            paramLabel = "T",
            description =
                    "ice40-hx8k, ice40-up5k, ecp5, xc7 or xcup. Where one is needed for measuring, the first is the default.")
    private @Nullable String targetName;

    /** The target to measure on: the chosen one, or else that of a design file's native RAMs. */
    public Target target(Variant variant) {
        return chosenTarget()
                .orElseGet(() -> Arrays.stream(Target.values())
                        .filter(target -> target.nativeRam() == variant.ram())
                        .findFirst()
                        .orElse(Target.ICE40_HX8K));
    }

    /** For a command that measures, and so always has a target. */
    public Variant applyToMeasured(Variant variant) {
        return variant.withRam(isNative(variant) ? target(variant).nativeRam() : RamKind.INFERRED);
    }

    /** The variant with the chosen RAMs; with no choice, with those of its design file. */
    public Variant applyTo(Variant variant) {
        if (chosenTarget().isPresent() && style == null && !isNative(variant)) {
            throw new InputException("--target changes the Verilog only with --ram native; add that, or leave it out");
        }
        if (chosenTarget().isEmpty() && isNative(variant) && variant.ram() == RamKind.INFERRED) {
            throw new InputException(
                    "--ram native needs the device; add --target ice40-hx8k, ice40-up5k, ecp5, xc7 or xcup");
        }
        return applyToMeasured(variant);
    }

    private Optional<Target> chosenTarget() {
        return Optional.ofNullable(targetName).map(name -> Options.choice("--target", name, List.of(Target.values())));
    }

    private boolean isNative(Variant variant) {
        return style == null
                ? variant.ram() != RamKind.INFERRED
                : Options.choice("--ram", style, List.of(RamStyle.values())) == RamStyle.NATIVE;
    }
}
