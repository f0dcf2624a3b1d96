package io.harqgen.cli.describe;

import io.harqgen.cli.command.CoreChoice;
import io.harqgen.cli.command.Exit;
import io.harqgen.cli.command.Subcommand;
import io.harqgen.cli.manual.CorePage;
import io.harqgen.hdlgen.core.Example;
import io.harqgen.hdlgen.core.Variant;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "describe", description = "Shows a core's parameters, settings, ports, rate and an example frame.")
public final class DescribeCommand extends Subcommand {
    @Mixin
    private CoreChoice core;

    @Option(names = "--markdown", description = "Prints a page of the manual, with a block diagram.")
    private boolean markdown;

    @Override
    public Integer call() {
        Variant variant = variant(core);
        terminal().print(markdown ? CorePage.of(variant) : variant.sheet().text(Example.of(variant)));
        return Exit.SUCCESS;
    }
}
