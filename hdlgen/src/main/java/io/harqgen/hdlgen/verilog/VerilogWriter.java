package io.harqgen.hdlgen.verilog;

import io.harqgen.hdlgen.ir.Hoister;
import io.harqgen.hdlgen.ir.Simplifier;
import io.harqgen.hdlgen.ir.Unit;
import io.harqgen.hdlgen.sheet.Table;
import io.harqgen.hdlgen.spinal.SpinalVerilog;
import java.util.StringJoiner;
import java.util.stream.Collectors;

/** Takes a checked netlist to Verilog. */
public final class VerilogWriter {
    private static final int COMMENT_WIDTH = 112;

    private VerilogWriter() {}

    /** The design's modules, the top first. The netlist is simplified in place. */
    public static String write(Unit top) {
        Simplifier.simplify(top);
        Hoister.hoist(top);
        String emitted = SpinalVerilog.emit(top);
        var modules = new StringJoiner("\n");
        for (Unit unit : top.all()) {
            int start = emitted.indexOf("\nmodule " + unit.moduleName() + " (");
            if (start >= 0) {
                String module = emitted.substring(start + 1, emitted.indexOf("\nendmodule", start)) + "\nendmodule";
                modules.add(comment(unit.purpose()) + Layout.of(Aliases.remove(module)));
            }
        }
        return modules.toString();
    }

    private static String comment(String text) {
        return Table.wrap(text, COMMENT_WIDTH)
                .lines()
                .map(line -> "// " + line + "\n")
                .collect(Collectors.joining());
    }
}
