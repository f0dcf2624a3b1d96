package io.harqgen.hdlgen.cores.nr;

import io.harqgen.hdlgen.dsl.Circuit;
import io.harqgen.hdlgen.dsl.Signal;
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.dsl.Vec;
import io.harqgen.hdlgen.stream.Serial;
import io.harqgen.hdlgen.stream.Stream;
import io.harqgen.hdlgen.stream.StreamField;
import io.harqgen.hdlgen.stream.Walk;

/**
 * Between bytes and words of P lanes, where P changes from block to block. A word moves as ceil(P / 8) pieces, one a
 * clock, of which only the last can be short. So no shifter is wider than a byte, and there is no gap between blocks.
 */
final class ByteGearbox {
    /** Of a job: P - 1. */
    static final StreamField<Value> TOP_LANE = StreamField.bits("top_lane");

    /** Of a piece: its bits, less one. */
    static final StreamField<Value> TOP_BIT = StreamField.bits("top_bit");

    private static final StreamField<Value> PIECE = StreamField.bits("piece");
    private static final StreamField<Value> FINAL_PIECE = StreamField.flag("final_piece");

    /** The bits that earlier pieces have left of the latest byte. */
    private static final StreamField<Value> SPARE = StreamField.bits("spare");

    /** Whether a piece needs more bits than are spare. */
    private static final StreamField<Value> NEEDS_BYTE = StreamField.flag("needs_byte");

    private static final int BYTE_BITS = 3;

    private ByteGearbox() {}

    /**
     * A packet of words for each job: a packet of bytes, and then zeros. Lanes from P up hold junk.
     *
     * @param bits the job's field with the packet's bits: two words or more, and no fewer than the bytes have. A bad job
     *     takes one byte, and gives one word.
     */
    static Stream toWords(Stream jobs, StreamField<Value> bits, Stream bytes, int lanes) {
        var walk = new Walk("word", jobs);
        // The bits left are counted less one, as P is: adding the complement subtracts P, and 2 P - 1 is only wiring.
        Signal left = walk.reg("bits_left", jobs.get(bits).minus(1));
        Value top = walk.get(TOP_LANE);
        walk.eachStep(() -> left.set(left.plus(top.extend(left.width()).not())));
        Value twoWordsLeft = left.eq(Value.concat(Value.TRUE, top).extend(left.width()));
        Stream pieces = numbered(walk.until(jobs.bad(), twoWordsLeft)).stage("numbered");
        Value spare = pieces.tally("spare", pieces.get(TOP_BIT).not());
        Stream slots = pieces.with(SPARE, spare)
                .with(NEEDS_BYTE, pieces.get(TOP_BIT).ge(spare))
                .slice("slot");
        Stream pairs = paired(slots, bytes).stage("pair");
        Value aligned = jobs.circuit().wire("aligned", pairs.data().shiftLeft(pairs.get(SPARE)));
        return collected(pairs.with(Stream.DATA, aligned.dropLow(Byte.SIZE)), lanes);
    }

    /** The pieces of words that have {@link #TOP_LANE}, each with {@link #TOP_BIT} and its word's fields. */
    static Stream toPieces(Stream words) {
        int count = piecesOf(words.data().width());
        Stream pieces = numbered(words);
        return pieces.with(
                Stream.DATA,
                Vec.split(words.data().extend(count * Byte.SIZE), count).get(pieces.get(PIECE)));
    }

    private static Stream numbered(Stream words) {
        Value top = words.get(TOP_LANE)
                .extend(Math.max(BYTE_BITS + 1, words.get(TOP_LANE).width()));
        Stream pieces = Serial.repeatUpTo(PIECE, words, top.dropLow(BYTE_BITS));
        Value isFinal = pieces.get(PIECE).eq(top.dropLow(BYTE_BITS));
        return pieces.with(FINAL_PIECE, isFinal)
                .with(TOP_BIT, top.low(BYTE_BITS).or(isFinal.not().repeat(BYTE_BITS)));
    }

    /** Each slot with the latest byte and, above that, the next one if it needs it. */
    private static Stream paired(Stream slots, Stream bytes) {
        Value needs = slots.get(NEEDS_BYTE);
        Value takes = needs.and(
                slots.earlierInFrame("bytes_ended", needs.and(bytes.last())).not());
        Stream filled = slots.passWhen("filled", takes.not().or(bytes.valid()));
        bytes.readyWhen(filled.ready().and(slots.valid()).and(takes));
        Value fresh = bytes.data().onlyIf(takes);
        Value latest = slots.circuit().reg("latest", fresh, slots.fire().and(needs));
        Value refuses = takes.and(bytes.bad());
        return filled.with(Stream.DATA, Value.concat(latest, fresh))
                .refusedIf(refuses.or(slots.earlierInFrame("bytes_refused", refuses)));
    }

    private static Stream collected(Stream pieces, int lanes) {
        Circuit m = pieces.circuit();
        Stream words = pieces.keeping().filter(pieces.get(FINAL_PIECE)).stage("words");
        Value word = Value.concat(
                piecesOf(lanes),
                piece -> m.reg(
                        "word_piece" + piece,
                        pieces.data(),
                        pieces.fire().and(pieces.get(PIECE).eq(piece))));
        return words.with(Stream.DATA, word.low(lanes));
    }

    static int piecesOf(int lanes) {
        return (lanes + Byte.SIZE - 1) / Byte.SIZE;
    }
}
