package com.example;

import static org.junit.jupiter.api.Assertions.assertEquals;

import io.harqgen.hdlgen.core.CoreDefinition;
import io.harqgen.sim.Verification;
import io.harqgen.sim.junit.CoSimulation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(CoSimulation.class)
class DifferentialEncoderTest {
    @Test
    void verilogMatchesTheModel(CoSimulation.Verifier verifier) {
        var core = new CoreDefinition("differential-encoder", "Differential encoding", DifferentialEncoder::new);
        assertEquals(
                Verification.DEFAULT_FRAMES, verifier.verify(core.configure()).frames());
    }
}
