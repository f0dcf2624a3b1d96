package io.harqgen.fpga.proof;

import static org.assertj.core.api.Assertions.assertThat;

import io.harqgen.fpga.proof.Finding.Outcome;
import io.harqgen.hdlgen.Catalogue;
import io.harqgen.hdlgen.core.CoreDefinition;
import io.harqgen.hdlgen.core.Variant;
import io.harqgen.hdlgen.tool.Progress;
import java.util.List;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class ProofTest {
    private static List<Finding> prove(String core, int depth, UnaryOperator<String> damage) {
        CoreDefinition definition = Catalogue.find(core);
        Variant variant = definition.configure(definition.configure().core().smallConfiguration());
        return CoreProof.of(variant, damage.apply(variant.verilog(variant.defaultTop())), depth, Progress.NONE);
    }

    private static UnaryOperator<String> replacing(String original, String replacement) {
        return verilog -> {
            assertThat(verilog).containsOnlyOnce(original);
            return verilog.replace(original, replacement);
        };
    }

    private static void assertFailsWithATrace(Finding finding) {
        assertThat(finding.outcome()).isEqualTo(Outcome.FAILED);
        assertThat(finding.trace().orElseThrow()).contains("$enddefinitions", "m_axis_tvalid");
    }

    static List<String> pipelines() {
        return Catalogue.all().stream()
                .filter(core -> core.configure().core().isBeatForBeat())
                .map(CoreDefinition::name)
                .toList();
    }

    @ParameterizedTest
    @EnumSource
    void streamPartsAreProved(StreamPart part) {
        assertThat(part.prove(part.verilog()))
                .extracting(Finding::outcome)
                .containsExactly(Outcome.PROVED, Outcome.REACHED);
    }

    @ParameterizedTest
    @MethodSource("pipelines")
    void pipelinesAreProved(String core) {
        assertThat(prove(core, 32, UnaryOperator.identity()))
                .extracting(Finding::outcome)
                .containsExactly(Outcome.PROVED, Outcome.PROVED, Outcome.REACHED);
    }

    @ParameterizedTest
    @ValueSource(strings = {"hop-permutation", "block-interleaver", "harq-controller"})
    void coresWithRamAreBounded(String core) {
        assertThat(prove(core, 22, UnaryOperator.identity()))
                .extracting(Finding::outcome)
                .containsExactly(Outcome.PROVED, Outcome.BOUNDED, Outcome.REACHED, Outcome.REACHED, Outcome.REACHED);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            SLICE # s_axis_tready = p_skid_empty # s_axis_tready = 1'b1
            SKID  # if (p_empty) begin           # if (1'b1) begin
            FIFO  # p_head ^ 3'd4                # p_head ^ 3'd5
            """)
    void aBrokenPartFailsWithATrace(StreamPart part, String original, String replacement) {
        assertFailsWithATrace(part.prove(replacing(original, replacement).apply(part.verilog()))
                .get(0));
    }

    @Test
    void aCoreThatLosesOrChangesABeatFailsWithATrace() {
        assertFailsWithATrace(prove(
                        "partial-swap",
                        16,
                        replacing("masked_valid <= placed_valid", "masked_valid <= placed_valid && !masked_valid"))
                .get(1));
        assertFailsWithATrace(prove("hop-permutation", 22, replacing("{6'd0, out_data}", "{6'd0, ~out_data}"))
                .get(1));
    }
}
