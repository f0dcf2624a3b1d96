package io.harqgen.hdlgen.cores.control;

import io.harqgen.hdlgen.dsl.Arithmetic;
import io.harqgen.hdlgen.dsl.Circuit;
import io.harqgen.hdlgen.dsl.Signal;
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.stream.Calculation;
import io.harqgen.hdlgen.stream.Flow;
import io.harqgen.hdlgen.stream.Fork;
import io.harqgen.hdlgen.stream.MultiBuffer;
import io.harqgen.hdlgen.stream.ReadModifyWrite;
import io.harqgen.hdlgen.stream.Serial;
import io.harqgen.hdlgen.stream.Stream;
import io.harqgen.hdlgen.stream.StreamField;
import io.harqgen.hdlgen.stream.Turns;
import io.harqgen.hdlgen.stream.Walk;
import io.harqgen.model.control.ShortCode;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Finds the best message of a {@link ShortCode} among all of them. Bits 1 to 5 of a message select a Hadamard row, bit 0 inverts
 * it, and bits 6 to 10 select a mask. So the LLRs are added up by row entry, and one transform for each mask scores 64 messages.
 * It works on one message at a time.
 */
public final class ShortDecoder {
    private static final int ROW_BITS = Integer.numberOfTrailingZeros(ShortCode.PERIOD);
    /** The highest number that the transforms must score, a run of ones. */
    private static final StreamField<Value> TOP = StreamField.bits("top_candidate", ShortCode.MOST_BITS - 1);

    private static final StreamField<Value> NUMBER = StreamField.bits("number");
    private static final StreamField<Value> READS = StreamField.flag("reads");
    private static final StreamField<Value> NEGATED = StreamField.flag("negated");

    private final Circuit m;
    private final int sumBits;
    /** High when a message has left. */
    private final Signal restarts;

    private ShortDecoder(Circuit m, int sumBits) {
        this.m = m;
        this.sumBits = sumBits;
        restarts = m.wire("restarts", 1);
    }

    /**
     * The bits of each message, one a beat, with a {@link ControlJob#VERDICT} of 1 if it passes.
     *
     * @param jobs a {@link ControlJob} each
     * @param llrs its {@link SentSlots#unpacked} slots
     */
    public static Stream of(Stream jobs, Stream llrs) {
        Circuit m = jobs.circuit();
        int sumBits = llrs.data().width() - 1 + jobs.get(ControlJob.SENT_BITS).width();
        return m.module(
                "short_decoder",
                "Tries every message of up to 11 bits.",
                () -> new ShortDecoder(m, sumBits).decoded(jobs, llrs));
    }

    /** The clocks for a message of {@code a} bits, at most, beside those of its LLRs. */
    public static int clocks(int a) {
        int threshold = 48;
        return ShortCode.PERIOD + Math.max(ShortCode.PERIOD, 1 << (a - 1)) + HadamardTransform.CLOCKS + threshold + a;
    }

    private Stream decoded(Stream waiting, Stream llrs) {
        Value bits = waiting.get(ControlJob.MESSAGE_BITS).resize(Value.bitsFor(ShortCode.MOST_BITS));
        Value top = m.table(
                "candidates",
                bits,
                ShortCode.MOST_BITS - 1,
                a -> (1 << Math.max(0, Math.min(a, ShortCode.MOST_BITS) - 1)) - 1);
        Stream job = waiting.with(TOP, top.or(top.like(3).onlyIf(SentSlots.isPair(waiting))))
                .hold("job");
        var jobs = new Fork(job);
        Value zero = llrs.data().like(0);
        Stream clears = Walk.indices(
                "clear",
                jobs.branch("clear_job"),
                NUMBER,
                Value.constant(ShortCode.PERIOD - 1, ROW_BITS),
                ShortCode.PERIOD);
        Stream reads = Walk.indices("read", jobs.branch("read_job"), NUMBER, lastNumber(job), ShortCode.PERIOD);
        Value entry = reads.get(NUMBER).low(ROW_BITS);
        Value terms = llrs.get(SentSlots.TERMS);
        Stream additions = Turns.of(
                        "addition",
                        List.of(
                                addition(clears, clears.get(NUMBER), zero).with(ReadModifyWrite.FRESH, Value.TRUE),
                                addition(
                                        llrs,
                                        SentSlots.isPair(llrs).choose(terms.low(ROW_BITS), terms.slice(1, ROW_BITS)),
                                        llrs.data()),
                                addition(reads, entry, zero)
                                        .with(READS, Value.TRUE)
                                        .with(
                                                NEGATED,
                                                maskTerms(entry)
                                                        .and(reads.get(NUMBER).dropLow(ROW_BITS))
                                                        .parity())))
                .stage("added");

        Flow sums = SumRam.of("sums", additions, sumBits);
        Flow masked = sums.filter(sums.get(READS))
                .with(Stream.DATA, Arithmetic.negatedIf(sums.data(), sums.get(NEGATED)))
                .next("masked");
        Best best = best(
                new HadamardTransform(
                                masked.valid().timeless(),
                                masked.data().timeless().asUnsigned())
                        .applied(m),
                job);

        Stream found = jobs.branch("result_job").passWhen("found", best.found());
        restarts.set(found.fire());
        var steps = new Calculation("threshold", found);
        Value passes = found.has(ControlJob.DTX)
                ? passes(steps, best.score(), energy(additions), found.get(ControlJob.DTX))
                : Value.TRUE;
        Stream result = steps.finish().with(ControlJob.VERDICT, passes).with(Stream.LAST, Value.TRUE);
        Stream message = Serial.repeatUpTo(
                NUMBER,
                result,
                result.get(ControlJob.MESSAGE_BITS).resize(bits.width()).minus(1));
        return message.with(
                        Stream.DATA,
                        best.message().shiftRight(message.get(NUMBER)).bit(0))
                .stage("message");
    }

