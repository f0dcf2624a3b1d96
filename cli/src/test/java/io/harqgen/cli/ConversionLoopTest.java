package io.harqgen.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.harqgen.cli.files.Design;
import io.harqgen.hdlgen.Catalogue;
import io.harqgen.hdlgen.core.Variant;
import io.harqgen.model.conversion.ChannelEstimator;
import io.harqgen.model.frame.Frame;
import io.harqgen.sim.RtlEngine;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.UnaryOperator;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Runs the two ends of examples/conversion-loop.yaml against each other, over a channel that turns ever faster. */
class ConversionLoopTest {
    private static final int SYMBOLS = 8;
    private static final int BITS = 4 * SYMBOLS;
    private static final int STILL_FRAMES = 60;
    private static final int FRAMES = 300;
    private static final int FEEDBACK_FRAMES = 2;

    /** Radians a symbol at the end, which is 37 degrees from the pilot to the last symbol. */
    private static final double FASTEST = 0.08;

    /** Of a coordinate, in input steps: an Es/N0 of 28 dB. */
    private static final double NOISE = 5.7;

    private final Design design = Design.read(Cli.ROOT.resolve("examples/conversion-loop.yaml"), Catalogue::find);
    private final Variant tx = design.entry("loop", Optional.of("loop_tx")).variant();
    private final Variant rx = design.entry("loop", Optional.of("loop_rx")).variant();

    /** One frame: the bits that the receiver erased, its errors among the others, and the list that it sent back. */
    private record Outcome(String erased, long errors, String feedback) {}

    @Test
    void theLoopClosesAndTheBitsComeThrough() {
        List<Outcome> frames = run(tx.newModel()::apply, rx.newModel()::apply, true);
        assertThat(frames.subList(0, FEEDBACK_FRAMES))
                .as("before the first report")
                .allMatch(frame -> frame.erased().equals("0000000f"));
        assertThat(frames.subList(10, STILL_FRAMES))
                .as("in a still channel")
                .allMatch(frame -> frame.feedback().isEmpty() && frame.erased().equals("00000000"));
        for (int frame = FRAMES - STILL_FRAMES; frame < FRAMES; frame++) {
            assertThat(frames.get(frame).feedback()).as("list %d", frame).isNotEmpty();
        }
        assertThat(frames.get(FRAMES - 1).feedback()).as("mode 4 on symbol 8").endsWith("0001000" + "100");
        assertThat(frames.get(FRAMES - 1).erased()).endsWith("f");
        assertThat(frames.get(FRAMES - 10).erased()).as("a skipped conversion").endsWith("0");
        assertThat(errors(frames)).isZero();
    }

    @Test
    void withEmptyListsTheSameChannelLosesBits() {
        assertThat(errors(run(tx.newModel()::apply, rx.newModel()::apply, false)))
                .isGreaterThan(100);
    }

    @Test
    void theHardwareDoesTheSame() {
        try (var txRtl = new RtlEngine(tx);
                var rxRtl = new RtlEngine(rx)) {
            assertThat(run(txRtl::apply, rxRtl::apply, true))
                    .isEqualTo(run(tx.newModel()::apply, rx.newModel()::apply, true));
        }
    }

    /** These frames protect their last bit, which no list foresees. They are left with their pilot alone. */
    private static boolean protectsItsEnd(int frame) {
        return frame % 50 == 40;
    }

    private static long errors(List<Outcome> frames) {
        return IntStream.range(0, FRAMES)
                .filter(frame -> !protectsItsEnd(frame))
                .mapToLong(frame -> frames.get(frame).errors())
                .sum();
    }

    private List<Outcome> run(UnaryOperator<Frame> transmitter, UnaryOperator<Frame> receiver, boolean closed) {
        var random = new SplittableRandom(1);
        var outcomes = new ArrayList<Outcome>();
        double angle = 1;
        for (int frame = 0; frame < FRAMES; frame++) {
            String shared = "protect=" + (protectsItsEnd(frame) ? "0xFFFF0001" : "0xFFFF0000");
            if (frame >= FEEDBACK_FRAMES) {
                String list = closed ? outcomes.get(frame - FEEDBACK_FRAMES).feedback() : "";
                shared += " report=1" + (list.isEmpty() ? "" : " list=" + list);
            }
            int[] bits = random.ints(BITS, 0, 2).toArray();
            Frame sent = transmitter.apply(parsed(tx, shared + " in=" + text(bits, "")));
            double speed = FASTEST * Math.max(0, frame - STILL_FRAMES) / (FRAMES - STILL_FRAMES);
            String follows = frame == 0 ? "" : " follows=1";
            Frame result = receiver.apply(parsed(rx, shared + follows + received(sent, angle, speed, random)));
            angle += speed * (SYMBOLS + 1);
            outcomes.add(judged(bits, sent, result));
        }
        return outcomes;
    }

    /** Also holds the two ends to the same modes: what the receiver erases was forced to 1, and all else was kept. */
    private static Outcome judged(int[] bits, Frame sent, Frame result) {
        long errors = 0;
        var erased = new StringBuilder();
        for (int symbol = 0; symbol < SYMBOLS; symbol++) {
            int mask = result.get("erased")[symbol];
            int[] onAir = label(sent.get("i")[symbol + 1], sent.get("q")[symbol + 1], unit(sent));
            int[] decided = label(result.get("i")[symbol], result.get("q")[symbol], ChannelEstimator.OUTPUT_UNIT);
            for (int bit = 0; bit < 4; bit++) {
                boolean lost = ((mask >> bit) & 1) == 1;
                assertThat(onAir[bit]).isEqualTo(lost ? 1 : bits[4 * symbol + bit]);
                errors += !lost && decided[bit] != bits[4 * symbol + bit] ? 1 : 0;
            }
            erased.append(Integer.toHexString(mask));
        }
        return new Outcome(erased.toString(), errors, text(result.get("feedback"), ""));
    }

    /** The 3GPP label of the nearest point. */
    private static int[] label(int i, int q, double unit) {
        return new int[] {i < 0 ? 1 : 0, q < 0 ? 1 : 0, Math.abs(i) > 2 * unit ? 1 : 0, Math.abs(q) > 2 * unit ? 1 : 0};
    }

    /** The mapper's scale, from the pilot. */
    private static double unit(Frame sent) {
        return sent.get("i")[0] / -3.0;
    }

    private static String received(Frame sent, double angle, double speed, RandomGenerator random) {
        int[] i = new int[SYMBOLS + 1];
        int[] q = new int[SYMBOLS + 1];
        double scale = ChannelEstimator.INPUT_UNIT / unit(sent);
        for (int k = 0; k <= SYMBOLS; k++) {
            double cos = scale * Math.cos(angle + speed * k);
            double sin = scale * Math.sin(angle + speed * k);
            i[k] = (int) Math.round(sent.get("i")[k] * cos - sent.get("q")[k] * sin + NOISE * random.nextGaussian());
            q[k] = (int) Math.round(sent.get("i")[k] * sin + sent.get("q")[k] * cos + NOISE * random.nextGaussian());
        }
        return " rx-i=" + text(i, ",") + " rx-q=" + text(q, ",");
    }

    private static Frame parsed(Variant variant, String line) {
        return variant.format().parse(line).orElseThrow();
    }

    private static String text(int[] items, String between) {
        return String.join(
                between, Arrays.stream(items).mapToObj(Integer::toString).toList());
    }
}
