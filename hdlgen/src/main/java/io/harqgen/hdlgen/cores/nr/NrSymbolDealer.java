package io.harqgen.hdlgen.cores.nr;

import io.harqgen.hdlgen.cores.harq.BlockCombiner;
import io.harqgen.hdlgen.cores.qam.Modulations;
import io.harqgen.hdlgen.cores.qam.SymbolBeats;
import io.harqgen.hdlgen.dsl.Arithmetic;
import io.harqgen.hdlgen.dsl.Signal;
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.stream.Slots;
import io.harqgen.hdlgen.stream.Stream;
import io.harqgen.hdlgen.stream.StreamField;
import io.harqgen.hdlgen.stream.Walk;
import io.harqgen.model.harq.ScaledSums;
import java.util.List;

/**
 * Deals a frame's symbols to its code blocks, and to the rounds of each. A round starts in a beat's first lane. So after a
 * block with an odd number of symbols, each pair is made of the halves of two input beats.
 */
final class NrSymbolDealer {
    /** Of a beat: a single 1, at its place in the round. */
    static final StreamField<Value> COLUMN = StreamField.bits("column");

    static final StreamField<Value> ENDS_ROUND = StreamField.flag("ends_round");

    private static final StreamField<Value> FINAL_BLOCK = StreamField.flag("final_block");

    /** The input's latest beat has a symbol left. */
    private static final StreamField<Value> ODD = StreamField.flag("odd");

    private static final StreamField<Value> TAKES = StreamField.flag("takes");

    private NrSymbolDealer() {}

    /**
     * Beats whose {@code data} has each symbol in lanes of its own, with the fields above, those of the job, and {@link
     * BlockCombiner#STARTS_STRETCH} throughout a round that does. A frame's final beat has {@code bad} if the input had it
     * or did not end there.
     *
     * @param jobs those of {@link NrLlrLocator#planned}, with {@code last} on a frame's final one
     */
    static Stream of(Stream jobs, Stream in, SymbolBeats form, int lanes) {
        Stream slots = slots(jobs, form.symbols(), lanes);
        Stream filled = Slots.fill("arriving", slots, in, slots.get(TAKES), slots.last(), slots.last());
        Stream beats = filled.with(Stream.DATA, filled.data().onlyIf(filled.get(Slots.FILLED)))
                .slice("symbol");
        return form.symbols() == 1 ? beats : realigned(beats, form.mods());
    }

    private static Stream realigned(Stream beats, Modulations mods) {
        int width = beats.data().width() / 2;
        Value first = beats.data().low(width);
        Value second = mods.select(beats, mod -> beats.data().slice(mod.bits() * (width / mods.lanes()), width));
        Value spare = beats.circuit().reg("spare", second, beats.fire().and(GroupPlanner.isSent(beats)));
        return beats.with(Stream.DATA, beats.get(ODD).choose(Value.concat(spare, first), Value.concat(first, second)))
                .stage("pair");
    }

    /** The beats that are due, with {@code last} at the end of the frame. */
    private static Stream slots(Stream jobs, int beatSymbols, int lanes) {
        var walk = new Walk("slot", jobs.with(FINAL_BLOCK, jobs.last()));
        Value singly = walk.get(NrLlrLocator.SINGLY);
        Signal column = walk.reg("column", Value.constant(1, lanes / beatSymbols));
        walk.eachStep(() -> column.set(singly.choose(column, column.rotateLeft(1))));
        Stream inBlock = walk.run(jobs.get(NrLlrLocator.BEATS).onlyIf(NrLlrLocator.adds(jobs)));
        Value endsRound = Arithmetic.any(List.of(singly, column.top(), inBlock.last()));
        Value one = Value.constant(1, Value.bitsFor(ScaledSums.STRETCH - 1L));
        Value inStretch = inBlock.tally(
                "in_stretch",
                singly.choose(one, one.like(lanes % ScaledSums.STRETCH)).onlyIf(endsRound));
        Stream slots = inBlock.with(Stream.LAST, inBlock.last().and(inBlock.get(FINAL_BLOCK)));

        Value endsOnHalf =
                inBlock.last().and(slots.get(NrBitSelector.LAST_SYMBOL).bit(0).not());
        Value sent = GroupPlanner.isSent(slots);
        Value half = singly.or(endsOnHalf);
        Value odd = beatSymbols == 1 ? Value.FALSE : slots.tally("odd", half.and(sent));
        return slots.with(COLUMN, column)
                .with(ENDS_ROUND, endsRound)
                .with(BlockCombiner.STARTS_STRETCH, inStretch.eq(0))
                .with(ODD, odd)
                .with(TAKES, odd.and(half).not().and(sent))
                .slice("due");
    }
}
