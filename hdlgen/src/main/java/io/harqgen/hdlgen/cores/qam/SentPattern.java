package io.harqgen.hdlgen.cores.qam;

import io.harqgen.hdlgen.core.Declarations;
import io.harqgen.hdlgen.core.Stimulus;
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.dsl.Vec;
import io.harqgen.hdlgen.stream.Stream;
import io.harqgen.model.InputException;
import io.harqgen.model.bits.BitPattern;
import io.harqgen.model.frame.Domain;
import io.harqgen.model.frame.Frame;
import io.harqgen.model.frame.Setting;
import io.harqgen.model.frame.Syntax;
import io.harqgen.model.qam.Modulation;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The setting {@code pattern}, which spells a rearrangement out. Its code has four bits for each output position, the first lowest:
 * three for the input position, and one that inverts. A pattern is filled up with positions that stay where they are.
 */
record SentPattern(Setting<Integer> setting, int lanes) {
    private static final int SOURCE_BITS = 3;
    private static final int ENTRY_BITS = SOURCE_BITS + 1;

    static SentPattern declare(Declarations core, int lanes) {
        Syntax<Integer> syntax = Syntax.of(
                "up to %d input positions, with ~ to invert, such as 2,3,~0,~1".formatted(lanes),
                text -> parse(text, lanes),
                code -> format(code, lanes));
        Domain<Integer> domain = Domain.coded(
                syntax,
                1 << (ENTRY_BITS * lanes),
                code -> code,
                code -> code,
                "4 bits for each output position, the first lowest: its input position, plus 8 to invert");
        return new SentPattern(
                core.setting(Setting.of("pattern", "What happens to each symbol's bits", domain)
                        .orElse(parse("0", lanes))),
                lanes);
    }

    /**
     * A frame's pattern.
     *
     * @throws InputException unless it permutes just the modulation's bits
     */
    BitPattern of(Frame frame, Modulation mod) {
        String own = format(frame.get(setting), mod.bits());
        if (parse(own, lanes) != frame.get(setting)) {
            throw new InputException(
                    "pattern moves or inverts a position beyond the %d of %s; shorten it".formatted(mod.bits(), mod));
        }
        try {
            return BitPattern.parse(own);
        } catch (InputException e) {
            throw e.at("pattern, for " + mod);
        }
    }

    /** Chooses a legal pattern. */
    void draw(Stimulus stimulus, Modulation mod) {
        var sources = new ArrayList<String>();
        IntStream.range(0, mod.bits())
                .forEach(source -> sources.add(
                        stimulus.random().nextInt(source + 1),
                        (stimulus.random().nextBoolean() ? "~" : "") + source));
        stimulus.set(setting, parse(String.join(",", sources), lanes));
    }

    /** The beats with their symbols rearranged, or that undone, as by a {@link BitCrossbar}; and refused unless the pattern is legal. */
    Stream applied(Stream symbols, Modulations mods, Value inverse) {
        Vec entries = Vec.split(symbols.get(setting), lanes);
        Value count = mods.bits(symbols);
        return BitCrossbar.spelled(
                symbols.with(Stream.COUNT, count),
                lanes,
                (from, to) -> entries.get(to).low(SOURCE_BITS).eq(from),
                to -> entries.get(to).top(),
                inverse);
    }

    private static int parse(String text, int lanes) {
        String[] entries = text.replace(" ", "").split(",", -1);
        if (entries.length > lanes || !Arrays.stream(entries).allMatch(entry -> entry.matches("~?[0-7]"))) {
            throw new InputException("give 1 to %d input positions, such as 2,1,0 or 2,3,~0,~1".formatted(lanes));
        }
        return IntStream.range(0, lanes)
                .map(to ->
                        (to >= entries.length ? to : Integer.parseInt(entries[to].replace("~", "1"), 1 << SOURCE_BITS))
                                << (ENTRY_BITS * to))
                .sum();
    }

    private static String format(int code, int positions) {
        return IntStream.range(0, positions)
                .map(to -> code >> (ENTRY_BITS * to))
                .mapToObj(entry -> (((entry >> SOURCE_BITS) & 1) == 1 ? "~" : "") + entry % (1 << SOURCE_BITS))
                .collect(Collectors.joining(","));
    }
}
