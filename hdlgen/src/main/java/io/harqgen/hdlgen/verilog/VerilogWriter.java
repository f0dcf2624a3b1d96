package io.harqgen.hdlgen.verilog;

import io.harqgen.hdlgen.ir.Hoister;
import io.harqgen.hdlgen.ir.NestingLimit;
import io.harqgen.hdlgen.ir.Simplifier;
import io.harqgen.hdlgen.ir.Unit;
import io.harqgen.hdlgen.ir.Wiring;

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
