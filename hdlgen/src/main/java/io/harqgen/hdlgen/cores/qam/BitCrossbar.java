package io.harqgen.hdlgen.cores.qam;

import io.harqgen.hdlgen.dsl.Arithmetic;
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.stream.Framer;
import io.harqgen.hdlgen.stream.Stream;
import io.harqgen.hdlgen.stream.StreamField;
import io.harqgen.model.bits.BitPattern;
import io.harqgen.model.qam.Modulation;
import io.harqgen.model.qam.Rearrangement;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** A crossbar that applies one of many patterns to each symbol. */
public final class BitCrossbar {
    private static final StreamField<Value> PATTERN = StreamField.bits("pattern");
    private static final StreamField<Value> INVERT = StreamField.flag("invert");
    private static final StreamField<Value> FROM = StreamField.flag("from");

    private BitCrossbar() {}

    /**
     * The beats with data rearranged and {@link Stream#COUNT} added, three {@link Stream#delay}s later.
     *
     * @param symbols beats with {@code mod}, and a symbol's bits as data
     * @param code the position of the rearrangement in {@code all}
     */
    public static Stream of(
            String name, Stream symbols, Modulations mods, List<Rearrangement> all, Value code, Value inverse) {
        return symbols.circuit().scope(name, () -> {
            List<Map.Entry<BitPattern, Value>> patterns =
                    List.copyOf(conditions(symbols, mods, all, code, inverse).entrySet());
            Stream marked = symbols.with(Stream.COUNT, mods.bits(symbols));
            for (int k = 0; k < patterns.size(); k++) {
                marked = marked.with(PATTERN.at(k), patterns.get(k).getValue());
            }
            Stream routed = routed(
                    marked.delay("decoded"),
                    patterns.stream().map(Map.Entry::getKey).toList(),
                    mods.lanes());
            return crossed(routed.delay("routed"), mods.lanes());
        });
    }

    /**
     * The same for a pattern that each beat spells out. A frame is refused unless that permutes the first {@code count} lanes and leaves
     * the others alone.
     *
     * @param takes whether an input position goes to an output position
     */
    static Stream spelled(
            Stream symbols,
            int lanes,
            BiFunction<Integer, Integer, Value> takes,
            IntFunction<Value> inverts,
            Value inverse) {
        StreamField<Value> undoes = StreamField.flag("undoes");
        StreamField<Value> used = StreamField.bits("used");
        Function<BiFunction<Integer, Integer, Value>, Map<String, Value>> crossings = flag -> {
            var flags = new LinkedHashMap<String, Value>();
            IntStream.range(0, lanes)
                    .forEach(to -> IntStream.range(0, lanes)
                            .forEach(from -> flags.put(crossing(from, to).name(), flag.apply(from, to))));
            return flags;
        };
        Stream decoded = symbols.with(crossings.apply(takes))
                .with(PATTERN, Value.concat(lanes, inverts))
                .with(undoes, inverse)
                .with(used, Framer.lanesBelow(symbols.circuit(), "used_lanes", symbols.count(), lanes))
                .delay("decoded");
        BiFunction<Integer, Integer, Value> goes = (from, to) -> decoded.get(crossing(from, to));
        Value inverted = decoded.get(PATTERN);
        Value inUse = decoded.get(used);
        Value sound = Value.concat(
                lanes,
                lane -> inUse.bit(lane)
                        .choose(
                                Value.concat(lanes, to -> goes.apply(lane, to)).ne(0),
                                goes.apply(lane, lane).and(inverted.bit(lane).not())));
        Stream routed = decoded.refusedIf(sound.not().ne(0))
                .with(Stream.DATA, decoded.data().and(inUse))
                .with(crossings.apply(
                        (from, to) -> decoded.get(undoes).choose(goes.apply(to, from), goes.apply(from, to))));
        for (int lane = 0; lane < lanes; lane++) {
            int own = lane;
            routed = routed.with(
                    INVERT.at(lane),
                    decoded.get(undoes)
                            .choose(
                                    Value.concat(lanes, to -> goes.apply(own, to))
                                            .and(inverted)
                                            .ne(0),
                                    inverted.bit(lane)));
        }
        return crossed(routed.delay("routed"), lanes);
    }

    /** Whether a rearrangement has no pattern for the modulation of some beats. */
    public static Value lacksPattern(Stream beats, Modulations mods, List<Rearrangement> all, Value code) {
        return mods.select(
                beats,
                mod -> Arithmetic.any(IntStream.range(0, all.size())
                        .filter(number -> all.get(number).pattern(mod).isEmpty())
                        .mapToObj(code::eq)
                        .toList()));
    }

    /** Each different pattern, and when it applies. */
    private static Map<BitPattern, Value> conditions(
            Stream symbols, Modulations mods, List<Rearrangement> all, Value code, Value inverse) {
        var conditions = new LinkedHashMap<BitPattern, Value>();
        for (Modulation mod : mods.supported()) {
            var codes = new LinkedHashMap<BitPattern, Value>();
            for (int number = 0; number < all.size(); number++) {
                Value chosen = code.eq(number);
                all.get(number).pattern(mod).ifPresent(pattern -> {
                    boolean ownInverse = pattern.equals(pattern.inverse());
                    codes.merge(pattern, ownInverse ? chosen : chosen.and(inverse.not()), Value::or);
                    codes.merge(pattern.inverse(), ownInverse ? Value.FALSE : chosen.and(inverse), Value::or);
                });
            }
            codes.forEach((pattern, chosen) -> conditions.put(
                    pattern, mods.is(symbols, mod).and(mod.bits() <= Modulation.QPSK.bits() ? Value.TRUE : chosen)));
        }
        return conditions;
    }

    /** Adds a flag for each crossing and for each inversion. */
    private static Stream routed(Stream decoded, List<BitPattern> patterns, int lanes) {
        Function<Predicate<BitPattern>, Value> anyThat = test -> Arithmetic.any(IntStream.range(0, patterns.size())
                .filter(k -> test.test(patterns.get(k)))
                .mapToObj(k -> decoded.get(PATTERN.at(k)))
                .toList());
        var flags = new LinkedHashMap<String, Value>();
        IntStream.range(0, lanes).forEach(to -> {
            IntStream.range(0, lanes)
                    .forEach(from -> flags.put(
                            crossing(from, to).name(),
                            anyThat.apply(pattern -> to < pattern.length() && pattern.source(to) == from)));
            flags.put(INVERT.at(to).name(), anyThat.apply(pattern -> pattern.inverts(to)));
        });
        return decoded.with(flags);
    }

    private static Stream crossed(Stream routed, int lanes) {
        Stream moved = routed.with(
                        Stream.DATA,
                        Value.concat(
                                lanes,
                                to -> Arithmetic.any(IntStream.range(0, lanes)
                                        .mapToObj(
                                                from -> routed.data().bit(from).and(routed.get(crossing(from, to))))
                                        .toList())))
                .delay("moved");
        return moved.with(Stream.DATA, moved.data().xor(Value.concat(lanes, lane -> moved.get(INVERT.at(lane)))));
    }

    private static StreamField<Value> crossing(int from, int to) {
        return FROM.at(from).part("to").at(to);
    }
}
