package io.harqgen.hdlgen.dsl;

import io.harqgen.hdlgen.HdlException;
import io.harqgen.hdlgen.compiler.netlist.Memory;
import io.harqgen.hdlgen.compiler.netlist.Statement;

/** A memory with one write port and one read port. Reading an address in the clock that writes it gives junk. */
public final class Ram extends Rom {
    private boolean hasWritePort;

    Ram(Circuit circuit, Memory memory) {
        super(circuit, memory);
    }

    /** Stores {@code data} at each clock edge where {@code enable} holds. */
    public void write(Value address, Value data, Value enable) {
        if (hasWritePort) {
            throw new HdlException("memory '" + memory.name() + "' already has its write port; multiplex the writes");
        }
        hasWritePort = true;
        circuit.addPort(
                memory,
                new Statement.Write(
                        memory,
                        enable.asCondition(),
                        sized("address", address, addressWidth()),
                        sized("data", data, memory.width())));
    }
}
