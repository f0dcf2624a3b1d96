package io.harqgen.hdlgen.compiler.netlist;

import java.util.List;

/**
 * A part of a netlist that others can depend on. Netlists may be thousands of nodes deep, so nothing recurses over them.
 */
public sealed interface Node permits Expr, Guard, IfCondition, Memory, Foreign {
    /** The nodes that it is made of. A signal or a memory has none. */
    default List<? extends Node> operands() {
        return List.of();
    }
}
