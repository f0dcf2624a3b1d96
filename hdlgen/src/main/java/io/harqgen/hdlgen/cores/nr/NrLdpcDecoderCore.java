package io.harqgen.hdlgen.cores.nr;

import static io.harqgen.model.circular.BaseGraph.PUNCTURED_COLUMNS;

import io.harqgen.hdlgen.core.Core;
import io.harqgen.hdlgen.core.CoreIo;
import io.harqgen.hdlgen.core.Declarations;
import io.harqgen.hdlgen.core.Model;
import io.harqgen.hdlgen.core.Notes;
import io.harqgen.hdlgen.core.Port;
import io.harqgen.hdlgen.core.Stimulus;
import io.harqgen.hdlgen.core.TypicalFrame;
import io.harqgen.hdlgen.cores.bits.Status;
import io.harqgen.hdlgen.cores.ldpc.LiftingSettings;
import io.harqgen.hdlgen.cores.ldpc.decoder.LdpcDecoder;
import io.harqgen.hdlgen.cores.ldpc.decoder.LdpcSettings;
import io.harqgen.hdlgen.cores.ldpc.decoder.LdpcShape;
import io.harqgen.hdlgen.cores.qam.Content;
import io.harqgen.hdlgen.cores.qam.Llrs;
import io.harqgen.hdlgen.cores.qam.Luck;
import io.harqgen.hdlgen.cores.turbo.DecoderSettings;
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.stream.Fork;
import io.harqgen.hdlgen.stream.Stream;
import io.harqgen.model.circular.BaseGraph;
import io.harqgen.model.frame.Domain;
import io.harqgen.model.frame.Field;
import io.harqgen.model.frame.Frame;
import io.harqgen.model.frame.Setting;
import io.harqgen.model.nr.LayeredDecoder;
import io.harqgen.model.nr.LdpcCode;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.random.RandomGenerator;

/** The definition of {@code nr-ldpc-decoder}. */
public final class NrLdpcDecoderCore implements Core {
    private static final Field OUT = Field.bits("out");
    private static final int WIDEST_BEAT = 16;

    private static final String DESCRIPTION = """
            5G NR's LDPC decoder, for both base graphs and all lifting sizes: layered min-sum, as [LDPC](../ldpc.md)
            explains. Choose `rule=adjusted` for a new design: it needs up to 0.4 dB less, and has a lower error floor.
            In go the LLRs of a code word without its first 2 Zc bits, in whole columns of Zc and with no gap
            between them. Leave out the later columns that were not received, and give fillers the largest LLR. Out come
            the 22 Zc or 10 Zc bits with their fillers, and then `ok` and `passes`, the iterations that were run.

            `ok` says that the graph's first four rows hold and that none of their bits is a tie, so silence is never `ok`.
            It is no CRC: a short block may decode to another code word. A tie comes out as 0. With `rule=adjusted` the rows
            are judged during an iteration, so a block that comes right only in its last iteration is not `ok`.

            An engine works on P checks at once, where P is the largest divisor of Zc within `lanes`. Blocks go to free engines, and
            leave in the order in which they came. The results depend on neither `lanes`, `engines` nor `preload`. A later row is skipped if its own column is left out or all 0, so a high code rate is quick.

            """;

    private final LiftingSettings lifting;
    private final LdpcSettings decoding;
    private final Field llr;
    private final Setting<Integer> columns;
    private final LdpcShape shape;
    private final Port input;
    private final Port output;
    private final Port status;

    public NrLdpcDecoderCore(Declarations core) {
        lifting = LiftingSettings.declare(core);
        decoding = LdpcSettings.declare(core);
        llr = decoding.llrs(Llrs.NAME);
        int most = lifting.codes().largestGraph().columns();
        // For too many columns, the model's message is the clearer one.
        columns = core.setting(Setting.of("columns", "The columns of Zc LLRs that come in", Domain.range(1, most))
                .fromData(frame -> Math.min(most, lifting.code(frame).columnsOf(frame.get(llr).length))));
        shape = decoding.shape(lifting.codes(), WIDEST_BEAT);
        input = core.input(Port.of(llr).withLanes(shape.beat()));
        output = core.output(Port.of(OUT).withLanes(shape.beat()));
        status = core.output(Port.of(Status.OK, LdpcSettings.PASSES).named("status"));
        Content.NR_CODE_WORDS.enters(core);
    }

