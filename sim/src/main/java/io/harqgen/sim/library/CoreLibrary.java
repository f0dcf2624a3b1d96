package io.harqgen.sim.library;

import io.harqgen.hdlgen.core.Variant;
import io.harqgen.hdlgen.sheet.Table;
import io.harqgen.hdlgen.tool.CText;
import io.harqgen.hdlgen.tool.Resources;
import io.harqgen.model.frame.Field;
import io.harqgen.sim.verilator.VerilatorBuild;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/** The folder in which {@code make} builds a core's C library. It stands beside the core's Verilog. */
public final class CoreLibrary {
    private static final int COMMENT_WIDTH = 110;

    private CoreLibrary() {}

    /** Each file's text by its path in the folder. */
    public static Map<String, String> files(Variant variant, String top) {
        LayoutSource layout = LayoutSource.of(variant);
        var examples = new LibraryExamples(layout, top);
        List<String> outputs =
                variant.format().outputs().stream().map(Field::name).toList();
        Map<String, Object> values = Map.ofEntries(
                Map.entry("top", top),
                Map.entry("macro", CText.macro(top)),
                Map.entry("keys", keys(layout)),
                Map.entry("expected", examples.expected().indent(2)),
                Map.entry("outputs", strings(outputs)),
                Map.entry("members", strings(outputs.stream().map(CText::member).toList())),
                Map.entry("most_items", Field.MOST_ITEMS),
                Map.entry("verilator_flags", String.join(" ", VerilatorBuild.VERILATOR_FLAGS)),
                Map.entry("cxx_flags", String.join(" ", VerilatorBuild.CXX_FLAGS)),
                Map.entry("gcc_flags", String.join(" ", VerilatorBuild.GCC_FLAGS)),
                Map.entry("runtime_sources", String.join(" ", VerilatorBuild.RUNTIME_SOURCES)),
                Map.entry("seldom_run", VerilatorBuild.SELDOM_RUN));
        UnaryOperator<String> filled = template -> Resources.fill(CoreLibrary.class, template, values);

        var files = new LinkedHashMap<String, String>();
        files.put("README.txt", filled.apply("README.txt"));
        files.put("Makefile", filled.apply("Makefile"));
        files.put(top + "_model.h", filled.apply("model.h"));
        files.put(top + "_model_pkg.sv", filled.apply("package.sv"));
        files.put(top + "_mex.c", filled.apply("mex.c"));
        files.put("example.c", examples.inC());
        files.put("example.sv", examples.inSystemVerilog());
        files.put("one_frame.m", examples.inOctave());
        sources(layout, top).forEach((name, text) -> files.put("src/" + name, text));
        return files;
    }

    /** {@code library.cpp} and what it needs beside the Verilated model, by name. */
    static Map<String, String> sources(LayoutSource layout, String top) {
        var sources = new TreeMap<>(VerilatorBuild.benchHeaders(layout.variant()));
        for (String name : List.of("runtime.h", "runtime.cpp")) {
            sources.put(name, VerilatorBuild.source(name));
        }
        for (String name : List.of("library.cpp", "layout.h", "settings.h", "beats.h")) {
            sources.put(name, Resources.text(CoreLibrary.class, name));
        }
        sources.put("core.h", layout.text(top));
        return sources;
    }

    /** The names that the functions take, as lines of a comment. */
    private static String keys(LayoutSource layout) {
        var settings = new Table("setting", "if left out", "values");
        layout.settings().forEach(taken -> settings.add(taken.setting().name(), taken.whenLeftOut(), taken.legal()));
        var fields = new Table("field", "is", "items");
        layout.variant().format().inputs().forEach(field -> fields.add(field.name(), "an input", items(field)));
        layout.variant().format().outputs().forEach(field -> fields.add(field.name(), "an output", items(field)));
        String text =
                (layout.settings().isEmpty() ? "" : settings.plain(COMMENT_WIDTH) + "\n") + fields.plain(COMMENT_WIDTH);
        return text.lines()
                .map(line -> (" * " + CText.inComment(line)).stripTrailing() + "\n")
                .collect(Collectors.joining());
    }

    private static String items(Field field) {
        if (!field.labels().isEmpty()) {
            return "0, 1 and so on for " + String.join(", ", field.labels());
        }
        return field.isBits() ? "bits" : field.width() + "-bit " + (field.signed() ? "signed" : "unsigned") + " words";
    }

    private static String strings(List<String> texts) {
        return texts.stream().map(CText::string).collect(Collectors.joining(", "));
    }
}
