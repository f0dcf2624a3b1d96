package io.harqgen.hdlgen.cores.nr.control;

import io.harqgen.hdlgen.cores.bits.GoldScrambler;
import io.harqgen.hdlgen.cores.control.Placeholders;
import io.harqgen.hdlgen.cores.qam.SymbolBeats;
import io.harqgen.hdlgen.dsl.Arithmetic;
import io.harqgen.hdlgen.dsl.Circuit;
import io.harqgen.hdlgen.dsl.Signal;
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.stream.Fork;
import io.harqgen.hdlgen.stream.Serial;
import io.harqgen.hdlgen.stream.Stream;
import io.harqgen.hdlgen.stream.StreamField;
import io.harqgen.hdlgen.stream.Walk;
import io.harqgen.model.nr.NrTransmission;
import io.harqgen.model.nr.control.UplinkContent;
import java.util.List;
import java.util.function.Function;

/** A beat for each modulation symbol of an uplink transmission, which says what it belongs to. */
final class UplinkSlots {
    private static final StreamField<Value> BELONGS = StreamField.flag("belongs");
    private static final StreamField<Value> LAYER = StreamField.bits("layer");
    private static final StreamField<Value> TOP_LAYER = StreamField.bits("top_layer");

    private UplinkSlots() {}

    /** The flag that the symbol is the next of some content. One that HARQ-ACK overwrites belongs to both. */
    static StreamField<Value> belongsTo(UplinkContent content) {
        return BELONGS.part(content.toString());
    }

    /** The slots of each frame, with those flags, its {@link Placeholders}, and {@link GoldScrambler#SEQUENCE}. */
    static Stream of(Stream frames, UplinkSettings settings) {
        Circuit m = frames.circuit();
        var jobs = new Fork(
                m.module("shares", "Turns the coded lengths into REs.", () -> SharePlanner.of(frames, settings)));
        Stream symbolJobs = jobs.branch("symbol_job");
        Stream goldJobs = jobs.branch("gold_job").hold("gold_waiting");
        Stream symbols =
                m.module("symbols", "Shares out each OFDM symbol.", () -> SymbolPlanner.of(symbolJobs, settings));
        Stream slots = m.module("elements", "Says what each RE belongs to.", () -> layered(claimed(symbols), settings));
        return GoldScrambler.withSequence(
                        "scrambler", slots, goldJobs, settings.gold, SymbolBeats.single(settings.mods))
                .slice("slot");
    }

    private static Stream claimed(Stream symbols) {
        Stream elements = new Walk("elements", symbols).run(symbols.get(SymbolPlanner.ELEMENTS));
        Value kept = picks(elements, Claim.KEPT, Value.TRUE);
        Value ack = picks(elements, Claim.ACK, kept);
        Value csi1 = picks(elements, Claim.CSI1, kept.not());
        Value gone = csi1.or(kept.and(elements.get(SharePlanner.ACK_ALONE)));
        Value csi2 = picks(elements, Claim.CSI2, gone.not());
        return elements.with(belongsTo(UplinkContent.ACK), ack)
                .with(belongsTo(UplinkContent.CSI1), csi1)
                .with(belongsTo(UplinkContent.CSI2), csi2)
                .with(belongsTo(UplinkContent.DATA), gone.or(csi2).not())
                .with(Stream.LAST, elements.last().and(elements.get(SymbolPlanner.FINAL_SYMBOL)));
    }

    /** Whether a claim takes an RE: the first of its candidates in the symbol, and then one at every step until it has its count. */
    private static Value picks(Stream elements, Claim claim, Value candidate) {
        Circuit m = elements.circuit();
        Value count = elements.get(claim.count());
        return m.scope(claim.toString(), () -> {
            Signal due = m.reg("due", 1).init(1);
            Signal served = m.reg("served", 1).init(0);
            // Both count from 1, so that an end is known a candidate early.
            Signal phase = m.reg("phase", count.width()).init(1);
            Signal number = m.reg("number", count.width()).init(1);
            Value picks = m.wire("picks", candidate.and(due).and(served.not()).and(elements.get(claim.takesAny())));
            Value wraps = phase.eq(elements.get(claim.step()));
            m.when(elements.fire(), () -> {
                m.when(candidate, () -> {
                    due.set(wraps);
                    phase.set(wraps.choose(phase.like(1), phase.plus(1)));
                });
                m.when(picks, () -> {
                    served.set(number.eq(count));
                    number.set(number.plus(1));
                });
                m.when(elements.last(), () -> {
                    List.of(due, phase, number).forEach(register -> register.set(1));
                    served.set(0);
                });
            });
            return picks;
        });
    }

    /** An RE is a symbol for each layer. */
    private static Stream layered(Stream claimed, UplinkSettings settings) {
        Stream elements = claimed.with(
                        TOP_LAYER,
                        claimed.get(settings.layers).minus(1).low(Value.bitsFor(NrTransmission.MOST_LAYERS - 1L)))
                .slice("element");
        Stream slots = Serial.repeatUpTo(LAYER, elements, elements.get(TOP_LAYER));
        return slots.with(Placeholders.HAS_X, ofOwner(slots, SharePlanner::hasX))
                .with(Placeholders.HAS_Y, ofOwner(slots, SharePlanner::hasY))
                .slice("layered");
    }

    /** A flag of the control information that is sent in a slot. */
    private static Value ofOwner(Stream slots, Function<UplinkContent, StreamField<Value>> flag) {
        Value others = Arithmetic.any(List.of(UplinkContent.CSI1, UplinkContent.CSI2).stream()
                .map(content -> slots.get(belongsTo(content)).and(slots.get(flag.apply(content))))
                .toList());
        return slots.get(belongsTo(UplinkContent.ACK)).choose(slots.get(flag.apply(UplinkContent.ACK)), others);
    }
}
