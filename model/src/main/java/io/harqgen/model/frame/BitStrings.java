package io.harqgen.model.frame;

import io.harqgen.model.InputException;
import io.harqgen.model.Names;
import java.util.Arrays;
import java.util.HexFormat;

/** Reads bit strings: binary digits in time order, or {@code 0x} and hex digits, most significant bit first. */
final class BitStrings {
    private BitStrings() {}

    static boolean isHex(String text) {
        return text.regionMatches(true, 0, "0x", 0, 2);
    }

    /** Whether the bits after {@code length} are zeros that fill a hex digit or a byte. */
    static boolean isPadded(int[] bits, int length) {
        int padding = bits.length - length;
        int filled = bits.length % Byte.SIZE == 0 ? Byte.SIZE : 4;
        return length > 0
                && padding > 0
                && padding < filled
                && Arrays.stream(bits, length, bits.length).allMatch(bit -> bit == 0);
    }

    static int[] parse(String text) {
        boolean hex = isHex(text);
        int bitsADigit = hex ? 4 : 1;
        long length = bitsADigit * (text.chars().filter(c -> c != '_').count() - (hex ? 2 : 0));
        Field.requireFew(length);
        int[] bits = new int[(int) length];
        int count = 0;
        for (int i = hex ? 2 : 0; i < text.length(); i++) {
            char digit = text.charAt(i);
            if (digit == '_') {
                continue;
            }
            if (hex ? !HexFormat.isHexDigit(digit) : digit != '0' && digit != '1') {
                throw new InputException(
                        "%s at character %d is not a %s; write bits as 0 and 1, or as 0x and hex digits"
                                .formatted(Names.quote(String.valueOf(digit)), i + 1, hex ? "hex digit" : "bit"));
            }
            for (int shift = bitsADigit - 1; shift >= 0; shift--) {
                bits[count++] = (HexFormat.fromHexDigit(digit) >> shift) & 1;
            }
        }
        return bits;
    }
}
