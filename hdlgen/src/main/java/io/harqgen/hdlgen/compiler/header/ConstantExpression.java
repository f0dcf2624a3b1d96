package io.harqgen.hdlgen.compiler.header;

import static java.util.Objects.requireNonNull;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.function.LongBinaryOperator;

/** Verilog's arithmetic on 32-bit integers. A sized literal is unknown, since its width would change the result. */
final class ConstantExpression {
    /** From the loosest binding to the tightest. */
    private static final List<Map<String, LongBinaryOperator>> LEVELS = List.of(
            Map.of("||", (a, b) -> truth(a != 0 || b != 0)),
            Map.of("&&", (a, b) -> truth(a != 0 && b != 0)),
            Map.of("==", (a, b) -> truth(a == b), "!=", (a, b) -> truth(a != b)),
            Map.of(
                    "<",
                    (a, b) -> truth(a < b),
                    "<=",
                    (a, b) -> truth(a <= b),
                    ">",
                    (a, b) -> truth(a > b),
                    ">=",
                    (a, b) -> truth(a >= b)),
            Map.of("<<", (a, b) -> a << distance(b), ">>", (a, b) -> natural(a) >> distance(b)),
            Map.of("+", Long::sum, "-", (a, b) -> a - b),
            Map.of("*", (a, b) -> a * b, "/", (a, b) -> a / b, "%", (a, b) -> a % b),
            Map.of("**", (a, b) -> BigInteger.valueOf(a).pow(distance(b)).longValueExact()));

    private static final int MOST_TOKENS = 256;

    private final Deque<String> tokens;
    private final Map<String, Long> constants;

    private ConstantExpression(List<String> tokens, Map<String, Long> constants) {
        this.tokens = new ArrayDeque<>(tokens);
        this.constants = constants;
    }

    /** The value, if it is certain. */
    static OptionalLong evaluate(List<String> tokens, Map<String, Long> constants) {
        var reader = new ConstantExpression(tokens, constants);
        try {
            require(tokens.size() <= MOST_TOKENS);
            long value = reader.choice();
            return reader.tokens.isEmpty() ? OptionalLong.of(value) : OptionalLong.empty();
        } catch (ArithmeticException unknown) {
            return OptionalLong.empty();
        }
    }

    private long choice() {
        long value = binary(0);
        if (!take("?")) {
            return value;
        }
        long then = choice();
        require(take(":"));
        long otherwise = choice();
        return value != 0 ? then : otherwise;
    }

    private long binary(int level) {
        if (level == LEVELS.size()) {
            return operand();
        }
        long value = binary(level + 1);
        while (!tokens.isEmpty() && LEVELS.get(level).containsKey(tokens.element())) {
            LongBinaryOperator operator = requireNonNull(LEVELS.get(level).get(tokens.remove()));
            value = Math.toIntExact(operator.applyAsLong(value, binary(level + 1)));
        }
        return value;
    }

    private long operand() {
        if (take("-")) {
            return -operand();
        }
        if (take("$clog2")) {
            return BigInteger.valueOf(Math.max(0, natural(operand()) - 1)).bitLength();
        }
        if (take("(")) {
            long value = choice();
            require(take(")"));
            return value;
        }
        require(!tokens.isEmpty());
        String token = tokens.remove();
        require(constants.containsKey(token) || token.matches("[0-9]{1,9}"));
        Long named = constants.get(token);
        return named == null ? Long.parseLong(token) : named;
    }

    private boolean take(String token) {
        return token.equals(tokens.peek()) && tokens.remove(token);
    }

    private static long truth(boolean holds) {
        return holds ? 1 : 0;
    }

    private static long natural(long value) {
        require(value >= 0);
        return value;
    }

    private static int distance(long places) {
        require(places < Integer.SIZE);
        return (int) natural(places);
    }

    private static void require(boolean certain) {
        if (!certain) {
            throw new ArithmeticException("no plain integer");
        }
    }
}
