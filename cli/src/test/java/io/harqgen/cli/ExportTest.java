package io.harqgen.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.harqgen.fpga.export.IpPackage;
import io.harqgen.hdlgen.Catalogue;
import io.harqgen.hdlgen.beats.BeatCodec;
import io.harqgen.hdlgen.core.CoreDefinition;
import io.harqgen.hdlgen.core.Variant;
import io.harqgen.model.frame.Frame;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.yaml.snakeyaml.Yaml;

class ExportTest {
    @TempDir
    private Path folder;

    private String run(String input, String... command) throws IOException, InterruptedException {
        return run(0, input, command);
    }

    private String run(int status, String input, String... command) throws IOException, InterruptedException {
        Process process = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .start();
        try (OutputStream in = process.getOutputStream()) {
            in.write(input.getBytes(UTF_8));
        }
        String output = new String(process.getInputStream().readAllBytes(), UTF_8);
        assertThat(process.waitFor()).as(output).isEqualTo(status);
        return output;
    }

    @Test
    void theTestBenchAndTheTemplateWorkInAnEmptyFolder() throws IOException, InterruptedException {
        Cli.run("export ctc-tx -p sizes=24,48 --name tx -o", folder).results();
        run("", "iverilog", "-g2001", "-o", "tb", "tx_tb.v", "tx.v");
        assertThat(run("", "vvp", "tb")).startsWith("PASS");
        Files.writeString(
                folder.resolve("user.v"),
                "module user(input clk, input rst);\n" + Files.readString(folder.resolve("tx.veo")) + "endmodule\n");
        assertThat(run("", "iverilog", "-g2001", "-Wportbind", "-o", "user", "user.v", "tx.v"))
                .isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "`timescale 1ns/1ps\n"})
    void aCorePassesBeforeAndAfterAFileWithOrWithoutATimescale(String timescale)
            throws IOException, InterruptedException {
        Cli.run("export rearranger --name dut -o", folder).results();
        Files.writeString(
                folder.resolve("user.v"),
                timescale + "module user(input clk, input rst);\n" + Files.readString(folder.resolve("dut.veo"))
                        + "endmodule\n");
        assertThat(run("", "verilator", "--lint-only", "dut.v", "user.v")).isEmpty();
        assertThat(run("", "verilator", "--lint-only", "user.v", "dut.v")).isEmpty();
        assertThat(run("", "iverilog", "-o", "user", "dut.v", "user.v")).isEmpty();
    }

    /** FuseSoC runs {@code vvp -n} and looks only at its exit status. */
    @ParameterizedTest
    @CsvSource({"m_axis_tdata, beat 0 is", "s_axis_tready, tready is X", "error, error is not low"})
    void theTestBenchOfABrokenCoreExitsWithAFailure(String port, String problem)
            throws IOException, InterruptedException {
        Cli.run("export rearranger --name dut -o", folder).results();
        Files.writeString(
                folder.resolve("fault.v"), "module fault; initial force dut_tb." + port + " = 'bx; endmodule\n");
        for (String macro : List.of("-DPLAIN", "-DUSE_FATAL")) {
            run("", "iverilog", "-g2001", macro, "-o", "tb", "dut_tb.v", "dut.v", "fault.v");
            assertThat(run(1, "", "vvp", "-n", "tb"))
                    .startsWith("FAIL")
                    .contains(problem)
                    .doesNotContain("PASS");
        }
    }

    @Test
    void otherSimulatorsSeeOnlyTheSystemTasksOfVerilog2001() throws IOException, InterruptedException {
        Cli.run("export rearranger --name dut -o", folder).results();
        String seen = run("", "verilator", "-E", "-P", "-UVERILATOR", "dut_tb.v");
        assertThat(Pattern.compile("\\$\\w+").matcher(seen).results().map(MatchResult::group))
                .containsOnly("$display", "$finish", "$random", "$time");
    }

    @Test
    void theHeaderPacksWhatTheSimulatorSends() throws IOException, InterruptedException {
        Cli.run("export ctc-rx --name rx -o", folder).results();
        Files.writeString(folder.resolve("main.c"), """
                #include <stdio.h>
                #include "rx.h"
                int main(void) {
                    struct rx_settings s = {RX_N_IS_2400, RX_MOD_IS_16QAM, 4, 3, 0, 0x402, RX_MUX_IS_6, RX_MUX_AB_IS_2, 1, RX_REARRANGE_IS_C2_ALT, 1};
                    uint8_t word[RX_SETTINGS_BYTES];
                    int i;
                    if (rx_pack(&s, word)) return 1;
                    for (i = RX_SETTINGS_BYTES - 1; i >= 0; --i) printf("%02x", word[i]);
                    s.length_code = 1;
                    return rx_pack(&s, word) == -1 ? 0 : 2;
                }
                """);
        run("", "g++", "-Wall", "-Wextra", "-Werror", "-fsyntax-only", "main.c");
        run("", "gcc", "-std=c99", "-pedantic", "-Wall", "-Wextra", "-Wconversion", "-Werror", "-o", "pack", "main.c");
        Variant receiver = Catalogue.find("ctc-rx").configure();
        Frame frame = receiver.format()
                .parse("n=2400 mod=16qam spid=3 swap=snnnnf mux=6 mux-ab=2 reverse=1 rearrange=c2-alt llr=0,0,0,0")
                .orElseThrow();
        assertThat(new BigInteger(run("", folder.resolve("pack").toString()), 16))
                .isEqualTo(new BeatCodec(receiver).settings(frame, () -> 0).data(0));
    }

    @Test
    void everyCoresHeaderCompiles() throws IOException, InterruptedException {
        for (CoreDefinition core : Catalogue.all()) {
            String header =
                    IpPackage.files(core.configure(), "core", BigDecimal.TEN).get("core.h");
            assertThat(run(
                            header,
                            "gcc",
                            "-std=c99",
                            "-pedantic",
                            "-Wall",
                            "-Wextra",
                            "-Wno-unused-function",
                            "-fsyntax-only",
                            "-xc",
                            "-"))
                    .isEmpty();
        }
    }

    /** Tcl runs the scripts, with each vendor command only printing itself. */
    @Test
    void theScriptsAreTclAndNameFilesThatExist() throws IOException, InterruptedException {
        Cli.run("export multiplexer --name mux --mhz 156.25 -o", folder).results();
        var calls = new StringBuilder();
        for (String script : List.of("vivado.tcl", "quartus.tcl", "mux.xdc", "mux.sdc")) {
            calls.append(run(
                    "proc unknown {args} {puts $args; lindex $args end}\nif {[catch {source " + script
                            + "} e]} {puts $e; exit 1}\n",
                    "tclsh"));
        }
        assertThat(calls)
                .contains("synth_design -top mux", "TOP_LEVEL_ENTITY mux", "create_clock -name clk -period 6.400 clk");
        assertThat(Pattern.compile("/\\S+").matcher(calls).results().map(path -> Path.of(path.group())))
                .hasSize(4)
                .allMatch(Files::exists);
        Map<String, Map<String, Map<String, List<String>>>> description =
                new Yaml().load(Files.readString(folder.resolve("mux.core")));
        assertThat(description.get("filesets").get("rtl").get("files")).containsExactly("mux.v");
    }

    @ParameterizedTest
    @ValueSource(strings = {"subblock-interleaver -p width=4", "hop-permutation"})
    void netlistsWithBlockRamsMatchTheModel(String core) {
        assertThat(Cli.run("verify " + core + " --netlist --frames 48").results())
                .contains("PASS");
    }

    @Test
    void aSweepGivesATableACsvAndAPlot() throws IOException {
        assertThat(Cli.run("estimate subblock-interleaver --sweep width=4:28:32 --seeds 1 -o", folder)
                        .results())
                .containsPattern("(?s)\n4 .* true +2400 +N = 2400\n32 .* false");
        assertThat(Files.readAllLines(folder.resolve("sweep.csv")))
                .hasSize(3)
                .first()
                .asString()
                .startsWith("width,luts,ffs,brams,dsps,fmax_mhz,throughput_in_mbps");
        assertThat(folder.resolve("sweep.png")).isNotEmptyFile();
    }
}
