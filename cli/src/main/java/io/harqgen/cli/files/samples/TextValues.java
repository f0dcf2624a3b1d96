package io.harqgen.cli.files.samples;

import io.harqgen.hdlgen.core.bus.RawLayout;
import io.harqgen.model.InputException;
import io.harqgen.model.Names;
import io.harqgen.model.frame.Field;
import java.io.IOException;
import java.io.Reader;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Numbers as NumPy, MATLAB and people write them: real or complex, or a string of bits in binary or hex. The fields' names
 * may stand first.
 */
final class TextValues extends TokenValues {
    private static final String SIZE = "(?:\\d++\\.?+\\d*+|\\.\\d++)(?:e[+-]?\\d++)?+";
    private static final Pattern REAL = Pattern.compile("[+-]?" + SIZE);
    private static final Pattern COMPLEX =
            Pattern.compile("\\(?([+-]?%s(?=[+-]))?\\+?(-?%s)[ij]\\)?".formatted(SIZE, SIZE));
    private static final Pattern BITS = Pattern.compile("[01_]+");
    private static final Pattern HEX = Pattern.compile("0x[0-9a-f_]+");

    private final List<Field> fields;
    private final boolean bits;

    /** What a word that comes in pieces starts with. */
    private String prefix = "";

    private long words;

    TextValues(Reader text, List<Field> fields) {
        super(text);
        this.fields = fields;
        bits = new RawLayout(fields).isBits();
    }

    /** Whether a word is of a kind that this reads, or a NaN that it would refuse as such. */
    static boolean isNumber(String word) {
        String text = plain(word);
        return text.matches("[+-]?(nan|inf)")
                || Stream.of(REAL, COMPLEX, BITS, HEX)
                        .anyMatch(pattern -> pattern.matcher(text).matches());
    }

    @Override
    void parse(String word) {
        long column = words++;
        if (column < fields.size()
                && word.equalsIgnoreCase(fields.get((int) column).name())) {
            return;
        }
        String text = prefix + plain(word);
        prefix = tokens.continues() && text.startsWith("0x") ? "0x" : "";
        if (bits && BITS.matcher(text).matches()) {
            text.replace("_", "").chars().forEach(digit -> add(digit - '0'));
        } else if (bits && HEX.matcher(text).matches()) {
            addBits(text.substring(2).replace("_", ""));
        } else if (tokens.continues()) {
            throw new InputException(Names.quote(word) + " is too long for a number; check --format");
        } else if (REAL.matcher(text).matches()) {
            add(Double.parseDouble(text));
        } else if (text.matches("0x[0-9a-f]{1,8}")) {
            add((double) Long.decode(text));
        } else {
            Matcher complex = COMPLEX.matcher(text);
            if (!complex.matches()) {
                throw new InputException(Names.quote(word) + " is not a plain finite number; write it as -1.5 or 1+2j");
            }
            FileFormat.requirePair(fields);
            add(Double.parseDouble(Objects.requireNonNullElse(complex.group(1), "0")));
            add(Double.parseDouble(complex.group(2)));
        }
    }

    @Override
    public boolean endsRow() throws IOException {
        return endsWord() && tokens.endsRow();
    }

    private static String plain(String word) {
        return word.toLowerCase(Locale.ROOT).replace('\u2212', '-');
    }
}
