package io.harqgen.fpga;

import io.harqgen.hdlgen.ir.Identifiers;
import io.harqgen.hdlgen.tool.Cache;
import io.harqgen.hdlgen.tool.InputFiles;
import io.harqgen.hdlgen.tool.Tool;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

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
    public static Synthesis of(String verilog, String top, Target target) {
        String script = "read_verilog design.v; %s -top %s; json -o netlist.json %s; write_verilog -noattr netlist.v"
                .formatted(target.synthesis(), Identifiers.requireModuleName(top), top);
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

    /** The netlist for nextpnr. */
    Path json() {
        return folder.resolve("netlist.json");
    }
}
