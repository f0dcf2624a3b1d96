package io.harqgen.hdlgen.cores.hsdpa;

import io.harqgen.hdlgen.core.CoreIo;
import io.harqgen.hdlgen.core.Declarations;
import io.harqgen.hdlgen.core.Model;
import io.harqgen.hdlgen.core.Notes;
import io.harqgen.hdlgen.core.Port;
import io.harqgen.hdlgen.core.Stimulus;
import io.harqgen.hdlgen.core.TypicalFrame;
import io.harqgen.hdlgen.cores.control.ControlEnd;
import io.harqgen.hdlgen.cores.harq.Receiver;
import io.harqgen.hdlgen.cores.harq.SoftBufferSettings;
import io.harqgen.hdlgen.cores.harq.SoftCombiner;
import io.harqgen.hdlgen.cores.qam.Llrs;
import io.harqgen.hdlgen.dsl.Arithmetic;
import io.harqgen.hdlgen.dsl.Circuit;
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.dsl.Vec;
import io.harqgen.hdlgen.stream.Calculation;
import io.harqgen.hdlgen.stream.Fork;
import io.harqgen.hdlgen.stream.MultiBuffer;
import io.harqgen.hdlgen.stream.Serial;
import io.harqgen.hdlgen.stream.Stream;
import io.harqgen.hdlgen.stream.StreamField;
import io.harqgen.hdlgen.stream.Walk;
import io.harqgen.model.frame.Field;
import io.harqgen.model.frame.Frame;
import io.harqgen.model.frame.Setting;
import io.harqgen.model.harq.Sources;
import io.harqgen.model.hsdpa.SignalledChannel;
import io.harqgen.model.qam.Rearrangement;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;

/** The definition of {@code signalled-rx}. */
public final class SignalledRxCore implements Receiver {
    private static final int STREAM_BITS = Value.bitsFor(SignalledChannel.STREAMS - 1L);
    private static final StreamField<Value> PLACES = StreamField.bits("places");
    private static final StreamField<Value> STREAM = StreamField.bits("stream_number");
    /** For the interleaver's columns, the combiner's phases, and the registers between the parts. */
    private static final int OVERHEAD = 100;

    private final SignalledSettings settings;
    private final SoftBufferSettings buffers;
    private final Field out;
    private final Field request;
    private final Port input;
    private final Port output;
    private final Port status;

    public SignalledRxCore(Declarations core) {
        settings = SignalledSettings.declare(core, ControlEnd.RECEIVER);
        buffers = SoftBufferSettings.declare(core);
        out = buffers.sums("out");
        request = Field.words("next-xrv", settings.xrv().domain().width());
        input = core.input(settings.mods().symbolPort(buffers.llr()));
        output = core.output(Port.of(out).withLanes(SignalledChannel.STREAMS));
        status = core.output(Port.of(request).named("status"));
    }

    @Override
    public Sources sources(Frame frame) {
        return Sources.of(SignalledChannel.STREAMS * frame.get(settings.each()), settings.channel(frame)::apply);
    }

    @Override
    public Model model() {
        var heard = new HashMap<Integer, Set<Integer>>();
        return buffers.model(this, frame -> "stream-length=" + frame.get(settings.each()), (frame, sums) -> {
            Set<Integer> words =
                    heard.computeIfAbsent(frame.get(buffers.processes().setting()), process -> new HashSet<>());
            if (frame.get(buffers.fresh())) {
                words.clear();
            }
            words.add(frame.get(settings.xrv()));
            if (words.size() == settings.signalling().words()) {
                words.clear();
            }
            return Frame.of(out, sums)
                    .with(
                            request,
                            IntStream.iterate(0, word -> word + 1)
                                    .filter(word -> !words.contains(word))
                                    .findFirst()
                                    .orElseThrow());
        });
    }

