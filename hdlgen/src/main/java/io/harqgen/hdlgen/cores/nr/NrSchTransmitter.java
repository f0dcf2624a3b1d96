package io.harqgen.hdlgen.cores.nr;

import io.harqgen.hdlgen.cores.bits.ByteSlots;
import io.harqgen.hdlgen.cores.bits.CodeBlockCutter;
import io.harqgen.hdlgen.cores.bits.GoldScrambler;
import io.harqgen.hdlgen.cores.ldpc.LdpcCodes;
import io.harqgen.hdlgen.cores.ldpc.LdpcEncoder;
import io.harqgen.hdlgen.cores.qam.SymbolBeats;
import io.harqgen.hdlgen.cores.qam.SymbolPacker;
import io.harqgen.hdlgen.dsl.Circuit;
import io.harqgen.hdlgen.dsl.Signal;
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.stream.Fifo;
import io.harqgen.hdlgen.stream.Fork;
import io.harqgen.hdlgen.stream.Gearbox;
import io.harqgen.hdlgen.stream.JobQueue;
import io.harqgen.hdlgen.stream.Stream;
import io.harqgen.hdlgen.stream.StreamField;
import java.util.Optional;

/**
 * The shared channel's transmitter. Three code blocks are under way: one loads, one is encoded into the circular buffer,
 * and one is read from it. Each block's job goes to all of these parts at once, and waits in registers for the later ones.
 *
 * <p>It takes the settings and the transport block, with a byte in a beat for each symbol in one. It gives {@link
 * SymbolBeats} with {@code data}, {@code count}, {@code mod}, {@code last} and {@code bad}.
 */
final class NrSchTransmitter {
    /** Whether a code block ends its transmission. */
    private static final StreamField<Value> FINAL_BLOCK = StreamField.flag("final_block");

    /** Whether a word of the code word is in {@link LdpcEncoder#FIRST_COLUMN}. */
    private static final StreamField<Value> IN_FIRST_COLUMN = StreamField.flag("in_first_column");

    private static final StreamField<Value> LEAPS = StreamField.flag("leaps");

    /** The frames that may be under way between the input and the output, when each has one code block. */
    private static final int FRAMES = 3;

    private final Circuit m;
    private final NrSchSettings sch;
    private final LdpcCodes codes;
    private final SymbolBeats beats;
    private final int lanes;

    /** The bits that go into the encoder in a clock, and into the circular buffer. */
    private final int pieceBits;

    NrSchTransmitter(Circuit m, NrSchSettings sch, SymbolBeats beats, int lanes) {
        this.m = m;
        this.sch = sch;
        codes = sch.codes();
        this.lanes = codes.most(zc -> LdpcCodes.lanesOf(zc, lanes));
        this.beats = beats;
        pieceBits = pieceBits(beats);
    }

    /** As many as the largest symbols of a beat have. */
    static int pieceBits(SymbolBeats beats) {
        return beats.symbols() * NrRateMatcher.LANES;
    }

    Stream build(Stream settings, Stream in) {
        var frames = new Fork(NrSchPlanner.of(settings, sch));
        Stream codingFrame = frames.branch("coding_frame");
        Stream scramblingFrame = frames.branch("scrambling_frame");
        var jobs = new Fork(m.module(
                "block_planner",
                "Each code block's share of the transmission, and the columns that it comes from.",
                () -> blockJobs(codingFrame)));
        Stream cutJob = jobs.branch("cut_job");
        Stream wordJob = sent("word", jobs.branch("word_job"));
        Stream codeJob = sent("code", jobs.branch("code_job"));
        Stream writeJob = sent("write", jobs.branch("write_job"));
        Stream readJob = sent("read", jobs.branch("read_job"));

        Stream cut = m.module(
                "cutter",
                "The transport block's CRC, its code blocks, and theirs.",
                () -> CodeBlockCutter.of(cutJob, in, NrSchPlanner.CRCS).skid("cut"));
        // The input may prove too long or too short in a block that is not sent.
        Optional<Fork> copies = sch.cbg().map(groups -> new Fork(cut));
        Stream blocks =
                sent("block", copies.map(fork -> fork.branch("coded_bytes")).orElse(cut));
        Optional<Stream> verdicts = copies.map(fork -> fork.branch("judged_bytes")
                .filter(cut.last().and(cut.get(ByteSlots.FINAL_BLOCK)))
                .only(Stream.BAD));
        Stream words = m.module(
                "gearbox",
                "Each code block and its fillers in the encoder's words.",
                () -> PieceGearbox.toWords(wordJob, NrSchPlanner.INFORMATION_BITS, blocks, lanes));
        Stream columns = queued(
                m.module("encoder", "The columns of each code word that will be sent.", () -> encoded(codeJob, words)));
        Stream symbols = NrRateMatcher.buffered(
                m,
                () -> placed(columns.during("column_word", JobQueue.of("write", writeJob, 2))),
                () -> NrBitSelector.places(JobQueue.of("read", readJob, 2)),
                sch.mods(),
                codes.longest(),
                pieceBits);
        Stream frame = symbols.with(Stream.LAST, symbols.last().and(symbols.get(FINAL_BLOCK)))
                .slice("joined");
        Stream joined = verdicts.map(own -> frame.awaiting("judged", JobQueue.of("verdict", own, FRAMES))
                        .slice("judged_symbol"))
                .orElse(frame);
        return m.module(
                "scrambler",
                "The Gold sequence, which runs on across the code blocks.",
                () -> scrambled(joined, JobQueue.of("seed", scramblingFrame, FRAMES))
                        .stage("out"));
    }

