package io.harqgen.cli.measure;

import io.harqgen.cli.command.Sweep;
import io.harqgen.hdlgen.core.Declarations;
import io.harqgen.hdlgen.core.Variant;
import io.harqgen.hdlgen.tool.Options;
import io.harqgen.model.InputException;
import io.harqgen.model.Names;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** The variants that {@code --vary} stands for. */
final class Candidates {
    private static final int MOST = 200;
    private static final int LARGEST_POWER = 20;

    private Candidates() {}

    /** Every legal combination. A text is {@code KEY} or {@code KEY=VALUES}. */
    static List<Variant> of(Variant base, List<String> texts) {
        var all = List.of(Map.<String, String>of());
        var keys = new HashSet<String>();
        for (String text : texts) {
            String key = Names.canonical(text.split("=", -1)[0]);
            if (!keys.add(key)) {
                throw new InputException("--vary " + Names.quote(key) + " is given twice; keep one");
            }
            List<String> values = text.contains("=") ? given(base, Options.pair("--vary", text)) : usual(base, key);
            all = all.stream()
                    .flatMap(choices -> values.stream().map(value -> with(choices, key, value)))
                    .toList();
            if (all.size() > MOST) {
                throw new InputException("--vary makes more than " + MOST
                        + " variants; vary fewer keys, or name values as in lanes=8,16");
            }
        }
        List<Variant> legal =
                all.stream().flatMap(choices -> legal(base, choices).stream()).toList();
        // The refusal of the first says why.
        return legal.isEmpty() ? List.of(base.with(all.get(0))) : legal;
    }

    private static List<String> given(Variant base, Map.Entry<String, String> pair) {
        List<String> values =
                Sweep.values("--vary", pair.getValue()).stream().distinct().toList();
        values.forEach(value -> base.with(Map.of(pair.getKey(), value)));
        return values;
    }

    /** The values that the data sheet names, which for a range are its ends, and the powers of two. */
    private static List<String> usual(Variant base, String key) {
        List<Declarations.Parameter> parameters = base.parameters();
        Declarations.Parameter parameter = parameters.stream()
                .filter(each -> each.name().equals(key))
                .findFirst()
                .orElseThrow(() -> base.keys().contains(key)
                        ? new InputException(
                                "--vary " + key + " is a setting; name the values to pin it to, as in " + key + "=a,b")
                        : Names.unknown(
                                        "parameter",
                                        key,
                                        parameters.stream()
                                                .map(Declarations.Parameter::name)
                                                .toList())
                                .at("--vary"));
        var values = new LinkedHashSet<>(List.of(parameter.value()));
        values.addAll(List.of(parameter.legal().split("[ ,;]+", -1)));
        IntStream.rangeClosed(0, LARGEST_POWER).forEach(power -> values.add(String.valueOf(1 << power)));
        return values.stream()
                .flatMap(value -> legal(base, Map.of(key, value)).stream())
                .map(variant -> variant.choices().getOrDefault(key, parameter.value()))
                .distinct()
                .toList();
    }

    private static Optional<Variant> legal(Variant base, Map<String, String> choices) {
        try {
            return Optional.of(base.with(choices));
        } catch (InputException e) {
            return Optional.empty();
        }
    }

    private static Map<String, String> with(Map<String, String> choices, String key, String value) {
        var more = new LinkedHashMap<>(choices);
        more.put(key, value);
        return more;
    }
}
