package io.harqgen.cli.describe;

import io.harqgen.cli.command.Exit;
import io.harqgen.cli.command.Subcommand;
import io.harqgen.hdlgen.sheet.Table;
import io.harqgen.hdlgen.tool.Cache;
import io.harqgen.hdlgen.tool.Tool;
import io.harqgen.hdlgen.tool.ToolException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Set;
import picocli.CommandLine.Command;

@Command(name = "doctor", description = "Lists the outside tools, their versions, and what needs each.")
public final class DoctorCommand extends Subcommand {
    @Override
    public Integer call() {
        var table = new Table("tool", "needed by", "found")
                .add("java", "everything", Runtime.version().toString());
        var missing = new LinkedHashMap<String, Set<String>>();
        var refusals = new ArrayList<String>();
        for (Tool tool : Tool.values()) {
            String found = "missing";
            if (tool.isOnPath()) {
                try {
                    found = tool.version();
                } catch (ToolException e) {
                    found = "unusable";
                    refusals.add(e.getMessage() + ".");
                }
            } else {
                // A line for each kind of system, since apt installs nothing if one name is unknown to it.
                missing.computeIfAbsent(tool.debianReleases(), releases -> new LinkedHashSet<>())
                        .add(tool.debianPackage());
            }
            table.add(tool.command(), tool.neededBy(), found);
        }
        terminal().print(table.plain(140) + "\nThe cache is " + Cache.root() + ".");
        refusals.forEach(terminal()::print);
        if (!missing.isEmpty()) {
            terminal().print("generate, export and the models work without the missing tools.");
        }
        missing.forEach((releases, packages) ->
                terminal().print("On " + releases + ": sudo apt-get install " + String.join(" ", packages)));
        return Exit.SUCCESS;
    }
}