    @Override
    public void build(CoreIo io) {
        Circuit m = io.circuit();
        Stream plans = SignalledPath.planned(io.settings(), settings);
        Value each = plans.get(StreamRateMatcher.EACH);
        var jobs = new Fork(plans.with(SoftCombiner.SIZE, each)
                .with(SoftCombiner.LAST_WORD, each.minus(1).resize(Value.bitsFor(settings.mostEach() - 1L)))
                .hold("job"));
        Stream coded = Serial.repeat(STREAM, words("coded", jobs.branch("place_job")), SignalledChannel.STREAMS);
        Stream places = coded.only(Stream.LAST)
                .with(Stream.DATA, Value.concat(coded.get(STREAM), coded.get(MultiBuffer.PLACE)))
                .slice("place");
        Stream sent =
                SignalledPath.symbols(jobs.branch("path_job"), places, settings).slice("gathered");
        Stream llrs = Llrs.oneByOne(
                io.input(input)
                        .joinFrames("arriving", sent.with(PLACES, sent.data()).without(Stream.DATA)),
                settings.mods(),
                Rearrangement.HSDPA);
        Value place = Vec.split(llrs.get(PLACES), settings.mods().lanes()).get(llrs.get(Llrs.POSITION));
        Stream adds = llrs.keeping(StreamField.of(Stream.DATA))
                .with(SoftCombiner.BANK, place.low(STREAM_BITS))
                .with(MultiBuffer.PLACE, place.dropLow(STREAM_BITS))
                .slice("addition");

        var lateJobs = new Fork(jobs.branch("late_job").hold("late_waiting"));
        Stream reads = words("read", lateJobs.branch("read_job")).slice("read_place");
        Stream combineJobs = lateJobs.branch("combine_job").hold("combining");
        var sums = new Fork(m.module(
                        "combiner",
                        "A soft buffer for each process.",
                        () -> SoftCombiner.of(
                                combineJobs, adds, reads, buffers, SignalledChannel.STREAMS, settings.mostEach()))
                .slice("sums"));
        io.output(
                output,
                sums.branch("to_output").with(Stream.COUNT, Value.constant(SignalledChannel.STREAMS, STREAM_BITS)));
        Stream ends = sums.branch("to_status");
        io.output(
                status,
                requests(ends.split(ends.last(), "frame_end", "unfinished")
                        .onlyChosen()
                        .hold("ended")));
    }

    private static Stream words(String name, Stream jobs) {
        return Walk.indices(name, jobs, MultiBuffer.PLACE, jobs.get(SoftCombiner.LAST_WORD), 1);
    }

    /** Each process has a bit for each word that has arrived. */
    private Stream requests(Stream frames) {
        Circuit m = frames.circuit();
        int count = settings.signalling().words();
        Vec heard = Vec.of(
                buffers.processes().count(),
                process -> m.reg("heard_words" + process, count).init(0));
        Value slot = buffers.processes().slot(frames);
        var steps = new Calculation("request", frames);
        Value all = steps.let(
                "all",
                heard.get(slot)
                        .onlyIf(frames.get(buffers.fresh()).not())
                        .or(Value.concat(count, frames.get(settings.xrv())::eq)));
        Value kept = steps.let("kept", all.onlyIf(all.not().ne(0)));
        Stream requested = steps.finish();
        m.when(requested.fire().and(frames.bad().not()), () -> heard.set(slot, kept));
        return requested.with(
                Stream.DATA, Arithmetic.highestBit(kept.not().reversed()).not());
    }

    @Override
    public void draw(Stimulus stimulus) {
        Setting<Integer> each = settings.each();
        int bits = stimulus.set(
                each,
                buffers.draw(stimulus)
                        .map(earlier -> earlier.get(each))
                        .orElseGet(() -> stimulus.size(1, settings.mostEach(), 1)));
        stimulus.fill(buffers.llr(), settings.draw(stimulus, bits));
    }

    @Override
    public Optional<TypicalFrame> typicalFrame() {
        return Optional.of(settings.typical()
                .with("stream-length", settings.typicalEach())
                .withRandom(settings.typicalLength(), buffers.llr()));
    }

    @Override
    public Notes notes() {
        ToIntFunction<Frame> combining = frame -> frame.get(settings.length()) + 2 * frame.get(settings.each());
        return new Notes(
                """
        Undoes `signalled-tx` on LLRs, a symbol a beat, and combines the transmissions of a block. An output beat has one sum of each
        stream, which suits `umts-turbo-decoder`.

        The receiver also chooses the word for the next transmission. `next-xrv`, on `m_axis_status`, is the lowest that has not yet
        arrived for this block; once all have, it starts again. That rule is our choice. Send it back with the NACK, and a word whose
        transmission was lost is asked for again. `signalled-tx@header-rx` [takes it](../files.md#steering) from a header.

        """ + SignalledSettings.NOTES + "\n\n" + SoftBufferSettings.NOTES,
                "mod=8psk stream-length=2 xrv=4 llr=9,-8,7,-6,5,-4",
                new Notes.Clocks(
                        "the larger of the transmitter's period and `length` + 2 X, plus up to " + OVERHEAD,
                        frame -> Math.max(settings.matching(frame), combining.applyAsInt(frame)) + OVERHEAD),
                new Notes.Clocks(
                        "the transmitter's latency, and `length` + 50",
                        frame -> SignalledPath.PLAN
                                + settings.matching(frame)
                                + frame.get(settings.length())
                                + OVERHEAD));
    }

    @Override
    public Map<String, String> smallConfiguration() {
        return Map.of("max-length", "4", "llr-bits", "2", "soft-bits", "2");
    }
}
