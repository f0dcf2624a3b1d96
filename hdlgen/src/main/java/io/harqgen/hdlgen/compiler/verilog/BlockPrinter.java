package io.harqgen.hdlgen.compiler.verilog;

import io.harqgen.hdlgen.compiler.layout.AlwaysBlock;
import io.harqgen.hdlgen.compiler.netlist.Expr;
import io.harqgen.hdlgen.compiler.netlist.Expr.Kind;
import io.harqgen.hdlgen.compiler.netlist.Exprs;
import io.harqgen.hdlgen.compiler.netlist.Net;
import io.harqgen.hdlgen.compiler.netlist.Op;
import io.harqgen.hdlgen.compiler.netlist.Statement.Assign;
import java.util.List;
import java.util.Optional;

/** Writes the inside of always blocks. */
final class BlockPrinter {
    private final VerilogText lines;
    private final ExpressionPrinter expressions;

    BlockPrinter(VerilogText lines, ExpressionPrinter expressions) {
        this.lines = lines;
        this.expressions = expressions;
    }

    void print(AlwaysBlock block) {
        for (AlwaysBlock.Item item : block.items()) {
            if (item instanceof AlwaysBlock.If branch) {
                printIf(branch, "");
            } else if (item instanceof AlwaysBlock.Leaf leaf) {
                print(leaf.assignment());
            }
        }
    }

    /** One statement under a condition. */
    void printIf(Expr condition, String statement) {
        String test = "if (" + expressions.print(condition) + ")";
        if (lines.fits(test + " " + statement)) {
            lines.add(test + " " + statement);
        } else {
            lines.enclose(test + " begin", () -> lines.add(statement), "end");
        }
    }

    String assignment(Net target, Expr value) {
        return expressions.print(target) + (target.isClocked() ? " <= " : " = ") + expressions.print(value) + ";";
    }

    private void print(Assign assignment) {
        if (assignment.value() instanceof Op selection && selection.kind() == Kind.SELECT) {
            lines.enclose(
                    "case (" + expressions.print(selection.first()) + ")",
                    () -> printCases(assignment.target(), selection),
                    "endcase");
        } else {
            lines.add(assignment(assignment.target(), assignment.value()));
        }
    }

    private void printCases(Net target, Op selection) {
        List<Expr> choices = selection.choices();
        for (int k = 0; k < choices.size(); k++) {
            if (!choices.get(k).equals(selection.last())) {
                Expr label = Exprs.constant(k, selection.first().width());
                lines.add(expressions.print(label) + ": " + assignment(target, choices.get(k)));
            }
        }
        lines.add("default: " + assignment(target, selection.last()));
    }

    /** {@code lead} is what stands before the {@code if} on its line. */
    private void printIf(AlwaysBlock.If branch, String lead) {
        boolean negated = branch.then().items().isEmpty();
        Expr condition = branch.decision().condition();
        Expr test = negated ? Exprs.op(Kind.NOT, condition) : condition;
        AlwaysBlock then = negated ? branch.otherwise() : branch.then();
        List<AlwaysBlock.Item> rest = (negated ? branch.then() : branch.otherwise()).items();
        Optional<String> single = lead.isEmpty() && rest.isEmpty() ? singleStatement(then) : Optional.empty();
        if (single.isPresent()) {
            printIf(test, single.get());
            return;
        }
        lines.add(lead + "if (" + expressions.print(test) + ") begin");
        lines.indented(() -> print(then));
        if (rest.size() == 1 && rest.get(0) instanceof AlwaysBlock.If next) {
            printIf(next, "end else ");
        } else if (rest.isEmpty()) {
            lines.add("end");
        } else {
            lines.enclose("end else begin", () -> print(branch.otherwise()), "end");
        }
    }

    private Optional<String> singleStatement(AlwaysBlock block) {
        return block.items().size() == 1
                        && block.items().get(0) instanceof AlwaysBlock.Leaf leaf
                        && !Op.is(Kind.SELECT, leaf.assignment().value())
                ? Optional.of(
                        assignment(leaf.assignment().target(), leaf.assignment().value()))
                : Optional.empty();
    }
}
