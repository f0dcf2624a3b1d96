package io.harqgen.hdlgen.cores.nr.control;

import io.harqgen.hdlgen.cores.control.Placeholders;
import io.harqgen.hdlgen.dsl.Arithmetic;
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.stream.Calculation;
import io.harqgen.hdlgen.stream.Stream;
import io.harqgen.hdlgen.stream.StreamField;
import io.harqgen.model.control.ShortCode;
import io.harqgen.model.frame.Setting;
import io.harqgen.model.nr.Allocation;
import io.harqgen.model.nr.NrTransmission;
import io.harqgen.model.nr.control.UplinkContent;
import java.util.ArrayList;
import java.util.function.BiFunction;

/** Turns a frame's coded lengths into REs. */
final class SharePlanner {
    /** HARQ-ACK has more than 2 bits, so its REs carry nothing else. */
    static final StreamField<Value> ACK_ALONE = StreamField.flag("ack_alone");
    /** A bit for each OFDM symbol that has REs, the first lowest. */
    static final StreamField<Value> OCCUPIED = StreamField.bits("occupied", Allocation.OFDM_SYMBOLS);

    /** A product, four divisions, and the handover. */
    static final int CLOCKS = 100;

    private static final StreamField<Value> PRESENT = StreamField.flag("present");
    private static final StreamField<Value> HAS_X = StreamField.flag("x_in");
    private static final StreamField<Value> HAS_Y = StreamField.flag("y_in");

    private SharePlanner() {}

    /** The flag that some control information has coded bits. */
    static StreamField<Value> present(UplinkContent content) {
        return PRESENT.part(content.toString());
    }

    /** Its {@link Placeholders#HAS_X}. */
    static StreamField<Value> hasX(UplinkContent content) {
        return HAS_X.part(content.toString());
    }

    /** Its {@link Placeholders#HAS_Y}. */
    static StreamField<Value> hasY(UplinkContent content) {
        return HAS_Y.part(content.toString());
    }

    /** The jobs with those fields, and the need of each {@link Claim}. */
    static Stream of(Stream jobs, UplinkSettings settings) {
        var steps = new Calculation("shares", jobs);
        Value illegal = steps.let("illegal", jobs.bad());
        Value modBits = steps.let("symbol_bits", settings.mods.bits(jobs));
        Value width = steps.multiply("element_bits", modBits, jobs.get(settings.layers))
                .resize(Value.bitsFor(NrTransmission.MOST_LAYERS * (long) settings.mods.lanes()));
        Value alone = steps.let(
                "ack_alone", jobs.get(settings.bits(UplinkContent.ACK)).gt(ShortCode.MOST_WITH_PLACEHOLDERS));
        int needBits = Value.bitsFor((long) settings.mostBlocks * Allocation.SUBCARRIERS * Allocation.OFDM_SYMBOLS);
        var faults = new ArrayList<Value>();
        BiFunction<Claim, Setting<Integer>, Value> elements = (claim, length) -> {
            Calculation.Division division = steps.divide(claim.toString(), jobs.get(length), width);
            faults.add(division.remainder()
                    .ne(0)
                    .or(division.quotient().dropLow(needBits).ne(0)));
            return division.quotient().low(needBits);
        };
        Value reserved = elements.apply(Claim.KEPT, settings.reserved);
        Value ack = elements.apply(Claim.ACK, settings.length(UplinkContent.ACK));
        Value csi1 = elements.apply(Claim.CSI1, settings.length(UplinkContent.CSI1));
        Value csi2 = elements.apply(Claim.CSI2, settings.length(UplinkContent.CSI2));
        Value withoutData =
                jobs.get(settings.dmrs).onlyIf(jobs.get(settings.dmrsData).eq(0));
        Value occupied = steps.let(
                "occupied",
                Value.concat(Allocation.OFDM_SYMBOLS, jobs.get(settings.symbols)::gt)
                        .and(withoutData.not()));
        Value fault = steps.let(
                "fault",
                illegal.or(Arithmetic.any(faults)).or(alone.and(reserved.ne(0))).or(occupied.eq(0)));
        Stream planned = steps.finish()
                .with(Stream.BAD, fault)
                .with(ACK_ALONE, alone)
                .with(OCCUPIED, occupied)
                .with(Claim.KEPT.need(), alone.choose(ack, reserved))
                .with(Claim.ACK.need(), ack)
                .with(Claim.CSI1.need(), csi1)
                .with(Claim.CSI2.need(), csi2);
        for (UplinkContent content : UplinkContent.CONTROL) {
            Value bits = jobs.get(settings.bits(content));
            planned = planned.with(
                            present(content), jobs.get(settings.length(content)).ne(0))
                    .with(hasX(content), Placeholders.hasX(bits))
                    .with(hasY(content), Placeholders.hasY(bits));
        }
        return planned;
    }
}
