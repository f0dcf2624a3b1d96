package io.harqgen.hdlgen.cores.ldpc.decoder;

import static org.assertj.core.api.Assertions.assertThat;

import io.harqgen.hdlgen.dsl.Stage;
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.dsl.Vec;
import io.harqgen.sim.CircuitTester;
import java.math.BigInteger;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LaneRotatorTest {
    private static final int BITS = 6;

    /** Every P and every turn, from the lowest rotation and from the highest. */
    @ParameterizedTest
    @CsvSource({"1, 1", "7, 7", "20, 20", "20, 4", "33, 33"})
    void eachLaneInUseGetsItsSource(int lanes, int outputs) {
        try (var rotator = CircuitTester.of(m -> {
            Stage first = Stage.first(m);
            Value word = first.later(3).own(m.input("word", lanes * BITS));
            Value rotated = new LaneRotator(m, Value.TRUE)
                    .of(
                            Vec.split(word, lanes),
                            outputs,
                            first.own(LaneRotator.turn(m.input("wanted", BITS), m.input("stored", BITS))),
                            m.input("p", BITS));
            m.output("y", rotated.width()).set(rotated);
        })) {
            BigInteger numbers = BigInteger.ZERO;
            for (int lane = 0; lane < lanes; lane++) {
                numbers = numbers.or(BigInteger.valueOf(lane).shiftLeft(lane * BITS));
            }
            rotator.poke("word", numbers);
            for (int p = 1; p <= lanes; p++) {
                for (int pair = 0; pair < 2 * (p + 1); pair++) {
                    int wanted = pair / 2;
                    int stored = pair % 2 * p;
                    BigInteger word = rotator.poke("p", p)
                            .poke("wanted", wanted)
                            .poke("stored", stored)
                            .step(8)
                            .peekWide("y");
                    for (int lane = 0; lane < Math.min(p, outputs); lane++) {
                        assertThat(word.shiftRight(lane * BITS).intValue() & ((1 << BITS) - 1))
                                .isEqualTo(Math.floorMod(lane + wanted - stored, p));
                    }
                }
            }
        }
    }
}
