package io.harqgen.fpga;

import io.harqgen.hdlgen.RamKind;
import io.harqgen.hdlgen.core.Variant;
import io.harqgen.hdlgen.tool.Cache;
import io.harqgen.hdlgen.tool.InputFiles;
import io.harqgen.hdlgen.tool.Tool;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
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
        return GateModel.of(folder.resolve("netlist.v"), top, target);
    }

    /** The netlist for nextpnr. */
    Path json() {
        return folder.resolve("netlist.json");
    }
}
