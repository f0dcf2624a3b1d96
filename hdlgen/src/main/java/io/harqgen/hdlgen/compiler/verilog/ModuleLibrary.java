package io.harqgen.hdlgen.compiler.verilog;

import io.harqgen.hdlgen.compiler.layout.ModulePlan;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** The different modules of a design. Those whose text is the same share one type. */
final class ModuleLibrary {
    /** For each module, the first with the same text. */
    private final Map<ModulePlan, ModulePlan> originals = new HashMap<>();

    private final Map<String, ModulePlan> byText = new HashMap<>();
    private final Map<ModulePlan, String> renamed = new HashMap<>();
    private final List<ModulePlan> modules;

    ModuleLibrary(ModulePlan top) {
        top.children().forEach(this::classify);
        modules = top.all().stream()
                .filter(module -> originals.getOrDefault(module, module).equals(module))
                .toList();
        var taken = new HashSet<String>();
        top.all().forEach(module -> {
            taken.add(module.name());
            module.unit().instances().forEach(instance -> taken.add(instance.module()));
        });
        Map<String, List<ModulePlan>> byStem = modules.stream()
                .collect(Collectors.groupingBy(module -> module.name().replaceFirst("\\d+$", "")));
        originals.forEach((module, original) -> byStem.forEach((stem, named) -> {
            if (!module.equals(original) && named.equals(List.of(original)) && !taken.contains(stem)) {
                renamed.put(original, stem);
            }
        }));
    }

    /** One of each type, parents first. */
    List<ModulePlan> modules() {
        return modules;
    }

    /** Where bank0 to bank7 are all the same, their type is called bank. */
    String typeOf(ModulePlan module) {
        ModulePlan original = originals.getOrDefault(module, module);
        return renamed.getOrDefault(original, original.name());
    }

    private void classify(ModulePlan module) {
        module.children().forEach(this::classify);
        var text = new VerilogText();
        ModulePrinter.print(module, other -> other.equals(module) ? "" : typeOf(other), text);
        originals.put(module, byText.computeIfAbsent(text.toString(), same -> module));
    }
}
