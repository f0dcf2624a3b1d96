package io.harqgen.sim.bus;

import static io.harqgen.sim.bus.VerilatedWrapper.WORDS_A_PIN;

import io.harqgen.model.frame.Field;
import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.util.ArrayDeque;
import java.util.Optional;
import java.util.Queue;

/** Gathers an output's words into packets, as a DMA engine does, and checks their tkeep and tuser. */
final class PacketSink {
    /** A packet's bytes, and the clock in which its last word left. */
    record Packet(ByteBuffer bytes, boolean refused, long clock) {}

    private final String name;
    private final int busBytes;
    private final ChannelSink receiver;
    private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    private final Queue<Packet> packets = new ArrayDeque<>();

    PacketSink(VerilatedWrapper dut, Stalls stalls, boolean waitsForValid, String name, int busWidth) {
        this.name = name;
        busBytes = busWidth / Byte.SIZE;
        receiver = new ChannelSink(dut, stalls, waitsForValid, name + "_t", "data", "keep", "last", "user");
    }

    Queue<Packet> packets() {
        return packets;
    }

    void beforeClock(boolean open) {
        receiver.beforeClock(open);
    }

    /** Whether a word has moved. */
    boolean afterClock(long clock) {
        Optional<long[]> beat = receiver.afterClock();
        beat.ifPresent(words -> take(words, clock));
        return beat.isPresent();
    }

    private void take(long[] beat, long clock) {
        long keep = beat[WORDS_A_PIN];
        boolean last = beat[2 * WORDS_A_PIN] != 0;
        boolean refused = beat[3 * WORDS_A_PIN] != 0;
        int kept = Long.bitCount(keep);
        boolean needless = kept == 0 && bytes.size() > 0 && !refused;
        if (keep != (1L << kept) - 1 || (kept < busBytes && !last) || needless) {
            throw new BusFault("%s_tkeep is 0x%x after %d bytes, with tlast %s"
                    .formatted(name, keep, bytes.size(), last ? "high" : "low"));
        }
        if (refused && !last) {
            throw new BusFault(name + "_tuser is high before the last word");
        }
        if (bytes.size() > Integer.BYTES * Field.MOST_ITEMS) {
            throw new BusFault("a packet on " + name + " does not end");
        }
        for (int index = 0; index < kept; index++) {
            bytes.write((int) (beat[index / Long.BYTES] >>> (Byte.SIZE * (index % Long.BYTES))));
        }
        if (last) {
            packets.add(new Packet(ByteBuffer.wrap(bytes.toByteArray()), refused, clock));
            bytes.reset();
        }
    }
}
