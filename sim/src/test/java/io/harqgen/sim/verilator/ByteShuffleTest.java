package io.harqgen.sim.verilator;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** At plain -O2, GCC 12 takes the last choice's lowest word for a copy, and gives 07060504. */
class ByteShuffleTest {
    @Test
    void aWordOfMovedBytesIsRight(@TempDir Path work) throws IOException, InterruptedException {
        VerilatorBuild.verilate("""
                module top (input clk, input [1:0] s, input [71:0] a, output reg [71:0] y);
                  always @(posedge clk)
                    case (s)
                      2'd0: y <= a;
                      2'd1: y <= {a[71:40], a[71:32]};
                      default: y <= {{2{a[71:40]}}, a[71:64]};
                    endcase
                endmodule
                """, work);
        VerilatorBuild.compile(work, """
                int main(int count, char**) {
                    Vdut dut;
                    dut.a[0] = 0x03020100;
                    dut.a[1] = 0x07060504;
                    dut.a[2] = 0x08;
                    dut.s = count + 1;
                    for (int level : {0, 1}) {
                        dut.clk = level;
                        dut.eval();
                    }
                    std::printf("%08x", dut.y[0]);
                }
                """, List.of("-o", "main"));
        Process main = new ProcessBuilder(work.resolve("main").toString()).start();
        assertThat(main.getInputStream()).hasContent("07060508");
        assertThat(main.waitFor()).isZero();
    }
}
