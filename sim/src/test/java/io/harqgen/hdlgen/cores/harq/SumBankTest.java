package io.harqgen.hdlgen.cores.harq;

import static org.assertj.core.api.Assertions.assertThat;

import io.harqgen.hdlgen.dsl.Circuit;
import io.harqgen.hdlgen.dsl.Stage;
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.stream.Flow;
import io.harqgen.hdlgen.stream.ReadModifyWrite;
import io.harqgen.hdlgen.stream.Stream;
import io.harqgen.sim.CircuitTester;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SumBankTest {
    private static final int BITS = 5;
    private static final int LIMIT = 15;

    /** A near and a far RAM, with three sums that are far enough apart to lie in different pages. */
    @ParameterizedTest
    @ValueSource(ints = {64, 8192})
    void sumsAreClampedInTheirOrderOfArrival(int depth) {
        var random = new Random(1);
        int[] sums = new int[3];
        int step = depth / sums.length;
        try (var bank = CircuitTester.of(m -> bank(m, depth))) {
            for (int run = 0; run < 20; run++) {
                bank.poke("reads", 0).poke("valid", 1);
                for (int clock = 0; clock < 12; clock++) {
                    boolean loads = run == 0 && clock < sums.length;
                    int which = loads ? clock : random.nextInt(sums.length);
                    int term = random.nextInt(-12, 13);
                    sums[which] = Math.max(-LIMIT, Math.min(LIMIT, sums[which] + term));
                    bank.poke("loads", loads ? 1 : 0)
                            .poke("address", (long) which * step)
                            .poke("term", term)
                            .step();
                }
                bank.poke("valid", 0).step(9).poke("reads", 1);
                for (int which = 0; which < sums.length; which++) {
                    assertThat(bank.poke("address", (long) which * step).step(5).peekSigned("y"))
                            .isEqualTo(sums[which]);
                }
            }
        }
    }

    private static void bank(Circuit m, int depth) {
        Value address = m.input("address", Value.bitsFor(depth - 1L));
        Flow operations = Flow.of(Stage.first(m), m.input("valid", 1))
                .with(ReadModifyWrite.FRESH, m.input("loads", 1))
                .with(SumBank.HALVES, Value.FALSE)
                .with(SumBank.ADDRESS, address)
                .with(Stream.DATA, m.input("term", BITS).asSigned());
        var reader = new SumBank.Reader(m.input("reads", 1), address, Value.TRUE);
        m.output("y", BITS)
                .set(SumBank.of(operations, reader, depth, BITS).stored().asUnsigned());
    }
}
