package io.harqgen.cli.files.samples;

import io.harqgen.cli.files.FrameReader;
import io.harqgen.cli.files.FrameSource;
import io.harqgen.hdlgen.core.Port;
import io.harqgen.hdlgen.core.Variant;
import io.harqgen.hdlgen.core.bus.RawLayout;
import io.harqgen.hdlgen.tool.InputFiles;
import io.harqgen.model.InputException;
import io.harqgen.model.frame.Field;
import io.harqgen.model.frame.Frame;
import io.harqgen.model.frame.Setting;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Optional;

/** A file of frames or samples, opened in the format that was asked for or that it tells. */
public final class InputFile implements AutoCloseable {
    private final String file;
    private final String name;
    private final SampleOptions options;
    private final ByteSource source;
    private final FileFormat format;
    private final Quantiser quantiser;
    private final FrameSource frames;
    private final List<Port> ports;
    private final boolean bits;

    /** Opens a file, or standard input for {@code -}. A {@code frameSize} of 0 leaves the frames to the file. */
    public InputFile(String file, InputStream standardInput, Variant variant, int frameSize, SampleOptions options) {
        this.file = file;
        this.options = options;
        name = nameOf(file);
        Optional<FileFormat> named = Optional.ofNullable(options.format()).or(() -> FileFormat.byExtension(file));
        boolean recording = named.equals(Optional.of(FileFormat.SIGMF));
        source = new ByteSource(recording ? Sigmf.named(file).recorded().toString() : file, standardInput);
        ports = portsWithData(variant);
        bits = new RawLayout(
                        ports.size() == 1
                                ? ports.get(0).fields()
                                : variant.format().inputs())
                .isBits();
        try {
            format = recording || options.format() != null ? named.orElseThrow() : told(variant, frameSize > 0);
            refuseContainer(format.hasKeys() ? source.firstBytes() : source.head());
            quantiser = new Quantiser(
                    usesScale(format, bits) ? options.scale() : null,
                    format != FileFormat.PACKED || options.scale() != null);
            frames = format.hasKeys() && frameSize == 0
                    ? new FrameReader(name, source.stream(), variant.format())
                    : samples(variant, frameSize);
        } catch (IOException e) {
            throw closedFor(source, InputFiles.unreadable(name, e));
        } catch (InputException e) {
            throw closedFor(source, e);
        }
    }

    /** What messages call a file. */
    public static String nameOf(String file) {
        return file.equals("-") ? "standard input" : file;
    }

    public FrameSource frames() {
        return frames;
    }

    /** Whether the file holds samples that a scale applies to. */
    public boolean usesScale() {
        return usesScale(format, bits);
    }

    public boolean isPackedBits() {
        return format == FileFormat.PACKED && bits;
    }

    /** The samples so far that did not fit their field. */
    public long clipped() {
        return quantiser.clipped();
    }

    @Override
    public void close() {
        quantiser.warning().ifPresent(options::warn);
        try {
            source.close();
        } catch (IOException e) {
            throw InputFiles.unreadable(name, e);
        }
    }

    private static boolean usesScale(FileFormat format, boolean bits) {
        return !format.hasKeys() && !bits;
    }

    /** The inputs that take a packet when every setting has its pin or its default. */
    private static List<Port> portsWithData(Variant variant) {
        Frame usual = Frame.EMPTY;
        for (Setting<?> setting : variant.format().settings()) {
            usual = withUsual(usual, setting);
        }
        Frame settings = usual;
        return variant.inputs().size() == 1
                ? variant.inputs()
                : variant.inputs().stream()
                        .filter(port -> port.carries(settings))
                        .toList();
    }

    private static <T> Frame withUsual(Frame frame, Setting<T> setting) {
        return frame.withCode(
                setting,
                setting.pin()
                        .map(setting.domain()::encode)
                        .or(setting::defaultCode)
                        .orElse(0));
    }

    private void refuseContainer(byte[] head) {
        boolean payload = bits && options.format() == FileFormat.PACKED;
        Optional<Container> container =
                Container.of(head).filter(known -> known != Container.NPY || format != FileFormat.NPY);
        if (container.isPresent() && !payload) {
            throw container.get().refusal(bits).at(name);
        }
    }

    private static InputException closedFor(ByteSource source, InputException refusal) {
        try {
            source.close();
        } catch (IOException e) {
            refusal.addSuppressed(e);
        }
        return refusal;
    }

    private FileFormat told(Variant variant, boolean cut) throws IOException {
        byte[] first = source.firstBytes();
        boolean mayBeTyped = !cut && first.length > 0 && first[0] > 0 && !new Resemblance(first).isNumbers();
        var look = new Resemblance(mayBeTyped ? first : source.head());
        if (look.isNpy()) {
            return FileFormat.NPY;
        }
        Optional<FileFormat> byExtension = FileFormat.byExtension(file).filter(told -> !told.hasKeys());
        if (byExtension.isPresent()) {
            return byExtension.get();
        }
        if (cut && !FileFormat.hasExtension(file, "txt|csv|tsv")) {
            return FileFormat.PACKED;
        }
        if (options.scale() != null
                && !bits
                && ports.size() == 1
                && look.isHeadedBy(ports.get(0).fields())) {
            return FileFormat.TEXT;
        }
        if (look.isNumbers() && ports.size() == 1) {
            return look.hasHeaderComment(variant.format().keys()) ? FileFormat.CSV : FileFormat.TEXT;
        }
        return cut && FileFormat.hasExtension(file, "txt") ? FileFormat.PACKED : FileFormat.FRAMES;
    }

    private FrameSource samples(Variant variant, int frameSize) throws IOException {
        if (ports.size() != 1) {
            throw new InputException("raw bytes and samples suit a core with one input, which "
                    + variant.definition().name() + " is not; use a frame file");
        }
        try {
            return new SampleFrames(
                    name,
                    values(ports.get(0).fields()),
                    quantiser,
                    variant.format(),
                    ports.get(0).fields(),
                    frameSize);
        } catch (InputException e) {
            throw e.at(name);
        }
    }

    private Values values(List<Field> fields) throws IOException {
        format.requireSuits(fields);
        return switch (format) {
            case FRAMES, CSV -> new FrameValues(source.stream(), fields);
            case TEXT -> new TextValues(InputFiles.decoded(source.stream()), fields);
            case MEM -> new MemValues(InputFiles.decoded(source.stream()), fields, options);
            case NPY -> NpyArray.values(source, fields, options);
            case SIGMF -> Sigmf.named(file).values(source, fields, options);
            default -> raw(fields);
        };
    }

    private Values raw(List<Field> fields) throws IOException {
        new Resemblance(source.head()).doubt(format, bits).ifPresent(options::warn);
        if (isPackedBits()) {
            return new PackedBits(source.stream(), options.lowestBitFirst());
        }
        List<NumberType> types = format.types(fields);
        return format == FileFormat.PACKED
                ? new BinaryValues(source.stream(), types)
                : new BinaryValues(source.stream(), types, BinaryValues.countIn(source.size(), types.get(0)), 0, 0);
    }
}
