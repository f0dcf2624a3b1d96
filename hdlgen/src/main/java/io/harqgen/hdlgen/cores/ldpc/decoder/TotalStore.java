package io.harqgen.hdlgen.cores.ldpc.decoder;

import io.harqgen.hdlgen.dsl.Circuit;
import io.harqgen.hdlgen.dsl.Ram;
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.dsl.Vec;
import io.harqgen.hdlgen.stream.Stream;
import java.util.List;
import java.util.stream.IntStream;

/** The totals of all columns, with a RAM for each tile's lanes, so that the loader can write a part of a word. */
final class TotalStore {
    private final LdpcShape shape;
    private final List<Ram> rams;

    TotalStore(Circuit m, LdpcShape shape) {
        this.shape = shape;
        rams = IntStream.range(0, shape.tiles())
                .mapToObj(tile ->
                        m.ram("tile" + tile, lanesIn(tile) * shape.totalBits(), shape.columns() * shape.words()))
                .toList();
    }

    /** The word at {@link EntryFields#ADDRESS}, one clock later. */
    Value read(Stream entries) {
        return Value.concat(
                rams.size(), tile -> rams.get(tile).read("word" + tile, entries.get(EntryFields.ADDRESS), Value.TRUE));
    }

    /** Stores the loader's words and the updated ones, which never come together, in the second clock after each. */
    void write(Stream loads, Stream updates) {
        Circuit m = loads.circuit();
        Value loading = loads.valid();
        Vec llrs = Vec.split(loads.data().asSigned(), shape.beat());
        Vec totals = shape.split(updates.data().asSigned());
        Value address = m.reg(
                "write_address",
                loading.choose(
                        loads.get(EntryFields.ADDRESS),
                        updates.get(EntryFields.ADDRESS).extend(shape.addressBits())));
        for (int tile = 0; tile < rams.size(); tile++) {
            int first = tile * shape.beat();
            Value data = Value.concat(
                    lanesIn(tile),
                    lane -> loading.choose(llrs.get(lane).extend(shape.totalBits()), totals.get(first + lane)));
            Value writes =
                    updates.valid().or(loading.and(loads.get(TileWalk.TILE).eq(tile)));
            rams.get(tile)
                    .write(
                            address,
                            m.reg("write_data" + tile, data),
                            m.reg("writes" + tile, writes).init(0));
        }
    }

    private int lanesIn(int tile) {
        return Math.min(shape.beat(), shape.lanes() - tile * shape.beat());
    }
}
