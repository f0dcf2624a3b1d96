package io.harqgen.model.frame;

import io.harqgen.model.InputException;
import io.harqgen.model.Names;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;

final class ChoiceDomain<T> implements Domain<T> {
    private static final int LONGEST_NAME = 64;
    private static final Map<String, String> SWITCHES =
            Map.of("true", "1", "yes", "1", "on", "1", "false", "0", "no", "0", "off", "0");

    private final TreeMap<Integer, T> byCode = new TreeMap<>();
    private final Map<T, Integer> codeOf = new HashMap<>();
    private final Map<String, T> byName = new LinkedHashMap<>();
    private final Function<T, String> name;

    ChoiceDomain(List<T> values, Function<T, String> name, ToIntFunction<T> code) {
        this.name = name;
        for (T value : values) {
            byCode.put(code.applyAsInt(value), value);
            codeOf.put(value, code.applyAsInt(value));
            byName.put(name.apply(value), value);
        }
        if (values.isEmpty() || byCode.size() != values.size() || byName.size() != values.size()) {
            throw new IllegalArgumentException("choices need different names and codes: " + values);
        }
    }

    @Override
    public T parse(String text) {
        T exact = byName.get(Names.canonical(text));
        if (exact != null) {
            return exact;
        }
        // Only a flag may be written as a word.
        String typed = byName.keySet().equals(Set.of("0", "1"))
                ? spelling(SWITCHES.getOrDefault(Names.canonical(text), text))
                : spelling(text);
        List<T> matches = byName.entrySet().stream()
                .filter(entry -> spelling(entry.getKey()).equals(typed))
                .map(Map.Entry::getValue)
                .toList();
        if (matches.size() != 1) {
            throw refuse(text);
        }
        return matches.get(0);
    }

    @Override
    public String format(T value) {
        return name.apply(value);
    }

    @Override
    public String legal() {
        return String.join(", ", byName.keySet());
    }

    @Override
    public int width() {
        return Integers.bitsFor(byCode.lastKey());
    }

    @Override
    public int encode(T value) {
        Integer code = codeOf.get(value);
        if (code == null) {
            throw refuse(format(value));
        }
        return code;
    }

    @Override
    public Optional<T> decode(int code) {
        return Optional.ofNullable(byCode.get(code));
    }

    @Override
    public List<Run> codes() {
        var runs = new ArrayList<Run>();
        for (int code : byCode.keySet()) {
            int first =
                    byCode.containsKey(code - 1) ? runs.remove(runs.size() - 1).first() : code;
            runs.add(new Run(first, code));
        }
        return runs;
    }

    @Override
    public String encoding() {
        boolean ownCodes = byCode.entrySet().stream()
                .allMatch(
                        entry -> format(entry.getValue()).equals(entry.getKey().toString()));
        return ownCodes
                ? legal()
                : byCode.entrySet().stream()
                        .map(entry -> entry.getKey() + "=" + format(entry.getValue()))
                        .collect(Collectors.joining(", "));
    }

    /** What is alike in 16qam, 16-QAM and QAM16, and in 6 and 0x6. */
    private static String spelling(String text) {
        String word = Integers.normalized(Names.canonical(text));
        return word.length() > LONGEST_NAME || !word.matches(".*[a-z].*")
                ? word
                : word.replaceAll("[- ]", "").replaceFirst("^([0-9]+)([a-z]+)$", "$2$1");
    }

    private InputException refuse(String text) {
        // The nearest spelling of a number is no help.
        return text.matches("[+-]?[0-9]*")
                ? new InputException(Names.quote(text) + " is not allowed; use one of " + legal())
                : Names.unknown("value", text, byName.keySet());
    }
}
