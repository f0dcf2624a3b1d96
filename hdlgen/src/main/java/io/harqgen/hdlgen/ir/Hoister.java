package io.harqgen.hdlgen.ir;

import io.harqgen.hdlgen.ir.Expr.Kind;
import io.harqgen.hdlgen.ir.Expr.Op;
import io.harqgen.hdlgen.ir.Expr.Slice;
import io.harqgen.hdlgen.ir.Statement.Assign;
import io.harqgen.hdlgen.ir.Statement.If;
import io.harqgen.hdlgen.ir.Statement.Read;
import io.harqgen.hdlgen.ir.Statement.Write;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Gives a wire, named after the signal that it feeds, to each subexpression that cannot stand inline in Verilog: one
 * that is sliced, one whose width Verilog would take from its context, and a large one that is used twice.
 */
public final class Hoister {
    private static final int LARGEST_REPEATED_OPERATORS = 3;

    private final Unit unit;
    private final Set<String> names;
    private final IdentityHashMap<Expr, Integer> uses = new IdentityHashMap<>();
    private final IdentityHashMap<Expr, Net> hoisted = new IdentityHashMap<>();
    private final List<Statement> definitions = new ArrayList<>();

    private Hoister(Unit unit) {
        this.unit = unit;
        names = unit.nets().stream().map(Net::name).collect(Collectors.toCollection(HashSet::new));
        var roots = new ArrayList<Expr>();
        Statement.walk(unit.body(), (statement, conditions) -> roots.addAll(statement.reads()));
        roots.forEach(root -> uses.merge(root, 1, Integer::sum));
        Exprs.walk(roots, expr -> expr.operands().forEach(operand -> uses.merge(operand, 1, Integer::sum)));
    }

    public static void hoist(Unit top) {
        for (Unit unit : top.all()) {
            var hoister = new Hoister(unit);
            var body = new ArrayList<Statement>();
            for (Statement statement : unit.body()) {
                Statement rewritten = hoister.rewrite(statement);
                body.addAll(hoister.definitions);
                hoister.definitions.clear();
                body.add(rewritten);
            }
            unit.body().clear();
            unit.body().addAll(body);
        }
    }

    private Statement rewrite(Statement statement) {
        if (statement instanceof Assign assign) {
            Expr value = assign.value();
            String user = assign.target().name();
            return new Assign(
                    assign.target(),
                    isRepeated(value) ? wire(value, user) : withOperands(value, user),
                    assign.origin());
        }
        if (statement instanceof Write write) {
            String user = write.memory().name() + "_write";
            return new Write(
                    write.memory(),
                    plain(write.enable(), user + "_enable"),
                    plain(write.address(), user + "_address"),
                    plain(write.data(), user + "_data"));
        }
        if (statement instanceof Read read) {
            String user = read.target().name();
            return new Read(
                    read.target(),
                    read.memory(),
                    plain(read.enable(), user + "_enable"),
                    plain(read.address(), user + "_address"));
        }
        If branch = (If) statement;
        return new If(
                nested(branch.condition(), "when"),
                branch.then().stream().map(this::rewrite).toList(),
                branch.otherwise().stream().map(this::rewrite).toList());
    }

    private Expr nested(Expr expr, String user) {
        boolean needsWire = expr instanceof Op op && !noun(op.kind()).isEmpty();
        return needsWire || isRepeated(expr) ? wire(expr, user) : withOperands(expr, user);
    }

    private Expr withOperands(Expr expr, String user) {
        if (expr instanceof Slice slice) {
            Expr source = slice.source() instanceof Net net ? net : wire(slice.source(), user);
            return new Slice(source, slice.low(), slice.width());
        }
        if (expr instanceof Op op) {
            return new Op(
                    op.kind(),
                    op.operands().stream().map(operand -> nested(operand, user)).toList(),
                    op.width());
        }
        return expr;
    }

    private Expr plain(Expr expr, String name) {
        return expr instanceof Net ? expr : define(expr, name);
    }

    private Net wire(Expr expr, String user) {
        String noun = expr instanceof Op op ? noun(op.kind()) : "";
        return define(expr, user + "_" + (noun.isEmpty() ? "term" : noun));
    }

    private Net define(Expr expr, String wanted) {
        Net net = hoisted.get(expr);
        if (net == null) {
            String name = wanted;
            for (int copy = 2; !names.add(name); copy++) {
                name = wanted + copy;
            }
            net = new Net(name, expr.width(), Net.Role.WIRE, unit);
            unit.nets().add(net);
            hoisted.put(expr, net);
            Expr value = withOperands(expr, name);
            definitions.add(new Assign(net, value, net.origin()));
        }
        return net;
    }

    private boolean isRepeated(Expr expr) {
        if (uses.getOrDefault(expr, 0) < 2 || !(expr instanceof Op)) {
            return false;
        }
        var operators = new ArrayList<Expr>();
        Exprs.walk(List.of(expr), operators::add);
        operators.removeIf(node -> !(node instanceof Op));
        return operators.size() > LARGEST_REPEATED_OPERATORS || expr.operands().size() > 3;
    }

    /** What to call the result of an operator that needs a wire of its own; empty for the others. */
    private static String noun(Kind kind) {
        return switch (kind) {
            case ADD -> "sum";
            case SUBTRACT -> "difference";
            case MULTIPLY, MULTIPLY_SIGNED -> "product";
            case SHIFT_LEFT, SHIFT_RIGHT, SHIFT_RIGHT_SIGNED -> "shifted";
            case SELECT -> "choice";
            default -> "";
        };
    }
}
