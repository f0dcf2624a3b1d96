package io.harqgen.cli.command;

import picocli.CommandLine.Option;

/** The option that chooses what works out a core's results. */
public final class EngineChoice {
    @Option(
            names = "--engine",
            paramLabel = "ENGINE",
            description = "model (the default), or rtl for the Verilog in Verilator.")
    private String name = "model";

    public Engine chosen() {
        return Engine.named(name);
    }
}
