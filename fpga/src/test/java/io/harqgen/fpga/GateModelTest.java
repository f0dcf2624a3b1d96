package io.harqgen.fpga;

import static org.assertj.core.api.Assertions.assertThat;

import io.harqgen.hdlgen.testbench.Icarus;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GateModelTest {
    private static final String UNKNOWN = "x".repeat(64);

    private static final String READER = """
            module reader;
              reg clk = 0;
              wire [15:0] blank, filled;
              rams rams(.clk(clk), .blank(blank), .filled(filled));
              initial begin #1 clk = 1; #1 $display("read %h and %h", blank, filled); end
            endmodule
            """;

    /** A block RAM that reads its last word. */
    private static String ram(String output, String lastRow) {
        String rows = IntStream.range(0, 16)
                .mapToObj(row -> ".INIT_%X(256'h%s)".formatted(row, row == 15 ? lastRow : UNKNOWN))
                .collect(Collectors.joining(", "));
        return "SB_RAM40_4K #(%s, .READ_MODE(0)) %s_ram(.RCLK(clk), .RCLKE(1'b1), .RE(1'b1), .RADDR(11'd255), .RDATA(%2$s));\n"
                .formatted(rows, output);
    }

    @Test
    void onlyARamWithNoContentSkipsItsInitialBlock(@TempDir Path folder) throws IOException {
        Path netlist = Files.writeString(
                folder.resolve("netlist.v"),
                "module rams(input clk, output [15:0] blank, output [15:0] filled);\n%s%sendmodule\n"
                        .formatted(ram("blank", UNKNOWN), ram("filled", "c0de" + UNKNOWN.substring(4))));

        String model = GateModel.of(netlist, "rams", Target.ICE40_HX8K);

        assertThat(model).containsOnlyOnce(".BLANK(1)");
        assertThat(Icarus.run(List.of(model, READER))).contains("read xxxx and c0de");
    }
}
