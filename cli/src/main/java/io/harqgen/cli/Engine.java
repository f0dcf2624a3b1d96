package io.harqgen.cli;

import io.harqgen.model.InputException;
import io.harqgen.model.Names;
import io.harqgen.model.frame.Domain;

/** What works out a core's results. */
enum Engine {
    MODEL,
    RTL;

    static Engine named(String name) {
        try {
            return Domain.choice(Engine.class).parse(name);
        } catch (InputException e) {
            throw e.at("--engine");
        }
    }

    @Override
    public String toString() {
        return Names.canonical(name());
    }
}
