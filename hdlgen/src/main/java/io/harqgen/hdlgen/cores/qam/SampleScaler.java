package io.harqgen.hdlgen.cores.qam;

import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.stream.Pipelines;
import io.harqgen.hdlgen.stream.Stream;
import io.harqgen.hdlgen.stream.StreamField;
import io.harqgen.model.qam.SampleScale;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;

/** Multiplies I and Q by their modulation's factor of a {@link SampleScale}, and rounds them. */
final class SampleScaler {
    private static final StreamField<Value> FACTOR = StreamField.bits("factor");

    /** At most: one for the factor, and four to add its 11 partial products and a half. */
    static final int DELAYS = 5;

    private static final List<StreamField<Value>> AXES =
            List.of(StreamField.bits("scaled_i"), StreamField.bits("scaled_q"));

    private SampleScaler() {}

    /** Takes beats with {@code mod}, and I and Q as data. The new I and Q are wide enough never to overflow. */
    static Stream of(Stream samples, Modulations mods, SampleScale scale) {
        Stream held = samples.with(FACTOR, mods.figure(samples, scale::factor)).delay("factor_chosen");
        Value factor = held.get(FACTOR);
        int inputBits = held.data().width() / 2;
        int width = Math.max(inputBits + factor.width(), scale.fraction()) + 1;
        var products = new LinkedHashMap<String, List<Value>>();
        for (int axis = 0; axis < AXES.size(); axis++) {
            Value x = held.data().slice(axis * inputBits, inputBits).asSigned();
            var terms =
                    new ArrayList<>(Pipelines.partialProducts(x.extend(width).asUnsigned(), factor, width));
            terms.add(Value.constant(1L << (scale.fraction() - 1), width));
            products.put(AXES.get(axis).name(), terms);
        }
        Stream scaled = Pipelines.summed("scaled", held, products);
        return scaled.with(
                Stream.DATA,
                Value.concat(AXES.size(), axis -> scaled.get(AXES.get(axis)).dropLow(scale.fraction())));
    }
}
