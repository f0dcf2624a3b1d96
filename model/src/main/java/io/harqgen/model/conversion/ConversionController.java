package io.harqgen.model.conversion;

import io.harqgen.model.InputException;
import io.harqgen.model.qam.Modulation;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Chooses which symbols of a frame to convert, and how.
 *
 * @param variationsDb ascending; one symbol is converted for each that the variation reaches
 * @param sinrsDb ascending, one fewer than the modes; a symbol goes a step down the ladder for each that it is below
 * @param awayFromPilot whether converted symbols get denser with the distance from the pilot, or are spread evenly
 */
public record ConversionController(
        List<Integer> variationsDb, List<Integer> sinrsDb, boolean awayFromPilot, ModeLadder ladder) {
    public ConversionController {
        variationsDb = List.copyOf(variationsDb);
        sinrsDb = List.copyOf(sinrsDb);
        if (sinrsDb.size() != ladder.modes().size() - 1) {
            throw new InputException("sinr-db: give a different threshold between each two of the modes %s, such as %s"
                    .formatted(
                            ladder,
                            ladder.sinrsDb().stream().map(String::valueOf).collect(Collectors.joining(","))));
        }
    }

    /** One that chooses from the modes 2, 3 and 4. */
    public ConversionController(List<Integer> variationsDb, List<Integer> sinrsDb, boolean awayFromPilot) {
        this(variationsDb, sinrsDb, awayFromPilot, ModeLadder.CORNERS);
    }

    /**
     * A mode for each symbol. Only symbols that can take the ladder's first mode count, and none loses a protected bit.
     *
     * @param protect for each symbol, its protected bits with the first lowest
     */
    public List<Conversion> choose(int variationDb, int[] sinrDb, int[] protect) {
        return choose(variationDb, sinrDb, protect, Modulation.QAM16);
    }

    /** The same for any of {@link Conversion#MODULATIONS}. */
    public List<Conversion> choose(int variationDb, int[] sinrDb, int[] protect, Modulation mod) {
        int[] free = IntStream.range(0, protect.length)
                .filter(symbol -> ladder.hasPlaceAt(symbol, protect.length))
                .filter(symbol -> (protect[symbol] & ladder.modes().get(0).mask(mod)) == 0)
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
                modes.set(free[rank - 1], mode(sinrDb[free[rank - 1]], protect[free[rank - 1]], mod));
                chosen++;
            }
        }
        return modes;
    }

    private Conversion mode(int sinrDb, int protect, Modulation mod) {
        int step =
                (int) sinrsDb.stream().filter(threshold -> sinrDb < threshold).count();
        while ((protect & ladder.modes().get(step).mask(mod)) != 0) {
            step--;
        }
        return ladder.modes().get(step);
    }
}
