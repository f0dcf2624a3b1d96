package io.harqgen.hdlgen.cores.nr;

import io.harqgen.hdlgen.cores.bits.ByteSlots;
import io.harqgen.hdlgen.cores.harq.LengthPlanner;
import io.harqgen.hdlgen.cores.ldpc.LdpcCodes;
import io.harqgen.hdlgen.dsl.Arithmetic;
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.stream.Calculation;
import io.harqgen.hdlgen.stream.Stream;
import io.harqgen.hdlgen.stream.StreamField;
import io.harqgen.model.bits.Crc;
import io.harqgen.model.circular.BaseGraph;
import io.harqgen.model.nr.CodeBlocks;
import java.util.List;
import java.util.Optional;
import java.util.function.ToIntFunction;

/**
 * Segmentation: the sizes of a transport block's code blocks, in about {@link #CLOCKS} clocks a frame.
 *
 * <p>It takes the settings. It keeps their fields, and adds those below, those of {@link ByteSlots} and {@link NrRateMatcher}, and
 * {@link LdpcCodes#ZC}. The sizes of a refused frame are junk. {@link GroupPlanner#codeBlocks} then gives a job for each
 * code block, with all that {@link NrRateMatcher} takes.
 */
final class NrSchPlanner {
    /** The most clocks that a frame's plan takes. */
    static final int CLOCKS = 125;

    /** What code block groups and symbols of one bit add to that. */
    static final int EXTRA_CLOCKS = 30;

    /** In the order of {@link ByteSlots#WHICH_CRC}. */
    static final List<Crc> CRCS = List.of(Crc.CRC24A, Crc.CRC16);

    /** K' - 2 Zc, where the fillers start in the code word without its punctured columns. */
    static final StreamField<Value> FILLER_START = StreamField.bits("filler_start");

    static final StreamField<Value> FILLER = StreamField.bits("filler");

    /** K. */
    static final StreamField<Value> INFORMATION_BITS = StreamField.bits("information_bits");

    static final StreamField<Value> NCB = StreamField.bits("ncb");

    private static final int LARGEST_ZC = 384;
    private static final int ZC_BITS = Value.bitsFor(LARGEST_ZC);
    private static final int BYTE_BITS = 3;
    private static final int CRC_BYTES = 3;
    private static final int PIECE_BITS = Value.bitsFor(largestBytes(BaseGraph.ONE));

    /** A lifting size has no more significant bits than this. */
    private static final int ZC_DIGITS = 4;

    private final Stream settings;
    private final NrSchSettings sch;
    private final LdpcCodes codes;
    private final Calculation steps;

    private NrSchPlanner(Stream settings, NrSchSettings sch) {
        this.settings = settings;
        this.sch = sch;
        codes = sch.codes();
        steps = new Calculation("plan", settings);
    }

    /** A job for each frame, straight from registers. */
    static Stream of(Stream settings, NrSchSettings sch) {
        return settings.circuit()
                .module(
                        "planner",
                        "The code blocks of each transport block.",
                        () -> new NrSchPlanner(settings, sch).build());
    }

