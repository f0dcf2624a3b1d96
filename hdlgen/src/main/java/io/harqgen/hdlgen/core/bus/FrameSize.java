package io.harqgen.hdlgen.core.bus;

import io.harqgen.hdlgen.core.CoreIo;
import io.harqgen.hdlgen.core.Port;
import io.harqgen.hdlgen.dsl.Arithmetic;
import io.harqgen.hdlgen.dsl.Circuit;
import io.harqgen.hdlgen.dsl.Signal;
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.stream.Stream;
import io.harqgen.model.frame.Setting;
import java.util.Optional;

/** An input's SIZE within an entry, and the counter that walks through it. Its fields start with the port's name. */
record FrameSize(Port port) {
    /**
     * A beat.
     *
     * @param units what it should take
     * @param span the same, and after a frame's last beat the most that may be padding at a packet's end
     * @param isFinal whether SIZE makes it the last
     */
    record Step(Value units, Value span, Value isFinal) {}

    /** Adds the staged register, for entries with the settings as fields. Where there is a rule, it overrules NO_PACKET. */
    Stream staged(Stream entries, Value register, Optional<PacketRule> rule) {
        Value denied = register.top();
        Value due = rule.map(known -> known.holdsFor(entries)).orElse(denied.not());
        return entries.with(field("size"), register.low(RegisterMap.SIZE_BITS))
                .with(field("absent"), due.not())
                .with(field("missing"), rule.isPresent() ? due.and(denied) : Value.FALSE);
    }

    /** The first half of the arithmetic, for entries with the settings as fields. */
    Stream measured(Stream entries) {
        int unitsAnItem = layout().unitsAnItem();
        int width = Value.bitsFor((long) port.lanes() * unitsAnItem);
        Value each = port.fillSetting()
                .map(setting -> entries.circuit()
                        .table(
                                field("beat"),
                                CoreIo.pinnedCode(setting)
                                        .map(pin -> Value.constant(
                                                pin, setting.domain().width()))
                                        .orElseGet(() -> entries.get(setting)),
                                width,
                                code -> (long) unitsAnItem * itemsPerBeat(setting, code)))
                .orElse(Value.constant((long) port.lanes() * unitsAnItem, width));
        Value size = entries.get(field("size"));
        return entries.with(field("each"), each)
                .with(field("given"), size.ne(0))
                .with(field("padding"), padding(entries, size))
                .with(field("total"), Arithmetic.scaled(size, unitsAnItem, size.width() + Value.bitsFor(unitsAnItem)));
    }

    /** The second half, a register later. */
    Stream planned(Stream entries) {
        Value total = entries.get(field("total"));
        Value each = each(entries);
        Value single = isGiven(entries).and(isAtMost(total, each));
        Value units = total.low(each.width());
        return entries.with(field("single"), single)
                .with(field("first"), single.choose(units, each))
                .with(field("first_span"), span(entries, single, units));
    }

    /** The present beat of a job; {@code first} holds until one has been {@code taken}. */
    Step steps(Stream jobs, Value first, Value taken) {
        Circuit m = jobs.circuit();
        Value each = each(jobs);
        Signal later = m.reg("units_left", jobs.get(field("total")).width());
        Value left = m.wire("left", first.choose(jobs.get(field("total")), later));
        m.when(taken, () -> later.set(left.minus(each.extend(left.width()))));
        Value penultimate = m.wire("penultimate", isGiven(jobs).and(isAtMost(left, each.appendZeros(1))));
        Value rest = left.low(each.width()).minus(each);
        Value units = m.reg("next_units", penultimate.choose(rest, each), taken);
        Value span = m.reg("next_span", span(jobs, penultimate, rest), taken);
        return new Step(
                m.wire("wanted", first.choose(jobs.get(field("first")), units)),
                m.wire("span", first.choose(jobs.get(field("first_span")), span)),
                m.wire("is_final", first.choose(jobs.get(field("single")), m.reg("next_final", penultimate, taken))));
    }

    /** Whether the frame has no packet on this input. */
    Value isAbsent(Stream jobs) {
        return port.conditionInWords().isPresent() ? jobs.get(field("absent")) : Value.FALSE;
    }

    /** Whether the settings call for a packet that the entry says is not coming. */
    Value isMissing(Stream jobs) {
        return port.conditionInWords().isPresent() ? jobs.get(field("missing")) : Value.FALSE;
    }

    Value isGiven(Stream jobs) {
        return jobs.get(field("given"));
    }

    /** The units in a full beat. */
    Value each(Stream jobs) {
        return jobs.get(field("each"));
    }

    /**
     * The most units at a packet's end that are padding: less than a byte, and under a kept entry less than a frame. So
     * a frame of less than a byte can go alone, with an entry of its own.
     */
    private Value padding(Stream entries, Value size) {
        Circuit m = entries.circuit();
        int width = Value.bitsFor(Byte.SIZE - 1);
        int most = (Byte.SIZE - 1) / layout().unitBits();
        int each = layout().unitsAnItem();
        Value brief =
                m.table(field("brief"), size.low(width), width, items -> Math.max(0, Math.min(most, items * each - 1)));
        return entries.get(Dispatcher.KEPT).and(size.dropLow(width).eq(0)).choose(brief, brief.like(most));
    }

    private Value span(Stream jobs, Value isFinal, Value units) {
        int width = Value.bitsFor((long) port.lanes() * layout().unitsAnItem() + Byte.SIZE - 1);
        return isFinal.choose(
                units.extend(width).plus(jobs.get(field("padding")).extend(width)),
                each(jobs).extend(width));
    }

    /** An illegal code gets one item a beat, which divides any frame, so that the refusal is not also a cut. */
    private int itemsPerBeat(Setting<?> setting, int code) {
        return setting.domain().decode(code).isPresent() ? port.itemsPerBeat(setting, code) : 1;
    }

    private static Value isAtMost(Value wide, Value narrow) {
        return wide.dropLow(narrow.width()).eq(0).and(wide.low(narrow.width()).le(narrow));
    }

    private RawLayout layout() {
        return new RawLayout(port.fields());
    }

    private String field(String name) {
        return port.name() + "_" + name;
    }
}
