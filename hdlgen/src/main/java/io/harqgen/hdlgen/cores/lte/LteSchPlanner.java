package io.harqgen.hdlgen.cores.lte;

import io.harqgen.hdlgen.cores.bits.ByteAligner;
import io.harqgen.hdlgen.cores.bits.ByteSlots;
import io.harqgen.hdlgen.cores.harq.BlockReceiver;
import io.harqgen.hdlgen.cores.harq.LengthPlanner;
import io.harqgen.hdlgen.dsl.Arithmetic;
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.stream.Calculation;
import io.harqgen.hdlgen.stream.Stream;
import io.harqgen.hdlgen.stream.StreamField;
import io.harqgen.model.bits.Crc;
import io.harqgen.model.circular.LteRateMatching;
import io.harqgen.model.lte.LteTransmission;
import io.harqgen.model.lte.LteTurboEncoder;
import io.harqgen.model.lte.QppInterleaver;
import java.util.List;

/**
 * Segmentation: the sizes of a transport block's code blocks, in about {@link #CLOCKS} clocks a frame. It counts bytes,
 * with the transport block made up to whole ones by {@link ByteAligner#PAD} of its fillers.
 */
final class LteSchPlanner {
    /** The most clocks that a frame's plan takes. */
    static final int CLOCKS = 125;

    static final List<Crc> CRCS = List.of(Crc.CRC24A);

    /** Of a frame: N_cb of its larger code blocks. */
    static final StreamField<Value> LARGER_NCB = StreamField.bits("larger_ncb");

    /** Of a frame: K+ in bytes, C-, and F. */
    private static final StreamField<Value> LARGER = StreamField.bits("larger_bytes");

    private static final StreamField<Value> SMALLER_BLOCKS = StreamField.bits("smaller_blocks");
    private static final StreamField<Value> FIRST_FILLER = StreamField.bits("first_filler");

    private static final int BYTE_BITS = 3;
    private static final int CRC_BYTES = 3;
    private static final int FEWEST_BYTES = QppInterleaver.MIN_K / Byte.SIZE;
    private static final int MOST_BYTES = QppInterleaver.MAX_K / Byte.SIZE;
    private static final int SIZE_BITS = Value.bitsFor(MOST_BYTES);

    /** K+ less K-, in bytes. */
    private static final int STEP_BYTES = 8;

    private LteSchPlanner() {}

    /** A job for each frame, straight from registers, with the settings and the pad. The sizes of a refused one are junk. */
    static Stream frames(Stream settings, LteSchSettings sch) {
        return settings.circuit()
                .module("planner", "The code blocks of each transport block.", () -> planned(settings, sch));
    }

    /**
     * A job for each code block, from a hold, with its frame's fields and what {@link ByteSlots}, the {@link LteEncoder} and
     * a {@link BufferPlanner} for some lanes take. A refused frame has one, of the least size and with one byte that is no filler.
     */
    static Stream codeBlocks(Stream frames, LteSchSettings sch, int lanes) {
        return frames.circuit()
                .module(
                        "block_planner",
                        "Each code block's size, and its share of the transmission.",
                        () -> sized(LengthPlanner.codeBlocks("block", frames).hold("shared"), sch, lanes));
    }

