package io.harqgen.hdlgen.dsl;

import io.harqgen.hdlgen.HdlException;
import io.harqgen.hdlgen.compiler.netlist.Attribute;
import io.harqgen.hdlgen.compiler.netlist.Expr;
import io.harqgen.hdlgen.compiler.netlist.Net;
import org.jspecify.annotations.Nullable;

/** A wire, register or output port: a value that can be set. Of two assignments that both apply, the later wins. */
public final class Signal extends Value {
    private final Circuit circuit;
    private final Net net;

    Signal(Circuit circuit, Net net, boolean signed, @Nullable Stage stage) {
        super(net, signed, stage);
        this.circuit = circuit;
        this.net = net;
    }

    Circuit circuit() {
        return circuit;
    }

    /** Drives a wire now, or a register at the next clock edge. */
    public void set(Value value) {
        requireSameType("set", value);
        Stage own = stageOrNull();
        circuit.assign(net, value, own != null && net.isClocked() ? own.earlier(1) : own);
    }

    /** Sets a hint to synthesis, such as {@code keep} or {@code async_reg}. */
    public Signal attribute(String name, String value) {
        net.owner().addAttribute(net, new Attribute(name, value));
        return this;
    }

    /** The same for a number, such as {@code max_fanout}. */
    public Signal attribute(String name, int value) {
        net.owner().addAttribute(net, new Attribute(name, value));
        return this;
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
