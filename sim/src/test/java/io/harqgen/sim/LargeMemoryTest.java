package io.harqgen.sim;

import static org.assertj.core.api.Assertions.assertThat;

import io.harqgen.hdlgen.compiler.layout.ModulePlan;
import io.harqgen.hdlgen.compiler.netlist.Statement;
import io.harqgen.hdlgen.compiler.netlist.Unit;
import io.harqgen.hdlgen.dsl.Circuit;
import io.harqgen.hdlgen.dsl.Ram;
import io.harqgen.hdlgen.dsl.Value;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Memories of over a million bits are cut up, and still are one memory. */
class LargeMemoryTest {
    private static long largestArray(Unit design) {
        return ModulePlan.of(design).all().stream()
                .flatMap(module -> module.statements(Statement.Read.class).stream())
                .mapToLong(read -> (long) read.memory().width() * read.memory().depth())
                .max()
                .orElseThrow();
    }

    @ParameterizedTest
    @ValueSource(strings = {"lte-sch-rx", "nr-sch-rx", "hsdsch-rx", "ctc-rx"})
    void noReceiverHasALargerArray(String core) {
        assertThat(largestArray(Variants.of(core + " processes=64").elaborate("top")))
                .isBetween(500_000L, 1_000_000L);
    }

    /** Columns of unequal width, and pages of which the last has one word. */
    @ParameterizedTest
    @CsvSource({"11, 131072", "3, 1048577"})
    void everyCornerOfARamKeepsItsOwnWord(int width, int depth) {
        Consumer<Circuit> design = m -> {
            Ram ram = m.ram("words", width, depth);
            Value address = m.input("address", ram.addressWidth());
            Value writes = m.input("writes", 1);
            ram.write(address, m.input("data", width), writes);
            m.output("y", width).set(ram.read("word", address, m.input("reads", 1)));
        };
        assertThat(largestArray(Circuit.elaborate("top", design))).isLessThanOrEqualTo(1_000_000);
        List<Integer> addresses = List.of(0, 1, depth / 2 - 1, depth / 2, depth - 2, depth - 1);
        IntUnaryOperator word = k -> (k + 1) * 341 % (1 << width);
        try (var tester = CircuitTester.of(design)) {
            IntStream.range(0, addresses.size())
                    .forEach(k -> tester.poke("writes", 1)
                            .poke("address", addresses.get(k))
                            .poke("data", word.applyAsInt(k))
                            .step());
            tester.poke("writes", 0);
            for (int k = 0; k < addresses.size(); k++) {
                tester.poke("reads", 1).poke("address", addresses.get(k)).step();
                assertThat(tester.poke("reads", 0).poke("address", 0).step().peek("y"))
                        .isEqualTo(word.applyAsInt(k));
            }
        }
    }
}
