package io.harqgen.sim.bus;

import static io.harqgen.sim.bus.VerilatedWrapper.WORDS_A_PIN;

import io.harqgen.hdlgen.core.bus.AxiWrapper;
import java.util.ArrayDeque;
import java.util.Queue;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;

/** An AXI4-Lite master. Any number of reads and writes may be under way, and its five channels stall independently. */
final class ControlMaster {
    static final int OKAY = 0;
    static final int SLVERR = 2;
    static final int ALL_BYTES = 0xf;

    /** The answer to a read. */
    record Reply(int data, int response) {}

    private final ChannelSource writeAddresses;
    private final ChannelSource writeData;
    private final ChannelSink writeAnswers;
    private final ChannelSource readAddresses;
    private final ChannelSink readAnswers;
    private final Queue<Integer> responses = new ArrayDeque<>();
    private final Queue<Reply> replies = new ArrayDeque<>();

    // What the wrapper has taken and not yet answered.
    private int openAddresses;
    private int openData;
    private int openReads;

    ControlMaster(VerilatedWrapper dut, RandomGenerator random, Supplier<Stalls> stalls) {
        String prefix = AxiWrapper.CONTROL;
        writeAddresses = new ChannelSource(dut, random, stalls.get(), prefix + "_aw", "addr");
        writeData = new ChannelSource(dut, random, stalls.get(), prefix + "_w", "data", "strb");
        writeAnswers = new ChannelSink(dut, stalls.get(), random.nextBoolean(), prefix + "_b", "resp");
        readAddresses = new ChannelSource(dut, random, stalls.get(), prefix + "_ar", "addr");
        readAnswers = new ChannelSink(dut, stalls.get(), random.nextBoolean(), prefix + "_r", "data", "resp");
    }

    void postWrite(int address, int data, int strobes) {
        writeAddresses.add(address, 0);
        writeData.add(data, 0, strobes, 0);
    }

    void postRead(int address) {
        readAddresses.add(address, 0);
    }

    boolean isIdle() {
        return writeAddresses.isIdle() && readAddresses.isIdle() && openAddresses == 0 && openReads == 0;
    }

    int takeResponse() {
        return responses.remove();
    }

    Reply takeReply() {
        return replies.remove();
    }

    void beforeClock() {
        writeAddresses.beforeClock();
        writeData.beforeClock();
        writeAnswers.beforeClock(true);
        readAddresses.beforeClock();
        readAnswers.beforeClock(true);
    }

    void afterClock() {
        writeAnswers.afterClock().ifPresent(beat -> {
            responses.add((int) beat[0]);
            openAddresses--;
            openData--;
        });
        readAnswers.afterClock().ifPresent(beat -> {
            replies.add(new Reply((int) beat[0], (int) beat[WORDS_A_PIN]));
            openReads--;
        });
        if (openAddresses < 0 || openData < 0 || openReads < 0) {
            throw new BusFault(
                    "the control port answers a " + (openReads < 0 ? "read" : "write") + " before it has taken it");
        }
        openAddresses += writeAddresses.afterClock() ? 1 : 0;
        openData += writeData.afterClock() ? 1 : 0;
        openReads += readAddresses.afterClock() ? 1 : 0;
    }
}