    @Override
    public Model model() {
        Function<LdpcCode, LayeredDecoder> decoders = decoding.decoders();
        return frame -> {
            LayeredDecoder.Result result = decoders.apply(lifting.code(frame))
                    .decode(frame.get(llr), decoding.stop().of(frame));
            return Frame.of(OUT, result.bits())
                    .with(Status.OK, result.ok() ? 1 : 0)
                    .with(LdpcSettings.PASSES, result.passes());
        };
    }

    @Override
    public void build(CoreIo io) {
        Stream settings = io.settings();
        Value count = settings.get(columns);
        Value most = lifting.codes().ofGraph(settings, BaseGraph::columns);
        Stream jobs = settings.with(LdpcDecoder.COLUMNS, count).refusedIf(count.gt(most));
        var copies = new Fork(LdpcDecoder.of(shape, jobs, io.input(input)));
        Stream bits = copies.branch("bits");
        Stream verdict = copies.branch("verdict");
        Stream verdicts = verdict.filter(verdict.last());
        io.output(output, bits);
        io.output(
                status,
                verdicts.with(
                        Stream.DATA, Value.concat(verdicts.get(LdpcDecoder.OK), verdicts.get(LdpcDecoder.PASSES))));
    }

    @Override
    public void draw(Stimulus stimulus) {
        LdpcCode code = lifting.draw(stimulus);
        RandomGenerator random = stimulus.random();
        int information = code.graph().informationColumns();
        int fewest = random.nextInt(4) == 0 ? 1 : information + PUNCTURED_COLUMNS;
        int count = stimulus.set(columns, stimulus.between(fewest, code.graph().columns()));
        decoding.stop().draw(stimulus, code.codedBits());
        int[] word = code.encode(random.ints(code.informationBits(), 0, 2).toArray());
        int[] llrs = Luck.draw(stimulus)
                .received(Arrays.copyOf(word, count * code.zc()), (double) information / count, llr.width(), random);
        // A gap, as between two redundancy versions. Its ends seldom meet those of a column.
        if (random.nextInt(3) == 0) {
            int start = random.nextInt(llrs.length);
            Arrays.fill(llrs, start, stimulus.between(start, llrs.length), 0);
        }
        stimulus.put(llr, llrs);
    }

    @Override
    public Optional<TypicalFrame> typicalFrame() {
        var code = new LdpcCode(lifting.codes().largestGraph(), lifting.codes().largestZc());
        int count = columns.pin().orElse(code.graph().columns());
        return Optional.of(TypicalFrame.named(
                        "BG%s, Zc = %d, %d columns, 10 full iterations".formatted(code.graph(), code.zc(), count))
                .with("bg", code.graph())
                .with("zc", code.zc())
                .with("early", 0)
                .with(llr.name(), LdpcSettings.zeros(count * code.zc())));
    }

    @Override
    public Notes notes() {
        int[] word = new LdpcCode(BaseGraph.TWO, 2).encode(OUT.parse("0xB5A31"));
        return new Notes(
                DESCRIPTION + LdpcSettings.NOTES,
                "bg=2 zc=2 llr=" + DecoderSettings.example(Arrays.copyOf(word, 60)),
                clocks(LdpcShape.PERIOD_IN_WORDS, shape::period),
                clocks(LdpcShape.CLOCKS_IN_WORDS, shape::clocks));
    }

    private interface Timing {
        int of(LdpcCode code, int columns, int iterations, boolean early);
    }

    private Notes.Clocks clocks(String words, Timing timing) {
        return new Notes.Clocks(
                words,
                frame -> timing.of(
                        lifting.code(frame),
                        frame.get(columns),
                        frame.get(decoding.stop().iterations()),
                        frame.get(decoding.stop().early())));
    }

    @Override
    public Map<String, String> smallConfiguration() {
        return Map.of("max-zc", "2", "bg", "2", "lanes", "1", "llr-bits", "4", "iterations", "1");
    }
}
