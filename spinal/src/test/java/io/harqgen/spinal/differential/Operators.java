package io.harqgen.spinal.differential;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.ZERO;

import io.harqgen.hdlgen.dsl.Arithmetic;
import io.harqgen.hdlgen.dsl.Circuit;
import io.harqgen.hdlgen.dsl.Value;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.BinaryOperator;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** Each operator of the DSL, beside its meaning on integers. A result wraps into its own range. */
final class Operators {
    /** Each takes a first operand, and draws the others. */
    final Map<String, UnaryOperator<Term>> byName = new TreeMap<>();

    private final Terms terms;
    private final Circuit m;
    private int tables;

    Operators(Terms terms, Circuit m) {
        this.terms = terms;
        this.m = m;
        arithmetic();
        comparisons();
        choices();
        wiring();
        functions();
    }

    Term any() {
        return terms.anyOf(List.copyOf(byName.values())).apply(terms.any());
    }

    private void arithmetic() {
        binary("plus", Value::plus, BigInteger::add);
        binary("minus", Value::minus, BigInteger::subtract);
        binary("and", Value::and, BigInteger::and);
        binary("or", Value::or, BigInteger::or);
        binary("xor", Value::xor, BigInteger::xor);
        withLong("plus long", Value::plus, BigInteger::add);
        withLong("minus long", Value::minus, BigInteger::subtract);
        withLong("like", Value::like, (a, b) -> b);
        byName.put("negate", a -> same(a.value.negate(), a, BigInteger::negate));
        byName.put("not", a -> same(a.value.not(), a, x -> x.negate().subtract(ONE)));
        byName.put(
                "parity",
                a -> unsigned(a.value.parity(), 1, a, x -> number(a.bits(x).bitCount())));
        byName.put("times", a -> {
            Term b = terms.any(terms.anyWidth(), a.signed);
            return terms.of(a.value.times(b.value), a.width + b.width, a.signed, x -> x[0].multiply(x[1]), a, b);
        });
        saturating("plusSaturating", Value::plusSaturating, BigInteger::add);
        saturating("minusSaturating", Value::minusSaturating, BigInteger::subtract);
        byName.put("saturate", a -> {
            int width = between(1, a.width + 2);
            var result = new Term(a.value.saturate(width), width, a.signed);
            return terms.of(
                    result.value, width, a.signed, x -> x[0].max(result.min()).min(result.max()), a);
        });
        byConstant("shiftLeft int", Value::shiftLeft, (a, x, k) -> x.shiftLeft(k));
        byConstant("shiftRight int", Value::shiftRight, (a, x, k) -> x.shiftRight(k));
        byConstant("rotateLeft", Value::rotateLeft, (a, x, k) -> twice(a, x).shiftRight(a.width - k % a.width));
        byConstant("rotateRight", Value::rotateRight, (a, x, k) -> twice(a, x).shiftRight(k % a.width));
        shift("shiftLeft", Value::shiftLeft, BigInteger::shiftLeft);
        shift("shiftRight", Value::shiftRight, BigInteger::shiftRight);
    }

    private void comparisons() {
        comparison("eq", Value::eq, Value::eq, order -> order == 0);
        comparison("ne", Value::ne, Value::ne, order -> order != 0);
        comparison("lt", Value::lt, Value::lt, order -> order < 0);
        comparison("le", Value::le, Value::le, order -> order <= 0);
        comparison("gt", Value::gt, Value::gt, order -> order > 0);
        comparison("ge", Value::ge, Value::ge, order -> order >= 0);
    }

