package io.harqgen.sim.link.air;

import io.harqgen.model.InputException;
import io.harqgen.model.conversion.Conversion;
import io.harqgen.model.frame.Domain;
import io.harqgen.model.qam.Labelling;
import io.harqgen.model.qam.Modulation;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * How a receiver learns the channel when the symbols go in frames that each start with a pilot.
 *
 * @param mode for {@link Kind#FIXED}, the conversion
 * @param count how many symbols of a frame get it
 */
public record Piloting(Kind kind, Conversion mode, int count) {
    private static final Pattern FIXED_NAME = Pattern.compile("convert-([1234bq])(?:x([1-9]))?");

    /** The names, for a message. */
    public static final List<String> NAMES = List.of(
            "pilot",
            "perfect",
            "closed-loop",
            "convert-1",
            "convert-2",
            "convert-3",
            "convert-4",
            "convert-b",
            "convert-q");

    /** The closed loop's {@code conversion-controller}, chosen by simulation; see docs/conversion.md. */
    static final Map<String, String> CONTROLLER = Map.of("settle", "2", "variation-db", "4,30");

    /** The ways. */
    public enum Kind {
        /** The channel is simply known. */
        PERFECT,
        /** The same conversions in every frame, or none. */
        FIXED,
        /** The controller chooses the conversions. */
        CLOSED_LOOP
    }

    public static Optional<Piloting> named(String name) {
        Matcher fixed = FIXED_NAME.matcher(name);
        if (fixed.matches()) {
            Conversion mode = Domain.choice(Conversion.class).parse(fixed.group(1));
            return Optional.of(
                    new Piloting(Kind.FIXED, mode, fixed.group(2) == null ? 1 : Integer.parseInt(fixed.group(2))));
        }
        return Optional.ofNullable(Map.of("pilot", Kind.FIXED, "perfect", Kind.PERFECT, "closed-loop", Kind.CLOSED_LOOP)
                        .get(name))
                .map(kind -> new Piloting(kind, Conversion.NONE, 0));
    }

    public Labelling labelling() {
        return mode == Conversion.RING ? Labelling.RING : Labelling.THREE_GPP;
    }

    /** The conversions that it can make. */
    public List<Conversion> modes() {
        return kind == Kind.CLOSED_LOOP
                ? List.of(Conversion.CORNERS, Conversion.TWO_CORNERS, Conversion.PILOT)
                : count == 0 ? List.of() : List.of(mode);
    }

    /** What sets it apart from the scheme of the same name in release 0.1.0, which dropped protected conversions. */
    public Optional<String> distinction(int transmissions) {
        if (kind == Kind.CLOSED_LOOP) {
            return Optional.of("controller=" + new TreeMap<>(CONTROLLER));
        }
        return count > 1 || (count == 1 && transmissions > 1) ? Optional.of("among=free") : Optional.empty();
    }

    /**
     * A frame's modes where no report decides them. The conversions are spaced evenly among the symbols that can take
     * them, the last included.
     *
     * @param protect 1 for each bit of the frame that must not be lost
     * @throws InputException if too few symbols can take a fixed mode
     */
    List<Conversion> unreported(int[] protect, Modulation mod) {
        // With the pilot as its only anchor, a frame cannot show whether the channel moves.
        Conversion used = kind == Kind.CLOSED_LOOP ? Conversion.PILOT : mode;
        List<Integer> able = able(used, protect, mod);
        int wanted = kind == Kind.CLOSED_LOOP ? Math.min(1, able.size()) : count;
        int symbols = protect.length / mod.bits();
        if (wanted > able.size()) {
            throw new InputException(
                    ("a frame of %d symbols has room for %d of the %d conversions of mode %s, since systematic bits are"
                                    + " protected; convert fewer, lower the code rate, or raise --pilot-spacing")
                            .formatted(symbols, able.size(), wanted, mode));
        }
        var modes = new ArrayList<>(Collections.nCopies(symbols, Conversion.NONE));
        IntStream.rangeClosed(1, wanted).forEach(k -> modes.set(able.get(k * able.size() / wanted - 1), used));
        return modes;
    }

    /** The most symbols that can all take a mode. A pair also uses the symbol before it, which stays plain. */
    private static List<Integer> able(Conversion mode, int[] protect, Modulation mod) {
        var able = new ArrayList<Integer>();
        int partner = mode.isPair() ? 1 : 0;
        int symbol = protect.length / mod.bits() - 1;
        while (symbol >= partner) {
            if (mode.unless(protect, symbol, mod) == mode) {
                able.add(0, symbol);
                symbol -= partner;
            }
            symbol--;
        }
        return able;
    }
}
