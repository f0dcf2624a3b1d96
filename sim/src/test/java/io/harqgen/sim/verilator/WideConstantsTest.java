package io.harqgen.sim.verilator;

import static org.assertj.core.api.Assertions.assertThat;

import io.harqgen.hdlgen.Backend;
import io.harqgen.hdlgen.RamKind;
import io.harqgen.hdlgen.compiler.blockram.NativeMemories;
import io.harqgen.hdlgen.compiler.layout.FilePlan;
import io.harqgen.hdlgen.compiler.netlist.Unit;
import io.harqgen.hdlgen.dsl.Circuit;
import io.harqgen.hdlgen.dsl.Rom;
import io.harqgen.hdlgen.dsl.Value;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Before 5.018, Verilator's library writes the leading zeros of a wide constant over other signals. */
class WideConstantsTest {
    private static final Pattern TOP_WORDS = Pattern.compile("VL_CONSTHI_W_(\\d)X\\((\\d+), ?(\\d+),");

    @TempDir
    private Path work;

    @Test
    void theHarnessPutsTheZerosInTheConstant() throws IOException, InterruptedException {
        VerilatorBuild.verilate("""
                module top (output reg [4095:0] wide);
                  initial wide = {3712'd0, 32'd3, 32'd2, 320'd1};
                endmodule
                """, work);
        VerilatorBuild.compile(work, """
                int main() {
                    VerilatedContext context;
                    context.randReset(1);
                    Vdut dut{&context};
                    dut.eval();
                    for (int k = 0; k < 128; k++) if (dut.wide[k]) std::printf("%d=%x ", k, dut.wide[k]);
                }
                """, List.of("-o", "main"));
        Process main = new ProcessBuilder(work.resolve("main").toString()).start();
        assertThat(main.getInputStream()).hasContent("0=1 10=2 11=3 ");
        assertThat(main.waitFor()).isZero();
    }

    /** Users compile these models without the harness. */
    @ParameterizedTest
    @EnumSource(names = {"ICE40", "ECP5", "XC7"})
    void theModelOfAPartlyFilledRomHasNoLeadingZeros(RamKind kind) throws IOException {
        Unit netlist = Circuit.elaborate("top", m -> {
            Rom rom = m.rom("rom", 9, new Random(1).longs(1400, 0, 1 << 9).toArray());
            m.output("y", 9).set(rom.read("word", m.input("address", rom.addressWidth()), Value.TRUE));
        });
        NativeMemories.apply(netlist, kind);
        VerilatorBuild.verilate(NativeMemories.withModel(Backend.DIRECT.verilog(FilePlan.of("", netlist)), kind), work);
        var generated = new StringBuilder();
        try (DirectoryStream<Path> sources = Files.newDirectoryStream(work, "*.cpp")) {
            for (Path source : sources) {
                generated.append(Files.readString(source));
            }
        }
        assertThat(TOP_WORDS.matcher(generated).results()).isNotEmpty().allSatisfy(call -> {
            int end = Integer.parseInt(call.group(3)) + Integer.SIZE * Integer.parseInt(call.group(1));
            assertThat(end).as(call.group()).isGreaterThanOrEqualTo(Integer.parseInt(call.group(2)));
        });
    }
}
