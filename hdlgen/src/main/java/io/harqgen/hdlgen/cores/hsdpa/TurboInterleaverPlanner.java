package io.harqgen.hdlgen.cores.hsdpa;

import io.harqgen.hdlgen.dsl.Arithmetic;
import io.harqgen.hdlgen.dsl.Circuit;
import io.harqgen.hdlgen.dsl.Signal;
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.stream.Calculation;
import io.harqgen.hdlgen.stream.MultiBuffer;
import io.harqgen.hdlgen.stream.Serial;
import io.harqgen.hdlgen.stream.Stream;
import io.harqgen.hdlgen.stream.StreamField;
import io.harqgen.hdlgen.stream.Walk;
import io.harqgen.model.hsdpa.TurboInterleaver;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** What the turbo interleaver needs to know about a block size, and the two tables that it fills for each block. */
final class TurboInterleaverPlanner {
    static final StreamField<Value> ORDER = StreamField.bits("order");
    static final StreamField<Value> LAST_ROW = StreamField.bits("last_row");
    static final StreamField<Value> LAST_POWER = StreamField.bits("last_power");
    static final StreamField<Value> NARROW = StreamField.flag("narrow");
    static final StreamField<Value> LAST_COLUMN = StreamField.bits("last_column");
    static final StreamField<Value> EXCHANGE = StreamField.flag("exchange");
    private static final StreamField<Value> ROOT = StreamField.bits("root");
    private static final StreamField<Value> FACTORS_FIELD = StreamField.bits("factors");
    private static final StreamField<Value> FINAL_TURN = StreamField.bits("final_turn");
    private static final StreamField<Value> ADDITION = StreamField.bits("addition");
    private static final StreamField<Value> NUMBER = StreamField.bits("number");
    private static final StreamField<Value> Q = StreamField.bits("q");
    private static final StreamField<Value> DIVIDES = StreamField.flag("divides");

    /** Bits in a column number, and in an exponent. */
    static final int COLUMN_BITS = 8;

    static final int ROW_BITS = 5;
    static final int STEP_BITS = 7;

    private static final int MOST_ROWS = 20;
    /** Of the blocks with fewer rows, K = 530 has the most columns. */
    private static final int LAST_COLUMN_OF_FEW_ROWS = 52;

    private static final int ROOT_BITS = 5;
    private static final int CANDIDATE_BITS = 5;
    /** No p - 1 has more prime factors above 6. */
    private static final int FACTORS = 2;

    private TurboInterleaverPlanner() {}

    /**
     * Adds to jobs with {@code top} = K - 1: {@code order}, a position among the row orders; {@code last_row} and
     * {@code last_column}; {@code last_power} = p - 2; {@code narrow} if there are p - 1 columns; and {@code exchange}.
     */
    static Stream of(Stream jobs, int maxK) {
        Circuit m = jobs.circuit();
        var shape = new Calculation("shape", jobs);
        Value top = jobs.get(TurboSizeSettings.TOP);
        BiFunction<Integer, Integer, Value> within =
                (from, to) -> shape.let("from" + from, top.ge(from - 1L).and(top.lt(to)));
        Value fixed = within.apply(481, 530);
        Value ten = within.apply(160, 200).or(fixed);
        Value special = within.apply(2281, 2480).or(within.apply(3161, 3210));
        Value five = within.apply(1, 159);
        Value order = shape.let(
                "order", Value.concat(five.or(special).not(), five.or(ten).not()));
        Value rows = shape.let(
                "rows",
                m.table(
                        "rows",
                        order,
                        ROW_BITS,
                        index -> TurboInterleaver.ROW_ORDERS.get(index).size()));
        Calculation.Division needed = shape.divide("columns", top, rows, COLUMN_BITS);

        // Words that no block reads repeat the last that one does, so that a small max-k leaves high bits constant.
        int mostColumns = Math.max(LAST_COLUMN_OF_FEW_ROWS, (maxK - 1) / MOST_ROWS);
        Value found = m.rom(
                        "primes",
                        COLUMN_BITS + ROOT_BITS + FACTORS * CANDIDATE_BITS,
                        LongStream.range(0, 1 << COLUMN_BITS)
                                .map(lastColumn -> primeEntry(Math.min(lastColumn, mostColumns)))
                                .toArray())
                .read("prime_entry", needed.quotient(), Value.TRUE);
        shape.pause("looking_up");
        Value entry = shape.let("entry", found);
        Value lastPower = entry.low(COLUMN_BITS);
        Value beyond =
                shape.let("beyond", needed.quotient().extend(COLUMN_BITS + 1).minus(lastPower.extend(COLUMN_BITS + 1)));
        Value narrow = shape.let("narrow", beyond.top().or(beyond.eq(0)).and(fixed.not()));
        Value lastRow = shape.let("last_row", rows.minus(1));
        return shape.finish()
                .with(ORDER, order)
                .with(LAST_ROW, lastRow)
                .with(LAST_POWER, lastPower)
                .with(NARROW, narrow)
                .with(LAST_COLUMN, fixed.choose(lastPower.like(52), narrow.choose(lastPower, needed.quotient())))
                .with(EXCHANGE, beyond.eq(2).and(needed.remainder().eq(lastRow)))
                .with(ROOT, entry.slice(COLUMN_BITS, ROOT_BITS))
                .with(FACTORS_FIELD, entry.dropLow(COLUMN_BITS + ROOT_BITS))
                .hold("shaped");
    }

