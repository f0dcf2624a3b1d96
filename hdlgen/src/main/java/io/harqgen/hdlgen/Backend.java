package io.harqgen.hdlgen;

import io.harqgen.hdlgen.compiler.layout.FilePlan;
import io.harqgen.hdlgen.compiler.layout.FilePrinter;
import io.harqgen.hdlgen.compiler.verilog.VerilogWriter;
import io.harqgen.model.InputException;
import io.harqgen.model.Internal;
import io.harqgen.model.Names;
import java.util.ServiceLoader;

/** What turns a design into Verilog. Both give the same ports and the same behaviour in every clock. */
public enum Backend {
    /** harqgen's own printer. */
    DIRECT,

    /** SpinalHDL, which needs {@code harqgen-spinal} on the class path. */
    SPINAL;

    @Internal
    public String verilog(FilePlan file) {
        return this == DIRECT ? VerilogWriter.write(file) : spinal().verilog(file);
    }

    @Override
    public String toString() {
        return Names.canonical(name());
    }

    private static FilePrinter spinal() {
        return ServiceLoader.load(FilePrinter.class, Backend.class.getClassLoader())
                .findFirst()
                .orElseThrow(
                        () -> new InputException(
                                "the back end 'spinal' is not on the class path; add the dependency io.harqgen:harqgen-spinal"));
    }
}
