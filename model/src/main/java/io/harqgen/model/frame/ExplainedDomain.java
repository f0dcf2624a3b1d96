package io.harqgen.model.frame;

import io.harqgen.model.InputException;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;

/** Another domain, with its own message for text that is no value. */
record ExplainedDomain<T>(Domain<T> domain, UnaryOperator<String> refusal) implements Domain<T> {
    @Override
    public T parse(String text) {
        try {
            return domain.parse(text);
        } catch (InputException e) {
            throw new InputException(refusal.apply(text), e);
        }
    }

    @Override
    public String format(T value) {
        return domain.format(value);
    }

    @Override
    public String legal() {
        return domain.legal();
    }

    @Override
    public int width() {
        return domain.width();
    }

    @Override
    public int encode(T value) {
        return domain.encode(value);
    }

    @Override
    public Optional<T> decode(int code) {
        return domain.decode(code);
    }

    @Override
    public List<Run> codes() {
        return domain.codes();
    }

    @Override
    public String encoding() {
        return domain.encoding();
    }
}
