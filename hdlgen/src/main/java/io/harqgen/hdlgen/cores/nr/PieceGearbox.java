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
 * Between beats of W bits, a power of two, and words of P lanes, where P changes from block to block. A word moves as
 * ceil(P / W) pieces, one a clock, of which only the last can be short. So no shifter is wider than a beat, and there is no
 * gap between blocks.
 */
final class PieceGearbox {
    /** Of a job: P - 1. */
    static final StreamField<Value> TOP_LANE = StreamField.bits("top_lane");

    /** Of a piece: its bits, less one. */
    static final StreamField<Value> TOP_BIT = StreamField.bits("top_bit");

    private static final StreamField<Value> PIECE = StreamField.bits("piece");
    private static final StreamField<Value> FINAL_PIECE = StreamField.flag("final_piece");

    /** The bits that earlier pieces have left of the latest beat. */
    private static final StreamField<Value> SPARE = StreamField.bits("spare");

    /** Whether a piece needs more bits than are spare. */
    private static final StreamField<Value> NEEDS_BEAT = StreamField.flag("needs_beat");

    private PieceGearbox() {}

    /**
     * A packet of words for each job: a packet of beats, and then zeros. Lanes from P up hold junk.
     *
     * @param bits the job's field with the packet's bits: two words or more, and enough to reach the last beat. A bad job
     *     takes one beat, and gives one word.
     */
    static Stream toWords(Stream jobs, StreamField<Value> bits, Stream beats, int lanes) {
        int width = beats.data().width();
        var walk = new Walk("word", jobs);
        // The bits left are counted less one, as P is: adding the complement subtracts P, and 2 P - 1 is only wiring.
        Signal left = walk.reg("bits_left", jobs.get(bits).minus(1));
        Value top = walk.get(TOP_LANE);
        walk.eachStep(() -> left.set(left.plus(top.extend(left.width()).not())));
        Value twoWordsLeft = left.eq(Value.concat(Value.TRUE, top).extend(left.width()));
        Stream pieces = numbered(walk.until(jobs.bad(), twoWordsLeft), width).stage("numbered");
        Value spare = pieces.tally("spare", pieces.get(TOP_BIT).not());
        Stream slots = pieces.with(SPARE, spare)
                .with(NEEDS_BEAT, pieces.get(TOP_BIT).ge(spare))
                .slice("slot");
        Stream pairs = paired(slots, beats).stage("pair");
        Value aligned = jobs.circuit().wire("aligned", pairs.data().shiftLeft(pairs.get(SPARE)));
        return collected(pairs.with(Stream.DATA, aligned.dropLow(width)), lanes);
    }

    /** The pieces of words that have {@link #TOP_LANE}, each with {@link #TOP_BIT} and its word's fields. */
    static Stream toPieces(Stream words, int width) {
        int count = piecesOf(words.data().width(), width);
        Stream pieces = numbered(words, width);
        return pieces.with(
                Stream.DATA,
                Vec.split(words.data().extend(count * width), count).get(pieces.get(PIECE)));
    }

    private static Stream numbered(Stream words, int width) {
        int placeBits = Value.bitsFor(width - 1L);
        Value top = words.get(TOP_LANE)
                .extend(Math.max(placeBits + 1, words.get(TOP_LANE).width()));
        Stream pieces = Serial.repeatUpTo(PIECE, words, top.dropLow(placeBits));
        Value isFinal = pieces.get(PIECE).eq(top.dropLow(placeBits));
        return pieces.with(FINAL_PIECE, isFinal)
                .with(TOP_BIT, top.low(placeBits).or(isFinal.not().repeat(placeBits)));
    }

    /** Each slot with the latest beat and, above that, the next one if it needs it. */
    private static Stream paired(Stream slots, Stream beats) {
        Value needs = slots.get(NEEDS_BEAT);
        Value takes = needs.and(
                slots.earlierInFrame("beats_ended", needs.and(beats.last())).not());
        Stream filled = slots.passWhen("filled", takes.not().or(beats.valid()));
        beats.readyWhen(filled.ready().and(slots.valid()).and(takes));
        Value fresh = beats.data().onlyIf(takes);
        Value latest = slots.circuit().reg("latest", fresh, slots.fire().and(needs));
        Value refuses = takes.and(beats.bad());
        return filled.with(Stream.DATA, Value.concat(latest, fresh))
                .refusedIf(refuses.or(slots.earlierInFrame("beats_refused", refuses)));
    }

    private static Stream collected(Stream pieces, int lanes) {
        Circuit m = pieces.circuit();
        Stream words = pieces.keeping().filter(pieces.get(FINAL_PIECE)).stage("words");
        Value word = Value.concat(
                piecesOf(lanes, pieces.data().width()),
                piece -> m.reg(
                        "word_piece" + piece,
                        pieces.data(),
                        pieces.fire().and(pieces.get(PIECE).eq(piece))));
        return words.with(Stream.DATA, word.low(lanes));
    }

    static int piecesOf(int lanes, int width) {
        return (lanes + width - 1) / width;
    }
}
