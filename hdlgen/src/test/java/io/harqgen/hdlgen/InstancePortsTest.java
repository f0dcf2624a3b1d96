package io.harqgen.hdlgen;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.harqgen.hdlgen.dsl.Circuit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The connections of an instance are held to its module's ports. */
class InstancePortsTest {
    /** An instance with W = 6 that takes {@code width} bits at x. */
    private static String connect(String module, int width) {
        return Circuit.verilog(
                "top",
                m -> m.output("y", 1)
                        .set(m.instance("u", "own", module + " endmodule")
                                .parameter("W", 6)
                                .input("x", m.input("a", width))
                                .output("y", 1)));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '@', quoteCharacter = '~', textBlock = """
            1  @ module own(input x, output y);
            8  @ module own(input wire signed [7:0] w, x, output reg y = 1'b0);
            4  @ module own(input [0:3] x, output y); // input [7:0] x
            6  @ module own #(parameter W = 8) (input [W-1:0] x, output y);
            15 @ module own #(parameter integer W = 8, V = 2 * W + $clog2(W)) ((* keep *) input [V-1:0] x, output y);
            64 @ module own #(W = 1) (input [(W > 4 ? 1 << W : 2**3) - 1:0] x, output y);
            7  @ module own(x, y); parameter W = 1; localparam V = W + 1; /* input x; */ input [V-1:0] x; output y;
            3  @ module own(y, x); output y; input [2:0] x; function f; input [8:0] x; f = ^x; endfunction
            5  @ module first(input x); endmodule module own(input [4:0] x, output y); initial $display("input x;");
            """)
    void aWrongWidthIsAnErrorWithTheJavaLine(int width, String module) {
        assertThat(connect(module + "\n", width)).contains(".x (a)");
        assertThatThrownBy(() -> connect(module + "\n", width + 1))
                .isInstanceOf(HdlException.class)
                .hasMessageMatching(
                        "InstancePortsTest.java:\\d+: width mismatch: 'x' of instance 'u' has a width of %d, but is connected with %d.*"
                                .formatted(width, width + 1));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "module own(input [`N-1:0] x, output y);",
                "module own #(parameter [1:0] W = 1) (input [W:0] x, output y);",
                "module own #(parameter W = 1, V = 4'd9) (input [V:0] x, output y);",
                "module own #(parameter W = 1) (input [size(W) / 0:0] x, output y);",
                "module own(input word_t x, output y);",
                "module own(input [1:0][3:0] x, output y);",
                "module own(`PORTS);",
                "module own(\n`ifdef A\ninput x,\n`else\ninput [1:0] x,\n`endif\noutput y);",
                "module own(x, y);\n`ifdef A\ninput x;\n`else\ninput [1:0] x;\n`endif\noutput y;",
                "module own(.x({p, q}), .y(r)); input p, q; output r;",
                "module own import types::*; (input x, output y);",
                "module own #(",
                "module own(input [ x, output y);"
            })
    void whatIsUncertainIsLeftToTheTools(String module) {
        assertThat(connect(module, 33)).contains(".x (a)");
    }

    @Test
    void aWrongNameOrDirectionIsAnError() {
        assertThatThrownBy(() -> connect("module own(input z, output y);", 1))
                .hasMessageContaining("instance 'u' has no port 'x'; its ports are z, y");
        assertThatThrownBy(() -> connect("module own(output x, output y);", 1))
                .hasMessageContaining("'x' of instance 'u' is an output; connect it with output()");
    }
}
