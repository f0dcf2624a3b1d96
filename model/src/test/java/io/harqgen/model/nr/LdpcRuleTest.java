package io.harqgen.model.nr;

import static org.assertj.core.api.Assertions.assertThat;

import io.harqgen.model.circular.BaseGraph;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class LdpcRuleTest {
    /** The hardware's thermometer code rests on this. */
    @ParameterizedTest
    @EnumSource
    void joiningIsSymmetricalAndRisesToTheLesserGrade(LdpcRule rule) {
        CheckArithmetic numbers = rule.arithmetic(6);
        for (int grade = 0; grade < 16; grade++) {
            assertThat(numbers.joined(grade, 15)).isEqualTo(grade);
            for (int other = 1; other < 16; other++) {
                assertThat(numbers.joined(grade, other))
                        .isEqualTo(numbers.joined(other, grade))
                        .isGreaterThanOrEqualTo(numbers.joined(grade, other - 1));
            }
        }
    }

    @Test
    void aNegativeRestLosesOneOnlyBelowSixteen() {
        assertThat(IntStream.of(-128, -49, -48, -20, -17, -16, -1, 0, 16, 20, 47, 48)
                        .map(LdpcRule.ADJUSTED.arithmetic(6)::gradeOfRest))
                .containsExactly(15, 15, 14, 11, 11, 11, 1, 0, 11, 12, 14, 15);
    }

    @ParameterizedTest
    @CsvSource({"4, -8, -32", "5, 15, 30", "6, -7, -7", "7, 1, 1", "7, -1, -1", "8, -5, -1", "8, 6, 2", "8, 127, 31"})
    void otherWidthsAreBroughtToSixBits(int bits, int llr, int total) {
        assertThat(LdpcRule.ADJUSTED.arithmetic(bits).totalOf(llr)).isEqualTo(total);
    }

    @ParameterizedTest
    @EnumSource
    void theAdjustedOrderHasEveryEntryOnceAndTheCoreRowsLast(BaseGraph graph) {
        var code = new LdpcCode(graph, 2);
        List<List<GraphEntry>> rows = LdpcRule.ADJUSTED.rowsOf(code);
        assertThat(rows.stream().flatMap(List::stream))
                .containsExactlyInAnyOrderElementsOf(
                        code.rows().stream().flatMap(List::stream).toList());
        int firstCore = graph.rows() - BaseGraph.CORE_ROWS;
        assertThat(rows.subList(firstCore, graph.rows()))
                .allMatch(row -> row.get(0).row() < BaseGraph.CORE_ROWS);
        // The hardware reads a row's own column first.
        assertThat(rows.subList(0, firstCore))
                .allMatch(row -> row.get(0).column()
                        == graph.informationColumns() + row.get(0).row());
    }
}
