package io.harqgen.model.frame;

import io.harqgen.model.InputException;
import io.harqgen.model.Names;
import java.util.HexFormat;

/** Reads bit strings: binary digits in time order, or {@code 0x} and hex digits, most significant bit first. */
final class BitStrings {
    private BitStrings() {}

    static int[] parse(String text) {
        boolean hex = text.regionMatches(true, 0, "0x", 0, 2);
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
