package io.harqgen.model.frame;

import java.util.List;
import java.util.Optional;

record RangeDomain(int min, int max) implements Domain<Integer> {
    RangeDomain {
        if (min < 0 || min > max) {
            throw new IllegalArgumentException("a range needs 0 <= min <= max, not " + min + " to " + max);
        }
    }

    @Override
    public Integer parse(String text) {
        return (int) Integers.parse(text, min, max);
    }

    @Override
    public String format(Integer value) {
        return value.toString();
    }

    @Override
    public String legal() {
        return min + " to " + max;
    }

    @Override
    public int width() {
        return Integers.bitsFor(max);
    }

    @Override
    public int encode(Integer value) {
        return decode(value).orElseThrow(() -> Integers.outOfRange(value.toString(), min, max));
    }

    @Override
    public Optional<Integer> decode(int code) {
        return code >= min && code <= max ? Optional.of(code) : Optional.empty();
    }

    @Override
    public List<Run> codes() {
        return List.of(new Run(min, max));
    }

    @Override
    public String encoding() {
        return legal();
    }
}
