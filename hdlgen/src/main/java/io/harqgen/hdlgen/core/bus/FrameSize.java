package io.harqgen.hdlgen.core.bus;

import io.harqgen.hdlgen.core.CoreIo;
import io.harqgen.hdlgen.core.Port;
import io.harqgen.hdlgen.dsl.Arithmetic;
import io.harqgen.hdlgen.dsl.Circuit;
import io.harqgen.hdlgen.dsl.Signal;
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.stream.Stream;

/** An input's SIZE within an entry, and the counter that walks through it. Its fields start with the port's name. */
record FrameSize(Port port) {
    /** A beat: the units that it should take, and whether SIZE makes it the last. */
    record Step(Value units, Value isFinal) {}

    /** Adds the staged register. */
    Stream staged(Stream entries, Value register) {
        return entries.with(field("size"), register.low(RegisterMap.SIZE_BITS))
                .with(field("absent"), register.top());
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
                                        .map(pin -> Value.constant(pin, setting.domain().width()))
                                        .orElseGet(() -> entries.get(setting)),
                                width,
                                code -> (long) unitsAnItem * port.itemsPerBeat(setting, code)))
                .orElse(Value.constant((long) port.lanes() * unitsAnItem, width));
        Value size = entries.get(field("size"));
        return entries.with(field("each"), each)
                .with(field("given"), size.ne(0))
                .with(field("total"), Arithmetic.scaled(size, unitsAnItem, size.width() + Value.bitsFor(unitsAnItem)));
    }

    /** The second half, a register later. */
    Stream planned(Stream entries) {
        Value total = entries.get(field("total"));
        Value each = each(entries);
        Value single = isGiven(entries).and(isAtMost(total, each));
        Value brief = isGiven(entries).and(total.lt(Byte.SIZE));
        int restBits = Value.bitsFor(Byte.SIZE);
        return entries.with(field("single"), single)
                .with(field("first"), single.choose(total.low(each.width()), each))
                .with(field("least"), brief.choose(total.low(restBits), Value.constant(Byte.SIZE, restBits)));
    }

    /** The present beat of a job; {@code first} holds until one has been {@code taken}. */
    Step steps(Stream jobs, Value first, Value taken) {
        Circuit m = jobs.circuit();
        Value each = each(jobs);
        Signal later = m.reg("units_left", jobs.get(field("total")).width());
        Value left = m.wire("left", first.choose(jobs.get(field("total")), later));
        m.when(taken, () -> later.set(left.minus(each.extend(left.width()))));
        Value penultimate = m.wire("penultimate", isGiven(jobs).and(isAtMost(left, each.appendZeros(1))));
        Value units = m.reg("next_units", penultimate.choose(left.low(each.width()).minus(each), each), taken);
        return new Step(
                m.wire("wanted", first.choose(jobs.get(field("first")), units)),
                m.wire("is_final", first.choose(jobs.get(field("single")), m.reg("next_final", penultimate, taken))));
    }

    /** Whether the frame has no packet on this input. */
    Value isAbsent(Stream jobs) {
        return port.conditionInWords().isPresent() ? jobs.get(field("absent")) : Value.FALSE;
    }

    Value isGiven(Stream jobs) {
        return jobs.get(field("given"));
    }

    /** The units in a full beat. */
    Value each(Stream jobs) {
        return jobs.get(field("each"));
    }

    /** The fewest bits at a packet's end that are another frame and not padding. */
    Value leastRest(Stream jobs) {
        return jobs.get(field("least"));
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
