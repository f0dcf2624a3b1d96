package io.harqgen.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.harqgen.cli.command.Engine;
import io.harqgen.model.OutsideVectors;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The example designs that go from I and Q to a payload and its ACK. */
class ReceiverExamplesTest {
    private static final String PAYLOAD = "1011001110001111000001010010111011010001".repeat(2);

    /** Where the demapper expects a point of 1. */
    private static final int UNIT = 8;

    private final RandomGenerator random = new SplittableRandom(1);

    @ParameterizedTest
    @EnumSource
    void hsdsch(Engine engine) {
        String shared = "nir=324 codes=1 xrv=0 ";
        String symbols = transmit("hsdsch-tx+qam-mapper", shared);
        assertSecondTransmissionDelivers("hsdsch", engine, shared + "a=80 coded=324 gain=4", symbols, 2.25);
    }

    @ParameterizedTest
    @EnumSource
    void ctc(Engine engine) {
        String symbols = transmit("crc-attach+ctc-tx+qam-mapper -p crc=16 -p labelling=wimax", "ctc-tx-length=192 ");
        assertSecondTransmissionDelivers("ctc", engine, "n=48", symbols, 1.05);
    }

    private static String transmit(String chain, String settings) {
        return Cli.withInput(settings + "in=" + PAYLOAD, "run " + chain + " --in -")
                .results()
                .strip();
    }

    private void assertSecondTransmissionDelivers(
            String standard, Engine engine, String settings, String symbols, double noise) {
        String frames = String.join(
                "\n",
                settings + " new=1 " + received(symbols, UNIT, noise),
                settings + " new=0 " + received(symbols, UNIT, noise),
                settings + " new=1 " + received(symbols, 0, 0));
        List<String> results = Cli.withInput(
                        frames,
                        "run --in - --engine " + engine,
                        Cli.ROOT.resolve("examples/" + standard + "-receiver.yaml"))
                .results()
                .lines()
                .toList();
        assertThat(results).hasSize(3);
        assertThat(results.get(0)).contains(" ok=0").doesNotContain(PAYLOAD);
        assertThat(results.get(1)).startsWith("out=" + PAYLOAD + " ok=1");
        assertThat(results.get(2)).as("silence").contains(" ok=0");
    }

    /** The fields {@code i} and {@code q}, with noise of that standard deviation added and then scaled. */
    private String received(String symbols, int scale, double noise) {
        return Arrays.stream(symbols.split(" ", -1))
                .map(field -> field.split("=", 2))
                .map(field -> Arrays.stream(OutsideVectors.numbers(field[1]))
                        .mapToObj(sent -> Long.toString(Math.round(scale * (sent + noise * random.nextGaussian()))))
                        .collect(Collectors.joining(",", field[0] + "=", "")))
                .collect(Collectors.joining(" "));
    }
}
