package io.harqgen.hdlgen.dsl;

import io.harqgen.hdlgen.HdlException;
import io.harqgen.hdlgen.compiler.netlist.Expr;
import io.harqgen.hdlgen.compiler.netlist.Memory;
import io.harqgen.hdlgen.compiler.netlist.Net;
import io.harqgen.hdlgen.compiler.netlist.Statement;

/** A read-only memory. */
public sealed class Rom permits Ram {
    final Circuit circuit;
    final Memory memory;
    private boolean hasReadPort;

    Rom(Circuit circuit, Memory memory) {
        this.circuit = circuit;
        this.memory = memory;
    }

    public int addressWidth() {
        return Value.bitsFor(memory.depth() - 1L);
    }

    /** The word at {@code address}, one clock after {@code enable}. It holds still while {@code enable} is low. */
    public Value read(String name, Value address, Value enable) {
        if (hasReadPort) {
            throw new HdlException("memory '" + memory.name() + "' already has its read port; multiplex the addresses");
        }
        hasReadPort = true;
        Net data = circuit.newWord(name, memory.width());
        circuit.addPort(
                memory,
                new Statement.Read(data, memory, enable.asCondition(), sized("address", address, addressWidth())));
        return new Value(data, false);
    }

    Expr sized(String what, Value value, int width) {
        if (value.width() != width) {
            throw new HdlException("width mismatch: the %s of memory '%s' has %d bits, not %d"
                    .formatted(what, memory.name(), width, value.width()));
        }
        return value.expr();
    }
}
