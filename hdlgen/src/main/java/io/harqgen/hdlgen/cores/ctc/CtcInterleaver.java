package io.harqgen.hdlgen.cores.ctc;

import io.harqgen.hdlgen.dsl.Arithmetic;
import io.harqgen.hdlgen.dsl.Circuit;
import io.harqgen.hdlgen.dsl.Signal;
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.stream.Fork;
import io.harqgen.hdlgen.stream.MultiBuffer;
import io.harqgen.hdlgen.stream.Stream;
import io.harqgen.hdlgen.stream.StreamField;
import io.harqgen.hdlgen.stream.Walk;
import io.harqgen.model.ctc.CtcSize;
import java.util.LinkedHashMap;
import java.util.stream.IntStream;

/** Holds a block and reads it in natural and interleaved order together, a couple of each every clock. */
final class CtcInterleaver {
    private static final int PHASES = 4;
    private static final StreamField<Value> INDEX = StreamField.bits("index");

    private static final StreamField<Value> TOP = StreamField.bits("top");
    private static final StreamField<Value> EVEN_ADDRESS = StreamField.bits("even_address");
    private static final StreamField<Value> ODD_ADDRESS = StreamField.bits("odd_address");
    private static final StreamField<Value> EVEN_COUPLE = StreamField.bits("even_couple");
    private static final StreamField<Value> ODD_COUPLE = StreamField.bits("odd_couple");
    private static final StreamField<Value> ODD_TURN = StreamField.flag("odd_turn");
    static final StreamField<Value> NATURAL = StreamField.bits("natural");
    static final StreamField<Value> INTERLEAVED = StreamField.bits("interleaved");
    private static final StreamField<Value> STEP = StreamField.bits("step");
    private static final StreamField<Value> WRAPPING_STEP = StreamField.bits("wrapping_step");

    private CtcInterleaver() {}

    /** Beats with the couples {@code natural} and {@code interleaved}, A lowest, and with the setting {@code n}. */
    static Stream of(Stream settings, Stream couples, CtcSizes sizes) {
        Circuit m = couples.circuit();
        int n = sizes.largest().n();
        Value top = sizes.lookup(m, "top", settings.get(sizes.setting()), size -> size.n() - 1);
        var jobs = new Fork(settings.with(TOP, top).hold("sized"));
        Stream writeJob = jobs.branch("write_job");
        Stream readJob = jobs.branch("read_job");
        Stream places = Walk.indices("place", writeJob, INDEX, writeJob.get(TOP), 2);
        Stream writes = couples.joinFrames("arriving", places).slice("write");
        Stream reads = addresses(readJob.hold("waiting"), sizes).skid("read");

        // j and P(j) always differ in parity, so one memory of even couples and one of odd serve both orders.
        var buffer = new MultiBuffer("block", writes, reads, 2);
        Value oddWrite = writes.get(INDEX).bit(0);
        Value place = writes.get(INDEX).dropLow(1);
        Value even = buffer.memory("even", n / 2, place, writes.data(), oddWrite.not(), reads.get(EVEN_ADDRESS));
        Value odd = buffer.memory("odd", n / 2, place, writes.data(), oddWrite, reads.get(ODD_ADDRESS));
        Stream out = buffer.out().with(EVEN_COUPLE, even).with(ODD_COUPLE, odd).delay("fetched");
        Value oddTurn = out.get(ODD_TURN);
        return out.with(NATURAL, oddTurn.choose(out.get(ODD_COUPLE), out.get(EVEN_COUPLE)))
                .with(
                        INTERLEAVED,
                        oddTurn.choose(out.get(EVEN_COUPLE), out.get(ODD_COUPLE).reversed()));
    }

    /** P(j) / 2 grows by one of four steps, modulo N / 2, and is back at 0 after a block. */
    private static Stream addresses(Stream jobs, CtcSizes sizes) {
        Circuit m = jobs.circuit();
        Stream counted = Walk.indices("j", jobs, INDEX, jobs.get(TOP), 2);
        int width = counted.get(INDEX).width() - 1;
        var steps = new LinkedHashMap<String, Value>();
        IntStream.range(0, PHASES)
                .forEach(phase -> steps.put(
                        "step" + phase,
                        sizes.lookup(
                                m,
                                "step" + phase,
                                counted.get(sizes.setting()),
                                width,
                                size -> halfStep(size, phase))));
        Stream listed = counted.with(steps).delay("listed");
        Stream chosen = listed.with(
                        STEP,
                        listed.get(INDEX)
                                .low(2)
                                .select(steps.keySet().stream().map(listed::get).toList()))
                .delay("chosen");
        // The complement of (N - 1) / 2 is -N / 2.
        Value minusHalf = chosen.get(TOP).dropLow(1).extend(width + 1).not();
        Stream stepping = chosen.with(
                        WRAPPING_STEP, chosen.get(STEP).extend(width + 1).plus(minusHalf))
                .delay("stepping");

        Signal half = m.reg("half_p", width).init(0);
        m.when(
                stepping.fire(),
                () -> half.set(
                        Arithmetic.plusModulo(m, "half_p", half, stepping.get(STEP), stepping.get(WRAPPING_STEP))));
        Value oddTurn = stepping.get(INDEX).bit(0);
        Value natural = stepping.get(INDEX).dropLow(1);
        return stepping.with(EVEN_ADDRESS, oddTurn.choose(half, natural))
                .with(ODD_ADDRESS, oddTurn.choose(natural, half))
                .with(ODD_TURN, oddTurn)
                .delay("addressed");
    }

    private static int halfStep(CtcSize size, int phase) {
        int step = size.p0() + size.offset(phase + 1) - size.offset(phase);
        return Math.floorMod(step + (phase % 2 == 0 ? 1 : -1), size.n()) / 2;
    }
}
