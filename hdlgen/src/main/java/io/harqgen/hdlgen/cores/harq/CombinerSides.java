package io.harqgen.hdlgen.cores.harq;

import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.stream.Fork;
import io.harqgen.hdlgen.stream.JobQueue;
import io.harqgen.hdlgen.stream.Serial;
import io.harqgen.hdlgen.stream.Stream;
import io.harqgen.hdlgen.stream.StreamField;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * One or two halving {@link BlockCombiner}s that act as one. While one side adds a block's LLRs, the other is read out and
 * filled. Each block's fills have the {@link #SIDE} that it goes to, and the blocks leave in their order.
 */
final class CombinerSides {
    /** Of a fill: the second combiner has its block. */
    static final StreamField<Value> SIDE = StreamField.flag("side");

    /** Each side may have one block that is filled, and one that is read out. */
    private static final int BLOCKS_INSIDE = 4;

    private CombinerSides() {}

    /** See {@link BlockCombiner#halving}; there is a side for each of the {@code depths}. */
    static BlockCombiner of(Stream fills, Stream adds, Stream scales, List<Integer> depths, boolean hurried) {
        if (depths.size() == 1) {
            return BlockCombiner.halving("combiner", fills, adds, scales, depths.get(0), hurried);
        }
        var copies = new Fork(fills);
        Stream dealtFills = copies.branch("dealt_fills");
        Stream seenFills = copies.branch("seen_fills");
        var order = new Fork(JobQueue.of("order", seenFills.filter(fills.last()).only(SIDE), 2));
        List<Stream> ownFills = dealt("fills", dealtFills);
        List<Stream> ownAdds = dealt("adds", adds.during("sided_adds", turns("add", order)));
        List<Stream> ownScales = dealt("scales", scales.join("sided_scales", turns("scale", order)));
        List<BlockCombiner> sides = IntStream.range(0, depths.size())
                .mapToObj(side -> BlockCombiner.halving(
                        "combiner" + side,
                        ownFills.get(side),
                        ownAdds.get(side),
                        ownScales.get(side),
                        depths.get(side),
                        hurried))
                .toList();
        return new BlockCombiner(
                inTurn("blocks", sides, BlockCombiner::blocks, turns("block", order))
                        .hold("complete"),
                inTurn("words", sides, BlockCombiner::words, turns("word", order))
                        .slice("sums"));
    }

    /** Fills that load whole blocks into the sides in turn, for a store that keeps nothing in them. */
    static Stream loading(Stream fills, int sides) {
        return fills.with(BlockCombiner.BASE, Value.FALSE)
                .with(BlockCombiner.FIRST_FILL, Value.FALSE)
                .with(BlockCombiner.LOADS, Value.TRUE)
                .with(
                        SIDE,
                        Serial.counter(
                                fills.circuit(), "side", sides, fills.fire().and(fills.last())));
    }

    private static Stream turns(String name, Fork order) {
        return JobQueue.of(name + "_turn", order.branch(name + "_order"), BLOCKS_INSIDE);
    }

    /** The beats of each side. */
    private static List<Stream> dealt(String name, Stream beats) {
        return beats.route(beats.get(SIDE).not(), name + 0, name + 1);
    }

    /** A frame for each turn, from its side. */
    private static Stream inTurn(
            String name, List<BlockCombiner> sides, Function<BlockCombiner, Stream> output, Stream turns) {
        List<Stream> own = dealt(name + "_turns", turns);
        IntFunction<Stream> frames =
                side -> output.apply(sides.get(side)).dropping(SIDE).during(name + side, own.get(side));
        return frames.apply(0).merge(name, frames.apply(1));
    }
}