    private void choices() {
        byName.put("choose", a -> {
            Term condition = terms.condition();
            Term b = terms.like(a);
            return chosen(condition.value.choose(a.value, b.value), condition, List.of(b, a));
        });
        byName.put("onlyIf", a -> {
            Term condition = terms.condition();
            return chosen(a.value.onlyIf(condition.value), condition, List.of(same(a.value.like(0), a, x -> ZERO), a));
        });
        byName.put("select", a -> {
            Term index = terms.any(terms.oneIn(8) ? terms.anyWidth() : between(1, 3), terms.oneIn(4));
            List<Term> choices = IntStream.range(0, between(1, 1 << Math.min(3, index.width)))
                    .mapToObj(k -> terms.oneIn(3) ? a : terms.like(a))
                    .toList();
            return chosen(index.value.select(values(choices)), index, choices);
        });
        byName.put("table", a -> {
            Term index = terms.fitted(a, between(1, 4), terms.oneIn(4));
            Term like = terms.constant(terms.anyWidth(), false);
            long[] entries =
                    LongStream.generate(() -> terms.anyLongFor(like)).limit(16).toArray();
            Value table = m.table("table" + tables++, index.value, like.width, k -> entries[k]);
            return unsigned(
                    table, like.width, index, x -> number(entries[index.bits(x).intValue()]));
        });
    }

    private void wiring() {
        byName.put("asSigned", a -> terms.of(a.value.asSigned(), a.width, true, x -> x[0], a));
        byName.put("asUnsigned", a -> unsigned(a.value.asUnsigned(), a.width, a, x -> x));
        byName.put("top", a -> unsigned(a.value.top(), 1, a, x -> x.shiftRight(a.width - 1)));
        byName.put("bit", a -> {
            int index = between(0, a.width - 1);
            return unsigned(a.value.bit(index), 1, a, x -> x.shiftRight(index));
        });
        byName.put("slice", a -> {
            int low = between(0, a.width - 1);
            int width = between(1, a.width - low);
            return unsigned(a.value.slice(low, width), width, a, x -> x.shiftRight(low));
        });
        byName.put("low", a -> resized(a, between(1, a.width), Value::low));
        byName.put("extend", a -> resized(a, a.width + terms.anyWidth() - 1, Value::extend));
        byName.put("resize", a -> resized(a, terms.anyWidth(), Value::resize));
        byName.put("dropLow", a -> {
            int count = between(0, a.width - 1);
            return terms.of(a.value.dropLow(count), a.width - count, a.signed, x -> x[0].shiftRight(count), a);
        });
        byName.put("appendZeros", a -> {
            int count = terms.anyWidth() - 1;
            return terms.of(a.value.appendZeros(count), a.width + count, a.signed, x -> x[0].shiftLeft(count), a);
        });
        byName.put(
                "reversed",
                a -> unsigned(
                        a.value.reversed(),
                        a.width,
                        a,
                        x -> IntStream.range(0, a.width)
                                .filter(x::testBit)
                                .mapToObj(bit -> Term.power(a.width - 1 - bit))
                                .reduce(ZERO, BigInteger::add)));
        byName.put("repeat", a -> {
            int times = between(1, Math.max(2, Terms.WIDEST / a.width));
            return joined(
                    a.value.repeat(times), Stream.generate(() -> a).limit(times).toList());
        });
        byName.put("concat", a -> {
            var parts = new ArrayList<>(List.of(a));
            IntStream.range(0, between(0, 4)).forEach(k -> parts.add(terms.any(terms.anyWidth(), terms.oneIn(2))));
            return joined(Value.concat(values(parts)), parts);
        });
    }

