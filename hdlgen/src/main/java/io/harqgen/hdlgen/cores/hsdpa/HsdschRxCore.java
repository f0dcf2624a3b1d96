package io.harqgen.hdlgen.cores.hsdpa;

import io.harqgen.hdlgen.core.CoreIo;
import io.harqgen.hdlgen.core.Declarations;
import io.harqgen.hdlgen.core.Model;
import io.harqgen.hdlgen.core.Notes;
import io.harqgen.hdlgen.core.Port;
import io.harqgen.hdlgen.core.Stimulus;
import io.harqgen.hdlgen.core.TypicalFrame;
import io.harqgen.hdlgen.cores.harq.Receiver;
import io.harqgen.hdlgen.cores.harq.SoftBufferSettings;
import io.harqgen.hdlgen.cores.harq.SoftCombiner;
import io.harqgen.hdlgen.cores.qam.Content;
import io.harqgen.hdlgen.cores.qam.Llrs;
import io.harqgen.hdlgen.dsl.Arithmetic;
import io.harqgen.hdlgen.dsl.Circuit;
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.stream.Calculation;
import io.harqgen.hdlgen.stream.Fork;
import io.harqgen.hdlgen.stream.MultiBuffer;
import io.harqgen.hdlgen.stream.Stream;
import io.harqgen.model.InputException;
import io.harqgen.model.frame.Domain;
import io.harqgen.model.frame.Field;
import io.harqgen.model.frame.Frame;
import io.harqgen.model.frame.Setting;
import io.harqgen.model.harq.Sources;
import io.harqgen.model.qam.Rearrangement;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;

/** The definition of {@code hsdsch-rx}. */
public final class HsdschRxCore implements Receiver {

    /** More banks clear sooner, but each should fill a block RAM. */
    private static final int MOST_BANKS = 16;

    private static final int LEAST_BANK = 512;

    private final HsdschSettings hsdsch;
    private final int capacity;
    private final int banks;
    private final Setting<Integer> coded;
    private final SoftBufferSettings buffers;
    private final Field out;
    private final Port input;
    private final Port output;

    public HsdschRxCore(Declarations core) {
        hsdsch = HsdschSettings.declare(core);
        int most = core.parameter(
                "max-nir", "The most sums stored for a process", Domain.range(8, HsdschSettings.LARGEST_SIZE), 86_400);
        coded = core.setting(HsdschSettings.coded());
        capacity = Math.max(
                8,
                Math.min(
                        most,
                        Math.min(hsdsch.nir().pin().orElse(most), coded.pin().orElse(most))));
        buffers = SoftBufferSettings.declare(core);
        banks = Math.max(
                2,
                Math.min(
                        MOST_BANKS,
                        Integer.highestOneBit(capacity * buffers.processes().count() / LEAST_BANK)));
        out = buffers.sums("out");
        input = core.input(hsdsch.mods().symbolPort(buffers.llr()));
        output = core.output(Port.of(out));
        core.checksLength();
        Content.HSDSCH_CHANNEL.enters(core);
        Content.UMTS_CODE_WORDS.leaves(core);
    }

    @Override
    public Sources sources(Frame frame) {
        return Sources.of(frame.get(coded), hsdsch.plan(frame, frame.get(coded))::send);
    }

    @Override
    public Model model() {
        return buffers.model(this, this::size, buffer -> Frame.of(out, buffer));
    }

