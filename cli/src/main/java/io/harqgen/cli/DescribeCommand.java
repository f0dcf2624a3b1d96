package io.harqgen.cli;

import io.harqgen.hdlgen.sheet.DataSheet;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "describe", description = "Shows a core's parameters, settings, ports, rate and an example frame.")
final class DescribeCommand extends Subcommand {
    @Mixin
    private CoreChoice core;

    @Option(names = "--markdown", description = "Prints a page of the manual.")
    private boolean markdown;

    @Override
    public Integer call() {
        var sheet = new DataSheet(core.variant(cores()));
        terminal().print(markdown ? sheet.markdown() : sheet.text());
        return Exit.SUCCESS;
    }
}
