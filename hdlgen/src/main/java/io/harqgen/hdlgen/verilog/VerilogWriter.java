package io.harqgen.hdlgen.verilog;

import io.harqgen.hdlgen.ir.Hoister;
import io.harqgen.hdlgen.ir.Simplifier;
import io.harqgen.hdlgen.spinal.SpinalVerilog;
import io.harqgen.hdlgen.ir.Unit;

/** Takes a checked netlist to Verilog. */
public final class VerilogWriter {
    private VerilogWriter() {}

    /** The design's modules. The netlist is simplified in place. */
    public static String write(Unit top) {
        Simplifier.simplify(top);
        Hoister.hoist(top);
        return SpinalVerilog.emit(top);
    }
}