    @Override
    public void build(CoreIo io) {
        Circuit m = io.circuit();
        Stream settings = io.settings();
        Stream symbols = io.input(input);
        int bankBits = Value.bitsFor(banks - 1L);
        int placeBits = Math.max(bankBits + 1, Value.bitsFor(capacity));

        var steps = new Calculation("plan", settings);
        Calculation.Division thirds = steps.divide(
                "streams",
                settings.get(coded),
                Value.constant(3, 2),
                coded.domain().width() - 1);
        Value x = thirds.quotient().low(Math.min(placeBits, thirds.quotient().width()));
        HarqPlanner.Plan plan = HarqPlanner.of(steps, settings, x, hsdsch);
        Value tooLarge = steps.let(
                "too_large", plan.stored().gt(capacity).or(thirds.quotient().gt(capacity)));
        Value bad = steps.let(
                "bad", Arithmetic.any(List.of(settings.bad(), thirds.remainder().ne(0), plan.impossible(), tooLarge)));
        Value stored = plan.stored().low(placeBits);
        Value lastWord = steps.let("last_place", stored.minus(1)).dropLow(bankBits);
        var jobs = new Fork(steps.finish().with(Stream.BAD, bad));
        Stream symbolJob = jobs.branch("symbol_job");
        Stream traceJob = jobs.branch("trace_job");
        Stream combineJob = jobs.branch("combine_job");
        Stream readJob = jobs.branch("read_job");

        Stream adds = m.module("tracer", "Traces each LLR back to its place in the soft buffer.", () -> {
            Stream places = SymbolAddressGenerator.of(symbolJob.with(Llrs.REARRANGE, plan.rearrange()), hsdsch);
            Stream llrs = Llrs.oneByOne(symbols.joinFrames("arriving", places), hsdsch.mods(), Rearrangement.HSDPA);
            return banked(HsdschLlrLocator.of(llrs, plan, hsdsch.mods(), placeBits), bankBits)
                    .slice("out")
                    .during("planned", traceJob.only());
        });
        Stream reads = m.module(
                "reader",
                "The place of each coded bit in the soft buffer.",
                () -> banked(
                                CodedBitLocator.of(
                                        CodedBitLocator.withPlan(readJob, plan).hold("job"), placeBits),
                                bankBits)
                        .slice("out"));
        Stream sized = combineJob
                .with(SoftCombiner.SIZE, Value.concat(x, stored))
                .with(SoftCombiner.LAST_WORD, lastWord)
                .hold("combining");
        Stream words = m.module(
                "combiner",
                "A soft buffer for each process.",
                () -> SoftCombiner.of(sized, adds, reads, buffers, banks, (capacity + banks - 1) / banks));
        Value sum = words.get(SoftCombiner.BANK)
                .select(IntStream.range(0, banks)
                        .mapToObj(bank -> words.data().slice(bank * out.width(), out.width()))
                        .toList());
        io.output(
                output,
                words.with(Stream.DATA, sum.onlyIf(words.get(CodedBitLocator.KEPT)))
                        .delay("chosen"));
    }

    @Override
    public void draw(Stimulus stimulus) {
        int sent = hsdsch.drawChannel(stimulus);
        buffers.draw(stimulus)
                .ifPresentOrElse(
                        earlier -> List.of(coded, hsdsch.nir())
                                .forEach(setting -> stimulus.set(setting, earlier.get(setting))),
                        () -> {
                            int most = Math.min(capacity, HsdschSettings.LARGEST_SIZE / 3);
                            int bits = 3
                                    * (stimulus.random().nextInt(3) == 0
                                            ? stimulus.size(1, most, 1)
                                            : stimulus.between(1, Math.min(most, sent)));
                            hsdsch.drawBuffer(stimulus, stimulus.set(coded, bits), sent);
                        });
        stimulus.fill(buffers.llr(), sent);
    }

    @Override
    public Optional<TypicalFrame> typicalFrame() {
        return Optional.of(HsdschSettings.TYPICAL_FRAME
                .with("coded", HsdschSettings.TYPICAL_CODED)
                .with("new", 1)
                .withRandom(HsdschSettings.TYPICAL_SENT, buffers.llr()));
    }

    @Override
    public Notes notes() {
        ToIntFunction<Frame> adding = frame ->
                hsdsch.symbols(frame) * frame.get(hsdsch.mods().setting()).bits() + frame.get(coded) / banks + 220;
        return new Notes(
                """
                Undoes `hsdsch-harq` on LLRs, and combines the transmissions of a block. A symbol's LLRs go in together,
                as `qam-demapper` gives them, and are added one a clock. The output is one sum a clock for each of the
                `coded` bits. Only the bits that the first stage leaves are stored: the lesser of `coded` and `nir`, which
                must not exceed `max-nir`. Those two numbers are a block's size.

                An LLR (log-likelihood ratio) is a soft bit: positive for 0, and larger the surer it is.
                A process is one of the blocks that are under way at a time, each waiting for its acknowledgement.

                """ + SoftBufferSettings.NOTES + "\n\n" + HsdschSettings.NOTES,
                "mod=qpsk codes=1 nir=9 xrv=0 coded=9 llr=" + "1,-1,0,".repeat(319) + "1,-1,0",
                new Notes.Clocks(
                        "the latency, and a clock for each coded bit",
                        frame -> adding.applyAsInt(frame) + frame.get(coded)),
                new Notes.Clocks("a clock for each LLR, one for every " + banks + " coded bits, and 220", adding));
    }

    private String size(Frame frame) {
        int stored = hsdsch.plan(frame, frame.get(coded)).storedBits();
        if (stored > capacity) {
            throw new InputException("the buffer must hold %d sums but has room for %d; lower nir, or raise max-nir"
                    .formatted(stored, capacity));
        }
        return "coded=%d of which %d are stored".formatted(frame.get(coded), stored);
    }

    private static Stream banked(Stream beats, int bankBits) {
        return beats.with(SoftCombiner.BANK, beats.get(CodedBitLocator.PLACE).low(bankBits))
                .with(MultiBuffer.PLACE, beats.get(CodedBitLocator.PLACE).dropLow(bankBits));
    }

    @Override
    public Map<String, String> smallConfiguration() {
        return Map.of("max-codes", "1", "mod", "qpsk", "max-nir", "8");
    }
}
