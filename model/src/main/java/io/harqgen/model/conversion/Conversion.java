package io.harqgen.model.conversion;

import io.harqgen.model.InputException;
import io.harqgen.model.qam.Labelling;
import io.harqgen.model.qam.Modulation;
import java.util.Arrays;
import java.util.List;

/** What is done to one symbol; a method with no modulation is for 16QAM. A position among the constants is a code in hardware. */
public enum Conversion {
    NONE("0", 0),
    /** The last bit becomes 0, which leaves the 8 points of the middle ring. */
    RING("1", 1),
    /** The last two bits become 1, which leaves the corners. */
    CORNERS("2", 2),
    /** The last three bits become 1, which leaves two corners. */
    TWO_CORNERS("3", 3),
    PILOT("4", 4),
    /** The previous symbol with its middle bits inverted: the two add up to (+-4, 0). */
    BPSK_PAIR("b", 4),
    /** The previous symbol with all bits inverted: the two add up to (+-2, +-2). */
    QPSK_PAIR("q", 4);

    public static final int SYMBOL_BITS = 4;

    /** The constants by code. */
    public static final List<Conversion> ALL = List.of(values());

    /** The modulations that can be converted. */
    public static final List<Modulation> MODULATIONS = List.of(Modulation.QAM16, Modulation.QAM64, Modulation.QAM256);

    private final String text;
    private final int overwritten;

    Conversion(String text, int overwritten) {
        this.text = text;
        this.overwritten = overwritten;
    }

    /** How many bits at the symbol's end are lost. */
    public int overwritten() {
        return overwritten;
    }

    /** The same for any of the {@link #MODULATIONS}, where a mode keeps as many bits as it does of 16QAM. */
    public int overwritten(Modulation mod) {
        return this == NONE ? 0 : mod.bits() - SYMBOL_BITS + overwritten;
    }

    /** Those bits, with the symbol's first bit lowest. */
    public int mask() {
        return mask(Modulation.QAM16);
    }

    public int mask(Modulation mod) {
        return ((1 << overwritten(mod)) - 1) << (mod.bits() - overwritten(mod));
    }

    /** Whether it suits a modulation. Only 16QAM has a middle ring, and pairs with so few sums. */
    public boolean suits(Modulation mod) {
        return mod == Modulation.QAM16 || (this != RING && !isPair());
    }

    public boolean isPair() {
        return this == BPSK_PAIR || this == QPSK_PAIR;
    }

    public boolean suits(Labelling labelling) {
        return this == RING ? labelling == Labelling.RING : !isPair() || labelling == Labelling.THREE_GPP;
    }

    /**
     * Converts each symbol of some bits.
     *
     * @param protect 1 for each bit that must not be lost, or empty; a conversion that would overwrite one is skipped
     * @throws InputException if the lengths disagree, or {@link #check} fails
     */
    public static int[] apply(int[] bits, List<Conversion> modes, int[] protect, Labelling labelling) {
        return apply(bits, modes, protect, labelling, Modulation.QAM16);
    }

    public static int[] apply(int[] bits, List<Conversion> modes, int[] protect, Labelling labelling, Modulation mod) {
        int size = mod.bits();
        if (mod.symbols(bits.length) != modes.size() || (protect.length != 0 && protect.length != bits.length)) {
            throw new InputException(
                    "in has %d bits, modes %d characters and protect %d bits; give a mode for every %d bits, and protect for all bits or none"
                            .formatted(bits.length, modes.size(), protect.length, size));
        }
        check(modes, labelling, mod);
        int[] out = bits.clone();
        for (int symbol = 0; symbol < modes.size(); symbol++) {
            Conversion mode = modes.get(symbol).unless(protect, symbol, mod);
            for (int position = size - mode.overwritten(mod); position < size; position++) {
                int at = size * symbol + position;
                out[at] = switch (mode) {
                    case RING -> 0;
                    case BPSK_PAIR -> bits[at - size] ^ (position == 1 || position == 2 ? 1 : 0);
                    case QPSK_PAIR -> bits[at - size] ^ 1;
                    default -> 1;
                };
            }
        }
        return out;
    }

    /** This conversion for a symbol, or none if it would overwrite a protected bit. */
    public Conversion unless(int[] protect, int symbol) {
        return unless(protect, symbol, Modulation.QAM16);
    }

    public Conversion unless(int[] protect, int symbol, Modulation mod) {
        int end = mod.bits() * (symbol + 1);
        return protect.length > 0
                        && Arrays.stream(protect, end - overwritten(mod), end).anyMatch(bit -> bit == 1)
                ? NONE
                : this;
    }

    /** As {@link #check(List, Labelling)}, and also a mode that the modulation cannot take. */
    public static void check(List<Conversion> modes, Labelling labelling, Modulation mod) {
        modes.stream().filter(mode -> !mode.suits(mod)).findFirst().ifPresent(mode -> {
            throw new InputException("mode %s is for 16qam, not for %s; use mode 2, 3 or 4".formatted(mode, mod));
        });
        check(modes, labelling);
    }

    /** Refuses a mode that the labelling cannot take, and a copy with no plain symbol before it. */
    public static void check(List<Conversion> modes, Labelling labelling) {
        for (int symbol = 0; symbol < modes.size(); symbol++) {
            Conversion mode = modes.get(symbol);
            if (!mode.suits(labelling)) {
                throw new InputException("mode %s at symbol %d does not suit the %s labelling; use labelling=%s"
                        .formatted(mode, symbol, labelling, mode == RING ? "ring" : "3gpp"));
            }
            if (mode.isPair() && (symbol == 0 || modes.get(symbol - 1) != NONE)) {
                throw new InputException("mode %s at symbol %d has no plain symbol to copy; put mode 0 before it"
                        .formatted(mode, symbol));
            }
        }
    }

    @Override
    public String toString() {
        return text;
    }
}
