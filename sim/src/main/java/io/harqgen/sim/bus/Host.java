package io.harqgen.sim.bus;

import io.harqgen.hdlgen.core.Notes;
import io.harqgen.hdlgen.core.Port;
import io.harqgen.hdlgen.core.Variant;
import io.harqgen.hdlgen.core.bus.AxiWrapper;
import io.harqgen.hdlgen.core.bus.PacketRule;
import io.harqgen.hdlgen.core.bus.RegisterMap;
import io.harqgen.hdlgen.core.bus.RegisterMap.Register;
import io.harqgen.model.frame.Field;
import io.harqgen.model.frame.Frame;
import io.harqgen.model.frame.Setting;
import io.harqgen.sim.Verdict;
import io.harqgen.sim.bus.Job.Flaw;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.BooleanSupplier;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/** What a processor's software does: it queues entries and packets, and judges all that comes back. */
final class Host {
    private static final int SHORTEST_PATIENCE = 1 << 14;
    private static final int LONGEST_PATIENCE = 1 << 21;

    /** Enough for an event to reach its register, and for a stray packet to show. */
    private static final int CLOCKS_TO_SETTLE = 100;

    private final AxiWrapper wrapper;
    private final Variant variant;
    private final RegisterMap registers;
    /** The inputs with a {@link PacketRule}. */
    private final List<Port> ruled;

    private final BusBench bench;
    private final RandomGenerator random;

    private final List<Job> sinceReset = new ArrayList<>();
    private int packetsJudged;
    private int resultsJudged;
    private int events;
    private long legalFrames;
    private long refusals;
    private long resets;

    /** Says what a flushed frame must give, once it is known whether it was refused. */
    private BiFunction<Job, Boolean, Job> fate = (job, refused) -> job;

    Host(AxiWrapper wrapper, BusBench bench, RandomGenerator random) {
        this.wrapper = wrapper;
        this.bench = bench;
        this.random = random;
        variant = wrapper.variant();
        registers = wrapper.registers();
        ruled = wrapper.inputs().stream()
                .filter(port -> PacketRule.of(variant, port).isPresent())
                .toList();
    }

    BusBench bench() {
        return bench;
    }

    /** Resets the wrapper. Returns a maker of jobs whose model has been reset too. */
    Jobs reset(boolean stalled) {
        resets += packetsJudged < sinceReset.size() ? 1 : 0;
        sinceReset.clear();
        packetsJudged = 0;
        resultsJudged = 0;
        events = 0;
        bench.reset(stalled);
        return new Jobs(variant, variant.randomFrames(random.nextLong(), 0), random);
    }

    /** Writes a job's entry to the staging registers. With {@code whole}, SIZE is 0 wherever that means the same. */
    void stage(Job job, boolean whole) {
        BigInteger word = settingsWord(variant, job.sent());
        for (Register register : registers.settings()) {
            bench.write(register, word.intValue());
            word = word.shiftRight(Integer.SIZE);
        }
        for (Port port : wrapper.inputs()) {
            boolean unsized = job.flaw() == Flaw.HOLE
                    || (whole && job.flaw() != Flaw.SHORT && RawBytes.bits(port, job.frame()) % Byte.SIZE == 0);
            int size = unsized ? 0 : RawBytes.items(port, job.frame());
            // Where the wrapper knows that no packet is due, SIZE may say anything.
            int absent = ruled.contains(port) && random.nextBoolean()
                    ? random.nextInt(2) * random.nextInt(RegisterMap.ITEMS)
                    : RegisterMap.NO_PACKET;
            bench.write(
                    registers.size(port),
                    !port.carries(job.frame()) ? absent : isSent(job, port) ? size : RegisterMap.NO_PACKET);
        }
    }

    private boolean isSent(Job job, Port port) {
        return port.carries(job.frame()) && !(job.flaw() == Flaw.MISSING && ruled.contains(port));
    }

    static BigInteger settingsWord(Variant variant, Frame frame) {
        BigInteger word = BigInteger.ZERO;
        for (Setting<?> setting : variant.settingsWord().fields()) {
            long code = frame.code(setting) & (-1L >>> -setting.domain().width());
            word = word.or(
                    BigInteger.valueOf(code).shiftLeft(variant.settingsWord().offset(setting)));
        }
        return word;
    }

    void push(int command) {
        await("room for an entry", () -> (bench.read(RegisterMap.STATUS) & RegisterMap.ROOM) != 0);
        bench.write(RegisterMap.COMMAND, command);
    }

