package io.harqgen.model.qam;

import static org.assertj.core.api.Assertions.assertThat;

import io.harqgen.model.OutsideVectors;
import io.harqgen.model.frame.Field;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class LabelTablesTest {
    @Test
    void labels3gppMatchPy3gpp() throws IOException {
        for (Map<String, String> point : OutsideVectors.records("3gpp-labels.py3gpp.txt")) {
            assertMaps(Labelling.THREE_GPP, point.get("bits"), point.get("I"), point.get("Q"));
        }
    }

    @Test
    void wimaxLabelsMatchCml() throws IOException {
        for (List<String> row : OutsideVectors.rows("wimax-labels.cml.txt")) {
            assertMaps(Labelling.WIMAX, row.get(0), row.get(1), row.get(2));
        }
    }

    @Test
    void theFurtherLabelsOfNrMatchMatlab() throws IOException {
        List<Map<String, String>> points = OutsideVectors.records("nr-labels.matlab.txt");
        assertThat(points).hasSizeGreaterThan(1024);
        for (Map<String, String> point : points) {
            int index = Integer.parseInt(point.getOrDefault("index", "0"));
            var constellation = new Constellation(
                    Labelling.THREE_GPP, point.containsKey("index") ? Modulation.PI2_BPSK : Modulation.QAM1024);
            int[] bits = Field.bits("bits").parse("0".repeat(index) + point.get("bits"));
            Symbols symbols = constellation.map(bits, 0);
            assertThat(symbols.i()[index] + "," + symbols.q()[index])
                    .as("%s", point)
                    .isEqualTo(point.get("I") + "," + point.get("Q"));
            assertThat(Arrays.stream(new Demapper(constellation, 1).llrs(symbols, Demapper.UNIT_GAIN, 8))
                            .map(llr -> llr > 0 ? 0 : 1)
                            .toArray())
                    .isEqualTo(bits);
        }
    }

    private static void assertMaps(Labelling labelling, String bits, String i, String q) {
        Modulation mod = labelling.squares().stream()
                .filter(square -> square.bits() == bits.length())
                .findFirst()
                .orElseThrow();
        Symbols symbols =
                new Constellation(labelling, mod).map(Field.bits("bits").parse(bits), 0);
        assertThat(symbols.i()[0] + "," + symbols.q()[0]).as(bits).isEqualTo(i + "," + q);
    }
}
