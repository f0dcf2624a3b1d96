package io.harqgen.hdlgen.cores.ldpc.decoder;

import io.harqgen.hdlgen.dsl.Circuit;
import io.harqgen.hdlgen.dsl.Stage;
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.dsl.Vec;
import io.harqgen.hdlgen.stream.Fork;
import io.harqgen.hdlgen.stream.Framer;
import io.harqgen.hdlgen.stream.Gearbox;
import io.harqgen.hdlgen.stream.Stream;
import io.harqgen.model.circular.BaseGraph;
import java.util.function.Function;

/** Sends a decoded block from the {@link DecisionStore} in its natural order. A refused job gives one column of zeros. */
final class BitUnloader {
    private BitUnloader() {}

    /**
     * The block's beats with the fields of its job, which comes straight from registers.
     *
     * @param stores gives each engine's word
     */
    static Stream of(LdpcShape shape, Stream job, Function<DecisionStore.Reader, Vec> stores) {
        Circuit m = job.circuit();
        var copies = new Fork(job);
        Stream start = copies.branch("start");
        Stream finish = copies.branch("finish");
        var walk = new TileWalk(shape, job);
        Value columns = shape.codes().ofGraph(job, BaseGraph::informationColumns);
        Stream beats = walk.of(walk.columns(start, columns.onlyIf(job.bad().not())));
        Stream words = tiles(shape, job, walk.placed(beats, 0), stores).slice("words");
        Stream pieces = walk.counted(m.scope("turn", () -> new CornerTurn(shape, walk).toPieces(words)))
                .delay("counted");
        Value inUse = Framer.lanesBelow(m, "in_use", pieces.count(), shape.beat());
        Stream packed = pieces.with(
                        Stream.DATA, pieces.data().and(inUse).onlyIf(job.bad().not()))
                .with(Stream.LAST, pieces.get(TileWalk.FINAL_PIECE).and(pieces.get(TileWalk.FINAL_COLUMN)))
                .filter(pieces.count().ne(0))
                .only(Stream.DATA, Stream.COUNT, Stream.LAST)
                .slice("pieces");
        return Gearbox.convert("packer", packed, 1, shape.beat()).slice("bits").during("result", finish);
    }

    /** Gives each beat its tile's part of a word, with the rotation undone. */
    private static Stream tiles(LdpcShape shape, Stream job, Stream reads, Function<DecisionStore.Reader, Vec> stores) {
        Circuit m = job.circuit();
        Value moves = reads.ready();
        Value address = DecisionStore.address(shape, job.get(DecisionStore.BANK), reads.get(EntryFields.ADDRESS));
        Value fetched = stores.apply(new DecisionStore.Reader(address, moves)).get(job.get(EngineDealer.ENGINE));
        Stream beats =
                reads.delay("read").delay("fetched").with(Stream.DATA, fetched).delay("chosen");
        Stage chosen = Stage.first(m);
        Value word = chosen.own(beats.data());
        Value firstLane = beats.get(TileWalk.TILE).appendZeros(Integer.numberOfTrailingZeros(shape.beat()));
        Value tile = m.scope(
                "rotator",
                () -> new LaneRotator(m, moves)
                        .of(
                                shape.split(word.low(shape.lanes())),
                                shape.beat(),
                                chosen.own(firstLane.resize(shape.rotationBits())),
                                word.dropLow(shape.lanes()),
                                shape.figure("lanes", job, shape::lanesOf)));
        for (int step = 0; step < tile.stage().clocksAfter(chosen); step++) {
            beats = beats.delay("rotating" + step);
        }
        return beats.with(Stream.DATA, tile.timeless()).delay("rotated");
    }
}
