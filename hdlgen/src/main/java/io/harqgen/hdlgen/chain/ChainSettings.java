package io.harqgen.hdlgen.chain;

import io.harqgen.hdlgen.core.CoreIo;
import io.harqgen.hdlgen.core.Declarations;
import io.harqgen.model.frame.Domain;
import io.harqgen.model.frame.Frame;
import io.harqgen.model.frame.Setting;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;

/** Makes a chain's settings of its stages'. Those with one name and the same codes become one; others get their stage's name in front. */
final class ChainSettings {
    private static final int MOST_CODES_COMPARED = 64;

    private record Use(int stage, Setting<?> setting) {}

    private ChainSettings() {}

    /** Declares and returns them; {@code stageFrame} gives a stage's own complete frame for a frame of the chain.
     * A hidden setting of a stage is left out.
     */
    static List<Setting<?>> declare(
            Declarations chain,
            List<ChainStage> stages,
            BiFunction<Integer, Frame, Frame> stageFrame,
            BiPredicate<Integer, Setting<?>> isHidden) {
        var groups = new LinkedHashMap<String, List<Use>>();
        for (int index = 0; index < stages.size(); index++) {
            for (Setting<?> setting : stages.get(index).variant().format().settings()) {
                if (isHidden.test(index, setting)) {
                    continue;
                }
                List<Use> namesakes = groups.getOrDefault(setting.name(), List.of());
                boolean shared = namesakes.stream()
                        .allMatch(use -> covers(use.setting, setting) || covers(setting, use.setting));
                groups.computeIfAbsent(
                                shared ? setting.name() : stages.get(index).name() + "-" + setting.name(),
                                key -> new ArrayList<>())
                        .add(new Use(index, setting));
            }
        }
        var declared = new ArrayList<Setting<?>>();
        groups.forEach((name, uses) -> {
            Use narrowest = uses.stream()
                    .filter(use ->
                            uses.size() == 1 || uses.stream().allMatch(other -> covers(other.setting, use.setting)))
                    .findFirst()
                    .orElseThrow();
            Use first = uses.get(0);
            Setting<?> merged = outer(
                    name,
                    narrowest.setting,
                    first.setting,
                    frame -> stageFrame.apply(first.stage, frame).code(first.setting));
            // Only the first stage's settings and inputs are sure to keep their names.
            Setting<?> outer = first.stage == 0 ? merged.sizingAs(first.setting) : merged;
            chain.adopt(outer);
            declared.add(outer);
            uses.forEach(use -> stages.get(use.stage).settings().put(use.setting, outer));
        });
        return declared;
    }

    private static <T> Setting<T> outer(
            String name, Setting<T> narrowest, Setting<?> first, ToIntFunction<Frame> code) {
        Setting<T> plain = Setting.of(name, first.meaning(), narrowest.domain());
        Function<Frame, T> value =
                frame -> Frame.EMPTY.withCode(plain, code.applyAsInt(frame)).get(plain);
        Setting<T> defaulted = first.followsFromData()
                ? plain.fromData(value)
                : first.defaultCode()
                        .flatMap(narrowest.domain()::decode)
                        .map(plain::orElse)
                        .or(() -> first.defaultInWords().map(words -> plain.orElse(words, value)))
                        .orElse(plain);
        return narrowest.pin().map(defaulted::pinnedTo).orElse(defaulted);
    }

    /** Whether every value of one setting is a value of another, with the same code. */
    private static boolean covers(Setting<?> wider, Setting<?> narrower) {
        return !wider.followsFromData()
                && !narrower.followsFromData()
                && CoreIo.pinnedCode(wider).equals(CoreIo.pinnedCode(narrower))
                && narrower.domain().codes().stream()
                        .flatMapToInt(run -> IntStream.concat(
                                IntStream.of(run.last()),
                                IntStream.rangeClosed(run.first(), run.last()).limit(MOST_CODES_COMPARED)))
                        .allMatch(code -> text(wider.domain(), code).equals(text(narrower.domain(), code)));
    }

    private static <T> Optional<String> text(Domain<T> domain, int code) {
        return domain.decode(code).map(domain::format);
    }
}
