package io.harqgen.hdlgen.ir;

import io.harqgen.hdlgen.ir.Statement.Assign;
import io.harqgen.hdlgen.ir.Statement.If;
import io.harqgen.hdlgen.ir.Statement.Read;
import io.harqgen.hdlgen.ir.Statement.Write;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;

/**
 * Carries constants through wires and registers, then removes whatever no output depends on. This is what takes a
 * pinned setting's logic out of the Verilog, with no special case in the core.
 */
public final class Simplifier {
    private final Unit top;
    private final Map<Net, Expr> constants = new HashMap<>();

    private Simplifier(Unit top) {
        this.top = top;
    }

    public static void simplify(Unit top) {
        var simplifier = new Simplifier(top);
        do {
            var done = new IdentityHashMap<Expr, Expr>();
            UnaryOperator<Expr> fold =
                    expr -> Exprs.rewrite(expr, net -> simplifier.constants.getOrDefault(net, net), done);
            top.all().forEach(unit -> replaceBody(unit, fold(unit.body(), fold)));
        } while (simplifier.findMoreConstants());
        simplifier.removeDeadLogic();
    }

    private static List<Statement> fold(List<Statement> body, UnaryOperator<Expr> fold) {
        var folded = new ArrayList<Statement>();
        for (Statement statement : body) {
            List<Expr> reads = statement.reads().stream().map(fold).toList();
            if (statement instanceof Assign assign) {
                append(folded, new Assign(assign.target(), reads.get(0), assign.origin()));
            } else if (statement instanceof Write write) {
                folded.add(new Write(write.memory(), reads.get(0), reads.get(1), reads.get(2)));
            } else if (statement instanceof Read read) {
                folded.add(new Read(read.target(), read.memory(), reads.get(0), reads.get(1)));
            } else if (statement instanceof If branch && reads.get(0) instanceof Expr.Const known) {
                fold(known.isZero() ? branch.otherwise() : branch.then(), fold).forEach(inner -> append(folded, inner));
            } else if (statement instanceof If branch) {
                folded.add(new If(reads.get(0), fold(branch.then(), fold), fold(branch.otherwise(), fold)));
            }
        }
        return folded;
    }

    /** Adds a statement, dropping the earlier assignments that it always overrides. */
    private static void append(List<Statement> body, Statement statement) {
        if (statement instanceof Assign assign) {
            List<Statement> kept = retain(body, earlier -> !earlier.drives().equals(assign.drives()));
            body.clear();
            body.addAll(kept);
        }
        body.add(statement);
    }

    private static List<Statement> retain(List<Statement> body, Predicate<Statement> wanted) {
        var kept = new ArrayList<Statement>();
        for (Statement statement : body) {
            if (statement instanceof If branch) {
                List<Statement> then = retain(branch.then(), wanted);
                List<Statement> otherwise = retain(branch.otherwise(), wanted);
                if (!then.isEmpty()) {
                    kept.add(new If(branch.condition(), then, otherwise));
                } else if (!otherwise.isEmpty()) {
                    kept.add(new If(Exprs.op(Expr.Kind.NOT, branch.condition()), otherwise, List.of()));
                }
            } else if (wanted.test(statement)) {
                kept.add(statement);
            }
        }
        return kept;
    }

    /** A register with no reset value is undefined until set, so it may as well hold its only value from the start. */
    private boolean findMoreConstants() {
        var values = new HashMap<Net, List<Expr>>();
        for (Unit unit : top.all()) {
            for (Net net : unit.nets()) {
                if (net.role() == Net.Role.WIRE || net.role() == Net.Role.REGISTER) {
                    values.put(net, new ArrayList<>(net.reset().stream().toList()));
                }
            }
        }
        top.walk((statement, conditions) -> {
            if (statement instanceof Assign assign && values.containsKey(assign.target())) {
                if (!Exprs.same(assign.value(), assign.target())) {
                    values.get(assign.target()).add(assign.value());
                }
            } else {
                statement.drives().ifPresent(values::remove);
            }
        });
        int known = constants.size();
        values.forEach((net, all) -> {
            Expr first = all.isEmpty() ? Exprs.constant(0, net.width()) : all.get(0);
            if (first instanceof Expr.Const && all.stream().allMatch(value -> Exprs.same(value, first))) {
                constants.putIfAbsent(net, first);
            }
        });
        return constants.size() > known;
    }

    private void removeDeadLogic() {
        // The nodes are signals and memories.
        var sources = new HashMap<Object, Set<Object>>();
        top.walk((statement, conditions) -> {
            if (!(statement instanceof If)) {
                Set<Object> read = sources.computeIfAbsent(driven(statement), node -> new HashSet<>());
                read.addAll(Exprs.nets(conditions));
                read.addAll(Exprs.nets(statement.reads()));
                if (statement instanceof Read port) {
                    read.add(port.memory());
                }
            }
        });
        List<Net> ports = top.nets().stream()
                .filter(net -> net.role() == Net.Role.INPUT || net.role() == Net.Role.OUTPUT)
                .toList();
        Set<Object> live = Graphs.reachable(ports, sources);
        for (Unit unit : top.all()) {
            replaceBody(unit, retain(unit.body(), statement -> live.contains(driven(statement))));
            unit.nets().retainAll(live);
        }
    }

    private static Object driven(Statement statement) {
        return statement instanceof Write write
                ? write.memory()
                : statement.drives().orElseThrow();
    }

    private static void replaceBody(Unit unit, List<Statement> body) {
        unit.body().clear();
        unit.body().addAll(body);
    }
}
