package io.harqgen.model.conversion;

import io.harqgen.model.InputException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Keeps the latest report, and gives the modes that a frame really uses. Each end of a link has one, so they agree. */
public final class ConversionPlanner {
    private Optional<List<Conversion>> reported = Optional.empty();

    /** Puts a report's modes in force. */
    public void report(List<Conversion> modes) {
        reported = Optional.of(List.copyOf(modes));
    }

    /**
     * The reported modes, less those that would overwrite a protected bit. Until a report has arrived, mode 4 on the last
     * symbol that can take it.
     *
     * @param protect 1 for each of the frame's bits that must not be lost
     */
    public List<Conversion> plan(int[] protect) {
        List<Conversion> wanted = reported.orElseGet(() -> blind(protect));
        if (protect.length != Conversion.SYMBOL_BITS * wanted.size()) {
            throw new InputException(
                    "protect has %d bits; give 4 for each of %d symbols".formatted(protect.length, wanted.size()));
        }
        return IntStream.range(0, wanted.size())
                .mapToObj(symbol -> wanted.get(symbol).unless(protect, symbol))
                .toList();
    }

    private static List<Conversion> blind(int[] protect) {
        var modes = new ArrayList<>(Collections.nCopies(protect.length / Conversion.SYMBOL_BITS, Conversion.NONE));
        IntStream.range(0, modes.size())
                .filter(symbol -> Conversion.PILOT.unless(protect, symbol) == Conversion.PILOT)
                .max()
                .ifPresent(symbol -> modes.set(symbol, Conversion.PILOT));
        return modes;
    }
}
