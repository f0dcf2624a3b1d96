package io.harqgen.cli.files.samples;

import io.harqgen.model.InputException;
import io.harqgen.model.frame.Field;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.FileChannel;
import java.util.List;
import java.util.OptionalLong;

/** Reads a NumPy array in C order. A last axis as long as the port has fields holds those; the one before it is a row. */
final class NpyArray {
    private NpyArray() {}

    static Values values(ByteSource source, List<Field> fields, SampleOptions options) throws IOException {
        NpyHeader header = NpyHeader.read(source.stream());
        if (header.complex()) {
            FileFormat.requirePair(fields);
        }
        if (header.type().bytes() == NumberType.EXTENDED_BYTES) {
            options.warn("long doubles are read as x86 stores them; from another machine, save float64");
        }
        source.size().ifPresent(size -> requireData(header, size - header.length()));
        InputStream data = source.stream();
        if (header.fortranOrder() && header.longAxes().size() > 1) {
            FileChannel file = source.randomAccess();
            long start = source.size().isPresent() ? header.length() : 0;
            requireData(header, file.size() - start);
            data = new TransposedArray(file, start, header);
        }
        return new BinaryValues(
                data,
                List.of(header.type()),
                OptionalLong.of(header.elements() * header.parts()),
                rowLength(header, fields),
                0);
    }

    private static long rowLength(NpyHeader header, List<Field> fields) {
        List<Long> axes = header.longAxes();
        if (axes.size() < 2) {
            return 0;
        }
        long last = axes.get(axes.size() - 1);
        if (header.complex() || fields.size() == 1) {
            return last * header.parts();
        }
        if (last != fields.size()) {
            throw new InputException("the array's shape is %s, but its last axis must hold %s; transpose or flatten it"
                    .formatted(header.shape(), FileFormat.names(fields)));
        }
        return axes.size() == 2 ? 0 : last * axes.get(axes.size() - 2);
    }

    private static void requireData(NpyHeader header, long bytes) {
        if (bytes != header.dataBytes()) {
            throw new InputException("the header promises %d bytes of data, but the file %s %d; copy or save it again"
                    .formatted(header.dataBytes(), bytes < header.dataBytes() ? "is cut off after" : "has", bytes));
        }
    }
}
