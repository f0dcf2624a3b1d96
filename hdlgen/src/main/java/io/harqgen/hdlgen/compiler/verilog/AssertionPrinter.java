package io.harqgen.hdlgen.compiler.verilog;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.harqgen.hdlgen.compiler.layout.ModuleNames;
import io.harqgen.hdlgen.compiler.netlist.Assertion;
import java.util.List;

/** Writes a module's assertions, behind macros that synthesis never sees defined. */
public final class AssertionPrinter {
    /** With this macro, a simulation stops at a failed assertion. */
    public static final String SIMULATION_MACRO = "HARQGEN_ASSERTIONS";

    /** With this macro, the assertions are SystemVerilog's, for a prover. */
    public static final String PROOF_MACRO = "HARQGEN_PROVE";

    /** What the line that a simulation prints starts with; runtime.cpp knows it too. */
    public static final String FAILURE = "assertion failed";

    private AssertionPrinter() {}

    static void print(List<Assertion> assertions, ModuleNames names, VerilogText lines) {
        if (assertions.isEmpty()) {
            return;
        }
        lines.gap();
        lines.addWhole("`ifdef " + SIMULATION_MACRO);
        for (Assertion assertion : assertions) {
            lines.enclose(
                    "always @(posedge clk) if (!rst && !" + names.of(assertion.holds()) + ") begin",
                    () -> {
                        lines.addWhole("$display(\"" + failure(assertion) + "\");");
                        lines.add("$stop;");
                    },
                    "end");
        }
        lines.addWhole("`endif");
        lines.addWhole("`ifdef " + PROOF_MACRO);
        assertions.forEach(
                assertion -> lines.add("always @(*) if (!rst) assert (" + names.of(assertion.holds()) + ");"));
        lines.addWhole("`endif");
    }

    /** What a simulation prints, as one line of a format string. */
    public static String failure(Assertion assertion) {
        String text = FAILURE + " at " + assertion.origin() + ": " + assertion.message();
        var escaped = new StringBuilder();
        for (byte each : text.replaceAll("\\p{Cc}", " ").getBytes(UTF_8)) {
            if (each == '%') {
                escaped.append("%%");
            } else if (each < 0 || "\"\\`".indexOf(each) >= 0) {
                escaped.append("\\%03o".formatted(Byte.toUnsignedInt(each)));
            } else {
                escaped.append((char) each);
            }
        }
        return escaped.toString();
    }
}
