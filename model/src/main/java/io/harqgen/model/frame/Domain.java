package io.harqgen.model.frame;

import io.harqgen.model.InputException;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.ToIntFunction;
import java.util.function.UnaryOperator;

/** The values that a setting can take, and the code that stands for each in the hardware's settings word. */
public interface Domain<T> extends Syntax<T> {
    /** Bits in a code; 31 at most. */
    int width();

    /**
     * The code of a value.
     *
     * @throws InputException if the value is outside the domain
     */
    int encode(T value);

    /** The value of a code, if it has one. */
    Optional<T> decode(int code);

    /** The codes that have a value, as ascending runs that do not overlap. */
    List<Run> codes();

    /** How values map to codes, in words. */
    String encoding();

    /** The codes from {@code first} to {@code last}, both included. */
    record Run(int first, int last) {
        /** How many they are, which may be more than an {@code int} holds. */
        public long size() {
            return (long) last - first + 1;
        }
    }

    /** The integers from {@code min} to {@code max}, each its own code. */
    static Domain<Integer> range(int min, int max) {
        return new RangeDomain(min, max);
    }

    /** 0 or 1. */
    static Domain<Boolean> flag() {
        return choice(List.of(false, true), on -> on ? "1" : "0");
    }

    /** An enum's constants, named by {@code toString} and coded by position. */
    static <E extends Enum<E>> Domain<E> choice(Class<E> type) {
        return choice(List.of(type.getEnumConstants()), String::valueOf);
    }

    /** Values too many to list, with the codes 0 to {@code count - 1}. */
    static <T> Domain<T> coded(
            Syntax<T> syntax, int count, IntFunction<T> value, ToIntFunction<T> code, String encoding) {
        return new CodedDomain<>(syntax, count, value, code, encoding);
    }

    /** A domain whose refusal of a text is in your own words, which should name the cause and the fix. */
    static <T> Domain<T> explaining(Domain<T> domain, UnaryOperator<String> refusal) {
        return new ExplainedDomain<>(domain, refusal);
    }

    /** Named values, coded by position. */
    static <T> Domain<T> choice(List<T> values, Function<T, String> name) {
        return choice(values, name, values::indexOf);
    }

    /** Named values with codes of their own, which stay the same when a variant offers fewer values. */
    static <T> Domain<T> choice(List<T> values, Function<T, String> name, ToIntFunction<T> code) {
        return new ChoiceDomain<>(values, name, code);
    }
}
