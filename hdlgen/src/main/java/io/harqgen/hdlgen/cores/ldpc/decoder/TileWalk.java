package io.harqgen.hdlgen.cores.ldpc.decoder;

import io.harqgen.hdlgen.dsl.Circuit;
import io.harqgen.hdlgen.dsl.Signal;
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.stream.Stream;
import io.harqgen.hdlgen.stream.StreamField;
import io.harqgen.hdlgen.stream.Walk;

/**
 * The order in which a block enters and leaves: for each column and each of its tiles, m beats. Those are the tile's
 * words on one side of a {@link CornerTurn}, and on the other its <i>pieces</i>, which hold it in the natural order.
 */
final class TileWalk {
    static final StreamField<Value> TILE = StreamField.bits("tile");

    /** The beat is its tile's last. */
    static final StreamField<Value> ENDS_TILE = StreamField.flag("ends_tile");

    /** The tile is its column's last. */
    static final StreamField<Value> FINAL_TILE = StreamField.flag("final_tile");

    /** The column is the block's last. */
    static final StreamField<Value> FINAL_COLUMN = StreamField.flag("final_column");

    /** The piece holds its column's last item. */
    static final StreamField<Value> FINAL_PIECE = StreamField.flag("final_piece");

    private final LdpcShape shape;
    private final Stream job;
    private final Value lastWord;

    /** For a job that stays in its registers until the block has passed. */
    TileWalk(LdpcShape shape, Stream job) {
        this.shape = shape;
        this.job = job;
        lastWord = shape.figure("last_word", job, zc -> shape.wordsOf(zc) - 1);
    }

    /** A beat for each of some columns; at least one. */
    Stream columns(Stream start, Value count) {
        return new Walk("column", start.only()).run(count);
    }

    /** The {@link #beats} of some {@link #columns}. */
    Stream of(Stream columns) {
        Stream tiles = new Walk("tile", columns.with(FINAL_COLUMN, columns.last()))
                .run(shape.figure("tiles", job, shape::tilesOf));
        return beats("beat", tiles.with(FINAL_TILE, tiles.last()).slice("tiles"));
    }

    /** Adds each word's {@link EntryFields#ADDRESS} and {@link #TILE}, counting from some column. It takes a delay. */
    Stream placed(Stream words, int firstColumn) {
        Circuit m = words.circuit();
        long first = (long) firstColumn * shape.words();
        Signal base = m.reg("base", shape.addressBits()).init(first);
        m.when(
                words.fire().and(inColumns(words).last()),
                () -> base.set(words.last().choose(base.like(first), base.plus(shape.words()))));
        Value step = words.get(ENDS_TILE).extend(LdpcShape.bitsBelow(shape.tiles()));
        return words.with(
                        EntryFields.ADDRESS,
                        base.plus(words.get(EntryFields.WORD).extend(base.width())))
                .with(TILE, inColumns(words).tally("tile_number", step))
                .delay("placed");
    }

    /** The m beats of each tile, with {@link EntryFields#WORD}, the fields above, and {@code last} at the block's end. */
    Stream beats(String name, Stream tiles) {
        Stream beats = Walk.indices(name, tiles, EntryFields.WORD, lastWord, 1);
        return beats.with(ENDS_TILE, beats.last())
                .with(Stream.LAST, beats.last().and(beats.get(FINAL_TILE)).and(beats.get(FINAL_COLUMN)));
    }

    /** Adds {@link #FINAL_PIECE} and {@code count}, which is 0 for the pieces beyond a column's end. It takes a delay. */
    Stream counted(Stream pieces) {
        Value lastPiece = shape.figure("last_piece", job, zc -> (zc - 1) / shape.beat());
        Value rest = shape.figure("last_count", job, zc -> (zc - 1) % shape.beat() + 1);
        Value piece = inColumns(pieces).tally("piece", lastPiece.like(1));
        Stream found = pieces.with(FINAL_PIECE, piece.eq(lastPiece)).delay("numbered");
        Value spent = inColumns(found).earlierInFrame("spent", found.get(FINAL_PIECE));
        Value full = Value.constant(shape.beat(), Value.bitsFor(shape.beat()));
        return found.with(FINAL_PIECE, found.get(FINAL_PIECE).and(spent.not()))
                .with(
                        Stream.COUNT,
                        found.get(FINAL_PIECE)
                                .choose(rest.extend(full.width()), full)
                                .onlyIf(spent.not()));
    }

    /** The place of the job's m in {@link LdpcShape#wordCounts}. */
    Value stride() {
        return shape.figure("stride", job, zc -> shape.wordCounts().indexOf(shape.wordsOf(zc)));
    }

    /** A view of some beats with {@code last} at the end of each column. */
    static Stream inColumns(Stream beats) {
        return beats.with(Stream.LAST, beats.get(ENDS_TILE).and(beats.get(FINAL_TILE)));
    }
}
