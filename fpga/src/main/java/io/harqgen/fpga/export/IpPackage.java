package io.harqgen.fpga.export;

import com.fasterxml.jackson.databind.node.TextNode;
import io.harqgen.hdlgen.core.Example;
import io.harqgen.hdlgen.core.Variant;
import io.harqgen.hdlgen.sheet.Table;
import io.harqgen.hdlgen.testbench.Harness;
import io.harqgen.hdlgen.testbench.TestBench;
import io.harqgen.hdlgen.tool.Resources;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/** The files of an exported core. */
public final class IpPackage {
    private IpPackage() {}

    /** Each file's text by its name, with constraints for a clock rate. */
    public static Map<String, String> files(Variant variant, String top, BigDecimal mhz) {
        String rate = mhz.stripTrailingZeros().toPlainString();
        Map<String, Object> values = Map.of(
                "top",
                top,
                "mhz",
                rate,
                "summary",
                TextNode.valueOf(variant.definition().summary()),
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
        // A top named README would otherwise lose its data sheet.
        files.putIfAbsent(
                "README.txt",
                Resources.fill(
                        IpPackage.class,
                        "README.txt",
                        Map.of(
                                "top",
                                top,
                                "files",
                                contents.plain(110),
                                "command",
                                variant + " --name " + top + " --mhz " + rate)));
        return files;
    }
}
