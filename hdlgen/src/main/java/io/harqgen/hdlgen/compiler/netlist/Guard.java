package io.harqgen.hdlgen.compiler.netlist;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** When a statement applies: always, never, or on one side of a {@link IfCondition}. */
public final class Guard implements Node {
    public static final Guard ALWAYS = new Guard(null, true, 0);
    public static final Guard NEVER = new Guard(null, false, 0);

    private final @Nullable IfCondition decision;
    private final boolean holds;
    private final int depth;

    Guard(@Nullable IfCondition decision, boolean holds, int depth) {
        this.decision = decision;
        this.holds = holds;
        this.depth = depth;
    }

    public boolean isAlways() {
        return decision == null && holds;
    }

    /** The innermost decision; only for a guard with some depth. */
    public IfCondition decision() {
        return requireNonNull(decision);
    }

    /** Whether this is the side on which its decision's condition holds. */
    public boolean holds() {
        return holds;
    }

    /** How many decisions lead here. */
    public int depth() {
        return depth;
    }

    /** The side taken at each of those decisions, outermost first. */
    public List<Guard> path() {
        var path = new ArrayList<Guard>();
        for (Guard step = this; step.depth > 0; step = step.decision().outer()) {
            path.add(step);
        }
        Collections.reverse(path);
        return path;
    }

    /** One bit that is set when the guard applies. */
    public Expr condition() {
        Expr all = Exprs.constant(decision == null && !holds ? 0 : 1, 1);
        for (Guard step : path()) {
            Expr test = step.decision().condition();
            all = Exprs.op(Expr.Kind.AND, all, step.holds ? test : Exprs.op(Expr.Kind.NOT, test));
        }
        return all;
    }

    @Override
    public List<IfCondition> operands() {
        return decision == null ? List.of() : List.of(decision);
    }
}
