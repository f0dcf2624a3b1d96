package io.harqgen.hdlgen.core;

import io.harqgen.hdlgen.dsl.Circuit;
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.stream.Stream;
import io.harqgen.hdlgen.stream.StreamField;

/**
 * A core's side of its {@link MemoryPort}: any number of readers and one writer, as streams. It makes the bursts, and
 * never keeps the memory waiting, so a stalled core cannot block a shared bus.
 *
 * <p>AXI does not order reads and writes. Read a word only once {@link #write} has answered for it, and write one only
 * once it has been read. A core must refuse a frame for which it got {@link Stream#BAD}.
 */
public final class MemoryBus {
    /** Of a request: the number of its region. Any width will do. */
    public static final StreamField<Value> REGION = StreamField.bits("region");

    /** Of a request: the number of its first word within the region. Any width will do. */
    public static final StreamField<Value> OFFSET = StreamField.bits("word_offset");

    /** Of a request to {@link #read}: how many words, from 1 up. */
    public static final StreamField<Value> WORDS = StreamField.bits("word_count");

    private final Circuit m;
    private final MemoryBursts bursts;
    private final MemoryReader reader;
    private final MemoryWriter writer;

    MemoryBus(Circuit m, MemoryPort port, BusPins pins) {
        this.m = m;
        bursts = new MemoryBursts(port, pins);
        reader = m.scope("memory", () -> new MemoryReader(m, bursts));
        writer = new MemoryWriter(m, bursts);
    }

    public MemoryPort port() {
        return bursts.port();
    }

    /**
     * The words of each request as {@code data}, with {@code last} on its final one, and {@code bad} on a word that the
     * memory answered with an error. Earlier readers go first.
     *
     * @param room the words that may be on their way or waiting: a power of two from 32 up. Full speed needs more than
     *     the memory's latency.
     */
    public Stream read(String name, Stream requests, int room) {
        return m.scope(name, () -> reader.runs(requests, room));
    }

    /** Each request with its one word as {@code data}, and {@code bad} in place of its own. One is under way at a time. */
    public Stream readWord(String name, Stream requests) {
        return m.scope(name, () -> reader.single(requests));
    }

    /**
     * Writes runs of words, each ended by {@code last}, whose first beat says where it starts. It gives a beat for each
     * run once the memory has answered for all of it, with {@code bad} if that was an error. Call it once.
     */
    public Stream write(Stream words) {
        return writer.runs(words);
    }

    /** Drives the pins, once the core has said what it reads and writes. */
    void connect() {
        reader.connect();
        writer.connect();
    }
}
