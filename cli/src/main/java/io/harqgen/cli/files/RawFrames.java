package io.harqgen.cli.files;

import io.harqgen.hdlgen.core.Variant;
import io.harqgen.hdlgen.tool.InputFiles;
import io.harqgen.model.InputException;
import io.harqgen.model.frame.Field;
import io.harqgen.model.frame.Frame;
import io.harqgen.model.frame.FrameFormat;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Optional;

/**
 * Frames cut from packed bytes. Bits follow each other with no padding between frames. Words take 1, 2 or 4 bytes, lowest
 * first, and those of several fields alternate, as I and Q do in a recording.
 */
public final class RawFrames implements FrameSource {
    private final String name;
    private final InputStream bytes;
    private final FrameFormat format;
    private final List<Field> fields;
    private final int size;
    private final boolean lowestBitFirst;
    private long frames;
    private int partial;
    private int bitsLeft;

    /** Frames of {@code size} bits, or words of each field. */
    public RawFrames(String name, InputStream bytes, Variant variant, int size, boolean lowestBitFirst) {
        fields = variant.format().inputs();
        if (variant.inputs().size() != 1
                || (fields.size() > 1 && fields.stream().anyMatch(Field::isBits))) {
            throw new InputException("raw bytes suit a core with one input of bits or of words, which "
                    + variant.definition().name() + " is not; use a frame file");
        }
        this.name = name;
        this.bytes = new BufferedInputStream(bytes);
        this.size = size;
        this.lowestBitFirst = lowestBitFirst;
        format = variant.format();
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public String place() {
        return name + ", frame " + frames;
    }

    @Override
    public Optional<Frame> next() {
        try {
            if (bitsLeft < size && atEnd()) {
                // What is left of the last byte is padding.
                return Optional.empty();
            }
            frames++;
            int[][] items = new int[fields.size()][size];
            for (int position = 0; position < size; position++) {
                for (int k = 0; k < items.length; k++) {
                    items[k][position] = fields.get(k).isBits() ? bit(position) : word(fields.get(k), position);
                }
            }
            return Optional.of(format.complete(Frame.of(fields, items)));
        } catch (InputException e) {
            throw e.at(place());
        } catch (IOException e) {
            throw InputFiles.unreadable(name, e);
        }
    }

    @Override
    public boolean hasMoreAtOnce() {
        return true;
    }

    @Override
    public void close() {
        try {
            bytes.close();
        } catch (IOException e) {
            throw InputFiles.unreadable(name, e);
        }
    }

    private boolean atEnd() throws IOException {
        bytes.mark(1);
        boolean end = bytes.read() < 0;
        bytes.reset();
        return end;
    }

    private int bit(int position) throws IOException {
        if (bitsLeft == 0) {
            partial = nextByte(position);
            bitsLeft = Byte.SIZE;
        }
        bitsLeft--;
        return (partial >> (lowestBitFirst ? Byte.SIZE - 1 - bitsLeft : bitsLeft)) & 1;
    }

    private int word(Field field, int position) throws IOException {
        var stored = new Field(
                field.name(), Math.max(Byte.SIZE, Integer.highestOneBit(2 * field.width() - 1)), field.signed());
        long raw = 0;
        for (int shift = 0; shift < stored.width(); shift += Byte.SIZE) {
            raw |= (long) nextByte(position) << shift;
        }
        if (stored.item(raw) != field.item(raw)) {
            throw new InputException("%s: position %d: %d does not fit %d bits; scale the data, or widen the core"
                    .formatted(field.name(), position, stored.item(raw), field.width()));
        }
        return field.item(raw);
    }

    private int nextByte(int position) throws IOException {
        int next = bytes.read();
        if (next < 0) {
            throw new InputException(
                    "the file ends after %d of the frame's %d items; check the frame size".formatted(position, size));
        }
        return next;
    }
}
