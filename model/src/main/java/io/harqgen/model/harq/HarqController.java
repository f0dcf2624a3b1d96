package io.harqgen.model.harq;

import io.harqgen.model.Names;
import java.util.HashMap;
import java.util.Map;

/** Keeps one block for each process, and sends it again on request. */
public final class HarqController {
    /** What happens to a process. */
    public enum Event {
        NEW,
        NACK,
        ACK;

        @Override
        public String toString() {
            return Names.canonical(name());
        }
    }

    /** What an event led to. */
    public enum Status {
        /** The block goes out. */
        SENT,
        /** The process is free after an ack. */
        ACKED,
        /** The process is free, since its block has had all its transmissions. */
        DROPPED,
        /** The process was free already, and nothing changed. */
        IDLE;

        @Override
        public String toString() {
            return Names.canonical(name());
        }
    }

    /**
     * The answer to an event.
     *
     * @param tx the number of the block's latest transmission, from 0; 0 for a free process
     */
    public record Answer(Status status, int tx) {}

    private final int maxTransmissions;
    private final Map<Integer, int[]> blocks = new HashMap<>();
    private final Map<Integer, Integer> latest = new HashMap<>();

    public HarqController(int maxTransmissions) {
        this.maxTransmissions = maxTransmissions;
    }

    /** Stores a block, in place of any other, and sends it. */
    public Answer start(int process, int[] block) {
        blocks.put(process, block.clone());
        latest.put(process, 0);
        return new Answer(Status.SENT, 0);
    }

    public Answer nack(int process) {
        Integer tx = latest.get(process);
        if (tx == null || tx + 1 == maxTransmissions) {
            return free(process, Status.DROPPED);
        }
        latest.put(process, tx + 1);
        return new Answer(Status.SENT, tx + 1);
    }

    public Answer ack(int process) {
        return free(process, Status.ACKED);
    }

    /** The block that a process holds; empty if it is free. */
    public int[] block(int process) {
        return blocks.getOrDefault(process, new int[0]).clone();
    }

    private Answer free(int process, Status reason) {
        blocks.remove(process);
        Integer tx = latest.remove(process);
        return tx == null ? new Answer(Status.IDLE, 0) : new Answer(reason, tx);
    }
}
