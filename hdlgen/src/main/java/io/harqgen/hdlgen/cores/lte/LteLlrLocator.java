package io.harqgen.hdlgen.cores.lte;

import static io.harqgen.hdlgen.cores.harq.BlockCombiner.STARTS_STRETCH;

import io.harqgen.hdlgen.cores.bits.ByteSlots;
import io.harqgen.hdlgen.cores.harq.BlockCombiner;
import io.harqgen.hdlgen.cores.harq.LengthPlanner;
import io.harqgen.hdlgen.cores.qam.Modulations;
import io.harqgen.hdlgen.dsl.Circuit;
import io.harqgen.hdlgen.dsl.Signal;
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.dsl.Vec;
import io.harqgen.hdlgen.stream.Fork;
import io.harqgen.hdlgen.stream.Serial;
import io.harqgen.hdlgen.stream.Stream;
import io.harqgen.hdlgen.stream.StreamField;
import io.harqgen.hdlgen.stream.Walk;
import io.harqgen.model.harq.ScaledSums;

/**
 * Undoes bit selection: it finds each LLR's place in the circular buffer, two a clock. The decoder takes longer than that
 * at every code rate from 1/3 up.
 */
final class LteLlrLocator {
    static final int LANES = 2;

    private static final StreamField<Value> LAST_PAIR = StreamField.bits("last_pair");

    /** Of a read: the pair before it has an LLR left. */
    private static final StreamField<Value> ODD = StreamField.flag("odd");

    /** Of an addition: its second LLR starts a stretch, so each goes alone. */
    private static final StreamField<Value> STRADDLES = StreamField.flag("straddles");

    private static final StreamField<Value> TAKES_PAIR = StreamField.flag("takes_pair");

    private static final StreamField<Value> PAIR = StreamField.bits("pair");
    private static final StreamField<Value> BITS = StreamField.bits("bits");
    private static final StreamField<Value> SINGLE = StreamField.flag("single");
    private static final StreamField<Value> SECOND = StreamField.flag("second");

    private LteLlrLocator() {}

    /**
     * The additions that a {@link BlockCombiner} takes. A bad job takes the input up to its end, and adds nothing.
     *
     * @param jobs those of {@link LteSchPlanner#codeBlocks}
     * @param symbols a symbol's LLRs a beat, with {@code last} at the end of the frame
     */
    static Stream of(Stream jobs, Stream symbols, Modulations mods) {
        Circuit m = jobs.circuit();
        var copies = new Fork(jobs);
        Stream symbolJob = copies.branch("symbol_job");
        Stream placeJob = copies.branch("place_job");
        Stream pairs =
                m.module("splitter", "Each code block's LLRs, two at a time.", () -> pairs(symbolJob, symbols, mods));
        Stream reads = m.module(
                "selection",
                "The places of the bits that were sent.",
                () -> LteBitSelector.of(placeJob.hold("waiting"), LANES));
        return m.scope("locator", () -> dealt(reads, pairs));
    }

    private static Stream pairs(Stream jobs, Stream in, Modulations mods) {
        Stream symbols = in.cutTo("arriving", slots(jobs, mods)).slice("symbol");
        Stream pairs = Serial.repeatUpTo(PAIR, symbols, symbols.get(LAST_PAIR));
        return pairs.with(
                        Stream.DATA,
                        Vec.split(symbols.data(), mods.lanes() / LANES).get(pairs.get(PAIR)))
                .with(
                        STARTS_STRETCH,
                        symbols.get(STARTS_STRETCH).and(pairs.get(PAIR).eq(0)))
                .only(Stream.DATA, Stream.BAD, STARTS_STRETCH.name())
                .slice("out");
    }

    /** A beat for each symbol that is due, with {@code last} at the end of the frame. */
    private static Stream slots(Stream allJobs, Modulations mods) {
        Value length = allJobs.get(LengthPlanner.LENGTH);
        Value bits = mods.bits(allJobs).extend(length.width());
        Stream jobs = allJobs.with(BITS, bits)
                .with(SINGLE, allJobs.bad().or(length.eq(bits)))
                .with(
                        LAST_PAIR,
                        mods.figure(allJobs, mod -> mod.bits() / LANES - 1)
                                .onlyIf(allJobs.bad().not()))
                .with(ByteSlots.FINAL_BLOCK, allJobs.last())
                .hold("job");
        var walk = new Walk("slot", jobs);
        Signal left = walk.reg("left", jobs.get(LengthPlanner.LENGTH));
        walk.eachStep(() -> left.set(left.minus(walk.get(BITS))));
        Stream slots = walk.until(jobs.get(SINGLE), left.eq(walk.get(BITS).shiftLeft(1)));
        Value inStretch = slots.tally("in_stretch", Value.constant(1, Value.bitsFor(ScaledSums.STRETCH - 1L)));
        return slots.with(Stream.LAST, slots.last().and(slots.get(ByteSlots.FINAL_BLOCK)))
                .with(STARTS_STRETCH, inStretch.eq(0))
                .keeping(LAST_PAIR, STARTS_STRETCH)
                .slice("due");
    }

    /** A read with one place leaves half a pair for the next. A block has whole pairs. */
    private static Stream dealt(Stream selected, Stream pairs) {
        Circuit m = selected.circuit();
        Value odd = selected.tally("odd", selected.count().bit(0));
        Stream reads = selected.with(ODD, odd)
                .with(TAKES_PAIR, odd.and(selected.count().bit(0)).not())
                .slice("read");
        Value takes = reads.get(TAKES_PAIR);
        Stream adds = reads.passWhen("added", takes.not().or(pairs.valid()));
        pairs.readyWhen(adds.ready().and(reads.valid()).and(takes));

        Vec pair = Vec.split(pairs.data(), LANES);
        Value spare = m.reg("spare", pair.get(1), pairs.fire());
        Value bad = takes.choose(pairs.bad(), m.reg("spare_bad", pairs.bad(), pairs.fire()));
        Value kept = reads.get(LteBitSelector.KEPT);
        Value first = reads.get(ODD).choose(spare, pair.get(0));
        Value second = kept.bit(0).choose(reads.get(ODD).choose(pair.get(0), pair.get(1)), first);
        Value place = reads.get(LteBitSelector.PLACE);
        Value starts = takes.and(pairs.get(STARTS_STRETCH));
        return split(adds.keeping()
                .with(Stream.DATA, Value.concat(first, second).extend(BlockCombiner.LANES * first.width()))
                .with(BlockCombiner.PLACE, place.extend(place.width() + 1).asSigned())
                .with(BlockCombiner.ENABLES, kept.onlyIf(reads.bad().not()).extend(BlockCombiner.LANES))
                .with(STARTS_STRETCH, starts)
                .with(STRADDLES, starts.and(reads.get(ODD)))
                .refusedIf(bad)
                .stage("addition"));
    }

    private static Stream split(Stream adds) {
        Stream turns = Serial.repeatUpTo(SECOND, adds, adds.get(STRADDLES));
        Value second = turns.get(SECOND);
        Value early = adds.get(STRADDLES).and(second.not());
        Value lanes = Value.concat(second.not(), early.not()).extend(BlockCombiner.LANES);
        return turns.with(BlockCombiner.ENABLES, adds.get(BlockCombiner.ENABLES).and(lanes))
                .with(STARTS_STRETCH, adds.get(STARTS_STRETCH).and(early.not()));
    }
}
