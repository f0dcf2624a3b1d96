package io.harqgen.hdlgen.cores.ldpc.decoder;

import static org.assertj.core.api.Assertions.assertThat;

import io.harqgen.hdlgen.cores.ldpc.LdpcCodes;
import io.harqgen.hdlgen.dsl.Stage;
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.stream.Flow;
import io.harqgen.model.circular.BaseGraph;
import io.harqgen.model.nr.MinSumLevels;
import io.harqgen.sim.CircuitTester;
import java.util.List;
import org.junit.jupiter.api.Test;

class LaneRotatorTest {
    private static final int LANES = 7;

    /** Every P, every rotation that is wanted, and every one that the word was stored with. */
    @Test
    void eachLaneInUseGetsTheTotalOfItsCheck() {
        var levels = new MinSumLevels(4);
        int bits = levels.totalBits();
        try (var rotator = CircuitTester.of(m -> {
            var shape = new LdpcShape(new LdpcCodes(List.of(BaseGraph.TWO), List.of(LANES)), LANES, levels, 1);
            Flow entries = Flow.of(Stage.first(m), Value.TRUE)
                    .with(EntrySequencer.ROTATION, m.input("wanted", 3))
                    .with(HazardGate.STORED_ROTATION, m.input("stored", 3))
                    .with(EntrySequencer.BLANK, Value.FALSE);
            Value word = entries.stage().later(1).own(Value.concat(LANES, lane -> Value.constant(lane, bits)));
            m.output("y", word.width())
                    .set(LaneRotator.of(shape, entries, word, m.input("p", 3)).data());
        })) {
            for (int p = 1; p <= LANES; p++) {
                for (int pair = 0; pair < (p + 1) * (p + 1); pair++) {
                    int wanted = pair / (p + 1);
                    int stored = pair % (p + 1);
                    long word = rotator.poke("p", p)
                            .poke("wanted", wanted)
                            .poke("stored", stored)
                            .step(8)
                            .peek("y");
                    for (int lane = 0; lane < p; lane++) {
                        assertThat((word >> (lane * bits)) % (1 << bits))
                                .isEqualTo(Math.floorMod(lane + wanted - stored, p));
                    }
                }
            }
        }
    }
}
