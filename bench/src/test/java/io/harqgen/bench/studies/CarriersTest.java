package io.harqgen.bench.studies;

import static org.assertj.core.api.Assertions.assertThat;

import io.harqgen.cli.files.Design;
import io.harqgen.hdlgen.Catalogue;
import io.harqgen.model.frame.Frame;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** The example design with a preset for each end of each carrier. */
class CarriersTest {
    private final Design presets = Design.read(Path.of("..", Carrier.PRESETS), Catalogue::find);

    @Test
    void eachPresetIsSizedForItsPeakSlot() {
        assertThat(presets.entries()).hasSize(2 * Carrier.ALL.size() + 1);
        for (Carrier carrier : Carrier.ALL) {
            for (String end : List.of("tx", "rx")) {
                assertThat(carrier.variant(presets, end).parameters())
                        .as(carrier.preset(end))
                        .filteredOn(parameter -> parameter.name().equals("max-a"))
                        .extracting(parameter -> Integer.parseInt(parameter.value()))
                        .containsExactly(carrier.peakSlot().blocks().a());
            }
        }
    }

    @Test
    void theSmallestReceiverDeliversItsNoisySlot() {
        Carrier carrier = Carrier.ALL.get(0);
        var study = new CarrierStudy(carrier, presets);
        Frame result = carrier.variant(presets, "rx").newModel().apply(study.reception(true));
        assertThat(result.get("ok")).containsExactly(1);
        assertThat(result.get("out")).isEqualTo(study.block().get("in"));
    }

    @Tag("long")
    @Test
    void theCellsReceiverKeepsUpWithItsMemory() {
        Map<String, MemorySlotStudy.Cost> costs = new MemorySlotStudy(
                        presets.entry(Carrier.PRESETS, Optional.of(MemorySlotStudy.PRESET))
                                .variant())
                .costs();
        assertThat(costs.values())
                .extracting(MemorySlotStudy.Cost::passedBlocks)
                .containsExactly(38, 34, 38, 38);
        assertThat(costs.values())
                .extracting(MemorySlotStudy.Cost::clocks)
                .allMatch(clocks -> clocks < 70_000)
                .first()
                .matches(clocks -> clocks <= 55_000);
    }
}
