package io.harqgen.model.frame;

import io.harqgen.model.InputException;
import io.harqgen.model.Internal;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;

/** A value that may change with every frame. In hardware it is a field of the settings word. Immutable. */
public final class Setting<T> {
    private final String name;
    private final String meaning;
    private final Domain<T> domain;
    private final @Nullable Fallback<T> fallback;
    private final @Nullable T pin;
    private final @Nullable Extent extent;

    private record Extent(Field field, ToIntFunction<Frame> length) {}

    /** Where a value comes from when a frame leaves it out; a binding one is the only value allowed. */
    private record Fallback<T>(String words, Function<Frame, T> value, boolean binding, Predicate<Frame> applies) {}

    private record Constant<T>(T value) implements Function<Frame, T> {
        @Override
        public T apply(Frame frame) {
            return value;
        }
    }

    private Setting(
            String name,
            String meaning,
            Domain<T> domain,
            @Nullable Fallback<T> fallback,
            @Nullable T pin,
            @Nullable Extent extent) {
        this.name = name;
        this.meaning = meaning;
        this.domain = domain;
        this.fallback = fallback;
        this.pin = pin;
        this.extent = extent;
    }

    /** A setting that every frame must give. */
    public static <T> Setting<T> of(String name, String meaning, Domain<T> domain) {
        return new Setting<>(name, meaning, domain, null, null, null);
    }

    /** This setting with a default. */
    public Setting<T> orElse(T value) {
        return orElse(domain.format(value), new Constant<>(value));
    }

    /** This setting with a default worked out from the data and the settings declared before it. */
    public Setting<T> orElse(String words, Function<Frame, T> value) {
        return new Setting<>(name, meaning, domain, new Fallback<>(words, value, false, frame -> true), pin, extent);
    }

    /** This setting as a size that follows from the data: a frame may give it, but only with that value. */
    public Setting<T> fromData(Function<Frame, T> value) {
        return fromData(frame -> true, value);
    }

    /** The same, where only some frames have the data. In the others any legal value will do. */
    public Setting<T> fromData(Predicate<Frame> hasData, Function<Frame, T> value) {
        return new Setting<>(name, meaning, domain, new Fallback<>("from the data", value, true, hasData), pin, extent);
    }

    /** This setting fixed at one value. */
    public Setting<T> pinnedTo(T value) {
        domain.encode(value);
        return new Setting<>(name, meaning, domain, fallback, value, extent);
    }

    /** This setting as the last that decides an input's length, so that the padding of hex text can be dropped. */
    public Setting<T> sizing(Field field, ToIntFunction<Frame> length) {
        return new Setting<>(name, meaning, domain, fallback, pin, new Extent(field, length));
    }

    /** This setting, deciding the length that another decides. */
    @Internal
    public Setting<T> sizingAs(Setting<?> other) {
        return new Setting<>(name, meaning, domain, fallback, pin, other.extent);
    }

    /** This setting with one legal value, which is its default. Unlike a pin, that keeps its field in the settings word. */
    @Internal
    public Setting<T> limitedTo(T value) {
        return of(name, meaning, new LimitedDomain<>(domain, value)).orElse(value);
    }

    public String name() {
        return name;
    }

    public String meaning() {
        return meaning;
    }

    public Domain<T> domain() {
        return domain;
    }

    /** The fixed value, if the setting is pinned. */
    public Optional<T> pin() {
        return Optional.ofNullable(pin);
    }

    /** Whether a frame can have this value. */
    public boolean allows(T value) {
        return pin != null
                ? pin.equals(value)
                : !(domain instanceof LimitedDomain<T> limited)
                        || limited.only().equals(value);
    }

    /** The code of the default, if that is the same for every frame. */
    @Internal
    public Optional<Integer> defaultCode() {
        return fallback != null && fallback.value() instanceof Constant<T> constant
                ? Optional.of(domain.encode(constant.value()))
                : Optional.empty();
    }

    /** The default in words, if there is one. */
    public Optional<String> defaultInWords() {
        return Optional.ofNullable(fallback).map(Fallback::words);
    }

    /** The input whose length this setting decides, if there is one. */
    @Internal
    public Optional<Field> sizedInput() {
        return Optional.ofNullable(extent).map(Extent::field);
    }

    /** Whether the data decides the value. */
    public boolean followsFromData() {
        return fallback != null && fallback.binding();
    }

    /** The frame with this setting filled in, and checked against the data and the pin. */
    Frame complete(Frame frame) {
        T value = valueFor(frame);
        Frame completed = frame.with(this, value);
        if (pin != null && !pin.equals(value)) {
            throw new InputException("%s is %s in this frame but pinned to %s; change the frame or the pin"
                    .formatted(name, domain.format(value), domain.format(pin)));
        }
        return extent != null && completed.isHex(extent.field())
                ? completed.unpadded(extent.field(), extent.length().applyAsInt(completed))
                : completed;
    }

    /** The frame without the padding of its hex inputs, if this is a size that is given and says how much that is. */
    Frame unpadded(Frame frame, List<Field> inputs) {
        if (!followsFromData() || (pin == null && !frame.has(this))) {
            return frame;
        }
        List<Field> hex = inputs.stream().filter(frame::isHex).toList();
        for (int padding = 0; padding < Byte.SIZE && !hex.isEmpty(); padding++) {
            Frame cut = frame;
            for (Field field : hex) {
                cut = cut.unpadded(field, frame.get(field).length - padding);
            }
            if (suits(cut)) {
                return cut;
            }
        }
        return frame;
    }

    private boolean suits(Frame frame) {
        try {
            return allows(valueFor(frame));
        } catch (InputException otherSize) {
            return false;
        }
    }

    private T valueFor(Frame frame) {
        if (fallback != null && fallback.binding() && fallback.applies().test(frame)) {
            T measured = fallback.value().apply(frame);
            if (frame.has(this) && !frame.get(this).equals(measured)) {
                throw new InputException("%s=%s, but the data makes it %s; leave it out or correct it"
                        .formatted(name, domain.format(frame.get(this)), domain.format(measured)));
            }
            return measured;
        }
        if (frame.has(this)) {
            return frame.get(this);
        }
        if (pin != null) {
            return pin;
        }
        if (fallback == null) {
            throw new InputException(
                    "%s is missing and has no default; add %s= with %s".formatted(name, name, domain.legal()));
        }
        return fallback.binding()
                ? domain.decode(domain.codes().get(0).first()).orElseThrow()
                : fallback.value().apply(frame);
    }
}
