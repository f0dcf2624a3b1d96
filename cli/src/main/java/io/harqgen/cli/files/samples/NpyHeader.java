package io.harqgen.cli.files.samples;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.harqgen.model.InputException;
import io.harqgen.model.Names;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * What a NumPy file says of its array.
 *
 * @param length the bytes before the data
 */
record NpyHeader(NumberType type, boolean complex, boolean fortranOrder, List<Long> shape, int length) {
    static final String MAGIC = "\u0093NUMPY";

    /** The length of a header that is written, which leaves room for any shape of three axes. */
    static final int WRITTEN_LENGTH = 128;

    private static final int LONGEST = 1 << 16;
    private static final int MOST_AXES = 64;
    private static final double MOST_BYTES = 0x1p50;
    private static final Pattern TYPE = Pattern.compile("([<>|=]?)(b1|[iu][1248]|f(?:2|4|8|16)|c(?:8|16|32))");

    static NpyHeader read(InputStream bytes) throws IOException {
        if (!new String(bytes.readNBytes(MAGIC.length()), ISO_8859_1).equals(MAGIC)) {
            throw new InputException("this is not a NumPy file; save it with numpy.save, or give its --format");
        }
        int version = exactly(bytes, 2)[0];
        NumberType lengthType = NumberType.integer(false, version == 1 ? Short.BYTES : Integer.BYTES);
        double length = lengthType.read(exactly(bytes, lengthType.bytes()), 0);
        if (version < 1 || version > 3 || length > LONGEST) {
            throw damaged("has version %d and %.0f bytes".formatted(version, length));
        }
        String text = new String(exactly(bytes, (int) length), ISO_8859_1).replace('"', '\'');
        String description = entry(text, "descr", "'?([^',]*)");
        Matcher type = TYPE.matcher(description);
        if (!type.matches()) {
            throw new InputException("the array's type " + Names.quote(description)
                    + " is not a plain number; save integers, floats or complex numbers");
        }
        String letter = type.group(2).substring(0, 1);
        boolean complex = letter.equals("c");
        int size = Integer.parseInt(type.group(2).substring(1));
        return new NpyHeader(
                new NumberType(
                        NumberType.Kind.of(letter),
                        complex ? size / 2 : size,
                        type.group(1).equals(">")),
                complex,
                entry(text, "fortran_order", "(True|False)").equals("True"),
                shape(entry(text, "shape", "\\(([^)]*)\\)"), size),
                MAGIC.length() + 2 + lengthType.bytes() + (int) length);
    }

    /** The header of a real array in C order. */
    static byte[] of(NumberType type, List<Long> shape) {
        String axes = shape.stream().map(axis -> axis + ",").collect(Collectors.joining());
        String text = "{'descr':'<%s%d','fortran_order':False,'shape':(%s)}"
                .formatted(type.kind().letter, type.bytes(), axes);
        int room = WRITTEN_LENGTH - MAGIC.length() - 4;
        return (MAGIC + "\1\0" + (char) room + "\0" + text + " ".repeat(room - 1 - text.length()) + "\n")
                .getBytes(ISO_8859_1);
    }

    /** The real numbers in an element. */
    int parts() {
        return complex ? 2 : 1;
    }

    long elements() {
        return shape.stream().reduce(1L, (a, b) -> a * b);
    }

    long dataBytes() {
        return elements() * parts() * type.bytes();
    }

    /** The axes that have a say in the order. */
    List<Long> longAxes() {
        return shape.stream().filter(axis -> axis != 1).toList();
    }

    private static List<Long> shape(String text, int elementBytes) {
        List<String> axes = Pattern.compile("L?[,\\s]+")
                .splitAsStream(text + ",")
                .filter(axis -> !axis.isEmpty())
                .toList();
        if (axes.size() > MOST_AXES
                || !axes.stream().allMatch(axis -> axis.matches("\\d{1,18}"))
                || axes.stream().mapToDouble(Double::parseDouble).reduce(elementBytes, (a, b) -> a * Math.max(1, b))
                        > MOST_BYTES) {
            throw damaged("has the absurd shape " + Names.quote(text));
        }
        return axes.stream().map(Long::valueOf).toList();
    }

    private static String entry(String text, String key, String value) {
        Matcher entry = Pattern.compile("'" + key + "'\\s*+:\\s*+" + value).matcher(text);
        if (!entry.find()) {
            throw damaged("has no " + key);
        }
        return entry.group(1);
    }

    private static byte[] exactly(InputStream bytes, int count) throws IOException {
        byte[] read = bytes.readNBytes(count);
        if (read.length < count) {
            throw damaged("is cut off");
        }
        return read;
    }

    private static InputException damaged(String problem) {
        return new InputException("the NumPy header " + problem + "; save the array again with numpy.save");
    }
}
