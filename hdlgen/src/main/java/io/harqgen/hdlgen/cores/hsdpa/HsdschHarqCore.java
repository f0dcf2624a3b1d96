package io.harqgen.hdlgen.cores.hsdpa;

import io.harqgen.hdlgen.core.Core;
import io.harqgen.hdlgen.core.CoreIo;
import io.harqgen.hdlgen.core.Declarations;
import io.harqgen.hdlgen.core.Model;
import io.harqgen.hdlgen.core.Notes;
import io.harqgen.hdlgen.core.Port;
import io.harqgen.hdlgen.core.Stimulus;
import io.harqgen.hdlgen.core.TypicalFrame;
import io.harqgen.hdlgen.cores.qam.Content;
import io.harqgen.hdlgen.cores.qam.SymbolOutput;
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.stream.Calculation;
import io.harqgen.hdlgen.stream.Fork;
import io.harqgen.hdlgen.stream.Stream;
import io.harqgen.hdlgen.stream.Walk;
import io.harqgen.model.frame.Field;
import io.harqgen.model.frame.Frame;
import io.harqgen.model.frame.Setting;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToIntFunction;

/** The definition of {@code hsdsch-harq}. */
public final class HsdschHarqCore implements Core {
    private static final Field IN = Field.bits("in");

    private final HsdschSettings hsdsch;
    private final Setting<Integer> coded;
    private final SymbolOutput symbols;
    private final Port input;
    private final Port output;

    public HsdschHarqCore(Declarations core) {
        hsdsch = HsdschSettings.declare(core);
        coded = core.setting(HsdschSettings.coded().fromData(frame -> frame.get(IN).length));
        symbols = SymbolOutput.bits(hsdsch.mods());
        input = core.input(Port.of(IN).withLanes(3));
        output = core.output(symbols.port());
        Content.HSDSCH_CHANNEL.leaves(core);
    }

    @Override
    public Model model() {
        return frame -> symbols.model(
                hsdsch.plan(frame, frame.get(coded)).send(frame.get(IN)),
                frame.get(hsdsch.mods().setting()));
    }

    @Override
    public void build(CoreIo io) {
        Stream settings = io.settings();
        var steps = new Calculation("plan", settings);
        Calculation.Division thirds = steps.divide(
                "streams",
                settings.get(coded),
                Value.constant(3, 2),
                coded.domain().width() - 1);
        var harq = new HsdschHarqDatapath(steps, settings, thirds.quotient(), hsdsch);
        Value bad = steps.let("bad", settings.bad().or(thirds.remainder().ne(0)));
        var jobs = new Fork(steps.finish().with(Stream.BAD, bad));
        Stream countJob = jobs.branch("count_job");
        Stream harqJob = jobs.branch("harq_job");
        Stream places = new Walk("triple", countJob.only()).run(thirds.quotient());
        io.output(
                output,
                harq.build(
                        harqJob, io.input(input).joinFrames("arriving", places).slice("counted")));
    }

    @Override
    public void draw(Stimulus stimulus) {
        int sent = hsdsch.drawChannel(stimulus);
        int most = Math.min(HsdschSettings.LARGEST_SIZE / 3, hsdsch.nir().pin().orElse(HsdschSettings.LARGEST_SIZE));
        int bits = stimulus.set(
                coded, 3 * (stimulus.random().nextInt(4) == 0 ? stimulus.size(1, most, 1) : stimulus.between(1, sent)));
        hsdsch.drawBuffer(stimulus, bits, sent);
        stimulus.fill(IN, bits);
    }

    @Override
    public Optional<TypicalFrame> typicalFrame() {
        return Optional.of(HsdschSettings.TYPICAL_FRAME.withRandom(HsdschSettings.TYPICAL_CODED, IN));
    }

    @Override
    public Notes notes() {
        ToIntFunction<Frame> storing = frame -> Math.max(
                                frame.get(coded) / 3,
                                hsdsch.symbols(frame)
                                        * frame.get(hsdsch.mods().setting()).bits())
                        * 21
                        / 20
                + 200;
        return new Notes(
                """
                HSDPA's HARQ function on coded bits, three a beat: separation into streams, both stages of rate matching,
                collection, the split into codes, interleaving and constellation rearrangement. The core works out every
                parameter itself. The results match those of umts-hnb, on which alone b > 0 and 64QAM rest.

                """ + HsdschSettings.NOTES,
                "mod=qpsk codes=1 nir=9600 xrv=0 in=0xC0FFEE",
                new Notes.Clocks(
                        "the latency, and a clock for each symbol",
                        frame -> storing.applyAsInt(frame) + hsdsch.symbols(frame)),
                new Notes.Clocks(
                        "a clock for each input beat or each bit sent, whichever are more, plus 5% and 200", storing));
    }

    @Override
    public Map<String, String> smallConfiguration() {
        return Map.of("max-codes", "1", "mod", "qpsk");
    }
}
