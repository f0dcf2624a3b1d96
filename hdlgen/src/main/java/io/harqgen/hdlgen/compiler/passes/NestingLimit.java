package io.harqgen.hdlgen.compiler.passes;

import io.harqgen.hdlgen.compiler.netlist.Expr;
import io.harqgen.hdlgen.compiler.netlist.Guard;
import io.harqgen.hdlgen.compiler.netlist.IfCondition;
import io.harqgen.hdlgen.compiler.netlist.Unit;
import java.util.HashMap;
import java.util.Map;

/**
 * Restarts deeply nested conditions at the outermost level, under one condition that stands for all before them. Tools
 * parse an {@code else if} by recursion, and each wire repeats the conditions around it in a block of its own.
 */
public final class NestingLimit extends Rewriter {
    private static final int DEEPEST = 16;

    private final Map<Guard, Guard> restarts = new HashMap<>();

    private NestingLimit() {}

    public static void apply(Unit top) {
        var limit = new NestingLimit();
        top.all()
                .forEach(unit -> unit.replaceBody(
                        unit.body().stream().map(limit::rewrite).toList()));
    }

    @Override
    IfCondition replace(Guard outer, Expr condition) {
        return new IfCondition(
                outer.depth() < DEEPEST
                        ? outer
                        : restarts.computeIfAbsent(
                                outer, deep -> new IfCondition(Guard.ALWAYS, deep.condition()).side(true)),
                condition);
    }
}
