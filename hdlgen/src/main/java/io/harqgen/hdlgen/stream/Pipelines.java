package io.harqgen.hdlgen.stream;

import io.harqgen.hdlgen.dsl.Value;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Arithmetic on every beat of a stream, spread over {@link Stream#delay}s so that each holds one addition. */
public final class Pipelines {
    private Pipelines() {}

    /** Adds a field for each list of terms, with their sum in as many bits as the widest. It takes at least one delay. */
    public static Stream summed(String name, Stream beats, Map<String, List<Value>> sums) {
        Stream stage = beats;
        Map<String, List<Value>> left = Stream.inFixedOrder(sums);
        int level = 0;
        do {
            var fields = new LinkedHashMap<String, Value>();
            left.forEach((field, terms) -> {
                int width = terms.stream().mapToInt(Value::width).max().orElseThrow();
                for (int k = 0; k < terms.size(); k += 2) {
                    Value term = terms.get(k).extend(width);
                    fields.put(
                            part(field, k / 2),
                            k + 1 < terms.size() ? term.plus(terms.get(k + 1).extend(width)) : term);
                }
            });
            Stream next = stage.with(fields).delay(name + level++);
            var halved = new LinkedHashMap<String, List<Value>>();
            left.forEach((field, terms) -> halved.put(
                    field,
                    IntStream.range(0, (terms.size() + 1) / 2)
                            .mapToObj(k -> next.get(part(field, k)))
                            .toList()));
            left = halved;
            stage = next;
        } while (left.values().stream().anyMatch(terms -> terms.size() > 1));
        return stage;
    }

    /** The terms whose sum is an unsigned product, in {@code width} bits. */
    public static List<Value> partialProducts(Value a, Value b, int width) {
        var terms = new ArrayList<Value>();
        for (int bit = 0; bit < Math.min(width, b.width()); bit++) {
            if (!b.bit(bit).not().isAlways()) {
                terms.add(a.onlyIf(b.bit(bit)).appendZeros(bit).resize(width));
            }
        }
        return terms.isEmpty() ? List.of(Value.constant(0, width)) : terms;
    }

    /** Adds {@code quotient}, which is known to fit {@code bits}, of two unsigned fields. It takes a delay for each bit. */
    public static Stream divided(String name, Stream beats, String dividend, String divisor, int bits) {
        int width = beats.get(divisor).width();
        Value whole = beats.get(dividend).resize(bits + width);
        // The bits of the dividend leave this field at the top while those of the quotient enter at the bottom.
        Stream stage = beats.with("quotient", whole.low(bits)).with("remainder", whole.dropLow(bits));
        for (int step = 0; step < bits; step++) {
            Value doubled = Value.concat(stage.get("quotient").top(), stage.get("remainder"));
            Value trial = beats.circuit()
                    .wire(
                            name + step + "_trial",
                            doubled.minus(stage.get(divisor).extend(width + 1)));
            stage = stage.with("remainder", trial.top().choose(doubled, trial).low(width))
                    .with(
                            "quotient",
                            Value.concat(trial.top().not(), stage.get("quotient"))
                                    .low(bits))
                    .delay(name + step);
        }
        return stage;
    }

    private static String part(String field, int index) {
        return index == 0 ? field : field + "_part" + index;
    }
}
