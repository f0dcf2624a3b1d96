package io.harqgen.sim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.harqgen.hdlgen.core.Model;
import io.harqgen.hdlgen.core.Variant;
import io.harqgen.model.InputException;
import io.harqgen.model.frame.Frame;
import io.harqgen.model.qam.Constellation;
import io.harqgen.model.qam.Labelling;
import io.harqgen.model.qam.Modulation;
import io.harqgen.model.qam.Symbols;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Known answers of the cores around the conversion loop's list, in the model and in the hardware. */
class ConversionListsTest {
    /** A core's model and its hardware, given the same frames. */
    private static final class Both implements AutoCloseable {
        private final Variant variant;
        private final Model model;
        private final RtlEngine rtl;

        Both(String core) {
            variant = Variants.of(core);
            model = variant.newModel();
            rtl = new RtlEngine(variant);
        }

        void gives(String line, String items) {
            Frame frame = variant.format().parse(line).orElseThrow();
            var field = variant.format().outputs().get(0);
            assertThat(model.apply(frame).get(field)).as(line).isEqualTo(field.parse(items));
            assertThat(rtl.apply(frame).get(field)).as(line).isEqualTo(field.parse(items));
        }

        void refuses(String line, String reason) {
            Frame frame = variant.format().parse(line).orElseThrow();
            assertThatThrownBy(() -> model.apply(frame))
                    .isInstanceOf(InputException.class)
                    .hasMessageContaining(reason);
            assertThatThrownBy(() -> rtl.apply(frame)).hasMessageContaining("the core refused");
        }

        @Override
        public void close() {
            rtl.close();
        }
    }

    private static final String FREE = "protect=0x00000000 ";

    @Test
    void theListOfTheDefinitionIsWrittenAndRead() {
        String list = "0000011" + "001" + "0000101" + "011" + "0000111" + "010";
        try (var writer = new Both("conversion-report labelling=ring");
                var reader = new Both("conversion-planner labelling=ring")) {
            writer.gives("modes=00103020", list);
            writer.gives("modes=00000000", "none");
            writer.refuses("modes=0b000000", "does not suit");
            reader.gives(FREE + "list=" + list, "00103020");
        }
    }

    @Test
    void theLastFreeSymbolIsAPilotUntilAReportArrives() {
        try (var planner = new Both("conversion-planner")) {
            planner.gives(FREE, "00000004");
            planner.gives("protect=0xF00F0811", "00004000");
            planner.gives("protect=0x0FFFFFFF", "40000000");
            planner.gives("protect=0x88888888", "00000000");
            planner.refuses(FREE + "list=0001001100", "names symbol 9");
            planner.gives(FREE, "00000004");
            planner.gives(FREE + "report=1", "00000000");
            planner.gives(FREE, "00000000");
        }
    }

    @Test
    void aListStaysInForceButSparesProtectedBits() {
        try (var planner = new Both("conversion-planner")) {
            planner.gives(FREE + "list=" + "0000010101" + "0000100110" + "0001000010", "0b0q0002");
            planner.gives("protect=0xF800000C", "000q0002");
            planner.gives("protect=0x00000002", "0b0q0000");
        }
    }

    @ParameterizedTest
    @CsvSource({
        "list=0000000100, names symbol 0",
        "list=1000001100, names symbol 65",
        "list=00001001000000011100, rising order",
        "list=00001001000000100010, rising order",
        "list=00000110000001000100, mode code 0",
        "list=0000011111, mode code 7",
        "list=0000011001, does not suit",
        "list=0000001101, no plain symbol",
        "list=00000110100000100110, no plain symbol",
        "list=0000011100 report=0, give report=1"
    })
    void aBadListIsRefusedAndChangesNothing(String line, String reason) {
        try (var planner = new Both("conversion-planner")) {
            planner.gives(FREE + "list=0000110011", "00000300");
            planner.refuses(FREE + line, reason);
            planner.gives(FREE, "00000300");
        }
    }

    @Test
    void theFramerFillsAShortLastFrame() {
        try (var framer = new Both("pilot-framer")) {
            framer.gives("in=0x12345678", "0xF12345678");
            framer.gives("in=0x123456789A", "0xF12345678F9A000000");
        }
    }

    @ParameterizedTest
    @EnumSource
    void theFramersPilotIsTheEstimatorsInEveryLabelling(Labelling labelling) {
        Symbols pilot = new Constellation(labelling, Modulation.QAM16).map(new int[] {1, 1, 1, 1}, 0);
        assertThat(new int[] {pilot.i()[0], pilot.q()[0]}).containsExactly(-3, -3);
    }
}
