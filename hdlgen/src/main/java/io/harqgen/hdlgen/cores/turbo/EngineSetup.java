package io.harqgen.hdlgen.cores.turbo;

import io.harqgen.hdlgen.dsl.Bundle;
import io.harqgen.hdlgen.dsl.Circuit;
import io.harqgen.hdlgen.dsl.Value;

/** What an engine needs of a {@link Pass}. It stands still during the pass. */
record EngineSetup(Value lastOffset, Value number, Value firstIteration, Value wary) implements Bundle<EngineSetup> {
    static EngineSetup of(Pass pass) {
        return new EngineSetup(
                pass.block().get(TurboBlock.LAST_OFFSET), pass.number(), pass.firstIteration(), pass.wary());
    }

    /** A clock later. The first step takes a dozen to reach an engine. */
    EngineSetup later(Circuit m, String name) {
        return new EngineSetup(
                m.reg(name + "_last_offset", lastOffset),
                m.reg(name + "_number", number),
                m.reg(name + "_first_iteration", firstIteration),
                m.reg(name + "_wary", wary));
    }

    @Override
    public EngineSetup across(Crossing crossing) {
        return new EngineSetup(
                crossing.along("last_offset", lastOffset),
                crossing.along("number", number),
                crossing.along("first_iteration", firstIteration),
                crossing.along("wary", wary));
    }
}
