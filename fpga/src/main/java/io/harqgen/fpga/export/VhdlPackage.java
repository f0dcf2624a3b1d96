package io.harqgen.fpga.export;

import io.harqgen.hdlgen.core.Channel.Pin;
import io.harqgen.hdlgen.core.bus.AxiWrapper;
import io.harqgen.hdlgen.tool.Resources;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** A VHDL-93 package that declares a wrapper as a component. */
final class VhdlPackage {
    private static final Pattern BASIC_IDENTIFIER = Pattern.compile("[A-Za-z](_?[A-Za-z0-9])*");

    private VhdlPackage() {}

    static String of(AxiWrapper wrapper, String top) {
        int column = wrapper.pins().stream()
                .mapToInt(pin -> identifier(pin.name()).length())
                .max()
                .orElseThrow();
        return Resources.fill(
                VhdlPackage.class,
                "package.vhd",
                Map.of(
                        "component",
                        identifier(top + "_axi"),
                        "package",
                        identifier(top + "_axi_pkg"),
                        // Even a comment may hold only Latin-1, which a file in UTF-8 is not.
                        "summary",
                        wrapper.variant().definition().summary().replaceAll("[^ -~]", " "),
                        "ports",
                        wrapper.pins().stream().map(pin -> port(pin, column)).collect(Collectors.joining(";\n"))));
    }

    private static String port(Pin pin, int column) {
        String name = identifier(pin.name());
        return "      " + name + " ".repeat(column - name.length()) + (pin.input() ? " : in  " : " : out ")
                + (pin.width() == 1 ? "std_logic" : "std_logic_vector(" + (pin.width() - 1) + " downto 0)");
    }

    /** Verilog allows an underscore first or twice in a row; VHDL does so only between backslashes. */
    private static String identifier(String name) {
        return BASIC_IDENTIFIER.matcher(name).matches() ? name : "\\" + name + "\\";
    }
}
