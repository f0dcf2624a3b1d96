package io.harqgen.model.nr.control;

import static io.harqgen.model.nr.control.UplinkContent.ACK;
import static io.harqgen.model.nr.control.UplinkContent.CSI1;
import static io.harqgen.model.nr.control.UplinkContent.CSI2;
import static io.harqgen.model.nr.control.UplinkContent.DATA;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.harqgen.model.InputException;
import io.harqgen.model.OutsideVectors;
import io.harqgen.model.frame.Domain;
import io.harqgen.model.qam.Modulation;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UplinkLayoutTest {
    /** The REs are the same for any width, so steps are in REs and an RE spans all layers. */
    @ParameterizedTest
    @CsvSource({"1, PI2_BPSK", "1, QAM16", "3, QAM64"})
    void aShortAckOverwritesWhileCsiStartsBeforeIt(int layers, Modulation mod) {
        UplinkLayout layout = layout(layers, mod, 1, 2, 4);
        assertThat(layout.elements(CSI1)).containsExactly(0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 13, 19);
        assertThat(layout.elements(CSI2)).containsExactly(12, 16, 20);
        assertThat(layout.elements(ACK)).containsExactly(12, 18);
        assertThat(layout.elements(DATA)).containsExactly(14, 15, 17, 18, 21, 22, 23);
        assertThat(layout.length(DATA)).isEqualTo(7 * layers * mod.bits());
    }

    @Test
    void aLongerAckTakesItsOwnElements() {
        UplinkLayout layout = layout(2, Modulation.QPSK, 3, 4, 0);
        assertThat(layout.elements(ACK)).containsExactly(12, 15, 18, 21);
        assertThat(layout.elements(CSI1)).endsWith(11, 13, 19);
        assertThat(layout.elements(CSI2)).containsExactly(14, 17, 22);
        assertThat(layout.elements(DATA)).containsExactly(16, 20, 23);
    }

    @Test
    void overwrittenBitsComeOutAsZero() {
        Map<UplinkContent, int[]> parts = layout(1, Modulation.PI2_BPSK, 1, 2, 4)
                .demultiplex(IntStream.range(0, 24).toArray(), OptionalInt.empty());
        assertThat(parts.get(DATA)).containsExactly(14, 15, 17, 0, 21, 22, 23);
        assertThat(parts.get(CSI2)).containsExactly(0, 16, 20);
    }

    @Test
    void sharesThatDoNotFitAreRefused() {
        assertThatThrownBy(() -> layout(1, Modulation.QPSK, 1, 5, 4))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("ack has 10 bits, but there is room for 8");
        assertThatThrownBy(() -> layout(1, Modulation.QPSK, 3, 2, 4))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("reserved is for");
    }

    @Test
    void theAmountsAreThoseOfMatlabAndSrsran() throws IOException {
        List<Map<String, String>> rows = OutsideVectors.records("nr-uci-amounts.txt");
        assertThat(UciAmounts.offsets(ACK)).isEqualTo(numbers(rows.get(0), "ack-beta-8"));
        assertThat(UciAmounts.offsets(CSI1)).isEqualTo(numbers(rows.get(1), "csi-beta-8"));
        assertThat(rows.subList(2, rows.size())).hasSizeGreaterThan(76).allSatisfy(row -> {
            ToIntFunction<String> number = key -> numbers(row, key).get(0);
            var grid = new UplinkGrid(
                    number.applyAsInt("rb"),
                    number.applyAsInt("symbols"),
                    number.applyAsInt("dmrs"),
                    0,
                    number.applyAsInt("layers"),
                    Domain.choice(Modulation.class).parse(row.get("mod")));
            List<Integer> betas = numbers(row, "beta-8");
            List<Integer> bits = numbers(row, "bits");
            UplinkShares shares = new UciAmounts(
                            grid,
                            number.applyAsInt("k-sum"),
                            number.applyAsInt("rate-2048"),
                            Map.of(ACK, betas.get(0), CSI1, betas.get(1), CSI2, betas.get(2)),
                            number.applyAsInt("alpha-100"))
                    .shares(bits.get(0), bits.get(1), bits.get(2));
            UplinkContent.CONTROL.forEach(content -> assertThat(shares.length(content))
                    .as("%s", content)
                    .isEqualTo(number.applyAsInt(content + "-length")));
            if (row.containsKey("reserved")) {
                assertThat(shares.reserved()).isEqualTo(number.applyAsInt("reserved"));
            }
        });
    }

    private static List<Integer> numbers(Map<String, String> row, String key) {
        return Arrays.stream(OutsideVectors.numbers(row.get(key))).boxed().toList();
    }

    /** One resource block of three symbols, with DM-RS in the second. Sizes are in REs. */
    private static UplinkLayout layout(int layers, Modulation mod, int ackBits, int ack, int reserved) {
        var grid = new UplinkGrid(1, 3, 2, 0, layers, mod);
        int width = grid.width();
        return new UplinkLayout(
                grid,
                new UplinkShares(
                        Map.of(ACK, ackBits, CSI1, 5, CSI2, 5),
                        Map.of(ACK, ack * width, CSI1, 14 * width, CSI2, 3 * width),
                        reserved * width));
    }
}
