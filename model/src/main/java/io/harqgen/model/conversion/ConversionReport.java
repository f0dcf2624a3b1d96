package io.harqgen.model.conversion;

import io.harqgen.model.InputException;
import io.harqgen.model.qam.Labelling;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/** The list that a receiver sends back: for each converted symbol its number from 1 and its mode, highest bit first. */
public final class ConversionReport {
    public static final int NUMBER_BITS = 7;
    public static final int MODE_BITS = 3;
    public static final int ENTRY_BITS = NUMBER_BITS + MODE_BITS;

    private ConversionReport() {}

    /** The bits of the list for a frame's modes. */
    public static int[] write(List<Conversion> modes) {
        if (modes.size() >= 1 << NUMBER_BITS) {
            throw new InputException("a list cannot number %d symbols; give at most 127 modes".formatted(modes.size()));
        }
        return IntStream.range(0, modes.size())
                .filter(symbol -> modes.get(symbol) != Conversion.NONE)
                .map(symbol -> ((symbol + 1) << MODE_BITS) | Conversion.ALL.indexOf(modes.get(symbol)))
                .flatMap(entry -> IntStream.range(0, ENTRY_BITS).map(bit -> (entry >> (ENTRY_BITS - 1 - bit)) & 1))
                .toArray();
    }

    /**
     * The modes that a list asks for.
     *
     * @throws InputException unless it is the list of some legal modes for such a frame
     */
    public static List<Conversion> read(int[] list, int symbols, Labelling labelling) {
        if (list.length % ENTRY_BITS != 0) {
            throw new InputException("list has %d bits; give %d for each entry".formatted(list.length, ENTRY_BITS));
        }
        var modes = new ArrayList<>(Collections.nCopies(symbols, Conversion.NONE));
        int previous = 0;
        for (int start = 0; start < list.length; start += ENTRY_BITS) {
            int number = number(list, start, NUMBER_BITS);
            int code = number(list, start + NUMBER_BITS, MODE_BITS);
            if (number <= previous || number > symbols) {
                throw new InputException("entry %d of list names symbol %d; name symbols from 1 to %d, in rising order"
                        .formatted(start / ENTRY_BITS + 1, number, symbols));
            }
            if (code == 0 || code >= Conversion.ALL.size()) {
                throw new InputException("entry %d of list has the mode code %d; give 1 to 4, 5 for b or 6 for q"
                        .formatted(start / ENTRY_BITS + 1, code));
            }
            modes.set(number - 1, Conversion.ALL.get(code));
            previous = number;
        }
        Conversion.check(modes, labelling);
        return modes;
    }

    private static int number(int[] bits, int start, int width) {
        return Arrays.stream(bits, start, start + width).reduce(0, (high, bit) -> 2 * high + bit);
    }
}