    /** Sends jobs as one packet on each input. Only a job that is sent alone may be cut. */
    void send(List<Job> jobs) {
        Job first = jobs.get(0);
        List<Port> cuttable = wrapper.inputs().stream()
                .filter(port -> first.isCut() && first.flaw() != Flaw.MISSING && Jobs.canBeCut(port, first.frame()))
                .toList();
        int damaged = cuttable.isEmpty() ? -1 : wrapper.inputs().indexOf(cuttable.get(random.nextInt(cuttable.size())));
        for (int input = 0; input < wrapper.inputs().size(); input++) {
            Port port = wrapper.inputs().get(input);
            var raw = new RawBytes(port);
            jobs.stream().filter(job -> isSent(job, port)).forEach(job -> raw.add(job.sent()));
            byte[] packet = raw.paddedWith(random.nextInt());
            if (input == damaged && first.flaw() == Flaw.SHORT) {
                packet = Arrays.copyOf(
                        packet, random.nextBoolean() ? packet.length - 1 : random.nextInt(1, packet.length));
            }
            if (packet.length > 0) {
                bench.send(input, packet, input == damaged && first.flaw() == Flaw.HOLE);
            }
        }
        expect(jobs);
    }

    /** Takes note of frames whose results are to come. */
    void expect(List<Job> jobs) {
        sinceReset.addAll(jobs);
        jobs.stream().filter(job -> job.flaw() != Flaw.FLUSHED).forEach(job -> events |= job.events());
    }

    /** Flushes. Each frame with {@link Flaw#FLUSHED} may be refused or not, and {@code outcome} then gives its job. */
    void flush(BiFunction<Job, Boolean, Job> outcome) {
        fate = outcome;
        bench.write(RegisterMap.COMMAND, RegisterMap.FLUSH);
    }

    void awaitFlush() {
        await("the flush to end", () -> bench.read(RegisterMap.STATUS) == RegisterMap.ROOM);
    }

    /** Takes results until no more than some are owed. */
    void awaitResults(int owed) {
        while (sinceReset.size() - resultsJudged > owed) {
            await("a result", this::takeResult);
        }
    }

    /** Runs until every packet is out, and leaves the results in their queue. */
    void awaitPackets() {
        await("a packet", () -> {
            bench.run(1);
            judgePackets();
            return packetsJudged == sinceReset.size();
        });
        bench.run(CLOCKS_TO_SETTLE);
    }

    /** Judges and drops the oldest result, if there is one. */
    boolean takeResult() {
        int result = bench.read(RegisterMap.RESULT);
        judgePackets();
        if (result == 0) {
            return false;
        }
        if (resultsJudged == packetsJudged) {
            throw new BusFault("RESULT is 0x%x before frame %d has left".formatted(result, resultsJudged));
        }
        Optional<Frame> output = sinceReset.get(resultsJudged).output();
        String frame = "frame " + resultsJudged + ": ";
        int items = output.map(due -> RawBytes.items(wrapper.outputs().get(0), due))
                .orElse(RegisterMap.REFUSED | (result & RegisterMap.ITEMS));
        BusFault.requireEqual(frame + "RESULT", result, RegisterMap.VALID | items);
        for (Field field : output.isPresent() ? registers.statusFields() : List.<Field>of()) {
            int[] values = output.orElseThrow().get(field);
            Register register = registers.status(field);
            BusFault.requireEqual(frame + register.name(), bench.read(register), values[values.length - 1]);
        }
        output.ifPresent(due -> registers.listPorts().forEach(port -> expectList(frame, port, due)));
        bench.write(RegisterMap.COMMAND, RegisterMap.POP_RESULT);
        resultsJudged++;
        return true;
    }

    private void expectList(String frame, Port port, Frame output) {
        Field field = port.fields().get(0);
        int[] items = output.get(field);
        BigInteger beat = BigInteger.ZERO;
        for (int item = items.length - 1; item >= 0; item--) {
            beat = beat.shiftLeft(field.width()).or(BigInteger.valueOf(items[item] & (-1L >>> -field.width())));
        }
        for (Register word : registers.list(port)) {
            BusFault.requireEqual(frame + word.name(), bench.read(word), beat.intValue());
            beat = beat.shiftRight(Integer.SIZE);
        }
    }

    /** Takes note that the results which are still owed found their queue full. */
    void loseResults() {
        resultsJudged = sinceReset.size();
        events |= RegisterMap.LOST;
    }

