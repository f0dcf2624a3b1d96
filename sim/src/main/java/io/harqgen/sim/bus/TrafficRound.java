package io.harqgen.sim.bus;

import io.harqgen.hdlgen.core.bus.AxiWrapper;
import io.harqgen.hdlgen.core.bus.RegisterMap;
import java.util.ArrayList;
import java.util.List;
import java.util.random.RandomGenerator;

/** Frames that a reset cuts short, and then random frames in every manner that the wrapper offers. */
final class TrafficRound {
    private static final int LONGEST_BATCH = 4;

    private final AxiWrapper wrapper;
    private final Host host;
    private final RandomGenerator random;

    /** While a kept entry is in force, data that overtakes its own entry would take that one. */
    private boolean entryIsKept;

    TrafficRound(AxiWrapper wrapper, Host host, RandomGenerator random) {
        this.wrapper = wrapper;
        this.host = host;
        this.random = random;
    }

    /** Sends some frames, or fewer if they take more than some clocks. */
    void play(long frames, long clocks, boolean stalled) {
        BusBench bench = host.bench();
        sendEach(List.of(reset(true).next()));
        bench.run(random.nextInt(1 << random.nextInt(10)));
        bench.control().postWrite(RegisterMap.ENABLE.offset(), -1, ControlMaster.ALL_BYTES);
        bench.control().postRead(RegisterMap.IDENTITY.offset());
        bench.run(random.nextInt(6));

        Jobs jobs = reset(stalled);
        if (entryIsKept && random.nextBoolean()) {
            jobs.atDefaults().ifPresent(job -> host.send(List.of(job)));
            host.settle();
        }
        long sent = 0;
        do {
            sent += sendBatch(jobs, (int) Math.min(frames - sent, 1 + random.nextInt(LONGEST_BATCH)));
            host.awaitResults(random.nextInt(2 * LONGEST_BATCH));
            if (random.nextInt(4) == 0) {
                host.settle();
            }
        } while (sent < frames && bench.clocks() < clocks);
        host.settle();
    }

    private Jobs reset(boolean stalled) {
        entryIsKept = wrapper.registers().startsReady();
        return host.reset(stalled);
    }

    /** Returns the frames sent, without flawed ones. A flaw is never last, so a frame after it shows the recovery. */
    private int sendBatch(Jobs jobs, int count) {
        Job first = jobs.next();
        var batch = new ArrayList<>(List.of(first));
        // A kept entry with no packet on the first input would start frames without end.
        if (!wrapper.inputs().isEmpty() && wrapper.inputs().get(0).carries(first.frame()) && random.nextInt(3) == 0) {
            // A kept entry finds as many frames as a byte holds, so those of less than a byte must fill their packet.
            while (batch.size() < (mayBeJoined(first) ? count : Byte.SIZE)) {
                batch.add(jobs.withOtherData(first.frame()));
            }
            sendKept(batch);
            return batch.size();
        }
        for (int more = 1; more < count; more++) {
            if (random.nextBoolean()) {
                jobs.flawed(batch.get(batch.size() - 1).frame()).ifPresent(batch::add);
            }
            batch.add(jobs.next());
        }
        sendEach(batch);
        return count;
    }

    private void sendKept(List<Job> batch) {
        boolean joined = random.nextBoolean() || !mayBeJoined(batch.get(0));
        host.stage(batch.get(0), !joined && random.nextBoolean());
        host.push(RegisterMap.PUSH_KEPT);
        entryIsKept = true;
        sendData(batch, joined);
        host.awaitResults(0);
    }

    private void sendEach(List<Job> batch) {
        boolean joined = random.nextBoolean() && batch.stream().allMatch(this::mayBeJoined);
        boolean dataFirst = !entryIsKept && random.nextBoolean();
        if (dataFirst) {
            sendData(batch, joined);
        }
        for (Job job : batch) {
            host.stage(job, !joined && random.nextBoolean());
            host.push(RegisterMap.PUSH_ONCE);
        }
        entryIsKept = false;
        if (!dataFirst) {
            sendData(batch, joined);
        }
    }

    /** Whether a frame may share a packet. One of less than a byte could pass for that packet's spare bits. */
    private boolean mayBeJoined(Job job) {
        return !job.isCut()
                && wrapper.inputs().stream()
                        .allMatch(port -> !port.carries(job.frame()) || RawBytes.bits(port, job.frame()) >= Byte.SIZE);
    }

    private void sendData(List<Job> batch, boolean joined) {
        if (joined) {
            host.send(batch);
        } else {
            batch.forEach(job -> host.send(List.of(job)));
        }
    }
}
