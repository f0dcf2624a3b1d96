package io.harqgen.bench.mutants;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.IntStream;

/** Builds a circuit of AND gates and registers that start at 0, as BLIF text. Literals are those of {@link Gates}. */
final class AndGraph {
    static final int FALSE = 0;
    static final int TRUE = 1;

    private final StringJoiner inputs = new StringJoiner(" ", ".inputs ", "\n");
    private final StringBuilder body = new StringBuilder(".names n0\n");
    private final Map<Long, Integer> ands = new HashMap<>();
    private int variables = 1;

    static int not(int a) {
        return a ^ 1;
    }

    int[] inputs(int count) {
        return IntStream.range(0, count)
                .map(bit -> {
                    inputs.add("n" + variables);
                    return 2 * variables++;
                })
                .toArray();
    }

    /** A register or a wire, which {@link #feed} or {@link #drive} must complete. */
    int signal() {
        return 2 * variables++;
    }

    void drive(int wire, int value) {
        buffer(value, "n" + wire / 2);
    }

    void feed(int register, int next) {
        buffer(next, "d" + register / 2);
        body.append(".latch d%d n%1$d 0\n".formatted(register / 2));
    }

    /** The value of the clock before. */
    int delayed(int value) {
        int register = signal();
        feed(register, value);
        return register;
    }

    int and(int a, int b) {
        if (a > b) {
            return and(b, a);
        }
        if (a == FALSE || a == not(b)) {
            return FALSE;
        }
        if (a == TRUE || a == b) {
            return b;
        }
        return ands.computeIfAbsent((long) a << Integer.SIZE | b, key -> {
            body.append(".names n%d n%d n%d\n%d%d 1\n".formatted(a / 2, b / 2, variables, ~a & 1, ~b & 1));
            return 2 * variables++;
        });
    }

    int or(int... values) {
        return not(IntStream.of(values).map(AndGraph::not).reduce(TRUE, this::and));
    }

    int xor(int a, int b) {
        return choose(a, not(b), b);
    }

    int choose(int condition, int ifTrue, int ifFalse) {
        return ifTrue == ifFalse ? ifTrue : or(and(condition, ifTrue), and(not(condition), ifFalse));
    }

    int differ(int[] a, int[] b) {
        return or(IntStream.range(0, a.length).map(bit -> xor(a[bit], b[bit])).toArray());
    }

    /** The circuit with some outputs. */
    String blif(List<Integer> outputs) {
        var names = new StringJoiner(" ", ".outputs ", "\n");
        for (int index = 0; index < outputs.size(); index++) {
            names.add("out" + index);
            buffer(outputs.get(index), "out" + index);
        }
        return ".model miter\n" + inputs + names + body + ".end\n";
    }

    private void buffer(int literal, String name) {
        body.append(".names n%d %s\n%d 1\n".formatted(literal / 2, name, ~literal & 1));
    }
}
