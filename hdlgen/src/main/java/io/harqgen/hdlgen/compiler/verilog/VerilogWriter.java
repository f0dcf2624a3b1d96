package io.harqgen.hdlgen.compiler.verilog;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.harqgen.hdlgen.compiler.netlist.Foreign;
import io.harqgen.hdlgen.compiler.netlist.Unit;
import io.harqgen.hdlgen.compiler.passes.Hoister;
import io.harqgen.hdlgen.compiler.passes.NestingLimit;
import io.harqgen.hdlgen.compiler.passes.Simplifier;
import io.harqgen.hdlgen.compiler.passes.Wiring;
import io.harqgen.model.InputException;
import java.util.LinkedHashMap;
import java.util.UUID;
import java.util.stream.Collectors;

/** Takes a checked netlist to Verilog. */
public final class VerilogWriter {
    /** A timescale directive would pass on to the user's later files, and clash with those that have none. */
    private static final String ANY_TIMESCALE = """
            // Nothing here has a delay, so the file suits any timescale, or none.
            // verilator lint_save
            // verilator lint_off TIMESCALEMOD

            """;

    private static final String USERS_LINT_RULES = "\n// verilator lint_restore\n";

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
        return ANY_TIMESCALE + lines + ownVerilog(top) + USERS_LINT_RULES;
    }

    /** The author's modules as they are, each text once, even where several generated files are compiled together. */
    private static String ownVerilog(Unit top) {
        var sources = new LinkedHashMap<String, String>();
        for (Unit unit : top.all()) {
            for (Foreign instance : unit.instances()) {
                if (!sources.computeIfAbsent(instance.module(), module -> instance.source())
                        .equals(instance.source())) {
                    throw new InputException(
                            "two different texts declare the module '" + instance.module() + "'; rename one");
                }
            }
        }
        return sources.values().stream()
                .distinct()
                .map(source -> {
                    String macro = "HARQGEN_TEXT_"
                            + UUID.nameUUIDFromBytes(source.getBytes(UTF_8))
                                    .toString()
                                    .replace("-", "");
                    return "\n`ifndef %s\n`define %s\n%s\n`endif\n".formatted(macro, macro, source.strip());
                })
                .collect(Collectors.joining());
    }
}