    /** Runs until all is done, checks the counters, the events and irq, and clears some events. */
    void settle() {
        awaitResults(0);
        await("the inputs to be taken", () -> {
            bench.run(1);
            return bench.inputsAreTaken();
        });
        bench.run(CLOCKS_TO_SETTLE);
        judgePackets();
        bench.expect(RegisterMap.RESULT, 0);
        registers.statusFields().forEach(field -> bench.expect(registers.status(field), 0));
        bench.expect(RegisterMap.FRAMES, sinceReset.size());
        bench.expect(
                RegisterMap.REFUSALS, sinceReset.stream().filter(Job::isRefused).count());
        bench.expect(RegisterMap.EVENTS, events);
        // Few events are enabled and most are cleared, so that irq is often low.
        int enabled = sparseWord();
        bench.write(RegisterMap.ENABLE, enabled);
        expectEvents(enabled);
        int cleared = ~sparseWord();
        bench.write(RegisterMap.EVENTS, cleared);
        events &= ~cleared;
        expectEvents(enabled);
    }

    /** A word with about a quarter of its bits set. */
    private int sparseWord() {
        int half = random.nextInt();
        return half & random.nextInt();
    }

    private void expectEvents(int enabled) {
        bench.expect(RegisterMap.EVENTS, events);
        BusFault.requireEqual("irq", bench.irq() ? 1 : 0, (events & enabled) != 0 ? 1 : 0);
    }

    Verdict counts() {
        return new Verdict(legalFrames, refusals, resets, bench.clocks(), Optional.empty());
    }

    /** The frames since reset, as lines of a frame file. */
    List<String> lines() {
        return sinceReset.stream().map(job -> job.line(variant.format())).toList();
    }

    private void judgePackets() {
        int outputs = wrapper.outputs().size();
        while (IntStream.range(0, outputs)
                .noneMatch(output -> bench.packets(output).isEmpty())) {
            if (packetsJudged == sinceReset.size()) {
                throw new BusFault("a packet comes after the last frame");
            }
            Job job = sinceReset.get(packetsJudged);
            if (job.flaw() == Flaw.FLUSHED) {
                job = fate.apply(job, bench.packets(0).element().refused());
                sinceReset.set(packetsJudged, job);
                events |= job.events();
            }
            for (int output = 0; output < outputs; output++) {
                judge(job, wrapper.outputs().get(output), bench.packets(output).remove());
            }
            refusals += job.isRefused() ? 1 : 0;
            legalFrames += job.isRefused() ? 0 : 1;
            packetsJudged++;
        }
    }

    private void judge(Job job, Port port, PacketSink.Packet packet) {
        String where = "frame %d on %s: ".formatted(packetsJudged, port.name());
        if (packet.refused() != job.isRefused()) {
            throw new BusFault(
                    where + (job.isRefused() ? "not refused, despite " + job.flaw() : "refused, although it is legal"));
        }
        if (wrapper.padsEmptyFrames() && packet.bytes().limit() == 0) {
            throw new BusFault(where + "a word with no bytes, despite --pad-empty");
        }
        job.output().ifPresent(output -> {
            byte[] raw = new RawBytes(port).add(output).paddedWith(0);
            ByteBuffer due = ByteBuffer.wrap(raw.length == 0 && wrapper.padsEmptyFrames() ? new byte[1] : raw);
            ByteBuffer bytes = packet.bytes();
            if (bytes.limit() != due.limit()) {
                throw new BusFault(where + bytes.limit() + " bytes, but the model gives " + due.limit());
            }
            int place = bytes.mismatch(due);
            if (place >= 0) {
                throw new BusFault("%sbyte %d is 0x%02x, but the model gives 0x%02x"
                        .formatted(where, place, bytes.get(place), due.get(place)));
            }
        });
    }

    /** Repeats a step, which takes clocks, until it succeeds or the streams have been silent for too long. */
    private void await(String what, BooleanSupplier step) {
        long start = bench.clocks();
        while (!step.getAsBoolean()) {
            long silence = bench.clocks() - Math.max(start, bench.lastWordClock());
            if (silence > SHORTEST_PATIENCE && silence > patience()) {
                throw new BusFault("frame %d: the wrapper hangs; no word has moved in %d clocks of waiting for %s"
                        .formatted(resultsJudged, silence, what));
            }
        }
    }

    /** The core may still be busy with the frame before. A data sheet promises nothing for a refused frame. */
    private long patience() {
        Notes notes = variant.notes();
        long clocks = 0;
        for (Job job :
                sinceReset.subList(Math.max(0, packetsJudged - 1), Math.min(sinceReset.size(), packetsJudged + 1))) {
            clocks += job.isRefused()
                    ? LONGEST_PATIENCE
                    : 4L * notes.latency().bound().applyAsInt(job.frame())
                            + 4L * notes.period().bound().applyAsInt(job.frame());
        }
        return Math.min(LONGEST_PATIENCE, clocks);
    }
}
