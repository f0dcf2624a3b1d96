package io.harqgen.hdlgen.cores.harq;

import io.harqgen.hdlgen.core.CFunction;
import io.harqgen.model.frame.Frame;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.LongBinaryOperator;
import java.util.function.ToIntFunction;
import java.util.function.ToLongFunction;
import java.util.regex.Pattern;

/** Arithmetic on whole numbers from 0 up, written once and then both worked out here and printed as a C function. */
public final class Formula {
    /**
     * A number. A condition is 0 or 1.
     *
     * @param c its text in C
     * @param value what it is, given the named numbers
     */
    public record Figure(String c, ToLongFunction<Map<String, Long>> value) {
        public Figure plus(Figure... others) {
            return Arrays.stream(others)
                    .filter(other -> !other.c.equals(number(0).c))
                    .reduce(this, (sum, other) -> sum.with(other, "(%s + %s)", Long::sum));
        }

        public Figure plus(long other) {
            return plus(number(other));
        }

        /** The difference, or 0 if that is negative. */
        public Figure less(Figure other) {
            return with(other, "{{top}}_less(%s, %s)", (a, b) -> Math.max(0, a - b));
        }

        public Figure less(long other) {
            return other == 0 ? this : less(number(other));
        }

        public Figure times(Figure other) {
            return with(other, "(%s * %s)", (a, b) -> a * b);
        }

        public Figure times(long other) {
            return other == 1 ? this : times(number(other));
        }

        /** The quotient, rounded down. */
        public Figure over(Figure other) {
            return with(other, "(%s / %s)", (a, b) -> a / b);
        }

        public Figure over(long other) {
            return other == 1 ? this : over(number(other));
        }

        /** The quotient, rounded up. */
        public Figure overUp(Figure other) {
            return with(other, "((%1$s + %2$s - 1u) / %2$s)", (a, b) -> (a + b - 1) / b);
        }

        public Figure overUp(long other) {
            return plus(other - 1).over(other);
        }

        public Figure modulo(Figure other) {
            return with(other, "(%s %% %s)", (a, b) -> a % b);
        }

        public Figure exceeds(Figure other) {
            return with(other, "(%s > %s" + AS_NUMBER, (a, b) -> a > b ? 1 : 0);
        }

        public Figure exceeds(long other) {
            return exceeds(number(other));
        }

        public Figure atLeast(Figure other) {
            return with(other, "{{top}}_max(%s, %s)", Math::max);
        }

        public Figure atMost(Figure other) {
            return with(other, "{{top}}_min(%s, %s)", Math::min);
        }

        /** The first unless this is 0. */
        public Figure choose(Figure then, Figure otherwise) {
            return new Figure(
                    "(%s ? %s : %s)"
                            .formatted(
                                    c.endsWith(AS_NUMBER) ? c.substring(1, c.length() - AS_NUMBER.length()) : c,
                                    then.c,
                                    otherwise.c),
                    known -> (value.applyAsLong(known) != 0 ? then : otherwise).value.applyAsLong(known));
        }

        private Figure with(Figure other, String pattern, LongBinaryOperator operator) {
            return new Figure(
                    pattern.formatted(c, other.c),
                    known -> operator.applyAsLong(value.applyAsLong(known), other.value.applyAsLong(known)));
        }
    }

    /** What the text of a condition ends with. */
    private static final String AS_NUMBER = " ? 1u : 0u)";

    private static final List<CFunction> HELPERS = List.of(
            new CFunction("min", "The smaller", List.of("a", "b"), "return a < b ? a : b;"),
            new CFunction("max", "The larger", List.of("a", "b"), "return a > b ? a : b;"),
            new CFunction(
                    "less",
                    "The difference, or 0 if that is negative",
                    List.of("a", "b"),
                    "return a > b ? a - b : 0;"));

    private static final int NUMBERS_A_LINE = 16;

    private record Step(String name, String c, ToLongFunction<Map<String, Long>> value) {}

