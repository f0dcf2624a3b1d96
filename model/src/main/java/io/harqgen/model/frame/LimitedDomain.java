package io.harqgen.model.frame;

import io.harqgen.model.InputException;
import java.util.List;
import java.util.Optional;

/** One value of another domain, with the width and the code that it has there. */
record LimitedDomain<T>(Domain<T> domain, T only) implements Domain<T> {
    @Override
    public T parse(String text) {
        T value = domain.parse(text);
        encode(value);
        return value;
    }

    @Override
    public String format(T value) {
        return domain.format(value);
    }

    @Override
    public String legal() {
        return format(only);
    }

    @Override
    public int width() {
        return domain.width();
    }

    @Override
    public int encode(T value) {
        if (!value.equals(only)) {
            throw new InputException(
                    "%s does not suit what the core before it gives; use %s".formatted(format(value), legal()));
        }
        return domain.encode(value);
    }

    @Override
    public Optional<T> decode(int code) {
        return domain.decode(code).filter(only::equals);
    }

    @Override
    public List<Run> codes() {
        return List.of(new Run(encode(only), encode(only)));
    }

    @Override
    public String encoding() {
        return encode(only) + "=" + legal();
    }
}
