package io.harqgen.spinal.backend;

import io.harqgen.hdlgen.compiler.layout.AlwaysBlock;
import io.harqgen.hdlgen.compiler.netlist.Expr;
import io.harqgen.hdlgen.compiler.netlist.Exprs;
import io.harqgen.hdlgen.compiler.netlist.Op;
import io.harqgen.hdlgen.compiler.netlist.Statement.Assign;
import java.util.List;
import spinal.core.BaseType;
import spinal.core.default$;
import spinal.core.is$;
import spinal.core.switch$;
import spinal.core.when$;

/** Turns blocks of assignments into SpinalHDL's {@code when} and {@code switch}. */
record SpinalStatements(SpinalExpressions expressions) {
    void add(AlwaysBlock block) {
        for (AlwaysBlock.Item item : block.items()) {
            if (item instanceof AlwaysBlock.If branch) {
                add(branch);
            } else if (item instanceof AlwaysBlock.Leaf leaf) {
                add(leaf.assignment());
            }
        }
    }

    private void add(AlwaysBlock.If branch) {
        when$.MODULE$
                .apply(
                        expressions.bool(branch.decision().condition()),
                        Scala.block(() -> add(branch.then())),
                        Scala.HERE)
                .otherwise(Scala.block(() -> add(branch.otherwise())));
    }

    private void add(Assign assignment) {
        BaseType target = expressions.of(assignment.target());
        if (assignment.value() instanceof Op selection && selection.kind() == Expr.Kind.SELECT) {
            switch$.MODULE$.apply(
                    expressions.of(selection.first()),
                    true,
                    true,
                    Scala.block(() -> addCases(target, selection)),
                    Scala.HERE);
        } else {
            Scala.assign(target, expressions.of(assignment.value()));
        }
    }

    private void addCases(BaseType target, Op selection) {
        List<Expr> choices = selection.choices();
        for (int k = 0; k < choices.size(); k++) {
            Expr choice = choices.get(k);
            if (!choice.equals(selection.last())) {
                is$.MODULE$.apply(
                        expressions.of(Exprs.constant(k, selection.first().width())),
                        Scala.seq(List.of()),
                        Scala.block(() -> Scala.assign(target, expressions.of(choice))));
            }
        }
        default$.MODULE$.apply(Scala.block(() -> Scala.assign(target, expressions.of(selection.last()))));
    }
}