    private final Map<String, ToIntFunction<Frame>> arguments = new LinkedHashMap<>();
    private final List<String> divisors = new ArrayList<>();
    private final List<Step> steps = new ArrayList<>();

    public static Figure number(long value) {
        return new Figure(value + "u", known -> value);
    }

    /** An argument of the function, and how a frame gives it. */
    public Figure argument(String name, ToIntFunction<Frame> given) {
        arguments.put(name, given);
        return named(name);
    }

    /** The same for one that is never 0. The C function returns 0 if it is. */
    public Figure positive(String name, ToIntFunction<Frame> given) {
        divisors.add(name);
        return argument(name, given);
    }

    public Figure let(String name, Figure figure) {
        return step(
                name,
                "uint32_t %s = %s;"
                        .formatted(
                                name,
                                figure.c.startsWith("(") ? figure.c.substring(1, figure.c.length() - 1) : figure.c),
                figure.value);
    }

    /** The entry of a table at an index within it. */
    public Figure lookUp(String name, List<Integer> table, Figure index) {
        return step(
                name,
                array(name + "_table", table) + "uint32_t %1$s = %1$s_table[%2$s];".formatted(name, index.c),
                known -> table.get((int) index.value.applyAsLong(known)));
    }

    /** The index of the first of some rising limits that a figure does not exceed, or else of the last. */
    public Figure rank(String name, List<Integer> limits, Figure figure) {
        int last = limits.size() - 1;
        if (last == 0) {
            return number(0);
        }
        return step(
                name,
                array(name + "_limits", limits)
                        + "uint32_t %1$s = 0;\nwhile (%1$s < %2$du && %1$s_limits[%1$s] < %3$s) ++%1$s;"
                                .formatted(name, last, figure.c),
                known -> limits.stream()
                        .limit(last)
                        .filter(limit -> limit < figure.value.applyAsLong(known))
                        .count());
    }

    public long evaluate(Figure result, Frame frame) {
        var known = new HashMap<String, Long>();
        arguments.forEach((name, given) -> known.put(name, (long) given.applyAsInt(frame)));
        steps.forEach(step -> known.put(step.name, step.value.applyAsLong(known)));
        return result.value.applyAsLong(known);
    }

    /** The function after those that it calls. It leaves out the steps that it does not need, of which a compiler would warn. */
    public List<CFunction> functions(String name, String meaning, Figure result) {
        var body = new StringBuilder("return " + result.c + ";");
        for (int index = steps.size() - 1; index >= 0; index--) {
            if (mentions(body, steps.get(index).name)) {
                body.insert(0, steps.get(index).c + "\n");
            }
        }
        body.insert(0, "if (!%s) return 0;\n".formatted(String.join(" || !", divisors)));
        arguments.keySet().stream()
                .filter(argument -> !mentions(body, argument))
                .forEach(argument -> body.insert(0, "(void)" + argument + ";\n"));
        var all = new ArrayList<>(HELPERS);
        all.add(new CFunction(name, meaning, List.copyOf(arguments.keySet()), body.toString()));
        return all;
    }

    /** A table of numbers below 65,536, as a declaration in C. */
    public static String array(String name, List<Integer> numbers) {
        var text = new StringBuilder("static const uint16_t " + name + "[] = {");
        for (int index = 0; index < numbers.size(); index++) {
            text.append(index % NUMBERS_A_LINE == 0 ? "\n    " : " ")
                    .append(numbers.get(index))
                    .append(',');
        }
        return text + "\n};\n";
    }

    private Figure step(String name, String c, ToLongFunction<Map<String, Long>> value) {
        steps.add(new Step(name, c, value));
        return named(name);
    }

    private static Figure named(String name) {
        return new Figure(name, known -> Objects.requireNonNull(known.get(name)));
    }

    private static boolean mentions(CharSequence code, String name) {
        return Pattern.compile("\\b" + name + "\\b").matcher(code).find();
    }
}
