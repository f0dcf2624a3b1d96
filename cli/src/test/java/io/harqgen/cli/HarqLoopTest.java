package io.harqgen.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.harqgen.cli.command.Engine;
import io.harqgen.model.frame.Frame;
import java.util.ArrayList;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.IntUnaryOperator;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** HARQ through the air interface's own messages, with every stage in Verilator. Each end knows only what it has decoded. */
class HarqLoopTest {
    private static final int RNTI = 17_921;
    private static final String GRANT = "a=40 rnti=%d scramble=1 c-init=%d".formatted(RNTI, (RNTI << 16) + 500);
    /** One transmission at a code rate of 2/3 needs about 3.5 dB, and two need less than 0. This is 1.2 dB. */
    private static final double NOISE = 0.87;

    private static final String DEMAPPER = "mod=qpsk gain=21";
    private static final UplinkTransmission UPLINK =
            UplinkTransmission.of("--mcs 1 --rb 4 --ack-bits 1 --rnti " + RNTI);

    private final RandomGenerator random = new SplittableRandom(1);

    /** Our own layout of a grant's fields. */
    private record Grant(int mcs, int resourceBlocks, int rv, int newDataIndicator) {
        private static final int FIELD_BITS = 10;

        static Grant of(int[] bits) {
            IntUnaryOperator field = at -> IntStream.range(0, FIELD_BITS)
                    .map(bit -> bits[at * FIELD_BITS + bit] << bit)
                    .sum();
            return new Grant(field.applyAsInt(0), field.applyAsInt(1), field.applyAsInt(2), field.applyAsInt(3));
        }

        int[] bits() {
            return IntStream.of(mcs, resourceBlocks, rv, newDataIndicator)
                    .flatMap(field -> IntStream.range(0, FIELD_BITS).map(bit -> field >> bit & 1))
                    .toArray();
        }

        String settings() {
            return Cli.run("nr-settings --mcs %d --rb %d --rv %d --rnti %d".formatted(mcs, resourceBlocks, rv, RNTI))
                    .results()
                    .strip();
        }
    }

    @Test
    void aNackBringsTheRetransmissionThatDeliversTheBlock() {
        var grant = new Grant(9, 6, 0, 1);
        int[] block = random.ints(Integer.parseInt(grant.settings().split("[= ]", -1)[1]), 0, 2)
                .toArray();
        var verdicts = new ArrayList<Boolean>();
        var delivered = new ArrayList<int[]>();
        int lastIndicator = 0;
        try (var cores = new Stations(Engine.RTL)) {
            while (!verdicts.contains(true) && verdicts.size() < 4) {
                Frame control = air(cores.mapped(
                        "qpsk", cores.run("nr-dci-tx", GRANT + " length=432", Map.of("in", grant.bits()))));
                Frame data = air(cores.mapped("qpsk", cores.run("nr-sch-tx", grant.settings(), Map.of("in", block))));

                Frame heard = cores.run("nr-dci-rx", GRANT, cores.demapped(DEMAPPER, control));
                assertThat(heard.get("ok")).containsExactly(1);
                Grant granted = Grant.of(heard.get("out"));
                Frame received = cores.run(
                        "nr-sch-rx",
                        granted.settings() + " new=" + (granted.newDataIndicator ^ lastIndicator),
                        cores.demapped(DEMAPPER, data));
                lastIndicator = granted.newDataIndicator;
                delivered.add(received.get("out"));

                verdicts.add(acknowledged(received.get("ok"), cores));
                grant = new Grant(grant.mcs, grant.resourceBlocks, 2, grant.newDataIndicator);
            }
        }
        assertThat(verdicts).containsExactly(false, true);
        assertThat(delivered.get(0)).isNotEqualTo(block);
        assertThat(delivered.get(1)).isEqualTo(block);
    }

    /** What the base station makes of an ACK bit that travels among uplink data. */
    private boolean acknowledged(int[] ack, Stations cores) {
        Map<String, int[]> payloads = UPLINK.payloads(random);
        payloads.put("ack", ack);
        Frame parts = cores.run(
                "nr-ulsch-demux",
                UPLINK.lines().get("mux"),
                cores.demapped(DEMAPPER, air(UPLINK.sent(payloads, cores))));
        Frame answer = cores.run("nr-uci-rx", UPLINK.lines().get("ack") + " dtx=26", Map.of("llr", parts.get("ack")));
        assertThat(answer.get("ok")).containsExactly(1);
        return answer.get("out")[0] == 1;
    }

    private Frame air(Frame samples) {
        return Stations.noisy(samples, NOISE, random);
    }
}
