package io.harqgen.hdlgen.cores.lte;

import static io.harqgen.hdlgen.cores.harq.Formula.number;

import io.harqgen.hdlgen.cores.bits.StopSettings;
import io.harqgen.hdlgen.cores.harq.Deadline;
import io.harqgen.hdlgen.cores.harq.Formula;
import io.harqgen.hdlgen.cores.harq.Formula.Figure;
import io.harqgen.hdlgen.cores.harq.StoreClocks;
import io.harqgen.hdlgen.cores.harq.TransportSettings;
import io.harqgen.hdlgen.cores.turbo.DecoderSettings;
import io.harqgen.model.circular.LteRateMatching;
import io.harqgen.model.harq.ScaledSums;
import io.harqgen.model.harq.SoftLayout;
import io.harqgen.model.lte.LteTurboEncoder;
import io.harqgen.model.lte.QppInterleaver;
import io.harqgen.model.turbo.WindowedDesign;
import java.util.List;
import java.util.stream.IntStream;

/** The {@link Deadline} of {@code lte-sch-rx}: the first code block's way through every step, and then the slowest step's rate. */
final class LteDeadline {
    /** The planners and the pipelines, end to end. */
    private static final int DELAY = 420;

    /** Between two blocks in any step. */
    private static final int GAP = 100;

    /** The lanes that idle at the ends of a lap and of its columns. */
    private static final int IDLE_LANES = 36;

    private LteDeadline() {}

    static Deadline build(LteSchSettings sch, LteDecoder decoder, StopSettings stop, TransportSettings transport) {
        var f = new Formula();
        var store = new StoreClocks(transport, decoder.receiverSizes(sch));
        Figure a = f.positive("a", frame -> frame.get(sch.a()));
        Figure bits =
                f.positive("bits", frame -> frame.get(sch.mods().setting()).bits());
        Figure length = f.positive("length", frame -> frame.get(sch.channel().length()));
        Figure nir = f.argument("nir", frame -> frame.get(sch.nir()));
        Figure iterations = f.argument("iterations", frame -> frame.get(stop.iterations()));
        Figure fresh = f.argument(
                        "fresh", frame -> frame.get(transport.buffers().fresh()) ? 1 : 0)
                .exceeds(0);

        Figure whole = f.let("whole", a.plus(24));
        Figure blocks = f.let(
                "blocks",
                whole.exceeds(QppInterleaver.MAX_K).choose(whole.overUp(QppInterleaver.MAX_K - 24), number(1)));
        Figure least =
                f.let("least", whole.overUp(blocks).plus(blocks.exceeds(1).times(24)));
        Figure step = f.lookUp(
                "step",
                List.of(8, 16, 32, 64),
                f.rank("step_rank", List.of(512, 1024, 2048, QppInterleaver.MAX_K), least));
        Figure k = f.let("k", least.overUp(step).times(step).atLeast(number(QppInterleaver.MIN_K)));
        Figure buffer = f.let(
                "buffer",
                k.plus(LteTurboEncoder.TAIL).overUp(LteRateMatching.COLUMNS).times(3L * LteRateMatching.COLUMNS));
        Figure ncb =
                f.let("ncb", nir.choose(nir.over(blocks).atMost(buffer), buffer).atLeast(number(1)));
        Figure words = f.let("words", ncb.overUp(SoftLayout.WORD));

        Figure symbols = f.let(
                "symbols",
                length.over(bits).overUp(blocks).plus(blocks.exceeds(1).times(3)));
        Figure e = f.let("e", symbols.times(bits));
        Figure nulls = f.let(
                "nulls",
                buffer.less(k.plus(LteTurboEncoder.TAIL).times(3))
                        .plus(k.less(least).times(2)));
        Figure stored = f.let("stored", ncb.less(nulls.times(ncb).over(buffer)).atLeast(number(1)));
        Figure copies = f.let("copies", e.overUp(stored));
        Figure halving = f.let(
                "halving", Deadline.halvings(f, copies, fresh).times(words.plus(TransportSettings.HALVING_CLOCKS)));
        Figure places = f.let(
                "places", e.plus(e.over(stored).plus(1).times(ncb.less(stored).plus(IDLE_LANES))));

        Figure adding = f.let(
                "adding",
                places.over(LteLlrLocator.LANES).plus(symbols.over(ScaledSums.STRETCH), halving, store.reading(k)));

        WindowedDesign design = decoder.design();
        List<Integer> engines = IntStream.iterate(1, count -> count <= design.engines(), count -> 2 * count)
                .boxed()
                .toList();
        List<Integer> largest = engines.stream()
                .map(count -> 2 * count * WindowedDesign.TURNS * design.window() - 1)
                .toList();
        Figure inUse = f.lookUp("engines", engines, f.rank("engine_rank", largest, k));
        Figure segment = f.let("segment", k.overUp(inUse.times(WindowedDesign.TURNS)));
        Figure pass = f.let(
                "pass",
                segment.plus(segment.atMost(number(design.window())))
                        .times(WindowedDesign.TURNS)
                        .plus(DecoderSettings.PIPELINE_CLOCKS));
        Figure decoding = f.let("decoding", iterations.times(2).times(pass));

        Figure storing = f.let("storing", store.storing(ncb));
        Figure way = f.let("way", words.plus(k, decoding, k, storing));
        Figure moving = f.let("moving", adding.plus(words.times(2)).atLeast(k.plus(words, storing)));
        Figure period = f.let(
                "period",
                moving.atLeast(design.engines() > 1 ? decoding : decoding.plus(k))
                        .plus(GAP));
        Figure lag = f.let("lag", blocks.less(1).times(period));
        Figure held = f.let("held", store.lag(f, blocks, ncb, ncb, k.plus(decoding, k), period));
        return new Deadline(
                f,
                words.plus(adding, way, lag.atLeast(held), store.delay(fresh)).plus(DELAY));
    }
}
