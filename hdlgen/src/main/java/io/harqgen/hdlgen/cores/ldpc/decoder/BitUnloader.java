package io.harqgen.hdlgen.cores.ldpc.decoder;

import io.harqgen.hdlgen.dsl.Circuit;
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.dsl.Vec;
import io.harqgen.hdlgen.stream.Fork;
import io.harqgen.hdlgen.stream.Framer;
import io.harqgen.hdlgen.stream.Gearbox;
import io.harqgen.hdlgen.stream.Stream;
import io.harqgen.model.circular.BaseGraph;

/** Sends a decoded block from the {@link RestQueue} in its natural order. A refused job gives one column of zeros. */
final class BitUnloader {
    private BitUnloader() {}

    /** The block's beats with the fields of its job, which comes straight from registers. */
    static Stream of(LdpcShape shape, Stream job, RestQueue queue) {
        Circuit m = job.circuit();
        var copies = new Fork(job);
        Stream start = copies.branch("start");
        Stream finish = copies.branch("finish");
        var walk = new TileWalk(shape, job);
        Value columns = shape.codes().ofGraph(job, BaseGraph::informationColumns);
        Stream beats = walk.of(start, columns.onlyIf(job.bad().not()));
        Stream signs = queue.signs(walk.placed(beats, 0), job.valid());
        Vec tiles = Vec.split(signs.data().extend(shape.tiles() * shape.beat()), shape.tiles());
        Stream words =
                signs.with(Stream.DATA, tiles.get(signs.get(TileWalk.TILE))).slice("words");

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
}
