package io.harqgen.model.conversion;

import io.harqgen.model.InputException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/**
 * Chooses which symbols of a frame to convert, and how.
 *
 * @param variationsDb ascending; one symbol is converted for each that the variation reaches
 * @param sinrsDb two, ascending; a symbol gets mode 4 below the first, mode 3 below the second, and otherwise mode 2
 * @param awayFromPilot whether converted symbols get denser with the distance from the pilot, or are spread evenly
 */
public record ConversionController(List<Integer> variationsDb, List<Integer> sinrsDb, boolean awayFromPilot) {
    /** From the fewest bits lost to the most. */
    private static final List<Conversion> LADDER =
            List.of(Conversion.CORNERS, Conversion.TWO_CORNERS, Conversion.PILOT);

    public ConversionController {
        variationsDb = List.copyOf(variationsDb);
        sinrsDb = List.copyOf(sinrsDb);
        if (sinrsDb.size() != LADDER.size() - 1) {
            throw new InputException("sinr-db: give two different thresholds, such as 2,6");
        }
    }

    /**
     * A mode for each symbol. Only symbols that can take mode 2 count, and none loses a protected bit.
     *
     * @param protect for each symbol, its protected bits with the first lowest
     */
    public List<Conversion> choose(int variationDb, int[] sinrDb, int[] protect) {
        int[] free = IntStream.range(0, protect.length)
                .filter(symbol -> (protect[symbol] & LADDER.get(0).mask()) == 0)
                .toArray();
        long wanted = variationsDb.stream()
                .filter(threshold -> variationDb >= threshold)
                .count();
        IntUnaryOperator weightUpTo = rank -> awayFromPilot ? rank * (rank + 1) / 2 : rank;
        var modes = new ArrayList<>(Collections.nCopies(protect.length, Conversion.NONE));
        long chosen = 0;
        for (int rank = 1; rank <= free.length && chosen < wanted; rank++) {
            boolean due = wanted * weightUpTo.applyAsInt(rank) >= (chosen + 1) * weightUpTo.applyAsInt(free.length);
            if (due || free.length - rank < wanted - chosen) {
                modes.set(free[rank - 1], mode(sinrDb[free[rank - 1]], protect[free[rank - 1]]));
                chosen++;
            }
        }
        return modes;
    }

    private Conversion mode(int sinrDb, int protect) {
        int step =
                (int) sinrsDb.stream().filter(threshold -> sinrDb < threshold).count();
        while ((protect & LADDER.get(step).mask()) != 0) {
            step--;
        }
        return LADDER.get(step);
    }
}
