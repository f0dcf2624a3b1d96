package io.harqgen.sim.cores;

import static org.assertj.core.api.Assertions.assertThat;

import io.harqgen.hdlgen.core.Variant;
import io.harqgen.hdlgen.cores.harq.Deadline;
import io.harqgen.hdlgen.cores.harq.TransportCore;
import io.harqgen.model.frame.Frame;
import io.harqgen.model.frame.FrameFormat;
import io.harqgen.sim.RtlEngine;
import io.harqgen.sim.Variants;
import java.util.List;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The receivers' worst cases against their Verilog, on noise that no code block passes. */
class DeadlineTest {
    private static final List<Double> RATES = List.of(0.33, 0.5, 0.75, 0.92);

    @ParameterizedTest
    @ValueSource(
            strings = {
                "nr-sch-rx early=0 max-zc=32 max-a=704 lanes=4 processes=3 soft=external",
                "lte-sch-rx max-k=200 soft=memory status=full stored-bits=4 processes=3"
            })
    void noFrameIsLaterAndNoneMuchEarlier(String core) {
        Variant receiver = Variants.of(core);
        var transport = (TransportCore) receiver.core();
        Deadline deadline = transport.deadline();
        FrameFormat format = receiver.format();
        var random = new SplittableRandom(1);
        try (var rtl = new RtlEngine(receiver)) {
            for (int draw = 0; draw < 12; draw++) {
                Frame sized =
                        transport.grant(draw % 3 == 0 ? 40_000 : 8 * random.nextInt(20, 1 << random.nextInt(5, 11)));
                int a = sized.code(format.setting("a"));
                Frame frame = noise(receiver, sized, (int) (a / RATES.get(draw % RATES.size())), random);
                if (draw % 2 == 1) {
                    Frame stored = rtl.apply(noise(receiver, sized, 6 * a + 400, random));
                    frame = frame.withCode(format.setting("new"), 0).withCode(format.setting("rv"), draw / 2 % 4);
                    frame = format.keys().contains("soft-in") ? frame.with("soft-in", stored.get("soft-out")) : frame;
                } else {
                    rtl.apply(frame);
                }
                long measured = rtl.clocksOf(frame);
                assertThat(deadline.clocks(frame))
                        .as("a=%d, draw %d", a, draw)
                        .isBetween(measured, measured * 115 / 100);
            }
        }
    }

    @Tag("long")
    @ParameterizedTest
    @ValueSource(
            strings = {
                "nr-sch-rx early=0",
                "nr-sch-rx max-a=319784 rule=adjusted lanes=128 processes=512 soft=memory status=full",
                "lte-sch-rx"
            })
    void norInTheLargeVariants(String core) {
        noFrameIsLaterAndNoneMuchEarlier(core);
    }

    private static Frame noise(Variant receiver, Frame sized, int length, RandomGenerator random) {
        int even = length / 2 * 2;
        return receiver.format()
                .complete(sized.withCode(receiver.format().setting("length"), even)
                        .with(
                                "llr",
                                random.ints(even, -31, 31)
                                        .map(llr -> llr < 0 ? llr : llr + 1)
                                        .toArray()));
    }
}