    /** Writes of v^j mod p, less one, for j = 0 to p - 2. Each takes v clocks, as v - 1 additions modulo p. */
    static Stream powers(Stream jobs) {
        Circuit m = jobs.circuit();
        int width = COLUMN_BITS + 2;
        Stream exponents = Walk.indices("exponent", jobs, MultiBuffer.PLACE, jobs.get(LAST_POWER), 2);
        Stream held = exponents.with(FINAL_TURN, exponents.get(ROOT).minus(1)).stage("power");
        Stream turns = Serial.repeatUpTo(ADDITION, held, held.get(FINAL_TURN));
        Value opening = m.wire("opening", turns.get(ADDITION).eq(0));
        Stream writes = turns.filter(opening);
        Signal sum = m.reg("sum", COLUMN_BITS).init(0);
        Signal step = m.reg("power_step", COLUMN_BITS);
        Signal wrappingStep = m.reg("wrapping_step", width);

        m.when(
                turns.fire(),
                () -> m.when(opening, () -> {
                            step.set(sum.plus(1));
                            wrappingStep.set(sum.extend(width)
                                    .plus(held.get(LAST_POWER).extend(width).not()));
                        })
                        .otherwise(() -> sum.set(Arithmetic.plusModulo(m, "sum", sum, step, wrappingStep)
                                .onlyIf(turns.last().not()))));
        return writes.with(Stream.DATA, sum).with(Stream.LAST, held.last()).slice("power_write");
    }

    /** Writes of q mod (p - 1) for each row, where q is 1 and then the primes above 6 that do not divide p - 1. */
    static Stream steps(Stream jobs) {
        Circuit m = jobs.circuit();
        Stream candidates =
                Walk.indices("candidate", jobs, NUMBER, jobs.get(LAST_ROW).plus(FACTORS), 2);
        Value number = candidates.get(NUMBER);
        Value divides = Arithmetic.any(IntStream.range(0, FACTORS)
                .mapToObj(k -> number.eq(candidates.get(FACTORS_FIELD).slice(k * CANDIDATE_BITS, CANDIDATE_BITS)))
                .toList());
        Stream listed = candidates
                .with(
                        Q,
                        m.table(
                                "q",
                                number,
                                STEP_BITS,
                                index -> index == 0 ? 1 : TurboInterleaver.PRIMES.get(Math.min(index, 22) - 1)))
                .with(DIVIDES, divides)
                .hold("listed");
        Value row = listed.tally("row", listed.get(DIVIDES).not().extend(ROW_BITS));
        Stream rows = listed.with(MultiBuffer.PLACE, row)
                .with(Stream.LAST, row.eq(listed.get(LAST_ROW)))
                .filter(listed.get(DIVIDES).not().and(row.le(listed.get(LAST_ROW))))
                .hold("kept");

        Signal loaded = m.reg("q_loaded", 1).init(0);
        Signal rest = m.reg("q_rest", STEP_BITS);
        Value less = m.wire(
                "q_less",
                rest.extend(COLUMN_BITS + 1)
                        .plus(rows.get(LAST_POWER).extend(COLUMN_BITS + 1).not()));
        Stream reduced = Stream.of(m, "reduced", loaded.and(less.top()))
                .with(rows.fields())
                .with(Stream.DATA, rest);
        rows.readyWhen(reduced.fire());
        loaded.set(rows.valid().and(rows.ready().not()));
        rest.set(loaded.choose(less.top().choose(rest, less.low(STEP_BITS)), rows.get(Q)));
        return reduced.hold("step_write");
    }

    /** For the columns that a block needs, less one: p - 2, v, and the candidates for q that divide p - 1. */
    private static long primeEntry(long lastColumn) {
        List<Integer> primes = TurboInterleaver.PRIMES;
        int p = primes.stream().filter(prime -> lastColumn <= prime).findFirst().orElseThrow();
        int none = (1 << CANDIDATE_BITS) - 1;
        int[] factors = IntStream.concat(
                        IntStream.range(1, none).filter(k -> (p - 1) % primes.get(k - 1) == 0),
                        IntStream.of(none, none))
                .toArray();
        long entry = ((long) factors[1] << CANDIDATE_BITS) | factors[0];
        return (((entry << ROOT_BITS) | TurboInterleaver.primitiveRoot(p)) << COLUMN_BITS) | (p - 2);
    }
}
