package io.harqgen.hdlgen.cores.ldpc.decoder;

import io.harqgen.hdlgen.dsl.Circuit;
import io.harqgen.hdlgen.dsl.Signal;
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.dsl.Vec;
import io.harqgen.hdlgen.stream.Stream;

/**
 * Reorders each tile between its pieces and its words: item n is in lane n / m of word n mod m. One register gathers a
 * tile while a second gives out the one before. It takes and gives the beats of a {@link TileWalk}, with {@code data}.
 */
record CornerTurn(LdpcShape shape, TileWalk walk) {
    /** For pieces that never wait, and words that are always taken. */
    Stream toWords(Stream pieces) {
        if (isIdle()) {
            return pieces;
        }
        Circuit m = pieces.circuit();
        int width = pieces.data().width() / shape.beat();
        pieces.readyWhen(Value.TRUE);
        Value gathered = Value.concat(
                shape.words(),
                piece -> m.reg(
                        "piece" + piece,
                        pieces.data(),
                        pieces.get(EntryFields.WORD).eq(piece).and(pieces.valid())));
        Stream tiles = Stream.of(
                        m, "gathered", m.reg("gathered_valid", endsTile(pieces)).init(0))
                .with(pieces.captured("gathered", Value.TRUE));
        m.when(tiles.valid(), () -> m.assertThat(tiles.ready(), "a tile leaves as fast as the next arrives"));
        Signal items = m.reg("items", gathered.width());
        items.set(tiles.ready().choose(gathered, items.shiftRight(width)));
        Value stride = walk.stride();
        Value word = Value.concat(
                shape.beat(),
                lane -> stride.select(shape.wordCounts().stream()
                        .map(words -> items.slice(lane * words * width, width))
                        .toList()));
        return walk.beats("turned", tiles).with(Stream.DATA, word);
    }

    /** For words of single bits. */
    Stream toPieces(Stream words) {
        if (isIdle()) {
            return words;
        }
        Circuit m = words.circuit();
        Signal gathered = m.reg("gathered_bits", shape.beat() * shape.words());
        Value stride = walk.stride();
        // A lane's bit enters at the top of that lane's m places, and moves down with each later word.
        Value next = Value.concat(gathered.width(), place -> {
            Value bit = gathered.shiftRight(1).bit(place);
            for (int count : shape.wordCounts()) {
                if (place % count == count - 1 && place / count < shape.beat()) {
                    bit = stride.eq(shape.wordCounts().indexOf(count))
                            .choose(words.data().bit(place / count), bit);
                }
            }
            return bit;
        });
        m.when(words.fire(), () -> gathered.set(next));
        Stream tiles = words.filter(words.get(TileWalk.ENDS_TILE)).stage("gathered");
        Stream pieces = walk.beats("turned", tiles.with(Stream.DATA, gathered));
        return pieces.with(Stream.DATA, Vec.split(pieces.data(), shape.words()).get(pieces.get(EntryFields.WORD)))
                .delay("piece");
    }

    private boolean isIdle() {
        return shape.beat() == 1 || shape.words() == 1;
    }

    private static Value endsTile(Stream beats) {
        return beats.valid().and(beats.get(TileWalk.ENDS_TILE));
    }
}
