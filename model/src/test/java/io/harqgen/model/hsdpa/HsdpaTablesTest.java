package io.harqgen.model.hsdpa;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.harqgen.model.OutsideVectors;
import io.harqgen.model.bits.Crc;
import io.harqgen.model.frame.Field;
import io.harqgen.model.qam.Modulation;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToIntFunction;
import java.util.zip.CRC32;
import org.junit.jupiter.api.Test;

class HsdpaTablesTest {
    private static final Field BITS = Field.bits("bits");

    @Test
    void turboInterleaverMatchesItppAtEverySize() throws IOException {
        List<Map<String, String>> sizes = OutsideVectors.records("umts-permutation-crc.itpp.txt");
        assertThat(sizes).hasSize(5075);
        for (Map<String, String> size : sizes) {
            var crc = new CRC32();
            crc.update(Field.words("order", 16)
                    .format(TurboInterleaver.permutation(Integer.parseInt(size.get("K")))
                            .sources())
                    .getBytes(UTF_8));
            assertThat(crc.getValue()).as("K=" + size.get("K")).isEqualTo(Long.parseLong(size.get("crc32"), 16));
        }
    }

    @Test
    void blockInterleaverMatchesOpenBts() throws IOException {
        for (Map<String, String> row : OutsideVectors.records("block-permutation.openbts.txt")) {
            assertThat(BlockInterleaver.permutation(BlockInterleaver.UMTS_COLUMNS, Integer.parseInt(row.get("U")))
                            .sources())
                    .isEqualTo(OutsideVectors.numbers(row.get("perm")));
        }
    }

    @Test
    void crcMatchesItpp() throws IOException {
        for (Map<String, String> row : OutsideVectors.records("crc24.itpp.txt")) {
            assertThat(BITS.format(Crc24.append(BITS.parse(row.get("in"))))).isEqualTo(row.get("out"));
            assertThat(Crc.UMTS24.holds(BITS.parse(row.get("out")))).isTrue();
        }
    }

    @Test
    void parametersMatchTexasInstruments() throws IOException {
        for (Map<String, String> row : OutsideVectors.records("hsdsch-parameters.ti.txt")) {
            ToIntFunction<String> number = key -> Integer.parseInt(row.get(key));
            Segmentation cut = Segmentation.of(number.applyAsInt("A"));
            Modulation mod = Modulation.USUAL.get(number.applyAsInt("Q") / 2 - 1);
            var plan = new HarqPlan(
                    cut.codedBits(),
                    mod,
                    number.applyAsInt("P"),
                    number.applyAsInt("N_IR"),
                    Signalling.THREE_GPP,
                    number.applyAsInt("Xrv"));
            var ours = new HashMap<>(Map.of(
                    "C",
                    cut.blocks(),
                    "K",
                    cut.k(),
                    "fill",
                    cut.filler(),
                    "puncture",
                    plan.situation().punctures() ? 1 : 0,
                    "Nr",
                    plan.fullRows(),
                    "Nc",
                    plan.tallColumns(),
                    "b",
                    plan.version().b()));
            Map.of(
                            "s1_p1",
                            plan.firstStage(1),
                            "s1_p2",
                            plan.firstStage(2),
                            "sys",
                            plan.secondStage(0),
                            "p1",
                            plan.secondStage(1),
                            "p2",
                            plan.secondStage(2))
                    .forEach((name, loop) -> ours.putAll(Map.of(
                            name + "_ini", loop.eIni(), name + "_plus", loop.ePlus(), name + "_minus", loop.eMinus())));
            ours.forEach(
                    (key, value) -> assertThat(value).as(key + " of " + row).isEqualTo(number.applyAsInt(key)));
        }
    }
}
