package io.harqgen.hdlgen.cores.ctc;

import io.harqgen.hdlgen.core.Declarations;
import io.harqgen.hdlgen.dsl.Circuit;
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.model.InputException;
import io.harqgen.model.ctc.CtcSize;
import io.harqgen.model.frame.Domain;
import io.harqgen.model.frame.Field;
import io.harqgen.model.frame.Frame;
import io.harqgen.model.frame.Setting;
import io.harqgen.model.frame.Syntax;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;

/**
 * The block sizes that a variant supports. In the settings word a size is its position among all 17, whichever of
 * them the variant has.
 *
 * @param supported in ascending order
 * @param setting the setting {@code n}
 */
record CtcSizes(List<CtcSize> supported, Setting<CtcSize> setting) {
    private static final List<CtcSize> ALL = List.of(CtcSize.values());

    /** Declares {@code sizes} and {@code n}, for a field with {@code itemsPerCouple * N} items. */
    static CtcSizes declare(Declarations core, Field field, int itemsPerCouple) {
        return declare(core, field, itemsPerCouple, frame -> true);
    }

    /** The same, where only some frames have the field; in the others any size will do. */
    static CtcSizes declare(Declarations core, Field field, int itemsPerCouple, Predicate<Frame> hasData) {
        return declare(
                core,
                (n, sizes) ->
                        n.fromData(hasData, frame -> sizeOf(frame.get(field).length, field, itemsPerCouple, sizes)));
    }

    /** Declares both; {@code origin} says where {@code n} comes from, given the sizes. */
    static CtcSizes declare(Declarations core, BiFunction<Setting<CtcSize>, List<CtcSize>, Setting<CtcSize>> origin) {
        List<Integer> every = ALL.stream().map(CtcSize::n).toList();
        Syntax<List<Integer>> list = Syntax.setOf(Domain.choice(every, String::valueOf));
        Syntax<List<Integer>> listOrAll = Syntax.of(
                "all, or " + list.legal(),
                text -> text.strip().equalsIgnoreCase("all") ? every : list.parse(text),
                chosen -> chosen.equals(every) ? "all" : list.format(chosen));
        List<CtcSize> sizes = core.parameter("sizes", "The values of N to support", listOrAll, every).stream()
                .map(CtcSize::of)
                .toList();
        Setting<CtcSize> setting = core.setting(origin.apply(
                Setting.of("n", "N, the size of a sub-block", Domain.choice(sizes, String::valueOf, ALL::indexOf)),
                sizes));
        return new CtcSizes(sizes.stream().filter(setting::allows).toList(), setting);
    }

    CtcSize largest() {
        return supported.get(supported.size() - 1);
    }

    /** A wire with a figure of the size that a code stands for. An illegal code counts as the smallest size. */
    Value lookup(Circuit m, String name, Value code, int width, ToIntFunction<CtcSize> figure) {
        return m.table(
                name,
                code,
                width,
                index -> figure.applyAsInt(
                        index < ALL.size() && supported.contains(ALL.get(index)) ? ALL.get(index) : supported.get(0)));
    }

    /** The same, as wide as the largest figure. */
    Value lookup(Circuit m, String name, Value code, ToIntFunction<CtcSize> figure) {
        return lookup(
                m,
                name,
                code,
                Value.bitsFor(supported.stream().mapToInt(figure).max().orElseThrow()),
                figure);
    }

    private static CtcSize sizeOf(int length, Field field, int itemsPerCouple, List<CtcSize> sizes) {
        return sizes.stream()
                .filter(size -> size.n() * itemsPerCouple == length)
                .findFirst()
                .orElseThrow(() ->
                        new InputException("%s has length %d, which is no block size of this core; use one of %s"
                                .formatted(
                                        field.name(),
                                        length,
                                        sizes.stream()
                                                .map(size -> String.valueOf(size.n() * itemsPerCouple))
                                                .collect(Collectors.joining(", ")))));
    }
}
