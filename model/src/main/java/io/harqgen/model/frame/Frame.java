package io.harqgen.model.frame;

import io.harqgen.model.InputException;
import io.harqgen.model.Internal;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The settings and data of one frame. {@code with} gives a new frame. Data arrays are shared, not copied: do not change
 * one after it has gone into a frame.
 */
public final class Frame {
    /** The frame with nothing in it. */
    public static final Frame EMPTY = new Frame(Map.of(), Map.of(), Set.of());

    private final Map<String, Integer> codes;
    private final Map<String, int[]> data;

    /** The fields that were written in hex, and so may end in padding. */
    private final Set<String> hex;

    private Frame(Map<String, Integer> codes, Map<String, int[]> data, Set<String> hex) {
        this.hex = hex;
        this.codes = codes;
        this.data = data;
    }

    /** A frame of one field. */
    public static Frame of(Field field, int... items) {
        return new Frame(Map.of(), Map.of(field.name(), items), Set.of());
    }

    /** A frame of several fields, each with the items at its position. */
    public static Frame of(List<Field> fields, int[][] items) {
        var data = new HashMap<String, int[]>();
        for (int k = 0; k < items.length; k++) {
            data.put(fields.get(k).name(), items[k]);
        }
        return new Frame(Map.of(), data, Set.of());
    }

    /** A frame that asks for each code and field only when it is read, which shows what a function of frames depends on. */
    @Internal
    public static Frame asking(
            FrameFormat format, Function<Setting<?>, Optional<Integer>> codes, Function<Field, Optional<int[]>> data) {
        List<String> fields = format.inputs().stream().map(Field::name).toList();
        return new Frame(
                new AskedMap<>(
                        format.settings().stream().map(Setting::name).toList(),
                        name -> codes.apply(format.setting(name))),
                new AskedMap<>(fields, name -> data.apply(format.inputs().get(fields.indexOf(name)))),
                Set.of());
    }

    public Frame with(Field field, int... items) {
        return with(field.name(), items);
    }

    /** This frame with the items of the field that has a name. */
    public Frame with(String field, int... items) {
        Set<String> others = hex.contains(field)
                ? hex.stream().filter(name -> !name.equals(field)).collect(Collectors.toSet())
                : hex;
        return new Frame(codes, put(data, field, items), others);
    }

    /** This frame with bits that were written in hex. */
    Frame withHex(Field field, int[] bits) {
        var names = new HashSet<>(hex);
        names.add(field.name());
        return new Frame(codes, put(data, field.name(), bits), names);
    }

    boolean isHex(Field field) {
        return hex.contains(field.name());
    }

    /** This frame with a field cut to a length, if only the padding of its hex text goes. */
    Frame unpadded(Field field, int length) {
        return isHex(field) && BitStrings.isPadded(get(field), length)
                ? with(field, Arrays.copyOf(get(field), length))
                : this;
    }

    public <T> Frame with(Setting<T> setting, T value) {
        try {
            return withCode(setting, setting.domain().encode(value));
        } catch (InputException e) {
            throw e.at(setting.name());
        }
    }

    /** This frame with a raw code for a setting. The code need not be legal, so that tests can send it to hardware. */
    public Frame withCode(Setting<?> setting, int code) {
        return Objects.equals(codes.get(setting.name()), code)
                ? this
                : new Frame(put(codes, setting.name(), code), data, hex);
    }

    public boolean has(Field field) {
        return data.containsKey(field.name());
    }

    public boolean has(Setting<?> setting) {
        return codes.containsKey(setting.name());
    }

    public int[] get(Field field) {
        return get(field.name());
    }

    /** The items of the field that has a name. */
    public int[] get(String field) {
        return present(data.get(field), field);
    }

    public <T> T get(Setting<T> setting) {
        int code = code(setting);
        return setting.domain()
                .decode(code)
                .orElseThrow(() -> new InputException("%s has the unused code %d; use %s"
                        .formatted(setting.name(), code, setting.domain().encoding())));
    }

    /** The code of each setting that the frame has, by name. */
    public Map<String, Integer> codes() {
        return Collections.unmodifiableMap(codes);
    }

    /** The code that stands for a setting's value in the settings word. */
    public int code(Setting<?> setting) {
        return present(codes.get(setting.name()), setting.name());
    }

    private static <V> V present(@Nullable V value, String name) {
        if (value == null) {
            throw new InputException(name + " is missing; add " + name + "=... to the frame");
        }
        return value;
    }

    private static <V> Map<String, V> put(Map<String, V> map, String key, V value) {
        var copy = new HashMap<>(map);
        copy.put(key, value);
        return copy;
    }
}
