package io.harqgen.hdlgen.compiler.verilog;

import io.harqgen.hdlgen.compiler.layout.FilePlan;

/** The direct back end. */
public final class VerilogWriter {
    /** A timescale directive would pass on to the user's later files, and clash with those that have none. */
    private static final String ANY_TIMESCALE = """
            // Nothing here has a delay, so the file suits any timescale, or none.
            // verilator lint_save
            // verilator lint_off TIMESCALEMOD

            """;

    private static final String USERS_LINT_RULES = "\n// verilator lint_restore\n";

    private VerilogWriter() {}

    /** The header, then the design's modules with the top first, then the author's own Verilog. */
    public static String write(FilePlan file) {
        var lines = new VerilogText();
        var library = new ModuleLibrary(file.top());
        library.modules().forEach(module -> ModulePrinter.print(module, library::typeOf, lines));
        return (file.header().isEmpty() ? "" : Comments.of(file.header()) + "\n")
                + ANY_TIMESCALE
                + file.enclosure()
                        .map(enclosure ->
                                EnclosurePrinter.print(enclosure, file.top().name()))
                        .orElse("")
                + lines
                + String.join("", file.ownVerilog())
                + USERS_LINT_RULES;
    }
}
