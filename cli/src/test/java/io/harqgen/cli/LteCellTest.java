package io.harqgen.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.harqgen.cli.command.Engine;
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.model.OutsideVectors;
import io.harqgen.model.frame.Field;
import io.harqgen.model.frame.Frame;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** A public cell's recorded soft bits through the Verilog, where each step's settings come from the message before it. */
class LteCellTest {
    private static final int SYSTEM_INFORMATION_RNTI = 0xFFFF;
    /** System information block 1 is always sent in this subframe. */
    private static final int SUBFRAME = 5;

    private static final List<Integer> BANDWIDTHS = List.of(6, 15, 25, 50, 75, 100);

    @Test
    void theBroadcastMessageTheGrantAndTheSystemInformationDecode() throws IOException {
        Map<String, String> broadcast = first("lte-bch-rx");
        String cell = broadcast.get("cell");
        try (var cores = new Stations(Engine.RTL)) {
            List<Frame> passed = IntStream.range(0, 4)
                    .mapToObj(
                            quarter -> cores.run("lte-bch-rx", "cell=" + cell + " quarter=" + quarter, llrs(broadcast)))
                    .filter(result -> result.get("ok")[0] == 1)
                    .toList();
            assertThat(passed).hasSize(1);
            int blocks = BANDWIDTHS.get(number(passed.get(0).get("out"), 0, 3));
            int layers = Math.min(2, passed.get(0).get("ports")[0]);

            // Format 1A: two flags, the allocation, the MCS, 3 bits of process, an indicator, rv, and 2 bits whose last
            // gives 2 or 3 blocks.
            int mcsAt = 2 + Value.bitsFor(blocks * (blocks + 1L) / 2 - 1);
            Frame grant = cores.run("lte-dci-rx", "a=" + (mcsAt + 13), llrs(first("lte-dci-rx")));
            assertThat(grant.get("rnti")).containsExactly(SYSTEM_INFORMATION_RNTI);
            int[] fields = grant.get("out");
            String settings = Cli.run("lte-settings --mcs %d --rb %d --rv %d --rnti %d --subframe %d --cell %s"
                            .formatted(
                                    number(fields, mcsAt, 5),
                                    2 + fields[mcsAt + 12],
                                    number(fields, mcsAt + 9, 2),
                                    SYSTEM_INFORMATION_RNTI,
                                    SUBFRAME,
                                    cell))
                    .results()
                    .strip();

            Map<String, String> data = first("lte-sch-rx");
            Frame block = cores.run(
                    "lte-sch-rx", settings.replaceAll("layers=1 length=\\d+", "layers=" + layers), llrs(data));
            assertThat(block.get("ok")).containsExactly(1);
            assertThat(block.get("out")).isEqualTo(Field.bits("out").parse(data.get("out")));
        }
    }

    private static Map<String, String> first(String core) throws IOException {
        return OutsideVectors.records(OutsideVectors.path("air/" + core + ".cell-scanner.txt"))
                .get(0);
    }

    private static Map<String, int[]> llrs(Map<String, String> frame) {
        return Map.of("llr", OutsideVectors.numbers(frame.get("llr")));
    }

    /** The first bit is the highest. */
    private static int number(int[] bits, int first, int count) {
        return Arrays.stream(bits, first, first + count).reduce(0, (value, bit) -> 2 * value + bit);
    }
}
