package io.harqgen.hdlgen.compiler.layout;

import io.harqgen.hdlgen.compiler.netlist.Foreign;
import io.harqgen.hdlgen.compiler.netlist.Unit;
import io.harqgen.model.InputException;
import java.util.HashMap;
import java.util.List;
import java.util.Optional;

/**
 * All that goes into one Verilog file.
 *
 * @param header text for the comment at its start; may be empty
 */
public record FilePlan(String header, ModulePlan top, Optional<Enclosure> enclosure) {
    public FilePlan {
        var sources = new HashMap<String, String>();
        for (Foreign instance : instances(top)) {
            if (!sources.computeIfAbsent(instance.module(), module -> instance.source())
                    .equals(instance.source())) {
                throw new InputException(
                        "two different texts declare the module '" + instance.module() + "'; rename one");
            }
        }
    }

    /** A checked netlist alone, which is rewritten in place. */
    public static FilePlan of(String header, Unit top) {
        return new FilePlan(header, ModulePlan.of(top), Optional.empty());
    }

    /** The author's own Verilog, each text once. */
    public List<String> ownVerilog() {
        return instances(top).stream().map(Foreign::guardedSource).distinct().toList();
    }

    private static List<Foreign> instances(ModulePlan top) {
        return top.unit().all().stream()
                .flatMap(unit -> unit.instances().stream())
                .toList();
    }
}
