package io.harqgen.hdlgen.cores.harq;

import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.dsl.Vec;
import io.harqgen.hdlgen.stream.Stream;
import io.harqgen.hdlgen.stream.StreamField;
import io.harqgen.model.harq.SoftLayout;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Where an {@link InternalStore} keeps the sums. A frame's code blocks take turns among the {@link CombinerSides}. An odd
 * process starts an odd number of blocks on the second side, so that the turns go on from one process to the next.
 */
final class SumLayout {
    private static final StreamField<Value> WORDS = StreamField.bits("block_words");
    private static final StreamField<Value> PART = StreamField.bits("process_part");
    private static final StreamField<Value> OFFSET = StreamField.bits("sum_offset");

    private final ProcessSettings processes;
    private final ReceiverShape shape;
    private final int sides;

    /** For each side, the words that an even and an odd process need there. */
    private final List<List<Integer>> partWords;

    SumLayout(ProcessSettings processes, ReceiverSizes sizes) {
        this.processes = processes;
        shape = sizes.shape();
        sides = Math.min(shape.sides(), processes.count() * sizes.blocks());
        partWords = IntStream.range(0, sides)
                .mapToObj(side -> IntStream.range(0, 2)
                        .mapToObj(process -> sizes.most(frame -> wordsOn(side, process, frame.blocks())))
                        .toList())
                .toList();
    }

    /** The words of each side. */
    List<Integer> depths() {
        return IntStream.range(0, sides)
                .mapToObj(side -> start(side, processes.count()))
                .toList();
    }

    /** The jobs of a {@link BlockReceiver} with their {@link CombinerSides#SIDE} and {@link BlockCombiner#BASE}. */
    Stream located(Stream blocks) {
        int width = Value.bitsFor(Collections.max(depths()));
        Value lastWord = shape.wordOf(blocks.get(BlockReceiver.LAST_PLACE));
        Stream jobs = blocks.with(WORDS, lastWord.resize(width).plus(1)).stage("sized");
        Value slot = processes.slot(jobs);
        Value startsSecond = slot.bit(0).and(jobs.get(LengthPlanner.BLOCKS).bit(0));
        Value side = sides == 1
                ? Value.FALSE
                : startsSecond.xor(jobs.get(LengthPlanner.BLOCK).bit(0));
        Vec offsets =
                Vec.of(sides, own -> jobs.tally("offset" + own, jobs.get(WORDS).onlyIf(side.eq(own))));
        Value part = jobs.circuit()
                .table(
                        "process_part",
                        Value.concat(side, slot),
                        width,
                        both -> both / 2 < processes.count() ? start(both % sides, both / 2) : 0);
        Stream counted = jobs.with(CombinerSides.SIDE, side)
                .with(PART, part)
                .with(OFFSET, offsets.get(side))
                .stage("counted");
        return counted.with(BlockCombiner.BASE, counted.get(PART).plus(counted.get(OFFSET)))
                .stage("located");
    }

    private int wordsOn(int side, int process, List<SoftLayout.Block> blocks) {
        return IntStream.range(0, blocks.size())
                .filter(block -> (process * blocks.size() + block) % sides == side)
                .map(block -> shape.wordsOf(blocks.get(block).places()))
                .sum();
    }

    /** Where a process's part of a side starts. */
    private int start(int side, int process) {
        return IntStream.range(0, process)
                .map(earlier -> partWords.get(side).get(earlier % 2))
                .sum();
    }
}