    private void functions() {
        binary("min", Arithmetic::min, BigInteger::min);
        binary("max", Arithmetic::max, BigInteger::max);
        byName.put(
                "highestBit",
                a -> unsigned(
                        Arithmetic.highestBit(a.value),
                        Math.max(1, number(a.width - 1L).bitLength()),
                        a,
                        x -> number(Math.max(0, a.bits(x).bitLength() - 1))));
        byName.put(
                "ones",
                a -> unsigned(
                        Arithmetic.ones(a.value),
                        number(a.width).bitLength(),
                        a,
                        x -> number(a.bits(x).bitCount())));
        byName.put(
                "picked",
                a -> unsigned(
                        Arithmetic.picked(a.value, bit -> Value.constant(bit, Byte.SIZE)),
                        Byte.SIZE,
                        a,
                        x -> number(IntStream.range(0, a.width)
                                .filter(a.bits(x)::testBit)
                                .reduce(0, (all, bit) -> all | bit))));
        byName.put("scaled", a -> {
            long factor = terms.anyBits(terms.oneIn(4) ? Long.SIZE : Byte.SIZE).longValue();
            int width = terms.anyWidth();
            return unsigned(Arithmetic.scaled(a.value, factor, width), width, a, x -> x.multiply(number(factor)));
        });
        byName.put("remainder", a -> {
            int modulus = between(1, 8);
            return unsigned(
                    Arithmetic.remainder(m, "table" + tables++, a.value, modulus),
                    Math.max(1, number(modulus - 1L).bitLength()),
                    a,
                    x -> x.mod(number(modulus)));
        });
        byName.put("saturated", any -> {
            Term a = terms.fitted(any, any.width, false);
            int bits = between(1, a.width + 2);
            return unsigned(
                    Arithmetic.saturated(a.value, bits),
                    bits,
                    a,
                    x -> x.min(Term.power(bits).subtract(ONE)));
        });
        byName.put("clamped", any -> {
            Term a = terms.fitted(any, any.width, true);
            int bits = between(1, a.width + 2);
            BigInteger half = Term.power(bits - 1);
            return terms.of(
                    Arithmetic.clamped(a.value, bits),
                    bits,
                    true,
                    x -> x[0].max(half.negate()).min(half.subtract(ONE)),
                    a);
        });
        byName.put("negatedIf", a -> {
            Term condition = terms.condition();
            Value result = Arithmetic.negatedIf(a.value, condition.value);
            return terms.of(result, a.width, a.signed, x -> x[1].signum() == 0 ? x[0] : x[0].negate(), a, condition);
        });
        byName.put("any", a -> {
            List<Term> flags = List.of(terms.fitted(a, 1, false), terms.any(1, false), terms.any(1, false));
            return terms.of(
                    Arithmetic.any(values(flags)), 1, false, x -> x[0].max(x[1]).max(x[2]), flags.toArray(Term[]::new));
        });
        byName.put("plusModulo", a -> {
            int bits = between(1, 12);
            int modulus = between(1 << bits, 2 << bits);
            int step = between(0, modulus - 1);
            Term value = terms.fitted(terms.fitted(a, bits, false), bits + 1, false);
            Value sum = Arithmetic.plusModulo(
                    m,
                    "table" + tables++,
                    value.value,
                    Value.constant(step, bits + 1),
                    Value.signedConstant((long) step - modulus, bits + 2).asUnsigned());
            return unsigned(sum, bits + 1, value, x -> x.add(number(step)).mod(number(modulus)));
        });
    }

    private void binary(String name, BinaryOperator<Value> operator, BinaryOperator<BigInteger> meaning) {
        byName.put(name, a -> {
            Term b = terms.like(a);
            return terms.of(operator.apply(a.value, b.value), a.width, a.signed, x -> meaning.apply(x[0], x[1]), a, b);
        });
    }

    private void saturating(String name, BinaryOperator<Value> operator, BinaryOperator<BigInteger> meaning) {
        byName.put(name, a -> {
            Term b = terms.like(a);
            Value result = operator.apply(a.value, b.value);
            return terms.of(
                    result,
                    a.width,
                    a.signed,
                    x -> meaning.apply(x[0], x[1]).max(a.min()).min(a.max()),
                    a,
                    b);
        });
    }

    private interface Movement {
        BigInteger of(Term term, BigInteger number, int distance);
    }

    private void byConstant(String name, BiFunction<Value, Integer, Value> operator, Movement meaning) {
        byName.put(name, a -> {
            int distance = between(0, a.width + 2);
            return same(operator.apply(a.value, distance), a, x -> meaning.of(a, x, distance));
        });
    }

