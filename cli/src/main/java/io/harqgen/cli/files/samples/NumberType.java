package io.harqgen.cli.files.samples;

/** How a binary file stores a real number, or half of a complex one. */
record NumberType(Kind kind, int bytes, boolean bigEndian) {
    static final NumberType FLOAT = new NumberType(Kind.FLOAT, Float.BYTES, false);

    /** The bytes of NumPy's long double, of which x86 uses ten. */
    static final int EXTENDED_BYTES = 16;

    enum Kind {
        SIGNED("i"),
        UNSIGNED("u"),
        FLOAT("f");

        /** Its letter in NumPy and SigMF. */
        final String letter;

        Kind(String letter) {
            this.letter = letter;
        }

        static Kind of(String letter) {
            return switch (letter) {
                case "i" -> SIGNED;
                case "f", "c" -> FLOAT;
                default -> UNSIGNED;
            };
        }
    }

    static NumberType integer(boolean signed, int bytes) {
        return new NumberType(signed ? Kind.SIGNED : Kind.UNSIGNED, bytes, false);
    }

    int bits() {
        return Byte.SIZE * bytes;
    }

    /** The number that starts at an offset. */
    double read(byte[] data, int offset) {
        long raw = bitsAt(data, offset, 0, Math.min(bytes, Long.BYTES));
        return switch (kind) {
            case SIGNED -> (double) (raw << (Long.SIZE - bits()) >> (Long.SIZE - bits()));
            case UNSIGNED -> unsigned(raw);
            case FLOAT ->
                switch (bytes) {
                    case Short.BYTES -> half((int) raw);
                    case Float.BYTES -> Float.intBitsToFloat((int) raw);
                    case Double.BYTES -> Double.longBitsToDouble(raw);
                    default -> extended(raw, (int) bitsAt(data, offset, Long.BYTES, Short.BYTES));
                };
        };
    }

    /** The nearest number that an integer of this type holds. */
    long clamp(long value) {
        long least = kind == Kind.SIGNED ? -(1L << (bits() - 1)) : 0;
        return Math.max(least, Math.min(least + (1L << bits()) - 1, value));
    }

    private long bitsAt(byte[] data, int offset, int lowestByte, int count) {
        long raw = 0;
        for (int k = lowestByte + count - 1; k >= lowestByte; k--) {
            raw = raw << Byte.SIZE | Byte.toUnsignedLong(data[offset + (bigEndian ? bytes - 1 - k : k)]);
        }
        return raw;
    }

    private static double unsigned(long raw) {
        return (double) raw + (raw < 0 ? 0x1p64 : 0);
    }

    /** A sign, 5 bits of exponent and 10 of fraction. */
    private static double half(int raw) {
        int exponent = (raw >> 10) & 0x1F;
        double fraction = raw & 0x3FF;
        double size = exponent == 0 ? Math.scalb(fraction, -24) : Math.scalb(0x400 + fraction, exponent - 25);
        return exponent == 0x1F ? Double.NaN : raw >= 0x8000 ? -size : size;
    }

    /** A sign and 15 bits of exponent, above a mantissa of 64 bits with its leading 1. */
    private static double extended(long mantissa, int top) {
        int exponent = top & 0x7FFF;
        double size = Math.scalb(unsigned(mantissa), exponent - 0x3FFF - (Long.SIZE - 1));
        return exponent == 0x7FFF ? Double.NaN : top >= 0x8000 ? -size : size;
    }
}