    /** Drops the beats of code blocks that are not sent, whether or not the consumer is ready. */
    private static Stream sent(String name, Stream beats) {
        if (!beats.has(GroupPlanner.SENT)) {
            return beats;
        }
        return beats.split(beats.get(GroupPlanner.SENT), name + "_sent", name + "_unsent")
                .onlyChosen();
    }

    private Stream scrambled(Stream joined, Stream frames) {
        if (beats.symbols() == 1) {
            return GoldScrambler.scrambled("gold", joined, frames, sch.gold(), beats);
        }
        var copies = new Fork(frames);
        Stream packingJob = copies.branch("packing_job");
        Stream seedJob = copies.branch("seed_job");
        return GoldScrambler.scrambled("gold", packed(joined, packingJob.hold("packing")), seedJob, sch.gold(), beats);
    }

    /** Full beats: one that a code block leaves short is filled from the next block. */
    private Stream packed(Stream joined, Stream frames) {
        Stream counted = joined.with(Stream.COUNT, joined.get(NrRateMatcher.SYMBOLS));
        Stream full = Gearbox.convert("gears", counted, sch.mods().lanes(), beats.symbols())
                .slice("full")
                .during("named", frames.only(Stream.fieldOf(sch.mods().setting())));
        return new SymbolPacker(beats).packed(full).slice("packed");
    }

    private Stream blockJobs(Stream frames) {
        Value stored = frames.get(NrRateMatcher.STORED).extend(NrRateMatcher.placeBits(codes.longest(), pieceBits));
        Stream blocks = GroupPlanner.codeBlocks(frames.with(NrRateMatcher.STORED, stored)
                .with(PieceGearbox.TOP_LANE, topLane(frames.get(LdpcCodes.ZC))));
        return ColumnPlanner.of(NrBitSelector.planned(
                blocks.with(FINAL_BLOCK, sch.cbg().isPresent() ? blocks.get(GroupPlanner.FINAL_SENT) : blocks.last())
                        .hold("shared"),
                sch.mods(),
                pieceBits));
    }

    private Value topLane(Value zc) {
        int width = Math.max(1, Value.bitsFor(lanes - 1L));
        return codes.sizes().stream()
                .map(size -> Value.constant(LdpcCodes.lanesOf(size, lanes) - 1L, width)
                        .onlyIf(zc.eq(size)))
                .reduce(Value::or)
                .orElseThrow();
    }

    private Stream encoded(Stream jobs, Stream words) {
        Stream job = jobs.keeping(
                        LdpcCodes.GRAPH,
                        LdpcCodes.ZC,
                        LdpcEncoder.FIRST_COLUMN,
                        LdpcEncoder.LAST_COLUMN,
                        LdpcEncoder.LIMIT_COLUMN)
                .hold("encoder_job");
        return LdpcEncoder.columns(job, words, codes, lanes).slice("encoded");
    }

    /** The queue has room for the information columns, which leave it a piece a clock while the parity is worked out. */
    private Stream queued(Stream columns) {
        int words = codes.largestGraph().informationColumns() * codes.most(zc -> LdpcCodes.wordsOf(zc, lanes));
        Stream marked = columns.with(
                IN_FIRST_COLUMN, columns.get(LdpcEncoder.COLUMN).eq(columns.get(LdpcEncoder.FIRST_COLUMN)));
        return Fifo.of(
                        "column_queue",
                        marked.only(Stream.DATA, Stream.LAST, Stream.BAD, IN_FIRST_COLUMN.name()),
                        1 << Value.bitsFor(words - 1L))
                .stage("queued");
    }

    /** The words in pieces, each with its place. They follow each other from 0, but for one leap to the first column. */
    private Stream placed(Stream words) {
        Stream cut = PieceGearbox.toPieces(words, pieceBits);
        Value inFirst = cut.get(IN_FIRST_COLUMN);
        Stream pieces = cut.with(
                        LEAPS, inFirst.and(cut.earlierInFrame("leapt", inFirst).not()))
                .with(
                        Stream.COUNT,
                        cut.get(PieceGearbox.TOP_BIT)
                                .extend(Value.bitsFor(pieceBits))
                                .plus(1))
                .delay("picked");
        Value leap = pieces.get(ColumnPlanner.FIRST_START);
        Signal next = m.reg("next_start", leap.width()).init(0);
        Value start = m.wire("piece_start", pieces.get(LEAPS).choose(leap, next));
        m.when(
                pieces.fire(),
                () -> next.set(start.plus(pieces.count().extend(start.width()))
                        .onlyIf(pieces.last().not())));
        return pieces.with(NrBufferWriter.START, start).delay("started");
    }
}
