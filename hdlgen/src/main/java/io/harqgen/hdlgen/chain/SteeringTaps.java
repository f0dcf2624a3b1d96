package io.harqgen.hdlgen.chain;

import io.harqgen.hdlgen.core.Port;
import io.harqgen.hdlgen.core.Variant;
import io.harqgen.hdlgen.dsl.Circuit;
import io.harqgen.hdlgen.dsl.Signal;
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.stream.Stream;
import io.harqgen.hdlgen.stream.StreamField;
import io.harqgen.model.frame.Field;
import java.util.List;

/** Picks the items of some {@link SteeringWire}s out of a port's packets. */
final class SteeringTaps {
    private static final StreamField<Value> CODE = StreamField.bits("steered");

    private SteeringTaps() {}

    /** The field with a wire's code. */
    static StreamField<Value> field(SteeringWire wire) {
        return CODE.part(wire.toString().replaceAll("\\W", "_"));
    }

    /** One beat for each packet, with the code of each wire. It is bad if the packet is, or ends before an item. */
    static Stream of(Stream beats, Port port, Variant from, List<SteeringWire> wires) {
        Circuit m = beats.circuit();
        int needed = wires.stream()
                .mapToInt(wire -> wire.first() + wire.count())
                .max()
                .orElse(0);
        int topBeat = Math.max(0, needed - 1) / port.lanes();
        Signal number = m.reg("beat_number", Value.bitsFor(topBeat + 1L)).init(0);
        m.when(
                beats.fire(),
                () -> number.set(number.plus(number.le(topBeat).extend(number.width()))
                        .onlyIf(beats.last().not())));
        Value lacksLane =
                port.countWidth() > 0 ? beats.count().lt(needed - (long) topBeat * port.lanes()) : Value.FALSE;
        // No beat passes while the codes wait, so their registers hold.
        Signal waits = m.reg("waits", 1).init(0);
        Stream codes = Stream.of(m, "codes", waits);
        beats.readyWhen(waits.not());
        waits.set(waits.choose(codes.ready().not(), beats.valid().and(beats.last())));
        codes = codes.with(
                Stream.BAD,
                m.reg(
                        "refused",
                        beats.bad().or(number.lt(topBeat)).or(number.eq(topBeat).and(lacksLane)),
                        beats.fire()));
        for (SteeringWire wire : wires) {
            Field field = wire.source(from);
            int before = port.fields().stream()
                            .takeWhile(other -> !other.equals(field))
                            .mapToInt(Field::width)
                            .sum()
                    * port.lanes();
            codes = codes.with(field(wire), Value.concat(wire.count(), lowest -> {
                int item = wire.first() + wire.count() - 1 - lowest;
                return m.reg(
                                field(wire).name() + "_item" + item,
                                beats.data().slice(before + item % port.lanes() * field.width(), field.width()),
                                beats.fire().and(number.eq(item / port.lanes())))
                        .init(0);
            }));
        }
        return codes;
    }
}
