package io.harqgen.hdlgen.compiler.netlist;

import java.util.List;

/** A condition that is tested where an outer guard applies: one {@code if} with its {@code else}. */
public final class IfCondition implements Node {
    private final Guard outer;
    private final Expr condition;
    private final Guard then;
    private final Guard otherwise;

    public IfCondition(Guard outer, Expr condition) {
        this.outer = outer;
        this.condition = condition;
        then = new Guard(this, true, outer.depth() + 1);
        otherwise = new Guard(this, false, outer.depth() + 1);
    }

    public Guard outer() {
        return outer;
    }

    public Expr condition() {
        return condition;
    }

    /** The side on which the condition holds, or the other. */
    public Guard side(boolean holds) {
        return holds ? then : otherwise;
    }

    @Override
    public List<Node> operands() {
        return List.of(outer, condition);
    }
}
