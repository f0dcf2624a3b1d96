package io.harqgen.fpga.export;

import com.fasterxml.jackson.databind.node.TextNode;
import io.harqgen.hdlgen.RamKind;
import io.harqgen.hdlgen.compiler.blockram.NativeMemories;
import io.harqgen.hdlgen.core.Example;
import io.harqgen.hdlgen.core.Variant;
import io.harqgen.hdlgen.core.bus.AxiWrapper;
import io.harqgen.hdlgen.sheet.Table;
import io.harqgen.hdlgen.testbench.Harness;
import io.harqgen.hdlgen.testbench.MemoryModel;
import io.harqgen.hdlgen.testbench.TestBench;
import io.harqgen.hdlgen.tool.Resources;
import io.harqgen.model.Internal;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/** The files of an exported core. */
public final class IpPackage {
    private IpPackage() {}

    /** Each file's text by its name, with constraints for a clock rate. */
    public static Map<String, String> files(Variant variant, String top, BigDecimal mhz) {
        return files(variant, top, mhz, Optional.empty());
    }

    /** The same, and the files of a bus wrapper if there is one. */
    public static Map<String, String> files(Variant variant, String top, BigDecimal mhz, Optional<AxiWrapper> bus) {
        return files(variant, top, mhz, bus, Map.of());
    }

    /** The same, and those of a C library in the folder {@code model} if there are any. */
    @Internal
    public static Map<String, String> files(
            Variant variant, String top, BigDecimal mhz, Optional<AxiWrapper> bus, Map<String, String> library) {
        String rate = mhz.stripTrailingZeros().toPlainString();
        Map<String, Object> values = Map.of(
                "top",
                top,
                "mhz",
                rate,
                "summary",
                TextNode.valueOf(variant.definition().summary()),
                "models",
                variant.ram() == RamKind.INFERRED ? "" : "," + NativeMemories.modelOption(variant.ram()),
                "part",
                variant.ram() == RamKind.XCUP ? "xcku5p-ffvb676-2-e" : "xc7a200tsbg484-1",
                "period",
                BigDecimal.valueOf(1000).divide(mhz, 3, RoundingMode.DOWN));
        UnaryOperator<String> filled = template -> Resources.fill(IpPackage.class, template, values);
        var files = new LinkedHashMap<String, String>();
        var contents = new Table("file", "is");
        Function<String, BiConsumer<String, String>> file = name -> (purpose, text) -> {
            files.put(name, text);
            contents.add(name, purpose);
        };
        file.apply(top + ".v").accept("the core", variant.verilog(top));
        file.apply(top + ".txt").accept("its data sheet", variant.sheet().text(Example.of(variant)));
        file.apply(top + ".veo")
                .accept(
                        "an instantiation to copy",
                        "// Copy into your module, which supplies clk and rst.\n" + Harness.wires(variant) + "\n  "
                                + top + " u_" + top + " (\n" + Harness.connections(variant) + "\n  );\n");
        file.apply(top + ".h").accept("C code that packs the settings word", SettingsHeader.of(variant, top));
        file.apply(top + "_tb.v").accept("a self-checking test bench with its vectors", TestBench.of(variant, top));
        file.apply(top + ".core").accept("the FuseSoC description", filled.apply("fusesoc.core"));
        file.apply(top + ".xdc").accept("the clock constraint for Vivado", filled.apply("clock.sdc"));
        file.apply(top + ".sdc").accept("the same for Quartus and others", filled.apply("clock.sdc"));
        file.apply("vivado.tcl").accept("a script that implements the core alone", filled.apply("vivado.tcl"));
        file.apply("quartus.tcl").accept("the same for Quartus", filled.apply("quartus.tcl"));
        bus.ifPresent(wrapper -> addBus(wrapper, top, file));
        library.forEach((name, text) -> files.put("model/" + name, text));
        if (!library.isEmpty()) {
            contents.add("model/", "the core as a library for C, SystemVerilog and Octave; it has a README.txt too");
        }
        String options = bus.map(AxiWrapper::options).orElse("") + (library.isEmpty() ? "" : " --model");
        // A top named README would otherwise lose its data sheet.
        files.putIfAbsent(
                "README.txt",
                Resources.fill(
                        IpPackage.class,
                        "README.txt",
                        Map.of(
                                "top",
                                top,
                                "models",
                                NativeMemories.modelOption(variant.ram()),
                                "files",
                                contents.plain(110),
                                "bus",
                                bus.map(wrapper -> busInstructions(wrapper, top))
                                        .orElse(""),
                                "command",
                                variant + " --name " + top + " --mhz " + rate + options)));
        return files;
    }

    private static void addBus(AxiWrapper wrapper, String top, Function<String, BiConsumer<String, String>> file) {
        file.apply(top + "_axi.v").accept("the core in its bus wrapper; it needs no other file", wrapper.verilog(top));
        file.apply(top + "_axi.txt").accept("the wrapper's byte layouts and registers", BusSheet.text(wrapper, top));
        file.apply(top + "_axi.h").accept("the registers and a driver, in C", DriverHeader.of(wrapper, top));
        file.apply(top + "_axi_pkg.vhd").accept("the wrapper as a VHDL component", VhdlPackage.of(wrapper, top));
        file.apply("component.xml").accept("its IP-XACT description, for Vivado", IpXact.of(wrapper, top));
        file.apply("xgui/" + top + "_axi_v1_0.tcl")
                .accept("its page in Vivado", Resources.fill(IpPackage.class, "xgui.tcl", Map.of("top", top)));
        file.apply("dma-example.cpp")
                .accept("a program that sends files through it", new DmaExample(wrapper, top).source());
        file.apply("dma-model.hpp")
                .accept("that program's bus and DMA engine", Resources.text(IpPackage.class, "dma-model.hpp"));
        file.apply("dma-arguments.hpp")
                .accept("that program's command line", Resources.text(IpPackage.class, "dma-arguments.hpp"));
        if (wrapper.variant().memory().isPresent()) {
            file.apply(MemoryModel.FILE).accept("that program's memory", MemoryModel.header(wrapper.variant()));
        }
        CellExample.of(wrapper.variant()).ifPresent(cell -> {
            file.apply("cell-example.cpp").accept("a MAC that serves a cell through the driver", cell.source(top));
            file.apply("cell-blocks.hpp").accept("the blocks that its terminals send", cell.blocks(top));
        });
    }

    private static String busInstructions(AxiWrapper wrapper, String top) {
        return Resources.fill(
                        IpPackage.class,
                        "README-bus.txt",
                        Map.of(
                                "top",
                                top,
                                "models",
                                NativeMemories.modelOption(wrapper.variant().ram()),
                                "usage",
                                new DmaExample(wrapper, top).usage()))
                + CellExample.of(wrapper.variant())
                        .map(cell -> cell.instructions(top))
                        .orElse("");
    }
}
