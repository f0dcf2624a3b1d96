package io.harqgen.hdlgen.cores.ldpc.decoder;

import io.harqgen.hdlgen.dsl.Circuit;
import io.harqgen.hdlgen.dsl.Stage;
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.dsl.Vec;
import io.harqgen.hdlgen.stream.Fork;
import io.harqgen.hdlgen.stream.Framer;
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
        Stream start = copies.branch("start").hold("begun");
        Stream finish = copies.branch("finish");
        var walk = new TileWalk(shape, job);
        Value columns = shape.codes().ofGraph(job, BaseGraph::informationColumns);
        Stream beats = walk.of(walk.columns(start, columns.onlyIf(job.bad().not())));
        Stream words = tiles(shape, job, walk.placed(beats, 0), stores).slice("words");
        Stream counted = walk.counted(m.scope("turn", () -> new CornerTurn(shape, walk).toPieces(words)))
                .delay("counted");
        Value inUse = Framer.lanesBelow(m, "in_use", counted.count(), shape.beat());
        Stream pieces = counted.with(
                        Stream.DATA, counted.data().and(inUse).onlyIf(job.bad().not()))
                .with(Stream.LAST, counted.get(TileWalk.FINAL_PIECE).and(counted.get(TileWalk.FINAL_COLUMN)))
                .filter(counted.count().ne(0))
                .only(Stream.DATA, Stream.COUNT, Stream.LAST);
        return m.scope("packer", () -> PiecePacker.of(pieces)).slice("bits").during("result", finish);
    }

    /** Gives each beat its tile's part of a word, with the rotation undone. */
    private static Stream tiles(LdpcShape shape, Stream job, Stream reads, Function<DecisionStore.Reader, Vec> stores) {
        Circuit m = job.circuit();
        Value moves = reads.ready();
        Value address = DecisionStore.address(shape, job.get(DecisionStore.BANK), reads.get(EntryFields.ADDRESS));
        Value fetched = stores.apply(new DecisionStore.Reader(address, moves)).get(job.get(EngineDealer.ENGINE));
        Stream chosen =
                reads.delay("read").delay("fetched").with(Stream.DATA, fetched).delay("chosen");
        Value firstLane = chosen.get(TileWalk.TILE).appendZeros(Integer.numberOfTrailingZeros(shape.beat()));
        Stream beats = chosen.with(
                        HazardGate.TURN,
                        LaneRotator.turn(
                                firstLane.resize(shape.rotationBits()),
                                chosen.data().dropLow(shape.lanes())))
                .delay("measured");
        Stage first = Stage.first(m);
        Value tile = m.scope(
                "rotator",
                () -> new LaneRotator(m, moves)
                        .of(
                                shape.split(first.own(beats.data().low(shape.lanes()))),
                                shape.beat(),
                                first.own(beats.get(HazardGate.TURN)),
                                shape.figure("lanes", job, shape::lanesOf)));
        Stream rotating = beats;
        for (int step = 0; step < tile.stage().clocksAfter(first); step++) {
            rotating = rotating.delay("rotating" + step);
        }
        return rotating.with(Stream.DATA, tile.timeless()).delay("rotated");
    }
}