    private static Value passes(Calculation steps, Value score, Value energy, Value dtx) {
        Value square = steps.multiply("square", score, score);
        Value least = steps.multiply("least", energy, dtx);
        int width = Math.max(square.width() + 2, least.width());
        return steps.let(
                "passes", score.ne(0).and(square.appendZeros(2).extend(width).ge(least.extend(width))));
    }

    private static Stream addition(Stream beats, Value entry, Value llr) {
        return beats.only(Stream.LAST)
                .with(MultiBuffer.PLACE, entry)
                .with(Stream.DATA, llr)
                .with(ReadModifyWrite.FRESH, Value.FALSE)
                .with(READS, Value.FALSE)
                .with(NEGATED, Value.FALSE);
    }

    private static Value lastNumber(Stream job) {
        return job.get(TOP).or(job.get(TOP).like(ShortCode.PERIOD - 1));
    }

    /** Which of bits 6 to 10 are terms of the position that has an entry. */
    private Value maskTerms(Value entry) {
        int[] byEntry = new int[ShortCode.PERIOD];
        IntStream.range(0, ShortCode.PERIOD)
                .map(ShortCode::column)
                .forEach(column -> byEntry[column / 2 % ShortCode.PERIOD] = column >> (1 + ROW_BITS));
        return m.table("mask_terms", entry, ShortCode.MOST_BITS - 1 - ROW_BITS, at -> byEntry[at]);
    }

    /** W. Only the LLRs' additions are not 0. */
    private Value energy(Stream additions) {
        int width = additions.data().width();
        Value magnitude = m.reg(
                        "magnitude",
                        Arithmetic.negatedIf(
                                        additions.data().asUnsigned(),
                                        additions.data().top())
                                .low(width - 1)
                                .onlyIf(additions.valid()))
                .init(0);
        int largest = 1 << (width - 2);
        Value square = m.reg(
                        "square",
                        m.table(
                                "squares",
                                magnitude,
                                Value.bitsFor((long) largest * largest),
                                size -> size <= largest ? size * size : 0))
                .init(0);
        Signal energy = m.reg("energy", sumBits + width - 3).init(0);
        energy.set(energy.plus(square.extend(energy.width())).onlyIf(restarts.not()));
        return energy;
    }

    private record Best(Value found, Value score, Value message) {}

    /** The scores come by rising number, so of equal ones the first stays. The pair's four messages are rows with no inversion. */
    private Best best(HadamardTransform scores, Stream job) {
        Value isPair = m.reg("is_pair", SentSlots.isPair(job));
        Value valid = m.reg("score_valid", scores.valid()).init(0);
        Value negative = m.reg("score_negative", scores.data().top());
        Value size = m.reg(
                "score",
                Arithmetic.negatedIf(scores.data(), scores.data().top()).low(sumBits - 1));
        Signal number = m.reg("candidate", job.get(TOP).width()).init(0);
        Signal score = m.reg("best_score", size.width()).init(0);
        Signal message = m.reg("best_message", ShortCode.MOST_BITS).init(0);
        Signal found = m.reg("is_found", 1).init(0);
        m.when(valid, () -> {
            number.set(number.plus(1));
            found.set(number.eq(lastNumber(job)));
            m.when(
                    number.and(job.get(TOP).not())
                            .eq(0)
                            .and(isPair.and(negative).not())
                            .and(size.gt(score)),
                    () -> {
                        score.set(size);
                        message.set(isPair.choose(number.extend(message.width()), Value.concat(negative, number)));
                    });
        });
        m.when(restarts, () -> List.of(number, score, message, found).forEach(register -> register.set(0)));
        return new Best(found, score, message);
    }
}
