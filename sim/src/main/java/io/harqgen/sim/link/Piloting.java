package io.harqgen.sim.link;

import io.harqgen.model.InputException;
import io.harqgen.model.conversion.Conversion;
import io.harqgen.model.frame.Domain;
import io.harqgen.model.qam.Labelling;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * How a receiver learns the channel when the symbols go in frames that each start with a pilot.
 *
 * @param mode for {@link Kind#FIXED}, the conversion
 * @param count how many symbols of a frame get it, evenly spaced
 */
public record Piloting(Kind kind, Conversion mode, int count) {
    private static final Pattern FIXED_NAME = Pattern.compile("convert-([1234bq])(?:x([1-9]))?");

    /** The names, for a message. */
    static final List<String> NAMES = List.of(
            "pilot",
            "perfect",
            "closed-loop",
            "convert-1",
            "convert-2",
            "convert-3",
            "convert-4",
            "convert-b",
            "convert-q");

    /** The ways. */
    public enum Kind {
        /** The channel is simply known. */
        PERFECT,
        /** The same conversions in every frame, or none. */
        FIXED,
        /** The controller chooses the conversions. */
        CLOSED_LOOP
    }

    static Optional<Piloting> named(String name) {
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

    /** A frame's modes before protection. */
    List<Conversion> pattern(int symbols) {
        if (count * (mode.isPair() ? 2 : 1) > symbols) {
            throw new InputException(
                    "%d conversions of mode %s do not fit a frame of %d symbols; convert fewer, or raise --pilot-spacing"
                            .formatted(count, mode, symbols));
        }
        var modes = new ArrayList<>(Collections.nCopies(symbols, Conversion.NONE));
        IntStream.rangeClosed(1, count).forEach(k -> modes.set(k * symbols / count - 1, mode));
        return modes;
    }
}
