package io.harqgen.hdlgen.stream;

import io.harqgen.hdlgen.dsl.Value;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Arithmetic on every beat of a stream, spread over {@link Stream#delay}s so that each holds one addition. */
public final class Pipelines {
    /** The results of {@link #divided}. */
    public static final StreamField<Value> QUOTIENT = StreamField.of("quotient");

    public static final StreamField<Value> REMAINDER = StreamField.of("remainder");

    private Pipelines() {}

    /** Adds a field for each list of terms, with their sum in as many bits as the widest. It takes at least one delay. */
    public static Stream summed(String name, Stream beats, Map<String, List<Value>> sums) {
        Stream stage = beats;
        Map<String, List<Value>> left = FieldMap.inFixedOrder(sums);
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
        Stream stage = beats.with(QUOTIENT, whole.low(bits)).with(REMAINDER, whole.dropLow(bits));
        for (int step = 0; step < bits; step++) {
            Value doubled = Value.concat(stage.get(QUOTIENT).top(), stage.get(REMAINDER));
            Value trial = beats.circuit()
                    .wire(
                            name + step + "_trial",
                            doubled.minus(stage.get(divisor).extend(width + 1)));
            stage = stage.with(REMAINDER, trial.top().choose(doubled, trial).low(width))
                    .with(
                            QUOTIENT,
                            Value.concat(trial.top().not(), stage.get(QUOTIENT)).low(bits))
                    .delay(name + step);
        }
        return stage;
    }

    /** The same for typed fields. */
    public static Stream divided(
            String name, Stream beats, StreamField<Value> dividend, StreamField<Value> divisor, int bits) {
        return divided(
                name, beats, beats.fieldMap().nameOf(dividend), beats.fieldMap().nameOf(divisor), bits);
    }

    private static String part(String field, int index) {
        return index == 0 ? field : field + "_part" + index;
    }
}
