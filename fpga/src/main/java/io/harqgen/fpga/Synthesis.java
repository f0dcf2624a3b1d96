package io.harqgen.fpga;

import io.harqgen.hdlgen.RamKind;
import io.harqgen.hdlgen.core.Variant;
import io.harqgen.hdlgen.tool.Cache;
import io.harqgen.hdlgen.tool.InputFiles;
import io.harqgen.hdlgen.tool.Tool;
import io.harqgen.hdlgen.tool.ToolException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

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
        return run(commented, top, target, target.script(RamKind.INFERRED, top), Optional.empty());
    }

    /** Maps a variant to a target's cells, with the options that suit its kind of RAM. */
    static Synthesis of(Variant variant, Target target) {
        String top = variant.defaultTop();
        return run(variant.verilog(top), top, target, target.script(variant.ram(), top), Optional.empty());
    }

    /** Maps Verilog to those ECP5 cells that Yosys has models of: memories stay Verilog, and multipliers become LUTs. */
    public static Synthesis ofEcp5Logic(String commented, String top) {
        String command = Target.ECP5.synthesis() + " -nodsp -top " + top;
        return run(
                commented,
                top,
                Target.ECP5,
                command + " -run :map_ram; " + command + " -run map_gates:",
                Optional.empty());
    }

    /** This netlist, cell for cell, inside a module whose own logic is mapped now. */
    Synthesis inside(String wrapper, String wrapperTop) {
        String ports = Json.read(json())
                .path("modules")
                .path(top)
                .path("ports")
                .propertyStream()
                .map(port -> "%s [%d:0] %s"
                        .formatted(
                                port.getValue().path("direction").asText(),
                                port.getValue().path("bits").size() - 1,
                                port.getKey()))
                .collect(Collectors.joining(", "));
        String outline = "(* blackbox *) module %s (%s);\nendmodule\n".formatted(top, ports);
        String commands = "%s -top %s; delete =%s; read_json core.json; flatten; opt_clean"
                .formatted(target.synthesis(), wrapperTop, top);
        return run(wrapper + outline, wrapperTop, target, commands, Optional.of(json()));
    }

    private static Synthesis run(String commented, String top, Target target, String commands, Optional<Path> core) {
        // Without its comments, so that the cache outlives a change of wording.
        String verilog = commented.replaceAll("(?m)^//.*\n", "");
        // Later releases of Yosys mark flattened modules with $scopeinfo cells, which earlier ones of nextpnr refuse.
        String script = "read_verilog design.v; %s; delete t:$scopeinfo; json -o netlist.json %s%s"
                .formatted(commands, top, core.isEmpty() ? "; write_verilog -noattr netlist.v" : "");
        Path folder =
                Cache.entry("yosys", List.of(verilog, script, core.toString(), Tool.YOSYS.version()), (work, entry) -> {
                    Files.writeString(entry.resolve("design.v"), verilog);
                    if (core.isPresent()) {
                        Files.createSymbolicLink(entry.resolve("core.json"), core.get());
                    }
                    Tool.YOSYS.run(entry, List.of("-q", "-p", script));
                });
        return new Synthesis(target, top, folder);
    }

    public CellNetlist cells() {
        return CellNetlist.read(json());
    }

    public Usage usage() {
        return target.usageOf(cells().cells());
    }

    /** The netlist as Verilog that instantiates the target's cells. */
    public String netlist() {
        return InputFiles.text(folder.resolve("netlist.v"));
    }

    /** Whether Yosys can simulate every cell. It has only the outlines of ECP5's block RAMs and DSP blocks. */
    public boolean hasCellModels() {
        return target != Target.ECP5 || (usage().brams() == 0 && usage().dsps() == 0);
    }

    /** For iCE40 and ECP5: the netlist, and Yosys's own models of the cells in it. */
    public String simulationModel() {
        Path model = Cache.entry("netlists", List.of(folder.toString()), (work, entry) -> {
            // Single-bit nets, or simulators see a loop wherever one bit of a vector feeds another.
            Files.copy(folder.resolve("netlist.v"), work.resolve("netlist.v"));
            String script = "read_verilog -lib +/%s/cells_sim.v; read_verilog netlist.v; hierarchy -top %s; %s"
                    .formatted(
                            target == Target.ECP5 ? "ecp5" : "ice40",
                            top,
                            "proc; splitnets; opt_clean -purge; write_verilog -noattr split.v");
            Matcher path = Pattern.compile("input from `(.*cells_sim\\.v)'")
                    .matcher(Tool.YOSYS.run(work, List.of("-p", script)));
            if (!path.find()) {
                throw new ToolException("yosys does not say where its cell models are; use Yosys 0.23 or later");
            }
            Files.writeString(
                    entry.resolve("model.v"),
                    withModels(Files.readString(work.resolve("split.v")), Files.readString(Path.of(path.group(1)))));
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

    /** The netlist for nextpnr. */
    Path json() {
        return folder.resolve("netlist.json");
    }
}
