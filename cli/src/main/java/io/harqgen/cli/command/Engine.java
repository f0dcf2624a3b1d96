package io.harqgen.cli.command;

import io.harqgen.model.Names;
import java.util.List;

/** What works out a core's results. */
public enum Engine {
    MODEL,
    RTL;

    public static Engine named(String name) {
        return Subcommand.choice("--engine", name, List.of(values()));
    }

    @Override
    public String toString() {
        return Names.canonical(name());
    }
}
