package io.harqgen.sim.bus;

import io.harqgen.hdlgen.core.Port;
import io.harqgen.hdlgen.core.bus.AxiWrapper;
import io.harqgen.hdlgen.core.bus.RegisterMap.Register;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;

/** The buses around a wrapper. The streams keep moving while a register is read or written. */
final class BusBench {
    /** Far more than the longest stalls of a burst of accesses add up to. */
    private static final int CONTROL_PATIENCE = 20_000;

    private final VerilatedWrapper dut;
    private final AxiWrapper wrapper;
    private final RandomGenerator random;
    private final int resetPin;
    private final int irqPin;
    private final List<ChannelSource> inputs = new ArrayList<>();
    private final List<PacketSink> outputs = new ArrayList<>();
    private ControlMaster control;
    private boolean isStalled;
    private boolean outputsOpen;
    private long clocks;
    private long lastWordClock;

    BusBench(VerilatedWrapper dut, AxiWrapper wrapper, RandomGenerator random) {
        this.dut = dut;
        this.wrapper = wrapper;
        this.random = random;
        resetPin = dut.pin("aresetn");
        irqPin = dut.pin("irq");
        control = new ControlMaster(dut, random, () -> Stalls.none(random));
    }

    /** One clock of reset, which drops all that is under way. Each channel then gets new stalls, or none. */
    void reset(boolean stalled) {
        dut.set(resetPin, false);
        dut.clock();
        clocks++;
        dut.requireOutputsLow();
        dut.set(resetPin, true);
        Supplier<Stalls> stalls = () -> stalled ? Stalls.any(random) : Stalls.none(random);
        control = new ControlMaster(dut, random, stalls);
        inputs.clear();
        outputs.clear();
        for (Port port : wrapper.inputs()) {
            inputs.add(new ChannelSource(dut, random, stalls.get(), port.name() + "_t", "data", "keep", "last"));
        }
        for (Port port : wrapper.outputs()) {
            boolean waitsForValid = stalled && random.nextInt(4) == 0;
            outputs.add(new PacketSink(dut, stalls.get(), waitsForValid, port.name(), wrapper.busWidth()));
        }
        isStalled = stalled;
        outputsOpen = true;
    }

    void run(long count) {
        for (long done = 0; done < count; done++) {
            control.beforeClock();
            inputs.forEach(ChannelSource::beforeClock);
            outputs.forEach(output -> output.beforeClock(outputsOpen));
            dut.clock();
            clocks++;
            control.afterClock();
            for (ChannelSource input : inputs) {
                lastWordClock = input.afterClock() ? clocks : lastWordClock;
            }
            for (PacketSink output : outputs) {
                lastWordClock = output.afterClock(clocks) ? clocks : lastWordClock;
            }
        }
    }

    long clocks() {
        return clocks;
    }

    /** When a word last moved on any stream. */
    long lastWordClock() {
        return lastWordClock;
    }

    boolean irq() {
        return dut.isHigh(irqPin);
    }

    void openOutputs(boolean open) {
        outputsOpen = open;
    }

    boolean inputsAreTaken() {
        return inputs.stream().allMatch(ChannelSource::isIdle);
    }

    Queue<PacketSink.Packet> packets(int output) {
        return outputs.get(output).packets();
    }

    /**
     * Queues a packet, with junk above its last byte. One that fills its words may end in a word with no bytes. With
     * {@code hole}, a word of several bytes lacks its lowest bit of tkeep.
     */
    void send(int input, byte[] packet, boolean hole) {
        int busBytes = wrapper.busWidth() / Byte.SIZE;
        int words = (packet.length + busBytes - (isStalled && random.nextInt(4) == 0 ? 0 : 1)) / busBytes;
        int damaged = hole ? random.nextInt(packet.length - 1) / busBytes : -1;
        for (int word = 0; word < words; word++) {
            int kept = Math.min(busBytes, packet.length - word * busBytes);
            ByteBuffer data = ByteBuffer.allocate(2 * Long.BYTES).order(ByteOrder.LITTLE_ENDIAN);
            random.nextBytes(data.array());
            data.put(0, packet, word * busBytes, kept);
            long keep = (1L << kept) - (word == damaged ? 2 : 1);
            inputs.get(input).add(data.getLong(0), data.getLong(Long.BYTES), keep, 0, word == words - 1 ? 1 : 0, 0);
        }
    }

    ControlMaster control() {
        return control;
    }

    /** Runs until every access that was posted has its answer. */
    void awaitControl() {
        for (int waited = 0; !control.isIdle(); waited++) {
            if (waited == CONTROL_PATIENCE) {
                throw new BusFault("the control port hangs: an access has no answer after " + waited + " clocks");
            }
            run(1);
        }
    }

    int read(Register register) {
        control.postRead(register.offset());
        awaitControl();
        ControlMaster.Reply reply = control.takeReply();
        BusFault.requireEqual("rresp of " + register.name(), reply.response(), ControlMaster.OKAY);
        return reply.data();
    }

    void expect(Register register, long value) {
        int word = (int) value;
        BusFault.requireEqual(register.name(), read(register), word);
    }

    /** Returns bresp. */
    int tryWrite(Register register, int value) {
        control.postWrite(register.offset(), value, ControlMaster.ALL_BYTES);
        awaitControl();
        return control.takeResponse();
    }

    void write(Register register, int value) {
        BusFault.requireEqual("bresp of " + register.name(), tryWrite(register, value), ControlMaster.OKAY);
    }
}
