package io.harqgen.cli.files.samples;

import io.harqgen.cli.files.FrameSource;
import io.harqgen.hdlgen.tool.InputFiles;
import io.harqgen.model.InputException;
import io.harqgen.model.frame.Field;
import io.harqgen.model.frame.Frame;
import io.harqgen.model.frame.FrameFormat;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** Cuts numbers into frames: of a given size, or else a frame for each row of a matrix, or else one for all. */
final class SampleFrames implements FrameSource {
    private static final int FIRST_ROOM = 1024;

    private final String name;
    private final Values values;
    private final Quantiser quantiser;
    private final FrameFormat format;
    private final List<Field> fields;
    private final int size;
    private long frames;

    /** The numbers in the first row, once it has ended. */
    private long firstRow;

    private long inRow;

    /** Frames of {@code size} items of each field; 0 leaves the size to the file. */
    SampleFrames(String name, Values values, Quantiser quantiser, FrameFormat format, List<Field> fields, int size) {
        this.name = name;
        this.values = values;
        this.quantiser = quantiser;
        this.size = size;
        this.format = format;
        this.fields = fields;
        long count = values.count().orElse(0);
        long perFrame = (long) Math.max(1, size) * fields.size();
        if (count % perFrame != 0) {
            throw endsEarly(count % perFrame);
        }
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
            frames++;
            return read().map(format::complete);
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

    /** The bytes belong to the {@link InputFile}. */
    @Override
    public void close() {}

    private Optional<Frame> read() throws IOException {
        int[][] items = new int[fields.size()][size == 0 ? FIRST_ROOM : size];
        long wanted = (long) size * fields.size();
        long count = 0;
        boolean whole = false;
        while (!whole && values.hasNext()) {
            store(items, count++, values.next());
            boolean rowEnded = endsRow();
            // Rows of one item make a column, which is one frame.
            whole = size > 0 ? count == wanted : rowEnded && firstRow > fields.size();
        }
        long spare = size > 0 && !whole ? count : count % fields.size();
        if (spare > values.padding()) {
            throw endsEarly(spare);
        }
        int length = (int) ((count - spare) / fields.size());
        resize(items, length);
        return length == 0 ? Optional.empty() : Optional.of(Frame.of(fields, items));
    }

    private boolean endsRow() throws IOException {
        inRow++;
        if (!values.endsRow()) {
            return false;
        }
        firstRow = firstRow == 0 ? inRow : firstRow;
        if (inRow % fields.size() != 0 && firstRow > 1) {
            throw new InputException("a row's length of %d does not share out among %s; fill in the missing number"
                    .formatted(inRow, FileFormat.names(fields)));
        }
        if (inRow != firstRow && firstRow <= fields.size() && (size == 0 || fields.size() > 1)) {
            throw new InputException(
                    "a row has %d numbers, but the first has %d; fill in the missing ones".formatted(inRow, firstRow));
        }
        inRow = 0;
        return true;
    }

    private void store(int[][] items, long index, double value) {
        int field = (int) (index % items.length);
        int position = (int) (index / items.length);
        if (position == Field.MOST_ITEMS) {
            throw new InputException("it has more than " + Field.MOST_ITEMS + " items; cut it with --frame-size");
        }
        if (position == items[field].length) {
            resize(items, Math.min(Field.MOST_ITEMS, 2 * position));
        }
        try {
            items[field][position] = quantiser.item(value, fields.get(field));
        } catch (InputException e) {
            throw e.at(fields.get(field).name() + ": position " + position);
        }
    }

    private static void resize(int[][] items, int length) {
        Arrays.setAll(items, k -> items[k].length == length ? items[k] : Arrays.copyOf(items[k], length));
    }

    private InputException endsEarly(long spare) {
        return new InputException(
                size > 0
                        ? "the file ends after %d of the frame's %d items; check the frame size"
                                .formatted(spare / fields.size(), size)
                        : "the numbers do not share out evenly among %s; the file is cut off, or needs another --format"
                                .formatted(FileFormat.names(fields)));
    }
}
