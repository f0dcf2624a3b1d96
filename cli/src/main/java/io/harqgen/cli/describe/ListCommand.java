package io.harqgen.cli.describe;

import io.harqgen.cli.command.Exit;
import io.harqgen.cli.command.Subcommand;
import io.harqgen.hdlgen.sheet.Table;
import picocli.CommandLine.Command;

@Command(name = "list", description = "Lists the cores.")
public final class ListCommand extends Subcommand {
    @Override
    public Integer call() {
        var table = new Table("core", "does");
        cores().all().forEach(core -> table.add(core.name(), core.summary()));
        terminal().print(table.plain(120));
        return Exit.SUCCESS;
    }
}
