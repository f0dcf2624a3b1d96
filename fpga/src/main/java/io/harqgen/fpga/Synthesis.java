package io.harqgen.fpga;

import io.harqgen.hdlgen.tool.Cache;
import io.harqgen.hdlgen.tool.InputFiles;
import io.harqgen.hdlgen.tool.Tool;
import io.harqgen.hdlgen.tool.ToolException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A Yosys run on one design, kept in the cache. */
public final class Synthesis {
    private final Target target;
    private final String top;
    private final Path folder;

    private Synthesis(Target target, String top, Path folder) {
        this.target = target;
        this.top = top;
        this.folder = folder;
    }

    /** Maps Verilog to a target's cells. */
    public static Synthesis of(String commented, String top, Target target) {
        // Without its comments, so that the cache outlives a change of wording.
        String verilog = commented.replaceAll("(?m)^//.*\n", "");
        // Later releases of Yosys mark flattened modules with $scopeinfo cells, which earlier ones of nextpnr refuse.
        String script =
                "read_verilog design.v; %s -top %s; delete t:$scopeinfo; json -o netlist.json %s; write_verilog -noattr netlist.v"
                        .formatted(target.synthesis(), top, top);
        Path folder = Cache.entry("yosys", List.of(verilog, script, Tool.YOSYS.version()), (work, entry) -> {
            Files.writeString(entry.resolve("design.v"), verilog);
            Tool.YOSYS.run(entry, List.of("-q", "-p", script));
        });
        return new Synthesis(target, top, folder);
    }

    public Usage usage() {
        var types = new ArrayList<String>();
        Json.read(json())
                .path("modules")
                .path(top)
                .path("cells")
                .forEach(cell -> types.add(cell.path("type").asText()));
        return target.cells().count(types);
    }

    /** The netlist as Verilog that instantiates the target's cells. */
    public String netlist() {
        return InputFiles.text(folder.resolve("netlist.v"));
    }

    /** For iCE40: the netlist, and Yosys's own models of the cells in it. */
    public String simulationModel() {
        Path model = Cache.entry("netlists", List.of(folder.toString()), (work, entry) -> {
            // Single-bit nets, or simulators see a loop wherever one bit of a vector feeds another.
            Files.copy(folder.resolve("netlist.v"), work.resolve("netlist.v"));
            String log = Tool.YOSYS.run(
                    work,
                    List.of(
                            "-p",
                            "read_verilog -lib +/ice40/cells_sim.v; read_verilog netlist.v; hierarchy -top " + top
                                    + "; splitnets; opt_clean -purge; write_verilog -noattr split.v"));
            String netlist = Files.readString(work.resolve("split.v"));
            Matcher path = Pattern.compile("input from `(.*cells_sim\\.v)'").matcher(log);
            if (!path.find()) {
                throw new ToolException("yosys does not say where its cell models are; use Yosys 0.23 or later");
            }
            String library = Files.readString(Path.of(path.group(1)));
            var text =
                    new StringBuilder(netlist + "\n// verilator tracing_off\n`define NO_ICE40_DEFAULT_ASSIGNMENTS\n");
            text.append(library.substring(0, library.indexOf("\nmodule ")).replaceAll("`timescale.*", ""));
            Pattern.compile("(?s)\nmodule (\\w+).*?\nendmodule")
                    .matcher(library)
                    .results()
                    .filter(cell -> netlist.contains(" " + cell.group(1) + " "))
                    .forEach(cell -> text.append(cell.group()));
            Files.writeString(entry.resolve("model.v"), text + "\n");
        });
        return InputFiles.text(model.resolve("model.v"));
    }

    /** The netlist for nextpnr. */
    Path json() {
        return folder.resolve("netlist.json");
    }
}