    private static BigInteger twice(Term term, BigInteger number) {
        return term.bits(number).shiftLeft(term.width).add(term.bits(number));
    }

    private void withLong(String name, BiFunction<Value, Long, Value> operator, BinaryOperator<BigInteger> meaning) {
        byName.put(name, a -> {
            long given = terms.anyLongFor(a);
            return same(operator.apply(a.value, given), a, x -> meaning.apply(x, number(given)));
        });
    }

    private void shift(
            String name, BinaryOperator<Value> operator, BiFunction<BigInteger, Integer, BigInteger> meaning) {
        byName.put(name, a -> {
            Term distance = terms.any(terms.anyWidth(), terms.oneIn(4));
            return terms.of(
                    operator.apply(a.value, distance.value),
                    a.width,
                    a.signed,
                    x -> meaning.apply(
                            x[0], distance.bits(x[1]).min(number(a.width)).intValue()),
                    a,
                    distance);
        });
    }

    private void comparison(
            String name, BinaryOperator<Value> operator, BiFunction<Value, Long, Value> withLong, IntPredicate holds) {
        BinaryOperator<BigInteger> meaning = (a, b) -> holds.test(a.compareTo(b)) ? ONE : ZERO;
        byName.put(name, a -> {
            Term b = terms.like(a);
            return terms.of(operator.apply(a.value, b.value), 1, false, x -> meaning.apply(x[0], x[1]), a, b);
        });
        byName.put(name + " long", a -> {
            boolean equality = holds.test(-1) == holds.test(1);
            long given = equality ? terms.anyLongFor(a) : anyBound(a);
            BigInteger bound = equality ? a.wrap(number(given)) : number(given);
            return unsigned(withLong.apply(a.value, given), 1, a, x -> meaning.apply(x, bound));
        });
    }

    private long anyBound(Term a) {
        long bound = terms.oneIn(2)
                ? terms.anyLongFor(a)
                : terms.anyOf(List.of(a.min().longValue(), a.max().longValue(), Long.MAX_VALUE, 0L)) + between(-1, 1);
        return !a.signed && a.width >= Long.SIZE ? bound & Long.MAX_VALUE : bound;
    }

    /** Only the choice that is taken need be defined. */
    private Term chosen(Value result, Term index, List<Term> choices) {
        Term last = choices.get(choices.size() - 1);
        return terms.interpreter.computed(
                new Term(result, last.width, last.signed),
                () -> index.now == null
                        ? null
                        : choices.get(index.bits(index.now)
                                        .min(number(choices.size() - 1L))
                                        .intValue())
                                .now);
    }

    private Term joined(Value result, List<Term> parts) {
        return terms.of(
                result,
                parts.stream().mapToInt(part -> part.width).sum(),
                false,
                x -> {
                    BigInteger all = ZERO;
                    for (int k = x.length - 1; k >= 0; k--) {
                        all = all.shiftLeft(parts.get(k).width).add(parts.get(k).bits(x[k]));
                    }
                    return all;
                },
                parts.toArray(Term[]::new));
    }

    private Term resized(Term a, int width, BiFunction<Value, Integer, Value> operator) {
        return terms.of(operator.apply(a.value, width), width, a.signed, x -> x[0], a);
    }

    private Term same(Value result, Term a, UnaryOperator<BigInteger> meaning) {
        return terms.of(result, a.width, a.signed, x -> meaning.apply(x[0]), a);
    }

    private Term unsigned(Value result, int width, Term a, UnaryOperator<BigInteger> meaning) {
        return terms.of(result, width, false, x -> meaning.apply(x[0]), a);
    }

    private static BigInteger number(long value) {
        return BigInteger.valueOf(value);
    }

    private int between(int min, int max) {
        return terms.random.nextInt(min, max + 1);
    }

    private static List<Value> values(List<Term> list) {
        return list.stream().map(term -> term.value).toList();
    }
}