    private static Stream planned(Stream settings, LteSchSettings sch) {
        var steps = new Calculation("plan", settings);
        Value a = settings.get(sch.a());
        int width = Math.max(SIZE_BITS, a.width() - BYTE_BITS) + 1;
        Value pad = steps.let("pad", a.resize(BYTE_BITS).negate());
        // B - 1, in bytes.
        Value lastByte = steps.let(
                "last_byte",
                a.extend(width + BYTE_BITS).plus(Crc.CRC24A.width() - 1).dropLow(BYTE_BITS));
        Value several = steps.let("several", lastByte.ge(MOST_BYTES));
        int blockBits = Value.bitsFor(sch.largest().count());
        Value room = Value.constant(MOST_BYTES - CRC_BYTES, SIZE_BITS);
        Value blocks = steps.let(
                "blocks",
                steps.divide("further", lastByte, room, blockBits)
                        .quotient()
                        .onlyIf(several)
                        .plus(1));
        Value ownCrcs = steps.let(
                "own_crcs", Arithmetic.scaled(blocks, CRC_BYTES, width).onlyIf(several));
        Value lastOfAll = steps.let("last_of_all", lastByte.plus(ownCrcs));
        Value below = steps.divide("below", lastOfAll, blocks, SIZE_BITS).quotient();
        Value larger =
                steps.let("larger", steps.let("filled", lastBeforeSize(below)).plus(1));
        Value spare = steps.let(
                "spare", steps.multiply("all", larger, blocks).resize(width).plus(lastOfAll.not()));

        var lengths = new LengthPlanner(steps, settings, sch.channel(), blocks);
        Value nir = settings.get(sch.nir());
        Value share = steps.divide("share", nir, blocks).quotient();
        Value whole = steps.let("whole", bufferSize(larger, sch));
        Value limited = steps.let("limited", nir.ne(0));
        Value limits = steps.let("limits", limited.and(share.lt(whole.extend(share.width()))));
        Value ncb = steps.let("ncb", limits.choose(share.low(whole.width()), whole));
        Value cramped = steps.let("cramped", limited.and(share.lt(LteTransmission.FEWEST_PLACES)));
        Value tooLarge = steps.let(
                "too_large",
                larger.gt(sch.largestK() / Byte.SIZE).or(a.gt(sch.largest().a())));
        Value illegal = steps.let("illegal", settings.bad());
        Value bad = steps.let("bad", Arithmetic.any(List.of(illegal, cramped, tooLarge, lengths.misfits())));
        return lengths.addedTo(steps.finish())
                .with(Stream.BAD, bad)
                .with(ByteAligner.PAD, pad)
                .with(ByteSlots.WHICH_CRC, Value.FALSE)
                .with(ByteSlots.SEVERAL, several)
                .with(LARGER, larger)
                .with(LARGER_NCB, ncb)
                .with(SMALLER_BLOCKS, spare.dropLow(BYTE_BITS).resize(blockBits))
                .with(FIRST_FILLER, Value.concat(pad, spare.low(BYTE_BITS)));
    }

    /** One less than the least size above some bytes: from 64 up, a size has only 6 significant bits. */
    private static Value lastBeforeSize(Value bytes) {
        int digits = 6;
        Value between =
                Value.concat(BYTE_BITS, bit -> bytes.dropLow(digits + bit).ne(0));
        return bytes.lt(FEWEST_BYTES).choose(bytes.like(FEWEST_BYTES - 1), bytes.or(between.extend(bytes.width())));
    }

    /** A size in bytes and its tail fill one row more than the bytes alone do wholly. */
    private static Value bufferSize(Value bytes, LteSchSettings sch) {
        return Arithmetic.scaled(
                bytes.dropLow(BufferPlanner.COLUMN_BITS - BYTE_BITS).plus(1),
                (long) LteTurboEncoder.STREAMS * LteRateMatching.COLUMNS,
                Value.bitsFor(LteRateMatching.bufferSize(sch.longestStream())));
    }

    private static Stream sized(Stream blocks, LteSchSettings sch, int lanes) {
        var steps = new Calculation("size", blocks);
        Value block = blocks.get(LengthPlanner.BLOCK);
        Value larger = blocks.get(LARGER);
        Value smaller = steps.let("smaller", block.lt(blocks.get(SMALLER_BLOCKS)));
        Value bytes = steps.let(
                "bytes",
                blocks.bad()
                        .choose(
                                larger.like(FEWEST_BYTES),
                                larger.minus(larger.like(STEP_BYTES).onlyIf(smaller))));
        Value first = blocks.get(FIRST_FILLER);
        Value filler = steps.let(
                "filler", blocks.bad().choose(first.like(QppInterleaver.MIN_K - Byte.SIZE), first.onlyIf(block.eq(0))));
        Value carried =
                steps.let("carried", bytes.minus(filler.dropLow(BYTE_BITS).extend(bytes.width())));
        Value whole = steps.let("whole", bufferSize(bytes, sch));
        Value limits = steps.let("limits", blocks.get(LARGER_NCB).lt(whole));
        Value ncb = steps.let("ncb", limits.choose(blocks.get(LARGER_NCB), whole));
        Value top = Value.concat(Value.constant(LteTurboEncoder.TAIL - 1, BYTE_BITS), bytes);
        return steps.finish()
                .with(ByteSlots.BYTES, carried)
                .with(QppLanes.K, bytes.appendZeros(BYTE_BITS).low(Value.bitsFor(sch.largestK())))
                .with(BufferPlanner.TOP, top.resize(BufferPlanner.topBits(sch.longestStream(), lanes)))
                .with(BufferPlanner.FILLER, filler)
                .with(BufferPlanner.NCB, ncb)
                .with(BlockReceiver.LAST_PLACE, ncb.minus(1))
                .hold("sized");
    }
}
