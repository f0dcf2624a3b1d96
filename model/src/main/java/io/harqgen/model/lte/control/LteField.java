package io.harqgen.model.lte.control;

import io.harqgen.model.bits.Crc;
import io.harqgen.model.control.ShortCode;
import io.harqgen.model.control.Sizes;
import java.util.List;
import java.util.Locale;

/** A kind of control information in LTE's uplink shared channel. Its {@code toString} starts the names of its settings. */
public enum LteField {
    /** The channel quality indicator. */
    CQI(64, 2, List.of(9, 10, 11, 13, 14, 16, 18, 20, 23, 25, 28, 32, 40, 50)),
    /** The rank indicator. */
    RI(ShortCode.MOST_BITS, 0, List.of(10, 13, 16, 20, 25, 32, 40, 50, 64, 80, 101, 127, 160)),
    /** HARQ-ACK. */
    ACK(ShortCode.MOST_BITS, 0, List.of(16, 20, 25, 32, 40, 50, 64, 80, 101, 127, 160, 248, 400, 640, 1008));

    /** The columns that RI takes, and those that ACK takes. */
    public static final int COLUMNS_EACH = 4;

    private final int mostBits;
    private final int firstOffset;

    @SuppressWarnings("ImmutableEnumChecker") // It comes from List.of.
    private final List<Integer> betas;

    LteField(int mostBits, int firstOffset, List<Integer> betas) {
        this.mostBits = mostBits;
        this.firstOffset = firstOffset;
        this.betas = betas;
    }

    public int mostBits() {
        return mostBits;
    }

    /**
     * Beta in eighths, for an index of TS 36.213 8.6.3.
     *
     * @throws InputException if that is reserved
     */
    public int beta(int offset) {
        Sizes.requireRange(this + "-offset", offset, firstOffset, firstOffset + betas.size() - 1);
        return betas.get(offset - firstOffset);
    }

    /** The bits of the CRC on a field of some size. */
    public static int crcBits(int bits) {
        return bits > ShortCode.MOST_BITS ? Crc.CRC8.width() : 0;
    }

    /** The columns that its symbols go to in turn, in a grid of some columns; none for the CQI. */
    public List<Integer> columns(int count) {
        boolean normalPrefix = count > 10;
        return switch (this) {
            case CQI -> List.of();
            case RI -> normalPrefix ? List.of(1, 10, 7, 4) : List.of(0, 8, 5, 3);
            case ACK -> normalPrefix ? List.of(2, 9, 8, 3) : List.of(1, 7, 6, 2);
        };
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
