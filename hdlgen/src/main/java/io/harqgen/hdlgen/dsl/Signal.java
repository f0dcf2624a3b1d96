package io.harqgen.hdlgen.dsl;

import io.harqgen.hdlgen.HdlException;
import io.harqgen.hdlgen.compiler.netlist.Expr;
import io.harqgen.hdlgen.compiler.netlist.Net;

/** A wire, register or output port: a value that can be set. Of two assignments that both apply, the later wins. */
public final class Signal extends Value {
    private final Circuit circuit;
    private final Net net;

    Signal(Circuit circuit, Net net, boolean signed) {
        super(net, signed);
        this.circuit = circuit;
        this.net = net;
    }

    Circuit circuit() {
        return circuit;
    }

    /** Drives a wire now, or a register at the next clock edge. */
    public void set(Value value) {
        requireSameType("set", value);
        circuit.assign(net, value);
    }

    public void set(long value) {
        set(like(value));
    }

    /** Gives a register a reset value. Without one it ignores reset and starts undefined. */
    public Signal init(long value) {
        return init(like(value));
    }

    /** The same with a constant of any width. */
    public Signal init(Value constant) {
        requireSameType("init", constant);
        if (!(constant.expr() instanceof Expr.Const reset)) {
            throw new HdlException("the reset value of '" + net.name() + "' is no constant; use Value.constant()");
        }
        if (net.role() != Net.Role.REGISTER) {
            throw new HdlException("'" + net.name() + "' is no register, so it has no reset value; use set()");
        }
        net.resetTo(reset);
        return this;
    }
}
