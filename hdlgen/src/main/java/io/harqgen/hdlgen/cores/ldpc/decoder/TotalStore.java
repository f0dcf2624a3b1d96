package io.harqgen.hdlgen.cores.ldpc.decoder;

import io.harqgen.hdlgen.dsl.Circuit;
import io.harqgen.hdlgen.dsl.Ram;
import io.harqgen.hdlgen.dsl.Stage;
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.dsl.Vec;
import io.harqgen.hdlgen.stream.Flow;
import io.harqgen.hdlgen.stream.Stream;
import java.util.List;
import java.util.stream.IntStream;

/** The totals of all columns, with a RAM for each tile's lanes, so that the loader can write a part of a word. */
final class TotalStore {
    private final LdpcShape shape;
    private final List<Ram> rams;

    private final Flow reads;
    private final Value word;

    /** Reads the word at each entry's {@link EntryFields#ADDRESS}. */
    TotalStore(LdpcShape shape, Flow entries) {
        Circuit m = entries.circuit();
        reads = entries;
        this.shape = shape;
        rams = IntStream.range(0, shape.tiles())
                .mapToObj(tile ->
                        m.ram("tile" + tile, lanesIn(tile) * shape.totalBits(), shape.columns() * shape.words()))
                .toList();
        word = Value.concat(
                rams.size(), tile -> rams.get(tile).read("word" + tile, entries.get(EntryFields.ADDRESS), Value.TRUE));
    }

    Value word() {
        return word;
    }

    /** Stores the loader's words and the updated ones. The result is the first stage of an update that can read it. */
    Stage write(Stream loads, Flow updates) {
        Circuit m = loads.circuit();
        Value loading = loads.valid();
        m.assertThat(loading.and(updates.valid()).not(), "no block loads while one is decoded");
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
        Value collides = address.timeless().eq(reads.get(EntryFields.ADDRESS)).and(reads.valid());
        Value updating = updates.at("stored", address.stage()).valid().timeless();
        m.assertThat(collides.and(updating).not(), "no word is read while it is written back");
        return address.stage().later(1);
    }

    private int lanesIn(int tile) {
        return Math.min(shape.beat(), shape.lanes() - tile * shape.beat());
    }
}
