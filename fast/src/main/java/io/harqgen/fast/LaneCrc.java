package io.harqgen.fast;

import static io.harqgen.fast.Shorts.LANES;
import static io.harqgen.fast.Shorts.SHORTS;
import static jdk.incubator.vector.ShortVector.fromArray;
import static jdk.incubator.vector.ShortVector.zero;
import static jdk.incubator.vector.VectorOperators.XOR;

import io.harqgen.model.bits.Crc;
import io.harqgen.model.turbo.Trellis;
import io.harqgen.model.turbo.TurboCode;
import jdk.incubator.vector.ShortVector;

/** Checks the CRC of the decisions in every lane. A CRC is linear, so each 1 adds a word that only its place decides. */
final class LaneCrc {
    private final TurboRows rows;
    /** By bit of the block. */
    private final int[] words;
    /** A row of the sums' low halves, and one of their high halves. */
    private final short[] sums = new short[2 * LANES];

    LaneCrc(Crc crc, TurboRows rows) {
        this.rows = rows;
        words = new int[rows.code.payloadBits()];
        int mask = -1 >>> (Integer.SIZE - crc.width());
        for (int bit = words.length - 1, word = 1; bit >= 0; bit--) {
            words[bit] = word;
            word = ((word << 1) ^ ((word >>> (crc.width() - 1)) * crc.polynomial())) & mask;
        }
    }

    static boolean suits(Crc crc, TurboCode code) {
        return code.trellis() == Trellis.BINARY && !crc.lowestFirst();
    }

    /** Looks at the present decisions. */
    void update() {
        int lead = rows.symbols - words.length;
        ShortVector low = zero(SHORTS);
        ShortVector high = zero(SHORTS);
        for (int bit = 0; bit < words.length; bit++) {
            ShortVector decisions = fromArray(SHORTS, rows.decisions, (lead + bit) * LANES);
            low = low.lanewise(XOR, decisions.mul((short) words[bit]));
            high = high.lanewise(XOR, decisions.mul((short) (words[bit] >> Short.SIZE)));
        }
        low.intoArray(sums, 0);
        high.intoArray(sums, LANES);
    }

    boolean holds(int lane) {
        return (sums[lane] | sums[LANES + lane]) == 0;
    }
}
