package io.harqgen.hdlgen.cores.qam;

import io.harqgen.hdlgen.dsl.Arithmetic;
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.stream.Pipelines;
import io.harqgen.hdlgen.stream.Stream;
import io.harqgen.model.qam.Modulation;
import io.harqgen.model.qam.PskDemapper;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * Works out 8PSK's D from a symbol's projections onto four of the points; those onto the other four are their negatives.
 * Takes I and Q as data. Adds {@link #field} for each bit, with |D| in sixteenths, and the same with {@code _negative}.
 */
final class PskProjector {
    /** Fraction bits of D, which is half a difference of projections. */
    static final int FRACTION = PskDemapper.PROJECTION_FRACTION + 1;

    static final int DELAYS = 12;

    private PskProjector() {}

    static String field(int bit) {
        return "psk" + bit;
    }

    /** The beats, with D limited to {@code wholeBits} before the point. */
    static Stream of(Stream symbols, int wholeBits) {
        Stream p = projected(symbols);
        // The points with bit 0 low are 0 to 3; with bit 1 low, 0, 1, 6 and 7; with bit 2 low, 0, 3, 4 and 7.
        Stream near = ordered(
                "near",
                p,
                Map.of(
                        "right", List.of(p.get("p0"), p.get("p1")),
                        "up", List.of(p.get("p2"), p.get("p3")),
                        "flat", List.of(magnitude(p.get("p0")), magnitude(p.get("p3"))),
                        "steep", List.of(magnitude(p.get("p1")), magnitude(p.get("p2")))));
        Stream far = ordered(
                "far",
                near,
                Map.of(
                        "top0", List.of(near.get("right_max"), near.get("up_max")),
                        "bottom0", List.of(near.get("right_min"), near.get("up_min")),
                        "top1",
                                List.of(
                                        near.get("right_max"),
                                        near.get("up_min").negate()),
                        "bottom1",
                                List.of(
                                        near.get("right_min"),
                                        near.get("up_max").negate())));
        Stream signed = far.with(field(0), far.get("top0_max").plus(far.get("bottom0_min")))
                .with(field(1), far.get("top1_max").plus(far.get("bottom1_min")))
                .with(field(2), far.get("flat_max").minus(far.get("steep_max")))
                .delay("psk_signed");
        Stream split = signed;
        for (int bit = 0; bit < Modulation.PSK8.bits(); bit++) {
            Value difference = signed.get(field(bit));
            split = split.with(field(bit), magnitude(difference).asUnsigned())
                    .with(field(bit) + "_negative", difference.top());
        }
        Stream absolute = split.delay("psk_absolute");
        Stream limited = absolute;
        for (int bit = 0; bit < Modulation.PSK8.bits(); bit++) {
            limited = limited.with(field(bit), Arithmetic.saturated(absolute.get(field(bit)), wholeBits + FRACTION));
        }
        return limited;
    }

    /** Adds the signed fields p0 to p3, for the points at 0, 45, 90 and 135 degrees. */
    private static Stream projected(Stream symbols) {
        int inputBits = symbols.data().width() / 2;
        int wide = inputBits + 1 + PskDemapper.DIAGONAL_FRACTION;
        Value i = symbols.data().low(inputBits).asSigned().extend(inputBits + 1);
        Value q = symbols.data().dropLow(inputBits).asSigned().extend(inputBits + 1);
        Stream turned = symbols.with("p1", q.plus(i)).with("p3", q.minus(i)).delay("psk_turned");
        Stream scaled = Pipelines.summed(
                "psk_diagonal",
                turned,
                new TreeMap<>(Map.of("p1", terms(turned.get("p1"), wide), "p3", terms(turned.get("p3"), wide))));
        int width = inputBits + 1 + PskDemapper.PROJECTION_FRACTION;
        Stream all = scaled;
        for (int axis = 0; axis < 2; axis++) {
            Value coordinate = scaled.data().slice(axis * inputBits, inputBits).asSigned();
            String diagonal = "p" + (2 * axis + 1);
            all = all.with(
                            "p" + 2 * axis,
                            coordinate
                                    .appendZeros(PskDemapper.PROJECTION_FRACTION)
                                    .extend(width))
                    .with(diagonal, scaled.get(diagonal).dropLow(wide - width).asSigned());
        }
        return all;
    }

    private static List<Value> terms(Value sum, int width) {
        return IntStream.range(0, PskDemapper.DIAGONAL_FRACTION)
                .filter(bit -> ((PskDemapper.DIAGONAL >> bit) & 1) == 1)
                .mapToObj(bit -> sum.extend(width).shiftLeft(bit).asUnsigned())
                .toList();
    }

    /** Adds the larger and the smaller of each pair, as its name with _max and _min, in three delays. */
    private static Stream ordered(String name, Stream beats, Map<String, List<Value>> pairs) {
        List<String> names = pairs.keySet().stream().sorted().toList();
        Stream given = beats;
        for (var pair : new TreeMap<>(pairs).entrySet()) {
            given = given.with(pair.getKey() + "_a", pair.getValue().get(0))
                    .with(pair.getKey() + "_b", pair.getValue().get(1));
        }
        Stream held = given.delay("psk_" + name);
        Stream flagged = held;
        for (String pair : names) {
            flagged = flagged.with(pair + "_rises", held.get(pair + "_a").lt(held.get(pair + "_b")));
        }
        Stream compared = flagged.delay("psk_" + name + "_compared");
        Stream sorted = compared;
        for (String pair : names) {
            Value rises = compared.get(pair + "_rises");
            Value a = compared.get(pair + "_a");
            Value b = compared.get(pair + "_b");
            sorted = sorted.with(pair + "_max", rises.choose(b, a)).with(pair + "_min", rises.choose(a, b));
        }
        return sorted.delay("psk_" + name + "_sorted");
    }

    private static Value magnitude(Value signed) {
        return Arithmetic.negatedIf(signed, signed.top());
    }
}
