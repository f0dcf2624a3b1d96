package io.harqgen.cli;

import io.harqgen.hdlgen.sheet.Table;
import io.harqgen.hdlgen.tool.Cache;
import io.harqgen.hdlgen.tool.Tool;
import io.harqgen.hdlgen.tool.ToolException;
import java.util.LinkedHashSet;
import picocli.CommandLine.Command;

@Command(name = "doctor", description = "Lists the outside tools, their versions, and what needs each.")
final class DoctorCommand extends Subcommand {
    @Override
    public Integer call() {
        var table = new Table("tool", "needed by", "found")
                .add("java", "everything", Runtime.version().toString());
        var missing = new LinkedHashSet<String>();
        for (Tool tool : Tool.values()) {
            String found;
            try {
                found = tool.version();
            } catch (ToolException e) {
                found = "missing";
                missing.add(tool.debianPackage());
            }
            table.add(tool.command(), tool.neededBy(), found);
        }
        terminal().print(table.plain(140) + "\nThe cache is " + Cache.root() + ".");
        if (!missing.isEmpty()) {
            terminal()
                    .print(
                            "generate, export and the models work without the missing tools. On Debian: sudo apt-get install "
                                    + String.join(" ", missing));
        }
        return Exit.SUCCESS;
    }
}
