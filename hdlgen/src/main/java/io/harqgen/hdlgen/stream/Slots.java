package io.harqgen.hdlgen.stream;

import io.harqgen.hdlgen.dsl.Circuit;
import io.harqgen.hdlgen.dsl.Signal;
import io.harqgen.hdlgen.dsl.Value;

/**
 * Fits a packet to the slots that a job has for it, whether it ends early, in time or late. Unlike {@link Stream#cutTo},
 * it allows slots that take no beat, such as those of a CRC.
 */
public final class Slots {
    /** Of the result: the slot has a beat of the packet as its {@code data}. Any other has junk. */
    public static final StreamField<Value> FILLED = StreamField.flag("filled");

    private Slots() {}

    /**
     * The slots with the packet's beats. After an early end they take no more. Before a late one the slot that is {@code
     * due} waits, and what is too much is dropped. From that slot on they have {@code bad} if either happened, or if the
     * packet ended with it.
     *
     * @param takes the slot wants a beat
     * @param due the packet must have ended with this slot, of which each packet has one
     * @param closes the slot is the last for this packet, and not before the one that is due
     */
    public static Stream fill(String name, Stream slots, Stream packet, Value takes, Value due, Value closes) {
        Circuit m = slots.circuit();
        Signal ended = m.reg(name + "_ended", 1).init(0);
        Signal misfit = m.reg(name + "_misfit", 1).init(0);
        Value listens = m.wire(name + "_listens", ended.not().and(takes.or(due)));
        Value surplus = due.and(packet.last().not());
        Stream out = slots.passWhen(name, listens.not().or(packet.valid().and(surplus.not())));
        packet.readyWhen(out.ready().and(slots.valid()).and(listens));

        Value wrongBeat = takes.not().or(surplus).or(packet.last().and(packet.bad()));
        Value fault =
                m.wire(name + "_fault", misfit.or(listens.choose(packet.valid().and(wrongBeat), takes)));
        m.when(slots.valid(), () -> misfit.set(fault));
        m.when(packet.fire(), () -> ended.set(packet.last()));
        m.when(out.fire().and(closes), () -> {
            ended.set(0);
            misfit.set(0);
        });
        return out.with(Stream.DATA, packet.data())
                .with(FILLED, takes.and(ended.not()))
                .refusedIf(fault);
    }

    /**
     * The slots with the {@code data} of items that are known to be just enough for them.
     *
     * @param needs the slot waits for an item; any other has junk
     * @param frees no later slot needs that item
     */
    public static Stream take(String name, Stream slots, Stream items, Value needs, Value frees) {
        Stream out = slots.passWhen(name, needs.not().or(items.valid()));
        items.readyWhen(out.ready().and(slots.valid()).and(needs).and(frees));
        return out.with(Stream.DATA, items.data());
    }
}
