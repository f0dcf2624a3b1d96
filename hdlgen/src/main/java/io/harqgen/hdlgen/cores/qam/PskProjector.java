package io.harqgen.hdlgen.cores.qam;

import static java.util.Objects.requireNonNull;

import io.harqgen.hdlgen.dsl.Arithmetic;
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.stream.Pipelines;
import io.harqgen.hdlgen.stream.Stream;
import io.harqgen.hdlgen.stream.StreamField;
import io.harqgen.model.qam.Modulation;
import io.harqgen.model.qam.PskDemapper;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * Works out 8PSK's D from a symbol's projections onto four of the points; those onto the other four are their negatives.
 * Takes I and Q as data. Adds {@link #field} for each bit, with |D| in sixteenths, and its part {@code negative}.
 */
final class PskProjector {
    private static final StreamField<Value> PROJECTION = StreamField.bits("p");
    private static final StreamField<Value> DIFFERENCE = StreamField.bits("psk");
    private static final StreamField<Value> RIGHT = StreamField.bits("right");
    private static final StreamField<Value> UP = StreamField.bits("up");
    private static final StreamField<Value> FLAT = StreamField.bits("flat");
    private static final StreamField<Value> STEEP = StreamField.bits("steep");
    private static final StreamField<Value> TOP = StreamField.bits("top");
    private static final StreamField<Value> BOTTOM = StreamField.bits("bottom");

    /** Fraction bits of D, which is half a difference of projections. */
    static final int FRACTION = PskDemapper.PROJECTION_FRACTION + 1;

    static final int DELAYS = 12;

    private PskProjector() {}

    static StreamField<Value> field(int bit) {
        return DIFFERENCE.at(bit);
    }

    /** The beats, with D limited to {@code wholeBits} before the point. */
    static Stream of(Stream symbols, int wholeBits) {
        Stream p = projected(symbols);
        // The points with bit 0 low are 0 to 3; with bit 1 low, 0, 1, 6 and 7; with bit 2 low, 0, 3, 4 and 7.
        Stream near = ordered(
                "near",
                p,
                Map.of(
                        RIGHT, List.of(p.get(PROJECTION.at(0)), p.get(PROJECTION.at(1))),
                        UP, List.of(p.get(PROJECTION.at(2)), p.get(PROJECTION.at(3))),
                        FLAT, List.of(magnitude(p.get(PROJECTION.at(0))), magnitude(p.get(PROJECTION.at(3)))),
                        STEEP, List.of(magnitude(p.get(PROJECTION.at(1))), magnitude(p.get(PROJECTION.at(2))))));
        Stream far = ordered(
                "far",
                near,
                Map.of(
                        TOP.at(0), List.of(near.get(RIGHT.part("max")), near.get(UP.part("max"))),
                        BOTTOM.at(0), List.of(near.get(RIGHT.part("min")), near.get(UP.part("min"))),
                        TOP.at(1),
                                List.of(
                                        near.get(RIGHT.part("max")),
                                        near.get(UP.part("min")).negate()),
                        BOTTOM.at(1),
                                List.of(
                                        near.get(RIGHT.part("min")),
                                        near.get(UP.part("max")).negate())));
        Stream signed = far.with(
                        field(0),
                        far.get(TOP.at(0).part("max")).plus(far.get(BOTTOM.at(0).part("min"))))
                .with(
                        field(1),
                        far.get(TOP.at(1).part("max")).plus(far.get(BOTTOM.at(1).part("min"))))
                .with(field(2), far.get(FLAT.part("max")).minus(far.get(STEEP.part("max"))))
                .delay("psk_signed");
        Stream split = signed;
        for (int bit = 0; bit < Modulation.PSK8.bits(); bit++) {
            Value difference = signed.get(field(bit));
            split = split.with(field(bit), magnitude(difference).asUnsigned())
                    .with(field(bit).part("negative"), difference.top());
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
        Stream turned = symbols.with(PROJECTION.at(1), q.plus(i))
                .with(PROJECTION.at(3), q.minus(i))
                .delay("psk_turned");
        Stream scaled = Pipelines.summed(
                "psk_diagonal",
                turned,
                new TreeMap<>(Map.of(
                        PROJECTION.at(1).name(),
                        terms(turned.get(PROJECTION.at(1)), wide),
                        PROJECTION.at(3).name(),
                        terms(turned.get(PROJECTION.at(3)), wide))));
        int width = inputBits + 1 + PskDemapper.PROJECTION_FRACTION;
        Stream all = scaled;
        for (int axis = 0; axis < 2; axis++) {
            Value coordinate = scaled.data().slice(axis * inputBits, inputBits).asSigned();
            StreamField<Value> diagonal = PROJECTION.at(2 * axis + 1);
            all = all.with(
                            PROJECTION.at(2 * axis),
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

    /** Adds the larger and the smaller of each pair, as its parts max and min, in three delays. */
    private static Stream ordered(String name, Stream beats, Map<StreamField<Value>, List<Value>> pairs) {
        List<StreamField<Value>> names = pairs.keySet().stream()
                .sorted(Comparator.comparing(StreamField::name))
                .toList();
        Stream given = beats;
        for (StreamField<Value> pair : names) {
            List<Value> both = requireNonNull(pairs.get(pair));
            given = given.with(pair.part("a"), both.get(0)).with(pair.part("b"), both.get(1));
        }
        Stream held = given.delay("psk_" + name);
        Stream flagged = held;
        for (StreamField<Value> pair : names) {
            flagged = flagged.with(pair.part("rises"), held.get(pair.part("a")).lt(held.get(pair.part("b"))));
        }
        Stream compared = flagged.delay("psk_" + name + "_compared");
        Stream sorted = compared;
        for (StreamField<Value> pair : names) {
            Value rises = compared.get(pair.part("rises"));
            Value a = compared.get(pair.part("a"));
            Value b = compared.get(pair.part("b"));
            sorted = sorted.with(pair.part("max"), rises.choose(b, a)).with(pair.part("min"), rises.choose(a, b));
        }
        return sorted.delay("psk_" + name + "_sorted");
    }

    private static Value magnitude(Value signed) {
        return Arithmetic.negatedIf(signed, signed.top());
    }
}
