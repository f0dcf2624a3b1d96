package io.harqgen.cli.files.samples;

import io.harqgen.hdlgen.core.Variant;
import io.harqgen.hdlgen.core.bus.RawLayout;
import io.harqgen.hdlgen.tool.OutputFiles;
import io.harqgen.model.InputException;
import io.harqgen.model.frame.Field;
import io.harqgen.model.frame.Frame;
import io.harqgen.model.frame.FrameFormat;
import java.io.BufferedOutputStream;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/** Where the results of a run go: standard output, or a file that is replaced whole or not at all. */
public final class ResultFile {
    private final String file;
    private final FileFormat format;
    private final SampleOptions options;
    private final FrameFormat frameFormat;
    private final List<Field> fields;
    private final PrintWriter standardOutput;
    private long clipped;

    /** Work that hands on a result for each frame. */
    public interface Run {
        void into(Consumer<Frame> results);
    }

    /** A file, or standard output for {@code -}. */
    public ResultFile(String file, PrintWriter standardOutput, Variant variant, SampleOptions options) {
        this.file = file;
        this.options = options;
        this.standardOutput = standardOutput;
        frameFormat = variant.format();
        fields = variant.outputs().get(0).fields();
        format = Optional.ofNullable(options.format())
                .or(() -> FileFormat.byExtension(file))
                .orElse(FileFormat.FRAMES);
        format.requireSuits(fields);
        if (options.format() == null && FileFormat.hasExtension(file, "bin|raw|dat|iq")) {
            options.warn("the name tells no format, so this will be a frame file; for bytes add --out-format packed");
        }
        if (file.equals("-") && (format == FileFormat.NPY || format == FileFormat.SIGMF)) {
            throw new InputException(format + " cannot go to standard output; add --out FILE");
        }
    }

    /** Whether the file can hold floats, which a scale divides. */
    public boolean usesScale() {
        return (format.isFloat() || format == FileFormat.NPY || format == FileFormat.SIGMF) && !isBits();
    }

    public boolean isPackedBits() {
        return format == FileFormat.PACKED && isBits();
    }

    /** The samples that did not fit the format. */
    public long clipped() {
        return clipped;
    }

    /** Writes the results of a run. */
    public void write(Run run) {
        if (file.equals("-")) {
            toStandardOutput(run);
        } else if (format == FileFormat.SIGMF) {
            Sigmf recording = Sigmf.named(file);
            OutputFiles.write(
                    recording.data(),
                    draft -> recording.writeMeta(samplesTo(draft, run).type(), FileFormat.isPair(fields)));
        } else {
            OutputFiles.write(Path.of(file), draft -> toFile(draft, run));
        }
    }

    private boolean isBits() {
        return new RawLayout(fields).isBits();
    }

    private void toStandardOutput(Run run) {
        try {
            if (format.hasKeys()) {
                lines(standardOutput, run);
            } else {
                List<Field> others = otherFields();
                if (!others.isEmpty()) {
                    options.warn(
                            format + " has no place for " + FileFormat.names(others) + "; add --out FILE to see all");
                }
                samples(new BufferedOutputStream(new FileOutputStream(FileDescriptor.out)), List.of(), run);
            }
        } catch (IOException e) {
            throw new InputException("cannot write the results: " + OutputFiles.reason(e), e);
        }
    }

    private void toFile(Path draft, Run run) throws IOException {
        if (format.hasKeys()) {
            try (Writer text = Files.newBufferedWriter(draft)) {
                lines(text, run);
            }
            return;
        }
        SampleWriter written = samplesTo(draft, run);
        if (format == FileFormat.NPY) {
            try (OutputStream start = Files.newOutputStream(draft, StandardOpenOption.WRITE)) {
                start.write(NpyHeader.of(written.type(), written.shape()));
            }
        }
    }

    private SampleWriter samplesTo(Path draft, Run run) throws IOException {
        if (format == FileFormat.NPY && !Files.isRegularFile(draft)) {
            throw new InputException("npy cannot go to a pipe or device; give --out a file");
        }
        try (var bytes = new BufferedOutputStream(Files.newOutputStream(draft))) {
            // The shape is known only at the end.
            bytes.write(new byte[format == FileFormat.NPY ? NpyHeader.WRITTEN_LENGTH : 0]);
            return samples(bytes, otherFields(), run);
        }
    }

    private List<Field> otherFields() {
        return frameFormat.outputs().stream()
                .filter(field -> !fields.contains(field))
                .toList();
    }

    /** Writes the first port's samples, and prints some other fields. */
    private SampleWriter samples(OutputStream bytes, List<Field> printed, Run run) throws IOException {
        var writer = new SampleWriter(bytes, format, fields, options);
        var rest = new FrameFormat(List.of(), List.of(), printed, frameFormat.optional());
        forEach(run, frame -> {
            writer.write(frame);
            if (!printed.isEmpty()) {
                standardOutput.println(rest.formatOutput(frame));
            }
        });
        writer.finish();
        clipped = writer.clipped();
        return writer;
    }

    private void lines(Writer text, Run run) throws IOException {
        if (format == FileFormat.CSV) {
            text.write(frameFormat.outputs().stream().map(Field::name).collect(Collectors.joining(",", "", "\n")));
        }
        forEach(run, frame -> {
            text.write(format == FileFormat.CSV ? row(frame) : frameFormat.formatOutput(frame));
            text.write('\n');
        });
    }

    private String row(Frame frame) {
        return frameFormat.outputs().stream()
                .map(field -> frame.has(field) ? field.format(frame.get(field)) : "")
                .map(cell -> cell.isEmpty() || cell.contains(",") ? '"' + cell + '"' : cell)
                .collect(Collectors.joining(","));
    }

    private interface Step {
        void write(Frame frame) throws IOException;
    }

    private static void forEach(Run run, Step step) throws IOException {
        try {
            run.into(frame -> {
                try {
                    step.write(frame);
                } catch (IOException e) {
                    throw new UncheckedIOException(e);
                }
            });
        } catch (UncheckedIOException e) {
            throw new IOException(OutputFiles.reason(Objects.requireNonNull(e.getCause())), e);
        }
    }
}
