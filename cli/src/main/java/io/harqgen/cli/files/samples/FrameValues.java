package io.harqgen.cli.files.samples;

import io.harqgen.cli.files.FrameReader;
import io.harqgen.cli.files.FrameSource;
import io.harqgen.model.InputException;
import io.harqgen.model.frame.Field;
import io.harqgen.model.frame.Frame;
import io.harqgen.model.frame.FrameFormat;
import java.io.InputStream;
import java.util.List;
import java.util.Optional;

/** The data of a frame file or table, run together so that it can be cut anew. */
final class FrameValues implements Values {
    private final FrameSource frames;
    private final List<Field> fields;
    private List<int[]> items = List.of();
    private int length;
    private int taken;

    FrameValues(InputStream bytes, List<Field> fields) {
        frames = new FrameReader("as data for --frame-size", bytes, new FrameFormat(List.of(), fields, List.of()));
        this.fields = fields;
    }

    @Override
    public boolean hasNext() {
        while (taken == length) {
            Optional<Frame> frame = frames.next();
            if (frame.isEmpty()) {
                return false;
            }
            items = fields.stream().map(frame.get()::get).toList();
            if (items.stream().anyMatch(field -> field.length != items.get(0).length)) {
                throw new InputException(FileFormat.names(fields) + " differ in length; make them equally long")
                        .at(frames.place());
            }
            length = items.get(0).length * fields.size();
            taken = 0;
        }
        return true;
    }

    @Override
    public double next() {
        int field = taken % fields.size();
        int item = items.get(field)[taken++ / fields.size()];
        return (double) (fields.get(field).signed() ? item : Integer.toUnsignedLong(item));
    }
}
