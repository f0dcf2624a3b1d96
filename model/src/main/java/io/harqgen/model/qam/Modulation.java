package io.harqgen.model.qam;

import io.harqgen.model.InputException;
import java.util.List;

/** How many bits a symbol carries, and on what points. */
public enum Modulation {
    QPSK("qpsk", 2),
    QAM16("16qam", 4),
    QAM64("64qam", 6),
    QAM256("256qam", 8),
    BPSK("bpsk", 1),
    PSK8("8psk", 3),
    QAM1024("1024qam", 10),

    /** BPSK on the diagonal, turned by a quarter in every odd symbol (TS 38.211 5.1.1). */
    PI2_BPSK("pi2bpsk", 1);

    /** The modulations of the 802.16e and HSDPA chains. */
    public static final List<Modulation> USUAL = List.of(QPSK, QAM16, QAM64);

    /** Those that 5G NR has beside the {@link Labelling#squares} of 3GPP. */
    public static final List<Modulation> NR_EXTRAS = List.of(QAM1024, PI2_BPSK);

    private final String text;
    private final int bits;

    Modulation(String text, int bits) {
        this.text = text;
        this.bits = bits;
    }

    public int bits() {
        return bits;
    }

    /**
     * The symbols that some items fill.
     *
     * @throws InputException unless they fill one or more exactly
     */
    public int symbols(int items) {
        if (items < 1 || items % bits != 0) {
            throw new InputException(
                    "a length of %d is not a whole number of %s symbols; use a multiple of %d, from %d up"
                            .formatted(items, this, bits, bits));
        }
        return items / bits;
    }

    @Override
    public String toString() {
        return text;
    }
}
