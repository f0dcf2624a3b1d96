package io.harqgen.hdlgen.compiler.passes;

import io.harqgen.hdlgen.compiler.netlist.Expr;
import io.harqgen.hdlgen.compiler.netlist.Expr.Kind;
import io.harqgen.hdlgen.compiler.netlist.Expr.Slice;
import io.harqgen.hdlgen.compiler.netlist.Guard;
import io.harqgen.hdlgen.compiler.netlist.IfCondition;
import io.harqgen.hdlgen.compiler.netlist.Net;
import io.harqgen.hdlgen.compiler.netlist.Node;
import io.harqgen.hdlgen.compiler.netlist.Op;
import io.harqgen.hdlgen.compiler.netlist.Statement;
import io.harqgen.hdlgen.compiler.netlist.Statement.Assign;
import io.harqgen.hdlgen.compiler.netlist.Statement.Read;
import io.harqgen.hdlgen.compiler.netlist.Statement.Write;
import io.harqgen.hdlgen.compiler.netlist.Unit;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Gives a wire, named after the signal that it feeds, to each subexpression that cannot or should not stand inline.
 *
 * <p>Verilog widens an operand to its context, and makes it unsigned if the context is. Most operators here have operands
 * as wide as their unsigned result, so no context can change them. The others {@link #standsAlone stand alone} on the
 * right of an assignment, and a product's operands are signals, which widen as numbers. Wires also go to what is sliced,
 * shared or long.
 */
public final class Hoister extends Rewriter {
    private static final int LARGEST_REPEATED = 3;
    private static final int LARGEST_INLINE = 24;

    private final Unit unit;
    private final Map<Node, Integer> uses = new HashMap<>();
    private final Set<Expr> shared = new HashSet<>();
    private final Map<Expr, Net> wires = new HashMap<>();
    private final List<Statement> body = new ArrayList<>();
    /** The signal that the statement in hand drives. */
    private String user = "";

    private Hoister(Unit unit) {
        this.unit = unit;
        var roots = new ArrayList<Expr>();
        var tests = new HashSet<List<Object>>();
        for (Statement statement : unit.body()) {
            roots.addAll(statement.reads());
            for (Guard step : statement.guard().path()) {
                if (tests.add(List.of(step.decision(), blockOf(statement)))) {
                    roots.add(step.decision().condition());
                }
            }
        }
        roots.forEach(this::countUse);
        Graphs.sourcesFirst(roots, Node::operands)
                .forEach(node -> node.operands().forEach(this::countUse));
    }

    public static void hoist(Unit top) {
        for (Unit unit : top.all()) {
            var hoister = new Hoister(unit);
            unit.body().forEach(statement -> hoister.body.add(hoister.legal(statement)));
            unit.replaceBody(hoister.body);
        }
    }

    @Override
    Expr replace(Expr original, List<Expr> operands) {
        if (original instanceof Slice slice) {
            return new Slice(wire(operands.get(0)), slice.low(), slice.width());
        }
        if (!(original instanceof Op op)) {
            return original;
        }
        boolean product = op.kind() == Kind.MULTIPLY || op.kind() == Kind.MULTIPLY_SIGNED;
        var rebuilt = new Op(
                op.kind(),
                operands.stream()
                        .map(operand -> product && operand instanceof Op ? wire(operand) : inline(operand))
                        .toList());
        if (uses.getOrDefault(op, 0) > 1 && (rebuilt.size() > LARGEST_REPEATED || !noun(op).equals("term"))) {
            shared.add(rebuilt);
        }
        return rebuilt;
    }

    @Override
    IfCondition replace(Guard outer, Expr condition) {
        return new IfCondition(outer, inline(condition));
    }

    /** A condition is written out once in each always block: a wire's own, or that of the registers with or without reset. */
    private static Object blockOf(Statement statement) {
        return statement.target() instanceof Net net && net.isClocked()
                ? net.reset().isPresent()
                : statement.target();
    }

    private void countUse(Node node) {
        uses.merge(node, 1, Integer::sum);
    }

    private Statement legal(Statement statement) {
        if (statement instanceof Write write) {
            user = write.target().name() + "_write";
            return new Write(
                    write.target(),
                    pin(write.enable(), "enable"),
                    pin(write.address(), "address"),
                    pin(write.data(), "data"));
        }
        if (statement instanceof Read read) {
            user = read.target().name();
            return new Read(read.target(), read.memory(), pin(read.enable(), "enable"), pin(read.address(), "address"));
        }
        if (statement instanceof Statement.Feed feed) {
            user = feed.target().name();
            return feed.rewritten(Guard.ALWAYS, value -> pin(value, feed.port()));
        }
        user = ((Net) statement.target()).name();
        return statement.rewritten(rewrite(statement.guard()), original -> {
            Expr value = rewrite(original);
            if (((Net) statement.target()).role() == Net.Role.INLET) {
                return inline(value);
            }
            return shared.contains(value) ? wire(value) : value;
        });
    }

    /** A memory's ports take plain signals, which is the form that synthesis tools know as a block RAM. */
    private Expr pin(Expr original, String purpose) {
        return wire(rewrite(original), purpose);
    }

    private Expr inline(Expr expr) {
        return expr instanceof Op op && (standsAlone(op) || shared.contains(op) || op.size() > LARGEST_INLINE)
                ? wire(op)
                : expr;
    }

    private Expr wire(Expr expr) {
        return wire(expr, noun(expr));
    }

    private Expr wire(Expr expr, String noun) {
        return expr instanceof Net
                ? expr
                : wires.computeIfAbsent(expr, value -> {
                    Net net = unit.addHelper(user + "_" + noun, value.width());
                    body.add(new Assign(net, value, Guard.ALWAYS, false, net.origin()));
                    return net;
                });
    }

    private static boolean standsAlone(Op op) {
        return switch (op.kind()) {
            case MULTIPLY, MULTIPLY_SIGNED, SHIFT_RIGHT_SIGNED, SELECT -> true;
            default -> false;
        };
    }

    private static String noun(Expr expr) {
        return !(expr instanceof Op op)
                ? "term"
                : switch (op.kind()) {
                    case ADD -> "sum";
                    case SUBTRACT -> "difference";
                    case MULTIPLY, MULTIPLY_SIGNED -> "product";
                    case SHIFT_LEFT, SHIFT_RIGHT, SHIFT_RIGHT_SIGNED -> "shifted";
                    case SELECT -> "choice";
                    default -> "term";
                };
    }
}
