package io.harqgen.model.frame;

import io.harqgen.model.InputException;
import io.harqgen.model.Internal;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;

/**
 * A named sequence in a frame: a bit string, or a list of words. Items are {@code int}s in time order; an unsigned
 * item of 32 bits uses the sign bit as its top bit.
 *
 * @param name the key in frame files
 * @param width bits in an item, 1 to 32
 * @param signed whether items are two's complement
 * @param labels names for the items 0, 1, 2 and so on, if they are not written as numbers
 */
public record Field(String name, int width, boolean signed, List<String> labels) {
    /** The most items in a field of a frame. */
    public static final int MOST_ITEMS = 1 << 24;

    public Field(String name, int width, boolean signed) {
        this(name, width, signed, List.of());
    }

    public Field {
        labels = List.copyOf(labels);
        if (width < 1 || width > Integer.SIZE) {
            throw new IllegalArgumentException("field " + name + " needs 1 to 32 bits, not " + width);
        }
    }

    /** A bit string. */
    public static Field bits(String name) {
        return words(name, 1);
    }

    /** A list of unsigned words; a bit string if the width is 1. */
    public static Field words(String name, int width) {
        return new Field(name, width, false);
    }

    /** A list of two's complement words. */
    public static Field signedWords(String name, int width) {
        return new Field(name, width, true);
    }

    /** A list of named items. If each name is one character, they are written with no commas. */
    public static Field labelled(String name, List<String> labels) {
        return new Field(name, Integers.bitsFor(labels.size() - 1), false, labels);
    }

    /** Whether the field is written as a bit string. */
    public boolean isBits() {
        return width == 1 && !signed && labels.isEmpty();
    }

    /** The item that the lowest {@code width} bits of a raw word stand for. */
    public int item(long raw) {
        long top = raw << (Long.SIZE - width);
        return (int) (signed ? top >> (Long.SIZE - width) : top >>> (Long.SIZE - width));
    }

    /** The number that an item stands for. */
    @Internal
    public long number(int item) {
        return signed ? item : Integer.toUnsignedLong(item);
    }

    /** Reads items from their text in a frame file. */
    public int[] parse(String text) {
        if (text.equalsIgnoreCase("none") && !labels.contains("none")) {
            return new int[0];
        }
        if (isBits()) {
            return BitStrings.parse(text);
        }
        if (text.length() > MOST_ITEMS) {
            requireFew(
                    labels.isEmpty() || text.contains(",")
                            ? 1
                                    + text.chars()
                                            .filter(c -> ",; ".indexOf(c) >= 0)
                                            .count()
                            : text.length());
        }
        if (!labels.isEmpty()) {
            Domain<String> names = Domain.choice(labels, label -> label);
            String[] texts = text.isEmpty() ? new String[0] : text.split(text.contains(",") ? "," : separator(), 0);
            return Arrays.stream(texts)
                    .filter(label -> !label.equals("_"))
                    .map(names::parse)
                    .mapToInt(labels::indexOf)
                    .toArray();
        }
        long min = signed ? -(1L << (width - 1)) : 0;
        long max = min + (1L << width) - 1;
        String[] texts =
                text.isEmpty() ? new String[0] : text.contains(",") ? text.split(",", -1) : text.split("[ ;]+", -1);
        int[] items = new int[texts.length];
        for (int i = 0; i < items.length; i++) {
            try {
                items[i] = (int) Integers.parse(texts[i].strip(), min, max);
            } catch (InputException e) {
                throw e.at("position " + i);
            }
        }
        return items;
    }

    /** The text of items in a frame file. */
    public String format(int... items) {
        if (!labels.isEmpty()) {
            return Arrays.stream(items)
                    .mapToObj(item -> item < labels.size() ? labels.get(item) : "?")
                    .collect(Collectors.joining(separator()));
        }
        var text = new StringBuilder(items.length);
        for (int item : items) {
            if (!isBits() && !text.isEmpty()) {
                text.append(',');
            }
            text.append(number(item));
        }
        return text.toString();
    }

    /** Refuses a field with too many items, before any memory is taken for them. */
    static void requireFew(long items) {
        if (items > MOST_ITEMS) {
            throw new InputException("it has more than " + MOST_ITEMS + " items; cut it into several frames");
        }
    }

    private String separator() {
        return labels.stream().allMatch(label -> label.length() == 1) ? "" : ",";
    }
}
