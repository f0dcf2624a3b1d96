package io.harqgen.hdlgen.compiler.passes;

import io.harqgen.hdlgen.compiler.netlist.Expr;
import io.harqgen.hdlgen.compiler.netlist.Exprs;
import io.harqgen.hdlgen.compiler.netlist.Guard;
import io.harqgen.hdlgen.compiler.netlist.IfCondition;
import io.harqgen.hdlgen.compiler.netlist.Node;
import io.harqgen.hdlgen.compiler.netlist.Statement;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Rebuilds expressions and guards from their signals up, each node once, so that what was shared stays shared. */
abstract class Rewriter {
    private final Set<Node> seen = new HashSet<>();
    private final Map<Expr, Expr> expressions = new HashMap<>();
    private final Map<Guard, Guard> guards = new HashMap<>();

    /** What takes the place of an expression whose operands have been replaced. */
    Expr replace(Expr original, List<Expr> operands) {
        return Exprs.rebuilt(original, operands);
    }

    /** What takes the place of a decision whose parts have been replaced, unless it has turned out to be constant. */
    IfCondition replace(Guard outer, Expr condition) {
        return new IfCondition(outer, condition);
    }

    final Statement rewrite(Statement statement) {
        return statement.rewritten(rewrite(statement.guard()), this::rewrite);
    }

    final Expr rewrite(Expr expr) {
        visit(expr);
        return done(expr);
    }

    final Guard rewrite(Guard guard) {
        visit(guard);
        return done(guard);
    }

    private void visit(Node root) {
        for (Node node : Graphs.sourcesFirst(List.of(root), Node::operands, seen)) {
            if (node instanceof Expr expr) {
                expressions.put(
                        expr,
                        replace(expr, expr.operands().stream().map(this::done).toList()));
            } else if (node instanceof IfCondition decision) {
                decide(decision, done(decision.outer()), done(decision.condition()));
            }
        }
    }

    private void decide(IfCondition original, Guard outer, Expr condition) {
        if (outer.equals(Guard.NEVER) || condition instanceof Expr.Const) {
            boolean holds = condition.equals(Exprs.constant(1, 1));
            guards.put(original.side(holds), outer);
            guards.put(original.side(!holds), Guard.NEVER);
        } else {
            IfCondition decision = replace(outer, condition);
            guards.put(original.side(true), decision.side(true));
            guards.put(original.side(false), decision.side(false));
        }
    }

    private Expr done(Expr expr) {
        return expressions.getOrDefault(expr, expr);
    }

    private Guard done(Guard guard) {
        return guards.getOrDefault(guard, guard);
    }
}
