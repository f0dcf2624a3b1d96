package io.harqgen.spinal.differential;

import io.harqgen.hdlgen.dsl.Value;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Runs a circuit as plain integer arithmetic, statement by statement. It sees nothing of the compiler's netlist. */
final class Interpreter {
    /** Some statements. They are uncertain under a condition that is undefined, and then make their targets so. */
    interface Action {
        void run(boolean certain);
    }

    /** A condition and what it leads to. */
    record Arm(Term condition, Action action) {}

    private final List<Runnable> logic = new ArrayList<>();
    private final List<Term> registers = new ArrayList<>();
    private final List<Action> clocked = new ArrayList<>();
    private final List<Runnable> resets = new ArrayList<>();

    /** A function of earlier terms, undefined if one of them is. */
    Term term(Value value, int width, boolean signed, Function<BigInteger[], BigInteger> function, Term... operands) {
        return computed(new Term(value, width, signed), () -> {
            BigInteger[] numbers =
                    Arrays.stream(operands).map(operand -> operand.now).toArray(BigInteger[]::new);
            return Arrays.stream(numbers).anyMatch(Objects::isNull) ? null : function.apply(numbers);
        });
    }

    Term computed(Term term, Supplier<@Nullable BigInteger> number) {
        logic.add(() -> {
            BigInteger result = number.get();
            term.now = result == null ? null : term.wrap(result);
        });
        return term;
    }

    void wires(List<Term> wires, Action assignments) {
        logic.add(() -> {
            assignments.run(true);
            wires.forEach(wire -> wire.now = wire.next);
        });
    }

    Term register(Term register, @Nullable BigInteger reset) {
        registers.add(register);
        if (reset != null) {
            resets.add(() -> register.next = reset);
        }
        return register;
    }

    void atEachEdge(Action action) {
        clocked.add(action);
    }

    static Action assign(Term target, Supplier<@Nullable BigInteger> number) {
        return certain -> target.next = certain ? number.get() : null;
    }

    static Action sequence(List<Action> actions) {
        return certain -> actions.forEach(action -> action.run(certain));
    }

    static Action firstThatHolds(List<Arm> arms, Action otherwise) {
        return certainBefore -> {
            boolean certain = certainBefore;
            for (Arm arm : arms) {
                if (arm.condition.now == null) {
                    certain = false;
                    arm.action.run(false);
                } else if (arm.condition.now.signum() != 0) {
                    arm.action.run(certain);
                    return;
                }
            }
            otherwise.run(certain);
        };
    }

    void settle() {
        logic.forEach(Runnable::run);
    }

    void edge(boolean reset) {
        registers.forEach(register -> register.next = register.now);
        clocked.forEach(action -> action.run(true));
        if (reset) {
            resets.forEach(Runnable::run);
        }
        registers.forEach(register -> register.now = register.next);
    }
}
