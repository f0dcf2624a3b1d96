package io.harqgen.hdlgen.core.bus;

import io.harqgen.hdlgen.core.Port;
import io.harqgen.hdlgen.dsl.Circuit;
import io.harqgen.hdlgen.dsl.Signal;
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.dsl.Vec;
import io.harqgen.hdlgen.stream.Stream;
import io.harqgen.model.frame.Field;
import java.util.ArrayList;

/** Packs a core's output beats, with {@link Stream#COUNT}, into bus words with data, keep, last and user. */
final class Packer {
    private Packer() {}

    static Stream of(Stream beats, Port port, AxiWrapper wrapper) {
        int busWidth = wrapper.busWidth();
        var layout = new RawLayout(port.fields());
        int chunkUnits = layout.chunkUnits(port.lanes());
        Stream chunks =
                joined(placed(beats, port, layout, chunkUnits), chunkUnits).slice("chunk");
        Stream words = WidthConverter.of("word", chunks, layout.unitBits(), busWidth / layout.unitBits());
        Value count = words.get(Stream.COUNT);
        return words.only(Stream.LAST)
                .with(Stream.DATA, ByteOrder.swapped(words.data(), layout))
                .with(
                        "keep",
                        Value.concat(
                                busWidth / Byte.SIZE,
                                lane -> lane == 0 && wrapper.padsEmptyFrames()
                                        ? Value.TRUE
                                        : count.gt((long) lane * Byte.SIZE / layout.unitBits())))
                .with("user", words.bad().and(words.last()))
                .skid("packed");
    }

    /** Shifts each beat to its place in a window of two chunks, and adds its {@code reach} there. */
    private static Stream placed(Stream beats, Port port, RawLayout layout, int chunkUnits) {
        Circuit m = beats.circuit();
        int width = Value.bitsFor(2L * chunkUnits);
        // A refused frame may have any count.
        Value units = m.table(
                "units",
                beats.get(Stream.COUNT),
                width,
                count -> (long) layout.unitsAnItem() * Math.min(count, port.lanes()));
        Stream sized = beats.with(Stream.DATA, stored(beats.data(), port, layout))
                .with("units", units)
                .stage("sized");
        Value window = sized.data().extend(2 * chunkUnits * layout.unitBits());
        Value reach = sized.get("units");
        if (chunkUnits > 1) {
            Value place = sized.tally("place", reach.low(Value.bitsFor(chunkUnits - 1L)));
            window = window.shiftLeft(place.appendZeros(Integer.numberOfTrailingZeros(layout.unitBits())));
            reach = m.wire("reach", reach.plus(place.extend(width)));
        }
        return sized.with(Stream.DATA, window)
                .with("reach", reach)
                .with("fills", reach.ge(chunkUnits))
                .with("spills", sized.last().and(reach.gt(chunkUnits)))
                .stage("placed");
    }

    /** What a last beat spills into another chunk leaves while the next frame begins. */
    private static Stream joined(Stream beats, int chunkUnits) {
        Circuit m = beats.circuit();
        Vec halves = Vec.split(beats.data(), 2);
        Value spills = beats.get("spills");
        Value emits = m.wire("emits", beats.get("fills").or(beats.last()));
        Signal carried = m.reg("carried", halves.get(0).width()).init(0);
        Signal flushes = m.reg("flushes", 1).init(0);
        Stream chunks = Stream.of(m, "joined", flushes.or(beats.valid().and(emits)));
        beats.readyWhen(chunks.ready().and(flushes.and(emits).not()));
        m.when(beats.fire(), () -> {
                    carried.set(emits.choose(
                            halves.get(1).onlyIf(beats.last().not().or(spills)),
                            carried.onlyIf(flushes.not()).or(halves.get(0))));
                    flushes.set(spills);
                })
                .elseWhen(flushes.and(chunks.ready()), () -> {
                    carried.set(0);
                    flushes.set(0);
                });
        int width = Value.bitsFor(chunkUnits);
        Value reach = beats.get("reach").low(width);
        Value spilt = m.reg("spilt", reach.and(reach.like(chunkUnits - 1L)), beats.fire());
        return chunks.with(Stream.DATA, carried.or(halves.get(0).onlyIf(flushes.not())))
                .with(Stream.COUNT, flushes.choose(spilt, beats.get("fills").choose(reach.like(chunkUnits), reach)))
                .with(Stream.LAST, flushes.or(beats.last().and(spills.not())))
                .with(Stream.BAD, flushes.choose(m.reg("spilt_bad", beats.bad(), beats.fire()), beats.bad()));
    }

    /** A beat's fields, which lie one after the other, item by item in their stored widths. */
    private static Value stored(Value data, Port port, RawLayout layout) {
        var items = new ArrayList<Value>();
        for (int lane = 0; lane < port.lanes(); lane++) {
            int offset = 0;
            for (Field field : port.fields()) {
                Value item = data.slice(offset + lane * field.width(), field.width());
                items.add((field.signed() ? item.asSigned() : item).extend(layout.storedBits(field)));
                offset += port.lanes() * field.width();
            }
        }
        return Value.concat(items);
    }
}
