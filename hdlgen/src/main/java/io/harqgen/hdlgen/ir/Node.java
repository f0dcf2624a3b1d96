package io.harqgen.hdlgen.ir;

import java.util.List;

/**
 * A part of a netlist that others can depend on. Netlists may be thousands of nodes deep, so nothing recurses over them;
 * see {@link Graphs}.
 */
public sealed interface Node permits Expr, Guard, Decision, Memory {
    /** The nodes that it is made of. A signal or a memory has none; {@link Drivers} knows what sets it. */
    default List<? extends Node> operands() {
        return List.of();
    }
}
