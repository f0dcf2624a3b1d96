package io.harqgen.cli.run;

import io.harqgen.cli.command.Subcommand;
import io.harqgen.cli.command.Terminal;
import io.harqgen.cli.files.samples.FileFormat;
import io.harqgen.cli.files.samples.InputFile;
import io.harqgen.cli.files.samples.ResultFile;
import io.harqgen.cli.files.samples.SampleOptions;
import io.harqgen.hdlgen.core.Variant;
import io.harqgen.model.InputException;
import io.harqgen.model.frame.Field;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say where frames come from and where results go. */
final class FrameFiles {
    @Option(
            names = "--in",
            required = true,
            paramLabel = "FILE",
            description = "The frames or samples; - is standard input.")
    private String in;

    @Option(
            names = "--format",
            paramLabel = "F",
            description = "frames, csv, packed, unpacked, text, mem, i8, i16, f32, sc8, sc16, cf32, npy or sigmf."
                    + " By default the file's first bytes or its extension tell.")
    private @Nullable String format;

    @Option(
            names = {"--frame-size", "--frame-bits"},
            paramLabel = "N",
            description = "Cuts the data into frames of N bits or samples; a file that tells no format is then packed."
                    + " Give settings with -p.")
    private @Nullable Integer frameSize;

    @Option(
            names = "--scale",
            paramLabel = "S",
            description =
                    "Multiplies the samples read by S, and rounds them. If none are read, divides the floats written.")
    private @Nullable Double scale;

    @Option(names = "--lsb-first", description = "For packed bits: each byte starts with its lowest bit.")
    private boolean lowestBitFirst;

    @Option(names = "--out", paramLabel = "FILE", description = "Writes the results there, whole or not at all.")
    private String out = "-";

    @Option(
            names = "--out-format",
            paramLabel = "F",
            description = "As --format, for the results. By default the extension tells, or else it is frames.")
    private @Nullable String outFormat;

    InputFile input(Variant variant, Terminal terminal) {
        Subcommand.requireRange("--frame-size", Objects.requireNonNullElse(frameSize, 1), 1, Field.MOST_ITEMS);
        if (scale != null && (!Double.isFinite(scale) || scale == 0)) {
            throw new InputException("--scale is " + scale + "; give a finite number other than 0");
        }
        var options = new SampleOptions(
                named("--format", format),
                scale,
                lowestBitFirst,
                warning -> terminal.warn(InputFile.nameOf(in), List.of(warning)));
        return new InputFile(in, terminal.input(), variant, Objects.requireNonNullElse(frameSize, 0), options);
    }

    /** The results' file. An option that neither file has a use for is refused. */
    ResultFile output(Variant variant, Terminal terminal, InputFile input) {
        var options = new SampleOptions(
                named("--out-format", outFormat),
                input.usesScale() ? null : scale,
                lowestBitFirst,
                warning -> terminal.warn(out.equals("-") ? "standard output" : out, List.of(warning)));
        var output = new ResultFile(out, terminal.results(), variant, options);
        if (scale != null && !input.usesScale() && !output.usesScale()) {
            throw new InputException(
                    "--scale is for samples, but the input is read as bits or as fields with keys; leave it out,"
                            + " or keep only the samples' numbers, in the port's order, and give their --format");
        }
        if (lowestBitFirst && !input.isPackedBits() && !output.isPackedBits()) {
            if (frameSize == null) {
                throw new InputException("--lsb-first is for packed bits; add --frame-size, or --format packed");
            }
            terminal.warn("--lsb-first", List.of("it changes only packed bits, and there are none; leave it out"));
        }
        return output;
    }

    private static @Nullable FileFormat named(String option, @Nullable String name) {
        return name == null ? null : Subcommand.choice(option, name, List.of(FileFormat.values()));
    }
}
