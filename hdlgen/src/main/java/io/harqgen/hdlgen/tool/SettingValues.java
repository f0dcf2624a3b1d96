package io.harqgen.hdlgen.tool;

import io.harqgen.model.frame.Domain;
import io.harqgen.model.frame.Setting;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * How C code gets from a setting's values to its codes. Where the values are neither codes nor few enough to name, it
 * must be given the code.
 *
 * @param areCodes whether each value is written as its own code
 * @param named otherwise, the code of each value; empty if they are too many
 */
public record SettingValues(boolean areCodes, Map<String, Integer> named) {
    public static <T> SettingValues of(Setting<T> setting, int mostNamed) {
        Domain<T> domain = setting.domain();
        IntFunction<String> value = code -> domain.format(domain.decode(code).orElseThrow());
        List<Integer> codes = domain.codes().stream()
                .flatMap(run -> IntStream.rangeClosed(run.first(), run.last()).boxed())
                .limit(mostNamed + 1L)
                .toList();
        int highest = domain.codes().get(domain.codes().size() - 1).last();
        boolean areCodes = value.apply(highest).equals(String.valueOf(highest))
                && codes.stream().allMatch(code -> value.apply(code).equals(code.toString()));
        var named = new LinkedHashMap<String, Integer>();
        if (!areCodes && codes.size() <= mostNamed) {
            codes.forEach(code -> named.putIfAbsent(value.apply(code), code));
        }
        return new SettingValues(areCodes, named);
    }

    public boolean needsCode() {
        return !areCodes && named.isEmpty();
    }
}
