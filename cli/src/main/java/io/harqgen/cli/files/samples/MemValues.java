package io.harqgen.cli.files.samples;

import io.harqgen.hdlgen.core.bus.RawLayout;
import io.harqgen.model.InputException;
import io.harqgen.model.Names;
import io.harqgen.model.frame.Field;
import java.io.IOException;
import java.io.Reader;
import java.util.List;
import java.util.regex.Pattern;

/** The hex words of a file for {@code $readmemh}. Each is an item, or for bits as many as its digits hold. */
final class MemValues extends TokenValues {
    private static final Pattern WORD = Pattern.compile("@?\\p{XDigit}+");
    private static final int HEX = 16;
    private static final int MOST_DIGITS = 8;

    /** So many hex digits are hardly all 0 and 1 by chance. */
    private static final int TELLING_DIGITS = 16;

    private final List<Field> fields;
    private final boolean bits;
    private final SampleOptions options;
    private long words;
    private int digitsAWord;
    private boolean looksBinary = true;

    MemValues(Reader text, List<Field> fields, SampleOptions options) {
        super(text);
        this.fields = fields;
        this.options = options;
        bits = new RawLayout(fields).isBits();
    }

    @Override
    public boolean hasNext() throws IOException {
        boolean more = super.hasNext();
        if (!more && looksBinary && digitsAWord > 1 && words * digitsAWord >= TELLING_DIGITS) {
            options.warn("every digit is 0 or 1, but they were read as hex; for binary digits add --format text");
        }
        return more;
    }

    @Override
    public int padding() {
        return bits && digitsAWord > 1 ? Byte.SIZE - 1 : 0;
    }

    @Override
    void parse(String word) {
        String digits = word.replace("_", "");
        if (!WORD.matcher(digits).matches() || tokens.continues()) {
            throw new InputException(Names.quote(word) + " is not a hex word of at most " + Tokens.LONGEST
                    + " digits; write only 0 to 9 and a to f, with no x or z");
        }
        if (digits.startsWith("@")) {
            if (!digits.matches("(?i)@0*" + Long.toHexString(words))) {
                throw new InputException("the address %s is not the next, @%x; list every word in order"
                        .formatted(Names.quote(word), words));
            }
            return;
        }
        if (bits) {
            parseBits(digits);
        } else {
            parseItem(digits, fields.get((int) (words % fields.size())));
        }
        words++;
    }

    private void parseBits(String digits) {
        digitsAWord = words == 0 ? digits.length() : digitsAWord;
        looksBinary = looksBinary && digits.matches("[01]+");
        if (digits.length() != digitsAWord || (digitsAWord == 1 && !looksBinary)) {
            throw new InputException("the bits in " + Names.quote(digits)
                    + " are in doubt; write one bit a word, or give all words the same two or more digits");
        }
        if (digitsAWord == 1) {
            add(Integer.parseInt(digits));
        } else {
            addBits(digits);
        }
    }

    /** A negative item has its sign at the top of the field, or of the digits. */
    private void parseItem(String digits, Field field) {
        if (digits.length() <= MOST_DIGITS) {
            long raw = Long.parseLong(digits, HEX);
            int written = DIGIT_BITS * digits.length();
            if (field.signed() && written < field.width() && raw >> (written - 1) != 0) {
                options.warn("words narrower than the %d bits of %s are read as positive; sign-extend negative ones"
                        .formatted(field.width(), field.name()));
            }
            long extended = (1L << written) + field.item(raw);
            if (raw >> field.width() == 0 || (field.signed() && raw == extended)) {
                add((double) (field.signed() ? field.item(raw) : raw));
                return;
            }
        }
        throw new InputException("%s does not fit the %d bits of %s; write one item a word, or widen the core"
                .formatted(Names.quote(digits), field.width(), field.name()));
    }
}
