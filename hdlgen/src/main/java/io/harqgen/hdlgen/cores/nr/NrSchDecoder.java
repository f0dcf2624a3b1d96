package io.harqgen.hdlgen.cores.nr;

import static io.harqgen.hdlgen.cores.harq.BlockCombiner.LANES;
import static io.harqgen.hdlgen.cores.harq.BlockCombiner.LANE_BITS;

import io.harqgen.hdlgen.cores.bits.ByteSlots;
import io.harqgen.hdlgen.cores.harq.BlockReceiver;
import io.harqgen.hdlgen.cores.harq.SumScaler;
import io.harqgen.hdlgen.cores.ldpc.LdpcCodes;
import io.harqgen.hdlgen.cores.ldpc.decoder.LdpcDecoder;
import io.harqgen.hdlgen.cores.ldpc.decoder.LdpcShape;
import io.harqgen.hdlgen.dsl.Arithmetic;
import io.harqgen.hdlgen.dsl.Circuit;
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.dsl.Vec;
import io.harqgen.hdlgen.stream.Calculation;
import io.harqgen.hdlgen.stream.Fifo;
import io.harqgen.hdlgen.stream.Fork;
import io.harqgen.hdlgen.stream.Serial;
import io.harqgen.hdlgen.stream.Slots;
import io.harqgen.hdlgen.stream.Stream;
import io.harqgen.hdlgen.stream.StreamField;
import io.harqgen.hdlgen.stream.Walk;

/**
 * The LDPC decoder as a {@link BlockReceiver} needs it. It loads a block's columns up to the last that was received, with
 * the fillers marked, and gives the block's bytes without them.
 */
final class NrSchDecoder {
    /** The last LLR that is loaded. */
    private static final StreamField<Value> LAST_LLR = StreamField.bits("last_llr");

    private static final StreamField<Value> WORD = StreamField.bits("word");
    private static final StreamField<Value> PART = StreamField.bits("part");

    private static final StreamField<Value> IS_EXTRA = StreamField.bits("is_extra");
    private static final StreamField<Value> ENDS = StreamField.flag("ends");
    private static final int COLUMN_BITS = 7;

    private NrSchDecoder() {}

    /** See {@link BlockReceiver.Parts#decoded}. One job is under way at a time, and the next block's sums wait in a queue. */
    static Stream of(LdpcShape shape, Stream allJobs, Stream sums, int mostWords) {
        Circuit m = allJobs.circuit();
        var steps = new Fork(allJobs);
        Stream scaleJob = steps.branch("scale_job");
        Stream sizeJob = steps.branch("size_job");
        Stream bitJob = steps.branch("bit_job");
        Stream queued = Fifo.of("queue_sums", sums.only(Stream.DATA, Stream.LAST), 1 << Value.bitsFor(mostWords - 1L))
                .delay("queue_read")
                .slice("queued");
        Stream llrs = m.scope(
                "scaler",
                () -> SumScaler.scaled(
                                queued.during("job_sums", scaleJob),
                                shape.levels().llrBits())
                        .only(Stream.DATA, Stream.LAST)
                        .slice("llrs"));
        Stream jobs = sizeJob;
        var copies = new Fork(m.scope("columns", () -> sized(jobs)));
        Stream decoderJob = copies.branch("decoder_job");
        Stream feederJob = copies.branch("feeder_job");
        Stream beats = m.module("feeder", "Each block's received columns, with the fillers marked.", () -> {
            Stream words = resized(llrs, feederJob)
                    .with(NrSchPlanner.FILLER_START, jobs.get(NrSchPlanner.FILLER_START))
                    .with(NrRateMatcher.FILLER_END, jobs.get(NrRateMatcher.FILLER_END));
            return split(FillerMarker.of(words).slice("marked"), shape.beat());
        });
        Stream bits = m.module(
                "decoder",
                "The layered min-sum decoder.",
                () -> LdpcDecoder.of(shape, decoderJob.with(Stream.BAD, Value.FALSE), beats));
        return m.scope("bytes", () -> bytes(bits.during("job_bits", bitJob), jobs.get(ByteSlots.BYTES), shape.beat()));
    }

    /** The information columns are always loaded, since the fillers may lie beyond all that was received. */
    private static Stream sized(Stream jobs) {
        var steps = new Calculation("size", jobs);
        Value zc = jobs.get(LdpcCodes.ZC);
        int width = jobs.get(NrRateMatcher.SIZE).width() + 1;
        Value received = Value.concat(Value.constant(LANES - 1, LANE_BITS), jobs.get(BlockReceiver.LAST_RECEIVED));
        Value within = steps.let(
                "within",
                Arithmetic.min(
                        received.resize(width),
                        jobs.get(NrRateMatcher.SIZE).extend(width).minus(1)));
        Value least = steps.let(
                "least", jobs.get(NrRateMatcher.FILLER_END).extend(width).minus(1));
        Value last = steps.let("last", Arithmetic.max(within, least));
        Value columns = steps.let(
                "columns",
                steps.divide("column", last, zc, COLUMN_BITS).quotient().plus(1));
        Value lastLlr = steps.let(
                "last_llr", steps.multiply("llrs", zc, columns).resize(width).minus(1));
        return steps.finish().with(LdpcDecoder.COLUMNS, columns).with(LAST_LLR, lastLlr);
    }

    /** The job's words: zeros once the LLRs have ended. Those that are left over are zeros too, and are dropped. */
    private static Stream resized(Stream llrs, Stream jobs) {

        Stream slots = Walk.indices(
                "slot", jobs.keeping(LAST_LLR), WORD, jobs.get(LAST_LLR).dropLow(LANE_BITS), 1);
        // An extra slot after the last word waits for what is left over.
        Stream all = Serial.repeatUpTo(IS_EXTRA, slots.with(ENDS, slots.last()), slots.last());
        Value isExtra = all.get(IS_EXTRA);
        Stream words = Slots.fill("resized", all, llrs, isExtra.not(), isExtra, isExtra)
                .filter(isExtra.not());
        return words.with(Stream.DATA, words.data().onlyIf(words.get(Slots.FILLED)))
                .with(Stream.LAST, words.get(ENDS))
                .without(Stream.BAD)
                .delay("word");
    }

    /** Each word as several of the decoder's beats. */
    private static Stream split(Stream words, int beat) {
        if (beat == LANES) {
            return words.only(Stream.DATA, Stream.LAST);
        }
        Value lastPart = words.get(LAST_LLR).low(LANE_BITS).dropLow(Integer.numberOfTrailingZeros(beat));
        Stream parts =
                Serial.repeatUpTo(PART, words, lastPart.or(words.last().not().repeat(lastPart.width())));
        return parts.with(Stream.DATA, Vec.split(parts.data(), LANES / beat).get(parts.get(PART)))
                .only(Stream.DATA, Stream.LAST)
                .slice("beat");
    }

    private static Stream bytes(Stream bits, Value count, int beat) {
        int each = Byte.SIZE / beat;
        Value lastBeat = bits.circuit()
                .reg(
                        "last_beat",
                        count.appendZeros(Integer.numberOfTrailingZeros(each)).minus(1));
        Value isLast = bits.tally("beat", lastBeat.like(1)).eq(lastBeat);
        Stream wanted = bits.filter(bits.earlierInFrame("in_fillers", isLast).not())
                .with(BlockReceiver.TIE, bits.get(LdpcDecoder.TIE))
                .only(Stream.DATA, BlockReceiver.TIE.name());
        return Serial.collect("byte", wanted, each).slice("out");
    }
}
