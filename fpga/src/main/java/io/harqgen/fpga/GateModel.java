package io.harqgen.fpga;

import io.harqgen.hdlgen.tool.Cache;
import io.harqgen.hdlgen.tool.InputFiles;
import io.harqgen.hdlgen.tool.Tool;
import io.harqgen.hdlgen.tool.ToolException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** A synthesized netlist with Yosys's models of its cells, as one text for a simulator. */
final class GateModel {
    /**
     * Single-bit nets, or simulators see a loop wherever one bit of a vector feeds another. The nets that are named after a
     * cell lose their names, so Verilator compiles no code to trace them.
     */
    private static final String PASSES = "proc; splitnets; opt_clean -purge; rename -hide w:*_SB_*";

    /** The head, the body and the end of the model of the iCE40's LUT. */
    private static final Pattern LUT =
            Pattern.compile("(?s)(\nmodule SB_LUT4\\b.*?\\bparameter .*?;)(.*?)(\nendmodule)");

    /** That body is a tree of multiplexers, which stops an X on an unused input. Verilator has no X, and runs a look-up faster. */
    private static final String LOOK_UP =
            "$1\n`ifdef VERILATOR\nassign O = LUT_INIT[{I3, I2, I1, I0}];\n`else$2\n`endif$3";

    /** A block RAM of the iCE40 with no initial content. */
    private static final Pattern BLANK_RAM = Pattern.compile("(SB_RAM40_4K #\\()(?:\\s*\\.INIT_\\w\\(256'hx+\\),){16}");

    /** The model of that RAM, up to the word that starts its initial block. */
    private static final Pattern RAM_START = Pattern.compile("(?s)(\nmodule SB_RAM40_4K\\b.*?)\\binitial\\b");

    /** Verilator unrolls that block to 1,000 lines for each RAM, which g++ needs gigabytes for. A blank one can do without. */
    private static final String UNLESS_BLANK = "$1parameter BLANK = 0;\n\tinitial if (!BLANK)";

    private GateModel() {}

    /** @param netlist a file in the cache, so its path stands for its content */
    static String of(Path netlist, String top, Target target) {
        String script =
                "read_verilog -lib +/%s/cells_sim.v; read_verilog netlist.v; hierarchy -top %s; %s; write_verilog -noattr split.v"
                        .formatted(target == Target.ECP5 ? "ecp5" : "ice40", top, PASSES);
        Path model =
                Cache.entry("netlists", List.of(netlist.toString(), script, LOOK_UP, UNLESS_BLANK), (work, entry) -> {
                    Files.copy(netlist, work.resolve("netlist.v"));
                    Matcher path = Pattern.compile("input from `(.*cells_sim\\.v)'")
                            .matcher(Tool.YOSYS.run(work, List.of("-p", script)));
                    if (!path.find()) {
                        throw new ToolException(
                                "yosys does not say where its cell models are; use Yosys 0.23 or later");
                    }
                    String library = LUT.matcher(Files.readString(Path.of(path.group(1))))
                            .replaceFirst(LOOK_UP);
                    String cells = BLANK_RAM
                            .matcher(Files.readString(work.resolve("split.v")))
                            .replaceAll("$1.BLANK(1),");
                    Files.writeString(
                            entry.resolve("model.v"),
                            withModels(cells, RAM_START.matcher(library).replaceFirst(UNLESS_BLANK)));
                });
        return InputFiles.text(model.resolve("model.v"));
    }

    /** A netlist, and the modules of a library that it uses, directly or through others. */
    private static String withModels(String netlist, String library) {
        var unused = new ArrayList<>(Pattern.compile("(?s)\nmodule (\\w+).*?\nendmodule")
                .matcher(library)
                .results()
                .toList());
        var text = new StringBuilder(netlist + "\n// verilator tracing_off\n`define NO_ICE40_DEFAULT_ASSIGNMENTS\n");
        text.append(library.substring(0, library.indexOf("\nmodule ")).replaceAll("`timescale.*", ""));
        for (String users = netlist; !users.isEmpty(); ) {
            List<MatchResult> used = instantiated(unused, users);
            unused.removeAll(used);
            users = used.stream().map(MatchResult::group).collect(Collectors.joining());
            text.append(users);
        }
        return text + "\n";
    }

    private static List<MatchResult> instantiated(List<MatchResult> modules, String verilog) {
        Set<String> firstWords = Pattern.compile("(?m)^[ \t]+(\\w+) ")
                .matcher(verilog)
                .results()
                .map(line -> line.group(1))
                .collect(Collectors.toSet());
        return modules.stream()
                .filter(module -> firstWords.contains(module.group(1)))
                .toList();
    }
}
