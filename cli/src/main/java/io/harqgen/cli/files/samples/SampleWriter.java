package io.harqgen.cli.files.samples;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.harqgen.hdlgen.core.bus.RawLayout;
import io.harqgen.model.frame.Field;
import io.harqgen.model.frame.Frame;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Objects;

/** Writes the items of a port's frames in turn, in a format with no keys. Frames follow with nothing between them. */
final class SampleWriter {
    private final OutputStream bytes;
    private final FileFormat format;
    private final List<Field> fields;
    private final List<NumberType> types;
    private final SampleOptions options;
    private final boolean bits;
    private int partial;
    private int bitsHeld;
    private long clipped;
    private long frames;
    private long items;
    private boolean equallyLong = true;

    SampleWriter(OutputStream bytes, FileFormat format, List<Field> fields, SampleOptions options) {
        this.bytes = bytes;
        this.format = format;
        this.fields = fields;
        this.options = options;
        bits = new RawLayout(fields).isBits();
        types = format == FileFormat.NPY || format == FileFormat.SIGMF ? List.of(commonType()) : format.types(fields);
    }

    void write(Frame frame) throws IOException {
        List<int[]> data = fields.stream().map(frame::get).toList();
        int length = data.get(0).length;
        for (int position = 0; position < length; position++) {
            for (int k = 0; k < fields.size(); k++) {
                if (format == FileFormat.TEXT && position + k > 0) {
                    bytes.write(' ');
                }
                write(k, data.get(k)[position]);
            }
        }
        if (format == FileFormat.TEXT) {
            bytes.write('\n');
        }
        equallyLong &= items == frames * length;
        frames++;
        items += length;
    }

    /** Fills the last byte with zeros. */
    void finish() throws IOException {
        while (bitsHeld > 0) {
            writeBit(0);
        }
        bytes.flush();
        if (clipped > 0) {
            options.warn("%d of %d samples were clipped to fit %s; choose a wider --out-format"
                    .formatted(clipped, items * fields.size(), format));
        }
    }

    long clipped() {
        return clipped;
    }

    /** The type of every number in a NumPy or SigMF file. */
    NumberType type() {
        return types.get(0);
    }

    /** Frames, items and fields, less the axes that are not needed or not regular. */
    List<Long> shape() {
        var shape = new ArrayList<>(frames > 1 && equallyLong ? List.of(frames, items / frames) : List.of(items));
        if (fields.size() > 1) {
            shape.add((long) fields.size());
        }
        return shape;
    }

    private NumberType commonType() {
        int widest = fields.stream()
                .mapToInt(new RawLayout(fields)::storedBits)
                .max()
                .orElseThrow();
        return options.scale() != null
                ? NumberType.FLOAT
                : NumberType.integer(fields.stream().anyMatch(Field::signed), Math.max(1, widest / Byte.SIZE));
    }

    private void write(int index, int item) throws IOException {
        Field field = fields.get(index);
        long value = field.signed() ? item : Integer.toUnsignedLong(item);
        if (format == FileFormat.TEXT) {
            bytes.write(Long.toString(value).getBytes(UTF_8));
        } else if (bits && (format == FileFormat.PACKED || format == FileFormat.MEM)) {
            writeBit(item);
        } else if (format == FileFormat.MEM) {
            writeHex(value, field.width());
        } else {
            writeNumber(value, types.get(index % types.size()));
        }
    }

    private void writeBit(int bit) throws IOException {
        boolean lowestFirst = options.lowestBitFirst() && format == FileFormat.PACKED;
        partial |= bit << (lowestFirst ? bitsHeld : Byte.SIZE - 1 - bitsHeld);
        if (++bitsHeld == Byte.SIZE) {
            if (format == FileFormat.MEM) {
                writeHex(partial, Byte.SIZE);
            } else {
                bytes.write(partial);
            }
            partial = 0;
            bitsHeld = 0;
        }
    }

    private void writeHex(long value, int width) throws IOException {
        String digits = HexFormat.of().toHexDigits(value & ((1L << width) - 1), (width + 3) / 4);
        bytes.write((digits + "\n").getBytes(UTF_8));
    }

    private void writeNumber(long value, NumberType type) throws IOException {
        long raw;
        if (type.kind() == NumberType.Kind.FLOAT) {
            raw = Float.floatToIntBits((float) ((double) value / Objects.requireNonNullElse(options.scale(), 1.0)));
        } else {
            raw = type.clamp(value);
            clipped += raw == value ? 0 : 1;
        }
        for (int shift = 0; shift < type.bits(); shift += Byte.SIZE) {
            bytes.write((int) (raw >> shift));
        }
    }
}
