package io.harqgen.hdlgen.compiler.netlist;

import java.util.Set;

/** The place in an author's Java source that made a signal or a statement. */
public record Origin(String file, int line) {
    static final Origin UNKNOWN = new Origin("unknown", 0);

    private static final Set<String> LIBRARY_PACKAGES = Set.of(
            "io.harqgen.hdlgen.compiler.netlist",
            "io.harqgen.hdlgen.compiler.passes",
            "io.harqgen.hdlgen.dsl",
            "io.harqgen.hdlgen.stream");

    private static final Set<String> LIBRARY_CLASSES = Set.of(
            "io.harqgen.hdlgen.HdlException",
            "io.harqgen.hdlgen.core.BusPins",
            "io.harqgen.hdlgen.core.CoreIo",
            "io.harqgen.hdlgen.core.ModulePorts",
            "io.harqgen.spinal.SpinalPart");

    /** The nearest caller outside the DSL, its stream parts and the JDK. */
    public static Origin ofCaller() {
        return StackWalker.getInstance()
                .walk(frames ->
                        frames.filter(frame -> isAuthors(frame.getClassName())).findFirst())
                .map(frame -> new Origin(String.valueOf(frame.getFileName()), frame.getLineNumber()))
                .orElse(UNKNOWN);
    }

    private static boolean isAuthors(String className) {
        return !className.startsWith("java.")
                && !LIBRARY_CLASSES.contains(className)
                && !LIBRARY_PACKAGES.contains(className.substring(0, Math.max(0, className.lastIndexOf('.'))));
    }

    @Override
    public String toString() {
        return file + ":" + line;
    }
}
