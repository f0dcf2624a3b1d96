package io.harqgen.cli.files.samples;

import io.harqgen.hdlgen.tool.InputFiles;
import io.harqgen.model.Names;
import io.harqgen.model.frame.Field;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** What the first bytes of a file look like. */
final class Resemblance {
    /** Fewer bytes than these resemble too much by chance. */
    private static final int FEWEST_BYTES = 8;

    private static final int FEWEST_FLOATS = 4;
    private static final Pattern COMMENT = Pattern.compile("(#|%|//).*");
    private static final Pattern SEPARATORS = Pattern.compile("[\\h\\v\\x1A,;|\\[\\]{}()\"']+");

    private final byte[] head;
    private final String text;

    Resemblance(byte[] head) throws IOException {
        this.head = head;
        var decoded = new StringWriter();
        InputFiles.decoded(new ByteArrayInputStream(head)).transferTo(decoded);
        text = decoded.toString();
    }

    boolean isNpy() {
        return Container.of(head).equals(Optional.of(Container.NPY));
    }

    /** Whether it is text with nothing but numbers and comments. */
    boolean isNumbers() {
        List<String> words = words(COMMENT.matcher(text).replaceAll(""));
        // The end of the head may have cut the last word.
        int whole = head.length == ByteSource.HEAD_BYTES && words.size() > 1 ? words.size() - 1 : words.size();
        return whole > 0 && words.stream().limit(whole).allMatch(TextValues::isNumber);
    }

    /** Whether a comment names columns, as the header that {@code numpy.savetxt} writes does. */
    boolean hasHeaderComment(List<String> keys) {
        return text.lines()
                .filter(line -> line.startsWith("#"))
                .map(line -> words(line.substring(1)))
                .anyMatch(words ->
                        !words.isEmpty() && words.stream().map(Names::canonical).allMatch(keys::contains));
    }

    /** Whether the first line names just these fields, in order. */
    boolean isHeadedBy(List<Field> fields) {
        String first = text.strip().lines().findFirst().orElse("").replace('#', ' ');
        return words(first).stream()
                .map(Names::canonical)
                .toList()
                .equals(fields.stream().map(Field::name).toList());
    }

    /** Why the bytes may not be in the raw format that they are read as. */
    Optional<String> doubt(FileFormat format, boolean bits) {
        String advice;
        if (head.length < FEWEST_BYTES) {
            return Optional.empty();
        } else if (isNumbers() || (isText() && !(format.isFloat() && isFloats()))) {
            advice = "text; if they are, use --format " + (isNumbers() ? "text" : "frames, csv or mem");
        } else if (isUnpacked() && (format == FileFormat.PACKED || !bits)) {
            advice = "one bit a byte; if they are, use --format unpacked";
        } else if (!format.isFloat() && isFloats()) {
            advice = "floats; if they are, use --format f32 or cf32, with --scale";
        } else if (format.isFloat() && floats().anyMatch(bitsOfFloat -> exponent(bitsOfFloat) == 0)) {
            advice = "integers; if they are, use --format i8, i16, sc8 or sc16";
        } else {
            return Optional.empty();
        }
        return Optional.of("the bytes are read as " + format + ", but look like " + advice);
    }

    private boolean isText() {
        return bytes().allMatch(c -> (c >= ' ' && c <= '~') || c == '\n' || c == '\r' || c == '\t')
                && bytes().anyMatch(Character::isLetterOrDigit);
    }

    private boolean isUnpacked() {
        return bytes().allMatch(c -> c <= 1) && bytes().anyMatch(c -> c == 1);
    }

    /** Pairs of large 16-bit samples pass for floats too, but they still do with their halves exchanged. */
    private boolean isFloats() {
        return floats().count() >= FEWEST_FLOATS
                && floats().allMatch(Resemblance::isModerate)
                && !floats().map(word -> Integer.rotateLeft(word, Short.SIZE)).allMatch(Resemblance::isModerate);
    }

    private static boolean isModerate(int bitsOfFloat) {
        return Math.abs(Math.getExponent(Float.intBitsToFloat(bitsOfFloat))) <= 24;
    }

    private static int exponent(int bitsOfFloat) {
        return (bitsOfFloat >> 23) & 0xFF;
    }

    /** The bits of each float but the zeros. */
    private IntStream floats() {
        ByteBuffer buffer = ByteBuffer.wrap(head).order(ByteOrder.LITTLE_ENDIAN);
        return IntStream.range(0, head.length / Float.BYTES)
                .map(k -> buffer.getInt(k * Float.BYTES))
                .filter(word -> word << 1 != 0);
    }

    private IntStream bytes() {
        return IntStream.range(0, head.length).map(k -> Byte.toUnsignedInt(head[k]));
    }

    private static List<String> words(String text) {
        return SEPARATORS.splitAsStream(text).filter(word -> !word.isEmpty()).toList();
    }
}
