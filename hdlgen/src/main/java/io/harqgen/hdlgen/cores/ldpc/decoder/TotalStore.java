package io.harqgen.hdlgen.cores.ldpc.decoder;

import io.harqgen.hdlgen.dsl.Circuit;
import io.harqgen.hdlgen.dsl.Ram;
import io.harqgen.hdlgen.dsl.Stage;
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.dsl.Vec;
import io.harqgen.hdlgen.stream.Flow;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * A block's LLRs and totals. The LLRs have a RAM for each tile's lanes, so that the loader can write a part of a word.
 *
 * <p>With {@link LdpcShape#preloads} those RAMs hold two blocks, one on each <i>side</i>: the first from the bottom up,
 * and the other from the top down. A word comes from there until it has been written back, to a RAM of its own. Otherwise
 * the totals take the LLRs' place.
 */
final class TotalStore {
    private final Circuit m;
    private final LdpcShape shape;
    private final List<Ram> tiles;
    private final Optional<Ram> core;
    private final Flow reads;
    private final Value word;

    /** Reads the word at each entry's {@link EntryFields#ADDRESS}. */
    TotalStore(LdpcShape shape, Flow entries, Value side) {
        m = entries.circuit();
        reads = entries;
        this.shape = shape;
        tiles = IntStream.range(0, shape.tiles())
                .mapToObj(tile -> m.ram("tile" + tile, lanesIn(tile) * storedBits(), shape.loadedWords()))
                .toList();
        core = shape.preloads()
                ? Optional.of(m.ram("core", shape.lanes() * shape.totalBits(), shape.coreColumns() * shape.words()))
                : Optional.empty();
        Value address = entries.get(EntryFields.ADDRESS);
        // Without the choice of two RAMs, there is a stage to spare.
        Value place = core.isPresent() ? onSide(address, side) : m.reg("read_address", address);
        Value loaded = Value.concat(
                tiles.size(), tile -> m.reg("fetched" + tile, tiles.get(tile).read("word" + tile, place, Value.TRUE)));
        word = core.<Value>map(ram -> {
                    Value updated =
                            m.reg("fetched", ram.read("core_word", address.low(ram.addressWidth()), Value.TRUE));
                    Value untouched = updated.stage().fetch("untouched", entries.get(EntrySequencer.UNTOUCHED));
                    return m.reg("word", untouched.choose(widened(loaded, shape.lanes()), updated));
                })
                .orElse(loaded);
    }

    Value word() {
        return word;
    }

    /** Stores the loader's words and the updated ones. The result is the first stage of an update that can read it. */
    Stage write(Flow loads, Flow updates) {
        Value address = updates.get(EntryFields.ADDRESS);
        Value collides = address.timeless().extend(shape.addressBits()).eq(reads.get(EntryFields.ADDRESS));
        Value matters = reads.valid().and(reads.get(EntrySequencer.UNTOUCHED).not());
        Value loadAddress = onSide(loads.get(EntryFields.ADDRESS), loads.get(EngineDealer.SIDE));
        m.assertThat(
                collides.and(matters).and(updates.valid().timeless()).not(),
                "no word is read while it is written back");
        if (core.isPresent()) {
            core.get().write(address, updates.data(), updates.valid());
            Value data = m.reg("write_data", loads.data());
            writeTiles(loadAddress, tile -> data, tile -> isFor(loads, tile));
            return updates.stage().later(1);
        }
        Value loading = loads.valid().timeless();
        m.assertThat(loading.and(updates.valid()).not(), "no block loads while one is decoded");
        Value llrs = widened(loads.data().timeless(), shape.beat());
        Value totals = updates.data().extend(tiles.size() * llrs.width());
        writeTiles(
                loading.choose(loadAddress.timeless(), address.extend(shape.addressBits())),
                tile -> m.reg(
                        "write_data" + tile, loading.choose(llrs, totals.slice(tile * llrs.width(), llrs.width()))),
                tile -> updates.valid().or(isFor(loads, tile).timeless()));
        // The write has a register before it, but so has the read.
        return updates.stage().later(1);
    }

    /** The data is a stage behind the other two. */
    private void writeTiles(Value address, IntFunction<Value> data, IntFunction<Value> enable) {
        Value place = m.reg("write_address", address);
        for (int tile = 0; tile < tiles.size(); tile++) {
            tiles.get(tile)
                    .write(
                            place,
                            data.apply(tile).low(lanesIn(tile) * storedBits()),
                            m.reg("writes" + tile, enable.apply(tile)).init(0));
        }
    }

    private static Value isFor(Flow loads, int tile) {
        return loads.valid().and(loads.get(TileWalk.TILE).eq(tile));
    }

    private Value onSide(Value address, Value side) {
        Value place = address.resize(tiles.get(0).addressWidth());
        return shape.preloads() ? place.xor(side.repeat(place.width())) : place;
    }

    private Value widened(Value llrs, int lanes) {
        return Vec.split(llrs.asSigned(), lanes)
                .map(llr -> llr.appendZeros(shape.channelBits() - llr.width())
                        .asSigned()
                        .extend(shape.totalBits()))
                .toValue()
                .asUnsigned();
    }

    private int storedBits() {
        return shape.preloads() ? shape.loadedBits() : shape.totalBits();
    }

    private int lanesIn(int tile) {
        return Math.min(shape.beat(), shape.lanes() - tile * shape.beat());
    }
}
