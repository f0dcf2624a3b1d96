package io.harqgen.hdlgen.compiler.passes;

import io.harqgen.hdlgen.compiler.netlist.Expr;
import io.harqgen.hdlgen.compiler.netlist.Exprs;
import io.harqgen.hdlgen.compiler.netlist.Guard;
import io.harqgen.hdlgen.compiler.netlist.Net;
import io.harqgen.hdlgen.compiler.netlist.Node;
import io.harqgen.hdlgen.compiler.netlist.Statement;
import io.harqgen.hdlgen.compiler.netlist.Statement.Assign;
import io.harqgen.hdlgen.compiler.netlist.Unit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * Carries constants through wires and registers, then removes whatever no output depends on. This is what takes a
 * pinned setting's logic out of the Verilog, with no special case in the core.
 */
public final class Simplifier {
    private final Unit top;
    private final Map<Expr, Expr> constants = new HashMap<>();

    private Simplifier(Unit top) {
        this.top = top;
    }

    public static void simplify(Unit top) {
        var simplifier = new Simplifier(top);
        int known;
        do {
            known = simplifier.constants.size();
            simplifier.foldOnce();
        } while (simplifier.constants.size() > known);
        Set<Node> live = new HashSet<>(new Drivers(top).live());
        for (Unit unit : top.all()) {
            unit.body().removeIf(statement -> !live.contains(statement.target()));
            unit.nets().retainAll(live);
        }
    }

    /** Signals are taken sources first, so only a loop of registers needs another round. */
    private void foldOnce() {
        Rewriter folder = new Rewriter() {
            @Override
            Expr replace(Expr original, List<Expr> operands) {
                return constants.getOrDefault(original, super.replace(original, operands));
            }
        };
        var drivers = new Drivers(top);
        for (Node node : drivers.live()) {
            if (node instanceof Net net
                    && drivers.of(net).stream().allMatch(Assign.class::isInstance)
                    && net.role() != Net.Role.INPUT) {
                onlyValue(net, effective(drivers.of(net), folder)).ifPresent(value -> constants.put(net, value));
            }
        }
        top.all().forEach(unit -> unit.replaceBody(effective(unit.body(), folder)));
    }

    /** The statements, folded, without those that never apply or that a later one always overrides. */
    private static List<Statement> effective(List<Statement> statements, Rewriter folder) {
        var kept = new ArrayList<Statement>();
        var later = new HashSet<List<Node>>();
        for (int k = statements.size() - 1; k >= 0; k--) {
            Statement folded = folder.rewrite(statements.get(k));
            boolean overridden = folded instanceof Assign
                    && (later.contains(List.of(folded.target(), Guard.ALWAYS))
                            || !later.add(List.of(folded.target(), folded.guard())));
            if (!overridden && !folded.guard().equals(Guard.NEVER)) {
                kept.add(folded);
            }
        }
        Collections.reverse(kept);
        return kept;
    }

    /** A register with no reset value is undefined until set, so it may as well hold its only value from the start. */
    private static Optional<Expr> onlyValue(Net net, List<Statement> assignments) {
        var values = new HashSet<Expr>();
        net.reset().ifPresent(values::add);
        assignments.forEach(assignment -> values.add(((Assign) assignment).value()));
        values.remove(net);
        Expr value = values.stream().findAny().orElse(Exprs.constant(0, net.width()));
        return values.size() <= 1 && value instanceof Expr.Const ? Optional.of(value) : Optional.empty();
    }
}
