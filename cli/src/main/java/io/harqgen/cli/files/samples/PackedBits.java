package io.harqgen.cli.files.samples;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;

/** Bits, eight to a byte. */
final class PackedBits implements Values {
    private final Values bytes;
    private final boolean lowestBitFirst;
    private int partial;
    private int bitsLeft;

    PackedBits(InputStream stream, boolean lowestBitFirst) {
        bytes = new BinaryValues(stream, List.of(NumberType.integer(false, 1)));
        this.lowestBitFirst = lowestBitFirst;
    }

    @Override
    public boolean hasNext() throws IOException {
        return bitsLeft > 0 || bytes.hasNext();
    }

    @Override
    public double next() throws IOException {
        if (bitsLeft == 0) {
            partial = (int) bytes.next();
            bitsLeft = Byte.SIZE;
        }
        bitsLeft--;
        return (partial >> (lowestBitFirst ? Byte.SIZE - 1 - bitsLeft : bitsLeft)) & 1;
    }

    @Override
    public int padding() {
        return Byte.SIZE - 1;
    }
}
