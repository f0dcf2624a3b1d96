package com.example;

import io.harqgen.hdlgen.Catalogue;
import io.harqgen.hdlgen.core.CoreDefinition;
import io.harqgen.sim.junit.CoSimulation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(CoSimulation.class)
class DifferentialEncoderTest {
    @Test
    void verilogMatchesTheModel(CoSimulation.Verifier verifier) {
        verifier.verify(ExampleCores.DIFFERENTIAL.configure());
    }

    @Test
    void soDoesAChainWithTheMapper(CoSimulation.Verifier verifier) {
        verifier.verify(CoreDefinition.chain(ExampleCores.DIFFERENTIAL, Catalogue.find("qam-mapper"))
                .configure());
    }
}
