package io.harqgen.spinal.differential;

import io.harqgen.hdlgen.dsl.Branch;
import io.harqgen.hdlgen.dsl.Circuit;
import io.harqgen.spinal.differential.Interpreter.Action;
import io.harqgen.spinal.differential.Interpreter.Arm;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** Describes random trees of conditions, and returns what they mean. A leaf describes some assignments. */
record Conditions(Terms terms, Circuit m) {
    private static final int DEEPEST = 3;

    /** Longer than the compiler lets conditions nest. */
    private static final int LONG_CHAIN = 40;

    /** If the tree is {@code complete}, every case reaches a leaf. */
    Action tree(Supplier<Action> leaf, boolean complete) {
        return tree(leaf, complete, 0);
    }

    private Action tree(Supplier<Action> leaf, boolean complete, int depth) {
        if (depth >= DEEPEST || terms.oneIn(3)) {
            return leaf.get();
        }
        boolean longChain = terms.oneIn(24);
        Supplier<Action> inner = () -> tree(leaf, complete, longChain ? DEEPEST : depth + 1);
        Term subject = terms.any(5, false);
        var arms = new ArrayList<Arm>();
        Branch branch = null;
        for (int k = terms.random.nextInt(1, longChain ? LONG_CHAIN : 4); k > 0; k--) {
            Term condition = longChain ? rarely(subject) : terms.condition();
            Runnable body = () -> arms.add(new Arm(condition, inner.get()));
            branch = branch == null ? m.when(condition.value, body) : branch.elseWhen(condition.value, body);
        }
        var otherwise = new ArrayList<Action>();
        if (complete || terms.oneIn(2)) {
            branch.otherwise(() -> otherwise.add(inner.get()));
        }
        var all = new ArrayList<>(List.of(Interpreter.firstThatHolds(arms, Interpreter.sequence(otherwise))));
        IntStream.range(0, terms.random.nextInt(2)).forEach(k -> all.add(tree(leaf, false, depth + 1)));
        return Interpreter.sequence(all);
    }

    private Term rarely(Term subject) {
        int code = terms.random.nextInt(1 << subject.width);
        return terms.of(
                subject.value.eq(code), 1, false, x -> BigInteger.valueOf(x[0].intValue() == code ? 1 : 0), subject);
    }
}
