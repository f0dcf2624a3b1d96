package io.harqgen.hdlgen.cores.hop;

import io.harqgen.hdlgen.dsl.Circuit;
import io.harqgen.hdlgen.dsl.Ram;
import io.harqgen.hdlgen.dsl.Signal;
import io.harqgen.hdlgen.dsl.StateMachine;
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.stream.Fifo;
import io.harqgen.hdlgen.stream.Fork;
import io.harqgen.hdlgen.stream.Stream;
import io.harqgen.model.hop.HopPermutation;

/**
 * The shuffle in one RAM, two clocks an exchange. Between frames the RAM holds A[k] = k: reading a result out puts the
 * identity back, so only entries that no frame has used since reset need filling.
 */
final class HopShuffler {

    /** Evens out the one to three clocks that a draw takes. */
    private static final int DRAWS_QUEUED = 4;

    private enum Phase {
        IDLE,
        FILL,
        SHUFFLE,
        SETTLE,
        EMIT
    }

    private final Circuit m;
    private final Ram table;
    private final int width;
    private final StateMachine<Phase> phase;
    private final Signal readAddress;
    private final Signal write;
    private final Signal writeAddress;
    private final Signal writeData;

    private HopShuffler(Circuit m, int depth) {
        this.m = m;
        width = Value.bitsFor(depth - 1L);
        table = m.ram("entries", width, depth);
        phase = m.stateMachine("phase", Phase.IDLE);
        readAddress = m.wire("read_address", width);
        write = m.reg("write", 1).init(0);
        writeAddress = m.reg("write_address", width);
        writeData = m.reg("write_data", width);
    }

    /** Adds {@code top}, the highest index, to the settings. A refused frame has one entry. */
    static Stream withTop(Stream settings, HopSettings hop) {
        return settings.with(
                SuperframePlanner.TOP_BLOCK,
                settings.get(hop.m())
                        .minus(1)
                        .resize(hop.indexWidth())
                        .onlyIf(settings.bad().not()));
    }

    /** A[0] to A[m - 1] as data, with last and the fields of the job, for each job with {@code seed} and {@code top}. */
    static Stream build(Stream jobs, HopPermutation shuffle, int maxM) {
        Circuit m = jobs.circuit();
        var copies = new Fork(jobs.stage("job"));
        Stream drawJob = copies.branch("draw_job");
        Stream shuffleJob = copies.branch("shuffle_job");
        Stream draws = m.module(
                "draws",
                "Draws the position x for each exchange from the shift register.",
                () -> Fifo.of("queue", HopDrawGenerator.of(drawJob, shuffle.taps()), DRAWS_QUEUED));
        return m.module(
                "shuffler",
                "Exchanges the entries in RAM, then reads them out and puts the identity back.",
                () -> new HopShuffler(m, Math.max(2, maxM)).run(shuffleJob, draws));
    }

    private Stream run(Stream job, Stream draws) {
        Value top = job.get(SuperframePlanner.TOP_BLOCK);
        Signal k = m.reg("k", width).init(0);
        Stream reads =
                Stream.of(m, "emit", phase.is(Phase.EMIT)).with(job.fields()).with(Stream.LAST, k.eq(top));
        Value entry = table.read("entry", readAddress, reads.ready());
        Stream results = reads.stage("result").with(Stream.DATA, entry);
        table.write(writeAddress, writeData, write);
        job.readyWhen(reads.fire().and(reads.last()));

        write.set(0);
        readAddress.set(k);
        // The RAM's output register must be free before the next frame's reads start.
        phase.in(
                Phase.IDLE,
                () -> phase.goTo(Phase.FILL, job.valid().and(results.valid().not())));
        fill(top);
        exchange(top, draws, entry);
        phase.in(Phase.EMIT, () -> {
            store(k, k, reads.ready());
            m.when(reads.ready(), () -> k.set(k.plus(1).onlyIf(reads.last().not())));
            phase.goTo(Phase.IDLE, job.ready());
        });
        return results;
    }

    private void fill(Value top) {
        Signal filled = m.reg("filled", width + 1).init(0);
        Value enough = m.wire("filled_enough", filled.gt(top.extend(width + 1)));
        phase.in(Phase.FILL, () -> {
            store(filled.low(width), filled.low(width), enough.not());
            m.when(enough.not(), () -> filled.set(filled.plus(1)));
            phase.goTo(Phase.SHUFFLE, enough);
        });
    }

    /** An exchange reads A[i], reads A[x], writes A[x] and writes A[i] in four clocks; the next starts after two. */
    private void exchange(Value top, Stream draws, Value entry) {
        Signal i = m.reg("i", width);
        Signal x = m.reg("x", width).init(0);
        Signal hasI = m.reg("has_entry_i", draws.fire()).init(0);
        Signal hasX = m.reg("has_entry_x", hasI).init(0);
        // The exchange before may still be writing A[i] when it is read, so its value is taken from there.
        Signal forward = m.reg("forward", 1);
        Signal moved = m.reg("moved", width);
        Value entryI = m.wire("entry_i", forward.choose(moved, entry));
        Value previousI = m.reg("previous_i", i);

        draws.readyWhen(phase.is(Phase.SHUFFLE).and(hasI.not()));
        phase.in(Phase.FILL, () -> i.set(top));
        phase.in(Phase.SHUFFLE, () -> {
            readAddress.set(i);
            phase.goTo(Phase.SETTLE, draws.fire().and(i.eq(0)));
        });
        m.when(draws.fire(), () -> {
            x.set(draws.get(HopDrawGenerator.X));
            forward.set(x.eq(i));
        });
        m.when(hasI, () -> {
            readAddress.set(x);
            moved.set(entryI);
            store(x, entryI, Value.TRUE);
            i.set(i.minus(1));
        });
        m.when(hasX, () -> store(previousI, entry, Value.TRUE));
        phase.in(Phase.SETTLE, () -> phase.goTo(Phase.EMIT, hasI.or(hasX).not()));
    }

    private void store(Value address, Value data, Value enable) {
        write.set(enable);
        writeAddress.set(address);
        writeData.set(data);
    }
}
