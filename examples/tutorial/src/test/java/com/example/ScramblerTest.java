package com.example;

import io.harqgen.sim.junit.CoSimulation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(CoSimulation.class)
class ScramblerTest {
    @Test
    void verilogMatchesTheModel(CoSimulation.Verifier verifier) {
        verifier.verify(MyCores.SCRAMBLER.configure());
    }
}
