package io.harqgen.hdlgen.cores.harq;

import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.dsl.Vec;
import io.harqgen.hdlgen.stream.Stream;
import io.harqgen.hdlgen.stream.StreamField;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Where an {@link InternalStore} keeps the sums. A frame's code blocks take turns among the {@link CombinerSides}, and odd
 * processes start on the second, so that neither long frames nor short ones keep to one side.
 */
final class SumLayout {
    private static final StreamField<Value> PART = StreamField.bits("process_part");
    private static final StreamField<Value> OFFSET = StreamField.bits("sum_offset");

    private final ProcessSettings processes;
    private final ReceiverShape shape;
    private final int sides;

    /** For each turn, the words that a process needs for the blocks that have it. */
    private final List<Integer> turnWords;

    SumLayout(ProcessSettings processes, ReceiverSizes sizes) {
        this.processes = processes;
        shape = sizes.shape();
        sides = Math.min(shape.sides(), processes.count() * sizes.blocks());
        turnWords = IntStream.range(0, sides)
                .mapToObj(turn -> sizes.frameWords(turn, sides))
                .toList();
    }

    /** The words of each side. */
    List<Integer> depths() {
        return IntStream.range(0, sides)
                .mapToObj(side -> start(side, processes.count()))
                .toList();
    }

    /** The jobs of a {@link BlockReceiver} with their {@link CombinerSides#SIDE} and {@link BlockCombiner#BASE}. */
    Stream located(Stream jobs) {
        int width = Value.bitsFor(Collections.max(depths()));
        Value slot = processes.slot(jobs);
        Value turn = sides == 1 ? Value.FALSE : jobs.get(LengthPlanner.BLOCK).bit(0);
        Value side = sides == 1 ? Value.FALSE : turn.xor(slot.bit(0));
        Value lastWord = shape.wordOf(jobs.get(BlockReceiver.LAST_PLACE));
        Value words = lastWord.resize(width).plus(1);
        Vec offsets = Vec.of(sides, own -> jobs.tally("offset" + own, words.onlyIf(turn.eq(own))));
        Value part = jobs.circuit()
                .table(
                        "process_part",
                        Value.concat(side, slot),
                        width,
                        both -> both / 2 < processes.count() ? start(both % 2, both / 2) : 0);
        Stream counted = jobs.with(CombinerSides.SIDE, side)
                .with(PART, part)
                .with(OFFSET, offsets.get(turn))
                .stage("counted");
        return counted.with(BlockCombiner.BASE, counted.get(PART).plus(counted.get(OFFSET)))
                .stage("located");
    }

    /** Where a process's part of a side starts. */
    private int start(int side, int process) {
        return IntStream.range(0, process)
                .map(earlier -> turnWords.get((side + earlier) % sides))
                .sum();
    }
}
