package com.example;

import io.harqgen.hdlgen.Backend;
import io.harqgen.sim.junit.CoSimulation;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

@ExtendWith(CoSimulation.class)
class ElasticBufferTest {
    @ParameterizedTest
    @EnumSource
    void verilogMatchesTheModel(Backend backend, CoSimulation.Verifier verifier) {
        verifier.verify(SpinalCores.ELASTIC.configure().withBackend(backend));
    }
}
