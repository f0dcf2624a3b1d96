package io.harqgen.hdlgen.cores.bits;

import io.harqgen.model.InputException;
import io.harqgen.model.bits.Crc;
import io.harqgen.model.frame.Syntax;
import java.math.BigInteger;
import java.util.Locale;
import java.util.Map;

/** How a CRC is written: by its name, or as its whole polynomial in hex. */
enum CrcSyntax implements Syntax<Crc> {
    INSTANCE;

    private static final Map<String, Crc> NAMED =
            Map.of("16", Crc.CRC16, "24a", Crc.CRC24A, "24b", Crc.CRC24B, "umts16", Crc.UMTS16, "umts24", Crc.UMTS24);

    @Override
    public Crc parse(String text) {
        String word = text.toLowerCase(Locale.ROOT);
        Crc named = NAMED.get(word);
        if (named != null) {
            return named;
        }
        if (!word.matches("0x[0-9a-f]+")) {
            throw new InputException("this is no CRC; give " + legal());
        }
        var generator = new BigInteger(word.substring(2), 16);
        int width = generator.bitLength() - 1;
        if (width < 1 || width > Integer.SIZE) {
            throw new InputException("the polynomial is not of degree 1 to 32; give 0x3 to 0x1FFFFFFFF");
        }
        if (!generator.testBit(0)) {
            throw new InputException(
                    "the polynomial lacks the term 1; write every term, the highest power first, as in 0x11021 for CRC-16");
        }
        return new Crc(width, generator.clearBit(width).intValue(), false);
    }

    @Override
    public String format(Crc crc) {
        return NAMED.entrySet().stream()
                .filter(entry -> entry.getValue().equals(crc))
                .map(Map.Entry::getKey)
                .findFirst()
                .orElseGet(() -> "0x%X".formatted(1L << crc.width() | Integer.toUnsignedLong(crc.polynomial())));
    }

    @Override
    public String legal() {
        return "16, 24a, 24b, umts16, umts24, or a polynomial in hex with its highest term, of degree 1 to 32";
    }
}
