package io.harqgen.hdlgen.compiler.verilog;

import io.harqgen.hdlgen.compiler.netlist.Unit;
import io.harqgen.hdlgen.compiler.passes.Hoister;
import io.harqgen.hdlgen.compiler.passes.NestingLimit;
import io.harqgen.hdlgen.compiler.passes.Simplifier;
import io.harqgen.hdlgen.compiler.passes.Wiring;

/** Takes a checked netlist to Verilog. */
public final class VerilogWriter {
    private VerilogWriter() {}

    /** The design's modules, the top first. The netlist is rewritten in place. */
    public static String write(Unit top) {
        Simplifier.simplify(top);
        NestingLimit.apply(top);
        Hoister.hoist(top);
        var wiring = new Wiring(top);
        var lines = new Lines();
        for (VerilogModule module : VerilogModule.of(top, wiring).all()) {
            ModulePrinter.print(module, wiring.unreadBits(module.unit()), lines);
        }
        return lines.toString();
    }
}
