package io.harqgen.hdlgen.cores.ctc;

import io.harqgen.hdlgen.dsl.Arithmetic;
import io.harqgen.hdlgen.dsl.Circuit;
import io.harqgen.hdlgen.dsl.Signal;
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.stream.MultiBuffer;
import io.harqgen.hdlgen.stream.Stream;
import io.harqgen.hdlgen.stream.Walk;
import io.harqgen.model.ctc.CtcSize;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.IntStream;

/** Holds a block and reads it in natural and interleaved order together, a couple of each every clock. */
final class CtcInterleaver {
    private static final int PHASES = 4;
    private static final String INDEX = "index";

    private CtcInterleaver() {}

    /** Beats with the couples {@code natural} and {@code interleaved}, A lowest, and with the setting {@code n}. */
    static Stream of(Stream settings, Stream couples, CtcSizes sizes) {
        Circuit m = couples.circuit();
        int n = sizes.largest().n();
        Value top = sizes.lookup(m, "top", settings.get(sizes.setting()), size -> size.n() - 1);
        List<Stream> jobs = settings.with("top", top).hold("sized").fork("write_job", "read_job");
        Stream places = Walk.indices("place", jobs.get(0), INDEX, jobs.get(0).get("top"), 2);
        Stream writes = couples.joinFrames("arriving", places).slice("write");
        Stream reads = addresses(jobs.get(1).hold("waiting"), sizes).skid("read");

        // j and P(j) always differ in parity, so one memory of even couples and one of odd serve both orders.
        var buffer = new MultiBuffer("block", writes, reads, 2);
        Value oddWrite = writes.get(INDEX).bit(0);
        Value place = writes.get(INDEX).dropLow(1);
        Value even = buffer.memory("even", n / 2, place, writes.data(), oddWrite.not(), reads.get("even_address"));
        Value odd = buffer.memory("odd", n / 2, place, writes.data(), oddWrite, reads.get("odd_address"));
        Stream out =
                buffer.out().with("even_couple", even).with("odd_couple", odd).delay("fetched");
        Value oddTurn = out.get("odd_turn");
        return out.with("natural", oddTurn.choose(out.get("odd_couple"), out.get("even_couple")))
                .with(
                        "interleaved",
                        oddTurn.choose(
                                out.get("even_couple"), out.get("odd_couple").reversed()));
    }

    /** P(j) / 2 grows by one of four steps, modulo N / 2, and is back at 0 after a block. */
    private static Stream addresses(Stream jobs, CtcSizes sizes) {
        Circuit m = jobs.circuit();
        Stream counted = Walk.indices("j", jobs, INDEX, jobs.get("top"), 2);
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
                        "step",
                        listed.get(INDEX)
                                .low(2)
                                .select(steps.keySet().stream().map(listed::get).toList()))
                .delay("chosen");
        // The complement of (N - 1) / 2 is -N / 2.
        Value minusHalf = chosen.get("top").dropLow(1).extend(width + 1).not();
        Stream stepping = chosen.with(
                        "wrapping_step", chosen.get("step").extend(width + 1).plus(minusHalf))
                .delay("stepping");

        Signal half = m.reg("half_p", width).init(0);
        m.when(
                stepping.fire(),
                () -> half.set(
                        Arithmetic.plusModulo(m, "half_p", half, stepping.get("step"), stepping.get("wrapping_step"))));
        Value oddTurn = stepping.get(INDEX).bit(0);
        Value natural = stepping.get(INDEX).dropLow(1);
        return stepping.with("even_address", oddTurn.choose(half, natural))
                .with("odd_address", oddTurn.choose(natural, half))
                .with("odd_turn", oddTurn)
                .delay("addressed");
    }

    private static int halfStep(CtcSize size, int phase) {
        int step = size.p0() + size.offset(phase + 1) - size.offset(phase);
        return Math.floorMod(step + (phase % 2 == 0 ? 1 : -1), size.n()) / 2;
    }
}
