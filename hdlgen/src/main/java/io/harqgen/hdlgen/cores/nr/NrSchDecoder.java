package io.harqgen.hdlgen.cores.nr;

import io.harqgen.hdlgen.cores.bits.ByteSlots;
import io.harqgen.hdlgen.cores.harq.BlockReceiver;
import io.harqgen.hdlgen.cores.harq.ReceiverSizes;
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
 * the fillers marked, and gives the block's bytes without them. Blocks go in back to back.
 */
final class NrSchDecoder {
    /** The last LLR that is loaded. */
    private static final StreamField<Value> LAST_LLR = StreamField.bits("last_llr");

    /** The last of the decoder's bits that is no filler. */
    private static final StreamField<Value> LAST_BIT = StreamField.bits("last_bit");

    private static final StreamField<Value> WORD = StreamField.bits("word");
    private static final StreamField<Value> PART = StreamField.bits("part");

    private static final StreamField<Value> IS_EXTRA = StreamField.bits("is_extra");
    private static final StreamField<Value> ENDS = StreamField.flag("ends");
    private static final int COLUMN_BITS = 7;

    private final LdpcShape decoder;
    private final int llrBits;
    private final ReceiverSizes sizes;
    private final int lanes;
    private final int laneBits;

    NrSchDecoder(LdpcShape decoder, int llrBits, ReceiverSizes sizes) {
        this.decoder = decoder;
        this.llrBits = llrBits;
        this.sizes = sizes;
        lanes = sizes.shape().lanes();
        laneBits = Integer.numberOfTrailingZeros(lanes);
    }

    /** See {@link BlockReceiver.Parts#decoded}. A block's sums wait in a queue until all of them have been measured. */
    Stream decoded(Stream blocks, Stream sums) {
        Circuit m = blocks.circuit();
        var jobs = new Fork(m.scope("columns", () -> sized(blocks).hold("job")));
        Stream decoderJob = jobs.branch("decoder_job");
        Stream feederJob = jobs.branch("feeder_job");

        Stream queued = Fifo.of(
                        "queue_sums", sums.only(Stream.DATA, Stream.LAST), 1 << Value.bitsFor(sizes.blockWords() - 1L))
                .delay("queue_read")
                .slice("queued");
        Stream beats = m.module(
                "feeder", "Each block's received columns in the decoder's range, with the fillers marked.", () -> {
                    Stream llrs = SumScaler.scaled(resized(queued, feederJob), llrBits);
                    return split(FillerMarker.of(llrs, lanes).slice("marked"));
                });
        Stream bits = m.module(
                "decoder",
                "The layered min-sum decoder.",
                () -> LdpcDecoder.of(decoder, decoderJob.with(Stream.BAD, Value.FALSE), beats));
        return m.scope("bytes", () -> bytes(bits));
    }

    /** The information columns are always loaded, since the fillers may lie beyond all that was received. */
    private Stream sized(Stream jobs) {
        var steps = new Calculation("size", jobs);
        Value zc = jobs.get(LdpcCodes.ZC);
        int width = jobs.get(NrRateMatcher.SIZE).width() + 1;
        Value received = Value.concat(Value.TRUE.repeat(laneBits), jobs.get(BlockReceiver.LAST_RECEIVED));
        Value lastPlace = steps.let(
                "last_place", jobs.get(NrRateMatcher.SIZE).extend(width).minus(1));
        Value within = steps.let("within", Arithmetic.min(received.resize(width), lastPlace));
        Value least = steps.let(
                "least", jobs.get(NrRateMatcher.FILLER_END).extend(width).minus(1));
        Value last = steps.let("last", Arithmetic.max(within, least));
        Value columns = steps.let(
                "columns",
                steps.divide("column", last, zc, COLUMN_BITS).quotient().plus(1));
        Value lastLlr = steps.let(
                "last_llr", steps.multiply("llrs", zc, columns).resize(width).minus(1));
        Value lastBit = Value.concat(
                Value.constant(Byte.SIZE - 1, Value.bitsFor(Byte.SIZE - 1)),
                jobs.get(ByteSlots.BYTES).minus(1));
        return steps.finish()
                .with(LdpcDecoder.COLUMNS, columns)
                .with(LAST_LLR, lastLlr)
                .with(LAST_BIT, lastBit);
    }

    /** The job's words, with its fields: zeros once the sums have ended. Those that are left over are zeros too, and are dropped. */
    private Stream resized(Stream sums, Stream jobs) {
        Stream slots = Walk.indices("slot", jobs, WORD, jobs.get(LAST_LLR).dropLow(laneBits), 1);
        // An extra slot after the last word waits for what is left over.
        Stream all = Serial.repeatUpTo(IS_EXTRA, slots.with(ENDS, slots.last()), slots.last());
        Value isExtra = all.get(IS_EXTRA);
        Stream words = Slots.fill("resized", all, sums, isExtra.not(), isExtra, isExtra)
                .filter(isExtra.not());
        return words.with(Stream.DATA, words.data().onlyIf(words.get(Slots.FILLED)))
                .with(Stream.LAST, words.get(ENDS))
                .without(Stream.BAD)
                .delay("word");
    }

    /** Each word as several of the decoder's beats. */
    private Stream split(Stream words) {
        int beat = decoder.beat();
        if (beat == lanes) {
            return words.only(Stream.DATA, Stream.LAST);
        }
        Value lastPart = words.get(LAST_LLR).low(laneBits).dropLow(Integer.numberOfTrailingZeros(beat));
        Stream parts =
                Serial.repeatUpTo(PART, words, lastPart.or(words.last().not().repeat(lastPart.width())));
        return parts.with(Stream.DATA, Vec.split(parts.data(), lanes / beat).get(parts.get(PART)))
                .only(Stream.DATA, Stream.LAST)
                .slice("beat");
    }

    /** The decoder's beats, which have their job's fields, are cut or gathered to those of the bytes. */
    private Stream bytes(Stream bits) {
        int width = Byte.SIZE * sizes.shape().byteLanes();
        int pieceBits = Math.min(width, decoder.beat());
        int cuts = decoder.beat() / pieceBits;
        Stream pieces = Serial.repeat(PART, bits, cuts);
        Value lastPiece = pieces.get(LAST_BIT).dropLow(Integer.numberOfTrailingZeros(pieceBits));
        Value isLast = pieces.tally("piece", lastPiece.like(1)).eq(lastPiece);
        Stream wanted = pieces.filter(
                        pieces.earlierInFrame("in_fillers", isLast).not())
                .only()
                .with(Stream.DATA, Vec.split(pieces.data(), cuts).get(pieces.get(PART)))
                .with(Stream.LAST, isLast)
                .with(BlockReceiver.TIE, pieces.get(LdpcDecoder.TIE))
                .with(BlockReceiver.PASSES, pieces.get(LdpcDecoder.PASSES))
                .slice("wanted");
        return Serial.gather("byte", wanted, width / pieceBits);
    }
}
