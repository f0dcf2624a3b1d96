package io.harqgen.model.frame;

import io.harqgen.model.InputException;

/**
 * A named sequence in a frame: a bit string, or a list of words. Items are {@code int}s in time order; an unsigned
 * item of 32 bits uses the sign bit as its top bit.
 *
 * @param name the key in frame files
 * @param width bits in an item, 1 to 32
 * @param signed whether items are two's complement
 */
public record Field(String name, int width, boolean signed) {
    public Field {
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

    /** Whether the field is written as a bit string. */
    public boolean isBits() {
        return width == 1 && !signed;
    }

    /** The item that the lowest {@code width} bits of a raw word stand for. */
    public int item(long raw) {
        long top = raw << (Long.SIZE - width);
        return (int) (signed ? top >> (Long.SIZE - width) : top >>> (Long.SIZE - width));
    }

    /** Reads items from their text in a frame file. */
    public int[] parse(String text) {
        if (isBits()) {
            return BitStrings.parse(text);
        }
        long min = signed ? -(1L << (width - 1)) : 0;
        long max = min + (1L << width) - 1;
        String[] texts = text.isEmpty() ? new String[0] : text.split(",", -1);
        int[] items = new int[texts.length];
        for (int i = 0; i < items.length; i++) {
            try {
                items[i] = (int) Integers.parse(texts[i], min, max);
            } catch (InputException e) {
                throw e.at("position " + i);
            }
        }
        return items;
    }

    /** The text of items in a frame file. */
    public String format(int... items) {
        var text = new StringBuilder(items.length);
        for (int item : items) {
            if (!isBits() && !text.isEmpty()) {
                text.append(',');
            }
            text.append(signed ? item : Integer.toUnsignedLong(item));
        }
        return text.toString();
    }
}
