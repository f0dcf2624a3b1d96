package io.harqgen.model.hop;

import java.util.Locale;

/** What a permutation moves, and how long it lasts. */
public enum Hopping {
    /** Single subcarriers, for one OFDM symbol. */
    SYMBOL,
    /** Blocks of neighbouring subcarriers, for one frame. */
    BLOCK;

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
