package io.harqgen.model.conversion;

import java.util.List;
import java.util.stream.Collectors;

/** The modes that a controller chooses from. */
public enum ModeLadder {
    CORNERS,
    /** Needs the {@code ring} labelling. */
    RING,
    /** Needs the {@code 3gpp} labelling. */
    PAIRS;

    /** The modes, that for the best SINR first. */
    public List<Conversion> modes() {
        return switch (this) {
            case CORNERS -> List.of(Conversion.CORNERS, Conversion.TWO_CORNERS, Conversion.PILOT);
            case RING -> List.of(Conversion.RING, Conversion.CORNERS, Conversion.TWO_CORNERS, Conversion.PILOT);
            case PAIRS -> List.of(Conversion.QPSK_PAIR, Conversion.BPSK_PAIR);
        };
    }

    /** The default SINRs in dB that part the modes, ascending. */
    public List<Integer> sinrsDb() {
        return switch (this) {
            case CORNERS -> List.of(24, 30);
            case RING -> List.of(24, 30, 36);
            case PAIRS -> List.of(30);
        };
    }

    /** Whether a mode may stand at a symbol, counted from 0. Pairs lie end to end from the frame's end, so none overlap. */
    public boolean hasPlaceAt(int symbol, int symbols) {
        return this != PAIRS || (symbol > 0 && (symbols - symbol) % 2 == 1);
    }

    @Override
    public String toString() {
        return modes().stream().map(String::valueOf).collect(Collectors.joining());
    }
}
