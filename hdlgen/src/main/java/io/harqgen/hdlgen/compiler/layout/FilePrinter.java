package io.harqgen.hdlgen.compiler.layout;

/** A back end. That of the module {@code spinal} is a service, so that nothing here depends on Scala. */
@FunctionalInterface
public interface FilePrinter {
    /** Self-contained Verilog-2001; the same plan gives the same text. */
    String verilog(FilePlan file);
}