    private Stream build() {
        Value a = settings.get(sch.a());
        Value shortCrc = steps.let("short_crc", a.le(CodeBlocks.LARGEST_WITH_CRC16));
        int width = Math.max(PIECE_BITS, a.width() - BYTE_BITS) + 1;
        Value bytes = steps.let(
                "bytes",
                a.dropLow(BYTE_BITS)
                        .extend(width)
                        .plus(Value.concat(shortCrc.not(), Value.TRUE).extend(width)));
        Value several = steps.let(
                "several",
                bytes.gt(codes.ofGraph(settings, NrSchPlanner::largestBytes).extend(width)));
        Value blocks = blocks(bytes, several);
        Calculation.Division pieces = steps.divide("piece", bytes, blocks, PIECE_BITS);
        Value piece = pieces.quotient();
        Value blockBytes =
                steps.let("block_bytes", piece.plus(piece.like(CRC_BYTES).onlyIf(several)));
        Value blockBits = blockBytes.appendZeros(BYTE_BITS);
        Value anyZc = liftingSize(blockBits, bytes);
        Value zc = anyZc.low(Value.bitsFor(codes.largestZc()));

        int places = Value.bitsFor(codes.longest());
        Value codedBits = steps.let("coded_bits", columns(zc, BaseGraph::columns, places));
        Value information = steps.let("information", columns(zc, BaseGraph::informationColumns, places));
        Value filler = steps.let("filler", information.minus(blockBits.resize(places)));
        Value fillerStart = steps.let(
                "filler_start", blockBits.resize(places).minus(zc.appendZeros(1).resize(places)));
        Value ncb = limited(codedBits);
        Value fillerEnd = steps.let("filler_end", fillerStart.plus(filler));
        Value stored = NrRateMatcher.withoutFillers(
                steps,
                "stored",
                settings.with(FILLER_START, fillerStart).with(FILLER, filler),
                ncb.extend(NrRateMatcher.placeBits(codes.longest())));

        Optional<GroupPlanner> groups = sch.cbg().map(cbg -> new GroupPlanner(steps, settings, cbg, blocks));
        Value sent = groups.map(GroupPlanner::sentBlocks).orElse(blocks);
        var lengths = new LengthPlanner(steps, settings, sch.channel(), blocks, sent);
        Value unequal = steps.let(
                "unequal", a.low(BYTE_BITS).ne(0).or(pieces.remainder().ne(0)));
        Value tooLarge = steps.let("too_large", anyZc.gt(codes.largestZc()).or(a.gt(sch.most(CodeBlocks::a))));
        Value illegal = steps.let("illegal", settings.bad());
        Value bad = steps.let(
                "bad",
                Arithmetic.any(List.of(
                        illegal, unequal, tooLarge, lengths.misfits(), groups.isPresent() ? sent.eq(0) : Value.FALSE)));
        Stream jobs = lengths.addedTo(steps.finish());
        return groups.map(own -> own.addedTo(jobs))
                .orElse(jobs)
                .with(Stream.BAD, bad)
                .with(ByteSlots.WHICH_CRC, shortCrc)
                .with(ByteSlots.SEVERAL, several)
                .with(ByteSlots.BYTES, blockBytes)
                .with(LdpcCodes.ZC, zc)
                .with(FILLER_START, fillerStart)
                .with(FILLER, filler)
                .with(INFORMATION_BITS, information)
                .with(NrRateMatcher.SIZE, codedBits)
                .with(NrRateMatcher.STORED, stored)
                .with(NrRateMatcher.FILLER_END, fillerEnd)
                .with(NCB, ncb);
    }

    /** C. The quotient has room for every legal code of {@code a}, so that no count wraps to a smaller one. */
    private Value blocks(Value bytes, Value several) {
        int most = sch.most(CodeBlocks::a) / Byte.SIZE / (largestBytes(BaseGraph.TWO) - CRC_BYTES) + 2;
        Value room = codes.ofGraph(settings, graph -> largestBytes(graph) - CRC_BYTES);
        Value further = steps.divide("further", steps.let("last_byte", bytes.minus(1)), room, Value.bitsFor(most))
                .quotient();
        return steps.let("blocks", further.onlyIf(several).plus(1));
    }

    /** The least size that is no less than K' / Kb: one more than (K' - 1) / Kb with its low bits set. */
    private Value liftingSize(Value blockBits, Value bytes) {
        Value kb = steps.let(
                "kb",
                codes.ofGraph(
                        settings.get(LdpcCodes.GRAPH),
                        graph -> graph == BaseGraph.ONE ? kb(graph.informationColumns()) : kbOfGraphTwo(bytes)));
        Value below = steps.divide("below", steps.let("last_bit", blockBits.minus(1)), kb, ZC_BITS)
                .quotient();
        Value filled = steps.let(
                "filled",
                Value.concat(
                        ZC_BITS,
                        bit -> bit + ZC_DIGITS < ZC_BITS
                                ? below.bit(bit)
                                        .or(below.dropLow(bit + ZC_DIGITS).ne(0))
                                : below.bit(bit)));
        return steps.let("zc", filled.plus(1));
    }

    private static Value kbOfGraphTwo(Value bytes) {
        return bytes.gt(640 / Byte.SIZE)
                .choose(
                        kb(10),
                        bytes.gt(560 / Byte.SIZE)
                                .choose(kb(9), bytes.gt(192 / Byte.SIZE).choose(kb(8), kb(6))));
    }

    private static Value kb(int columns) {
        return Value.constant(columns, Value.bitsFor(BaseGraph.ONE.informationColumns()));
    }

    private Value columns(Value zc, ToIntFunction<BaseGraph> count, int width) {
        return codes.ofGraph(
                settings.get(LdpcCodes.GRAPH), graph -> Arithmetic.scaled(zc, count.applyAsInt(graph), width));
    }

    private Value limited(Value codedBits) {
        Value nref = settings.get(sch.nref());
        Value limits = steps.let("limits", nref.ne(0).and(nref.lt(codedBits.extend(nref.width()))));
        return steps.let("ncb", limits.choose(nref.low(codedBits.width()), codedBits));
    }

    private static int largestBytes(BaseGraph graph) {
        return graph.informationColumns() * LARGEST_ZC / Byte.SIZE;
    }
}
