package io.harqgen.hdlgen.dsl;

import io.harqgen.hdlgen.HdlException;
import io.harqgen.hdlgen.compiler.netlist.Expr;
import io.harqgen.hdlgen.compiler.netlist.Exprs;
import io.harqgen.hdlgen.compiler.netlist.Memory;
import io.harqgen.hdlgen.compiler.netlist.Statement;

/** A memory with one write port and one read port. Reading an address in the clock that writes it gives junk. */
public final class Ram extends Rom {
    private boolean hasWritePort;

    Ram(Circuit circuit, Tiles tiles) {
        super(circuit, tiles);
    }

    /** Stores {@code data} at each clock edge where {@code enable} holds. */
    public void write(Value address, Value data, Value enable) {
        if (hasWritePort) {
            throw new HdlException("memory '" + tiles.name() + "' already has its write port; multiplex the writes");
        }
        hasWritePort = true;
        requireWidth("address", address, addressWidth());
        requireWidth("data", data, tiles.width());
        Stage.common(
                "a write", Stage.common("a write", address.stageOrNull(), data.stageOrNull()), enable.stageOrNull());
        for (int page = 0; page < tiles.pages().size(); page++) {
            Value here = tiles.pages().size() == 1
                    ? Value.TRUE
                    : address.dropLow(Tiles.PAGE_BITS).eq(page);
            Expr writes = Exprs.op(Expr.Kind.AND, enable.asCondition(), here.expr());
            int low = 0;
            for (Memory tile : tiles.pages().get(page)) {
                circuit.addPort(
                        tile,
                        new Statement.Write(
                                tile,
                                writes,
                                Tiles.within(tile, address),
                                data.slice(low, tile.width()).expr()));
                low += tile.width();
            }
        }
    }
}
