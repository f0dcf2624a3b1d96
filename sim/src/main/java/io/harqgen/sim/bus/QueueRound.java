package io.harqgen.sim.bus;

import io.harqgen.hdlgen.core.RandomFrames;
import io.harqgen.hdlgen.core.bus.AxiWrapper;
import io.harqgen.hdlgen.core.bus.RegisterMap;
import io.harqgen.model.frame.Frame;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToIntFunction;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Fills the queue of entries until a push is refused, and then the queue of results until some are lost. */
record QueueRound(AxiWrapper wrapper, Host host, RandomGenerator random) {
    private static final int DRAWS = 24;

    /** Registers around a queue may hold a few more than its depth. */
    private static final int SURPLUS = 8;

    /** A core that needs no packet takes entries until its own buffers are full. */
    private static final int MOST_PUSHES = 10_000;

    void play() {
        Jobs jobs = host.reset(true);
        Job shortest = shortestJob();
        BusBench bench = host.bench();
        bench.openOutputs(false);
        host.stage(shortest, false);
        int pushed = fillEntries();
        IntStream.range(0, pushed).forEach(entry -> host.send(List.of(jobs.of(shortest.frame()))));
        bench.openOutputs(true);
        for (int more = 0; more < SURPLUS; more++) {
            host.push(RegisterMap.PUSH_ONCE);
            host.send(List.of(jobs.of(shortest.frame())));
        }
        host.awaitPackets();
        int results = 0;
        while (host.takeResult()) {
            results++;
        }
        if (results < RegisterMap.QUEUE_DEPTH) {
            throw new BusFault("the queue of results holds only " + results);
        }
        host.loseResults();
        host.settle();
    }

    private Job shortestJob() {
        RandomFrames source = wrapper.variant().randomFrames(random.nextLong(), 0);
        ToIntFunction<Frame> period = wrapper.variant().notes().period().bound();
        return Stream.generate(() -> Job.of(source.next()))
                .limit(DRAWS)
                .min(Comparator.comparingInt(job -> period.applyAsInt(job.frame())))
                .orElseThrow();
    }

    /** Returns the entries that were accepted. */
    private int fillEntries() {
        BusBench bench = host.bench();
        for (int pushed = 0; pushed < MOST_PUSHES; pushed++) {
            int status = bench.read(RegisterMap.STATUS);
            int response = bench.tryWrite(RegisterMap.COMMAND, RegisterMap.PUSH_ONCE);
            if (response != ControlMaster.OKAY) {
                BusFault.requireEqual("bresp of a push with no room", response, ControlMaster.SLVERR);
                BusFault.requireEqual("STATUS before a refused push", status, 0);
                if (pushed < RegisterMap.QUEUE_DEPTH) {
                    throw new BusFault("the queue of entries holds only " + pushed);
                }
                return pushed;
            }
        }
        throw new BusFault("no push is refused, although " + MOST_PUSHES + " entries wait");
    }
}
