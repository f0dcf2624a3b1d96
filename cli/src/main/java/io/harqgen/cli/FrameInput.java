package io.harqgen.cli;

import io.harqgen.cli.files.FrameReader;
import io.harqgen.cli.files.FrameSource;
import io.harqgen.cli.files.RawFrames;
import io.harqgen.hdlgen.core.Variant;
import io.harqgen.hdlgen.tool.InputFiles;
import io.harqgen.model.InputException;
import io.harqgen.model.frame.Field;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say where frames come from. */
final class FrameInput {
    @Option(
            names = "--in",
            required = true,
            paramLabel = "FILE",
            description = "The frames, as key=value lines, CSV or TSV; - is standard input.")
    private String file;

    @Option(
            names = {"--frame-size", "--frame-bits"},
            paramLabel = "N",
            description = "Reads raw packed bytes, cut into frames of N bits or samples. Give settings with -p.")
    private @Nullable Integer frameSize;

    @Option(names = "--lsb-first", description = "For raw bits: each byte starts with its lowest bit.")
    private boolean lowestBitFirst;

    FrameSource open(Variant variant, InputStream standardInput) {
        String name = file.equals("-") ? "standard input" : file;
        if (frameSize == null && lowestBitFirst) {
            throw new InputException("--lsb-first is for raw bytes; add --frame-size");
        }
        Subcommand.requireRange("--frame-size", Objects.requireNonNullElse(frameSize, 1), 1, Field.MOST_ITEMS);
        InputStream bytes = file.equals("-") ? standardInput : InputFiles.open(Path.of(file));
        return frameSize == null
                ? new FrameReader(name, bytes, variant.format())
                : new RawFrames(name, bytes, variant, frameSize, lowestBitFirst);
    }
}
