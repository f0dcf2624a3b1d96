package io.harqgen.hdlgen.core;

import io.harqgen.hdlgen.dsl.Arithmetic;
import io.harqgen.hdlgen.dsl.Circuit;
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.stream.Stream;
import io.harqgen.hdlgen.stream.StreamField;
import java.util.List;

/** Bursts on the two address channels of a {@link MemoryPort}. */
record MemoryBursts(MemoryPort port, BusPins pins) {
    /** Of a burst: its words, less one. */
    static final StreamField<Value> TOP = StreamField.bits("burst_top", MemoryPort.BURST_BITS);

    /** The bursts in one direction that may wait for their answer. */
    static final int OUTSTANDING = 16;

    private static final StreamField<Value> FIRST_PAGE = StreamField.bits("first_page");
    private static final int PAGE_BITS = Integer.numberOfTrailingZeros(MemoryPort.PAGE);
    private static final int INCREMENTING = 1;

    /** Modifiable, and not bufferable: a write is answered by the memory itself, so a later read finds it. */
    private static final int CACHE = 2;

    /** Unprivileged, non-secure data. */
    private static final int PROTECTION = 2;

    /** Beats with only a request's place, in the port's own widths. */
    Stream placed(Stream requests) {
        return requests.only()
                .with(MemoryBus.REGION, requests.get(MemoryBus.REGION).resize(Value.bitsFor(port.regions() - 1L)))
                .with(MemoryBus.OFFSET, requests.get(MemoryBus.OFFSET).resize(port.offsetBits()));
    }

    /** Sends bursts, which are {@link #placed} and have {@link #TOP}, on {@code aw} or {@code ar}. */
    void send(String channel, Stream bursts) {
        int width = Math.max(Value.bitsFor(port.base() + port.bytes() - 1), PAGE_BITS + 1);
        Stream paged = bursts.with(
                        FIRST_PAGE,
                        Arithmetic.scaled(bursts.get(MemoryBus.REGION), port.stride() >> PAGE_BITS, width - PAGE_BITS))
                .hold("paged");
        int byteBits = Integer.numberOfTrailingZeros(port.wordBytes());
        Value address = paged.get(FIRST_PAGE)
                .plus(port.base() >> PAGE_BITS)
                .appendZeros(PAGE_BITS)
                .plus(paged.get(MemoryBus.OFFSET).appendZeros(byteBits).resize(width));
        String prefix = MemoryPort.NAME + "_" + channel;
        pins.give(
                prefix,
                paged.only()
                        .with("addr", address.extend(port.addressBits()))
                        .with("len", paged.get(TOP).extend(Byte.SIZE)));
        pins.output(prefix + "size").set(byteBits);
        pins.output(prefix + "burst").set(INCREMENTING);
        pins.output(prefix + "cache").set(CACHE);
        pins.output(prefix + "prot").set(PROTECTION);
    }

    /** The beats of {@code r} or {@code b} a clock later, with {@code bad} for an error. Each must be taken at once. */
    Stream answers(String channel, String... signals) {
        Stream beats = pins.take(MemoryPort.NAME + "_" + channel, signals);
        Circuit m = beats.circuit();
        beats.readyWhen(Value.TRUE);
        Stream registered =
                Stream.of(m, "answer", m.reg("answer_valid", beats.valid()).init(0));
        // OKAY and EXOKAY are 0 and 1; SLVERR and DECERR are 2 and 3.
        return registered.with(beats.with(Stream.BAD, beats.get("resp").top()).captured("answer", Value.TRUE));
    }

    /** Ties off the channels of a direction that the core does not use. */
    void leaveIdle(String... channels) {
        for (AxiChannel channel : port.channels()) {
            if (List.of(channels).contains(channel.prefix().replace(MemoryPort.NAME + "_", ""))) {
                channel.pins().stream()
                        .filter(pin -> !pin.input())
                        .forEach(pin -> pins.output(pin.name()).set(0));
            }
        }
    }
}
