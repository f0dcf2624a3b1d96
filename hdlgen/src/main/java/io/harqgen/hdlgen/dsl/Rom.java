package io.harqgen.hdlgen.dsl;

import io.harqgen.hdlgen.HdlException;
import io.harqgen.hdlgen.compiler.netlist.Attribute;
import io.harqgen.hdlgen.compiler.netlist.Memory;
import io.harqgen.hdlgen.compiler.netlist.Net;
import io.harqgen.hdlgen.compiler.netlist.Statement;
import java.util.List;

/** A read-only memory. */
public sealed class Rom permits Ram {
    final Circuit circuit;
    final Tiles tiles;
    private boolean hasReadPort;

    Rom(Circuit circuit, Tiles tiles) {
        this.circuit = circuit;
        this.tiles = tiles;
    }

    public int addressWidth() {
        return Value.bitsFor(tiles.depth() - 1L);
    }

    /** Sets a hint to synthesis, such as {@code ram_style} or {@code rom_style}. */
    public void attribute(String name, String value) {
        tiles.pages()
                .forEach(page -> page.forEach(tile -> tile.owner().addAttribute(tile, new Attribute(name, value))));
    }

    /** The word at {@code address}, one clock after {@code enable}. It holds still while {@code enable} is low. */
    public Value read(String name, Value address, Value enable) {
        if (hasReadPort) {
            throw new HdlException("memory '" + tiles.name() + "' already has its read port; multiplex the addresses");
        }
        hasReadPort = true;
        requireWidth("address", address, addressWidth());
        List<Value> words = tiles.pages().stream()
                .map(page -> Value.concat(page.stream()
                        .map(tile -> read(name, tile, address, enable))
                        .toList()))
                .toList();
        if (tiles.isWhole()) {
            return words.get(0);
        }
        return circuit.wire(
                name,
                words.size() == 1
                        ? words.get(0)
                        : circuit.reg(name + "_page", address.dropLow(Tiles.PAGE_BITS), enable)
                                .select(words));
    }

    private Value read(String name, Memory tile, Value address, Value enable) {
        String suffix = tile.name().substring(tiles.name().length());
        Net data = circuit.newWord(name + suffix, tile.width());
        circuit.addPort(tile, new Statement.Read(data, tile, enable.asCondition(), Tiles.within(tile, address)));
        Stage asked = Stage.common("a read", address.stageOrNull(), enable.stageOrNull());
        return new Value(data, false, asked == null ? null : asked.later(1));
    }

    void requireWidth(String what, Value value, int width) {
        if (value.width() != width) {
            throw new HdlException("width mismatch: the %s of memory '%s' has %d bits, not %d"
                    .formatted(what, tiles.name(), width, value.width()));
        }
    }
}
