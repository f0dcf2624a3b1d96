package io.harqgen.model.frame;

import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.ToIntFunction;

/** Values too many to list, whose codes are 0 to {@code count - 1}. */
record CodedDomain<T>(Syntax<T> syntax, int count, IntFunction<T> value, ToIntFunction<T> code, String encoding)
        implements Domain<T> {
    @Override
    public T parse(String text) {
        return syntax.parse(text);
    }

    @Override
    public String format(T item) {
        return syntax.format(item);
    }

    @Override
    public String legal() {
        return syntax.legal();
    }

    @Override
    public int width() {
        return Integers.bitsFor(count - 1);
    }

    @Override
    public int encode(T item) {
        return code.applyAsInt(item);
    }

    @Override
    public Optional<T> decode(int number) {
        return number >= 0 && number < count ? Optional.of(value.apply(number)) : Optional.empty();
    }

    @Override
    public List<Run> codes() {
        return List.of(new Run(0, count - 1));
    }
}
