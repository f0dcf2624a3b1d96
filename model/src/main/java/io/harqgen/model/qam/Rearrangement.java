package io.harqgen.model.qam;

import io.harqgen.model.InputException;
import io.harqgen.model.Names;
import io.harqgen.model.bits.BitPattern;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;

/**
 * A named reordering of each symbol's bits. BPSK and QPSK are unchanged by every one.
 *
 * @param patterns one for some of 8PSK, 16QAM and 64QAM; their lengths tell which
 */
public record Rearrangement(String name, List<BitPattern> patterns) {
    public static final Rearrangement NONE = of("none", "0,1,2,3", "0,1,2,3,4,5", "0,1,2");

    /** HSDPA's constellation versions, b = 0 to 3. */
    public static final List<Rearrangement> HSDPA = List.of(
            NONE,
            of("b1", "2,3,0,1", "4,5,~2,~3,0,1", "1,2,0"),
            of("b2", "0,1,~2,~3", "2,3,~4,~5,0,1", "2,0,1"),
            of("b3", "2,3,~0,~1", "0,1,~2,~3,4,5", "0,1,~2"));

    /** The published ones. A position in this list is a code in the settings word. */
    public static final List<Rearrangement> BUILT_IN = List.of(
            NONE,
            of("reverse", "3,2,1,0", "5,4,3,2,1,0"),
            of("pairs", "1,0,3,2", "1,0,3,2,5,4"),
            of("ends", "2,1,0,5,4,3"),
            of("c2", "2,3,~0,~1"),
            of("c2-alt", "~2,~3,~0,~1"),
            of("c3", "~2,~3,0,1"),
            of("c3-alt", "2,3,0,1"),
            of("c4", "0,1,~2,~3"),
            of("c4-alt", "~0,~1,~2,~3"),
            HSDPA.get(1),
            HSDPA.get(2),
            HSDPA.get(3));

    private static final BitPattern BPSK_UNCHANGED = BitPattern.parse("0");
    private static final BitPattern QPSK_UNCHANGED = BitPattern.parse("0,1");
    private static final List<Modulation> REARRANGED = List.of(Modulation.PSK8, Modulation.QAM16, Modulation.QAM64);
    private static final int MOST_OF_A_USER = 32;

    public Rearrangement {
        patterns = List.copyOf(patterns);
    }

    /**
     * Reads a user's own rearrangements, such as {@code mine:1,0,2,3/mine:1,0,2,3,5,4/other:~3,2,1,0}.
     *
     * @throws InputException if a pattern is no permutation of 3, 4 or 6 bits, or a name is malformed or taken
     */
    public static List<Rearrangement> parseAll(String text) {
        var byName = new LinkedHashMap<String, List<BitPattern>>();
        for (String entry : text.isBlank() ? new String[0] : text.split("[/;]", -1)) {
            String[] parts = entry.split("[:=]", 2);
            String name = Names.canonical(parts[0]);
            if (parts.length < 2 || !name.matches("[a-z][a-z0-9-]{0,23}")) {
                throw new InputException(Names.quote(entry)
                        + " is not name:pattern; write it like mine:2,3,~0,1, with a name of letters, digits and -");
            }
            BitPattern pattern = BitPattern.parse(parts[1]);
            List<BitPattern> own = byName.computeIfAbsent(name, key -> new ArrayList<>());
            if (REARRANGED.stream().noneMatch(mod -> mod.bits() == pattern.length())) {
                throw new InputException("%s has %d positions; use 3 for 8psk, 4 for 16qam or 6 for 64qam"
                        .formatted(name, pattern.length()));
            }
            if (BUILT_IN.stream().anyMatch(known -> known.name.equals(name))
                    || own.stream().anyMatch(other -> other.length() == pattern.length())) {
                throw new InputException("the name " + name + " is taken; choose another");
            }
            own.add(pattern);
            if (byName.size() > MOST_OF_A_USER) {
                throw new InputException("there are too many names; use at most " + MOST_OF_A_USER);
            }
        }
        return byName.entrySet().stream()
                .map(entry -> new Rearrangement(entry.getKey(), entry.getValue()))
                .toList();
    }

    /** The pattern for a modulation, if there is one. */
    public Optional<BitPattern> pattern(Modulation modulation) {
        return modulation.bits() <= Modulation.QPSK.bits()
                ? Optional.of(modulation.bits() == 1 ? BPSK_UNCHANGED : QPSK_UNCHANGED)
                : patterns.stream()
                        .filter(pattern -> pattern.length() == modulation.bits())
                        .findFirst();
    }

    /** Rearranges each symbol of some bits. */
    public int[] apply(int[] bits, Modulation modulation) {
        return required(modulation, bits.length).apply(bits, 0, bits.length);
    }

    /** Undoes {@link #apply}. */
    public int[] undo(int[] bits, Modulation modulation) {
        return required(modulation, bits.length).inverse().apply(bits, 0, bits.length);
    }

    @Override
    public String toString() {
        return name;
    }

    private BitPattern required(Modulation modulation, int length) {
        modulation.symbols(length);
        return pattern(modulation)
                .orElseThrow(() -> new InputException("rearrange=%s has no pattern for %s; use one of %s"
                        .formatted(
                                name,
                                modulation,
                                BUILT_IN.stream()
                                        .filter(other ->
                                                other.pattern(modulation).isPresent())
                                        .toList())));
    }

    private static Rearrangement of(String name, String... patterns) {
        return new Rearrangement(
                name, Arrays.stream(patterns).map(BitPattern::parse).toList());
    }
}
