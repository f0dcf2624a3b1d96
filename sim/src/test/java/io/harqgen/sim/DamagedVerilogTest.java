package io.harqgen.sim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.harqgen.hdlgen.core.Variant;
import io.harqgen.hdlgen.testbench.Icarus;
import io.harqgen.hdlgen.tool.Progress;
import io.harqgen.model.InputException;
import io.harqgen.model.frame.Frame;
import io.harqgen.sim.verilator.VerilatedCore;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The harness must catch each kind of damage, and say what it is. */
class DamagedVerilogTest {
    private static final Variant CORE = Variants.of("partial-swap max-length=500");

    private static String damaged(String original, String replacement) {
        String verilog = Variants.verilog(CORE);
        assertThat(verilog).containsOnlyOnce(original);
        return verilog.replace(original, replacement);
    }

    private static Verification verification(String original, String replacement, Path folder) {
        return Verification.of(CORE).verilog(damaged(original, replacement)).failuresIn(folder);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            flipped bit     # {4'd0, out_data}           # {4'd0, out_data ^ 12'd1}                              # field out differs at position 0
            dropped beat    # m_axis_tvalid = out_valid  # m_axis_tvalid = out_valid && (out_last || out_data[3:0] != 5) # field out differs
            unsteady beat   # if (out_skid_ready) begin  # if (out_skid_ready || !out_last) begin                # changed its beat while it was stalled
            valid on ready  # m_axis_tvalid = out_valid  # m_axis_tvalid = out_valid && m_axis_tready            # (follows an input|tvalid fell)
            dirty padding   # {4'd0, out_data}           # {4'd8, out_data}                                      # unused bits that are not 0
            silent error    # error = refused            # error = 1'b0                                          # error is low after a refused frame
            no refusal      # out_bad <= out_skid_bad    # out_bad <= 1'b0                                       # not refused, despite
            missing reset   # out_valid <= 1'b0;         # ;                                                     # frame
            finish          # assign error = refused;    # assign error = refused; always @(posedge clk) if (refused && !rst) $finish; # ended the simulation
            """)
    void isCaught(String damage, String original, String replacement, String problem, @TempDir Path folder) {
        Verdict verdict = verification(original, replacement, folder).run();
        assertThat(verdict.failure()
                        .orElseThrow(() -> new AssertionError(damage + " passed"))
                        .problem())
                .containsPattern(problem);
    }

    @Test
    void aHangNamesThePortsThatAreStuck(@TempDir Path folder) {
        String stuck = damaged("out_ready = m_axis_tready", "out_ready = 1'b0")
                .replace("m_axis_tvalid = out_valid", "m_axis_tvalid = 1'b0");
        Verdict verdict =
                Verification.of(CORE).verilog(stuck).failuresIn(folder).run();
        assertThat(verdict.failure().orElseThrow().problem())
                .containsPattern("the core hangs: .*s_axis does not take beat \\d+ of a packet; m_axis owes a packet");
        assertThat(verdict.clocks()).isLessThan(20_000);
    }

    @Test
    void aFailureLeavesAWaveformAndFramesAndReplays(@TempDir Path folder) throws IOException {
        String rare = "{4'd0, out_data ^ {11'd0, out_data[11:2] == 10'd777}}";
        Verdict.Failure failure =
                verification("{4'd0, out_data}", rare, folder).run().failure().orElseThrow();

        assertThat(Files.readString(failure.waveform()))
                .contains("$enddefinitions", "out_data")
                .containsPattern("\n#\\d+\n");
        List<Frame> frames = Files.readAllLines(failure.frameFile()).stream()
                .flatMap(line -> CORE.format().parse(line).stream())
                .toList();
        Frame last = frames.get(frames.size() - 1);
        try (var engine =
                new RtlEngine(CORE, VerilatedCore.of(CORE, damaged("{4'd0, out_data}", rare), Progress.NONE))) {
            assertThat(failure.problem())
                    .contains(CORE.format()
                            .firstDifference(last, engine.apply(last))
                            .orElseThrow());
        }
        assertThat(failure.replay()).startsWith("harqgen verify partial-swap -p max-length=500");
        long round = Long.parseLong(failure.replay().replaceFirst(".*--round ", ""));
        assertThat(verification("{4'd0, out_data}", rare, folder)
                        .round(round)
                        .threads(1)
                        .run()
                        .failure())
                .hasValue(failure);
    }

    @Test
    void icarusCatchesAnUnknownValue() {
        assertThat(Icarus.check(CORE, damaged("in_empty <= 1'b1;", "")))
                .startsWith("FAIL")
                .contains("is X");
        assertThat(Icarus.check(CORE, damaged("{4'd0, out_data}", "{4'bx, out_data}")))
                .startsWith("FAIL");
    }

    @Test
    void verilogWithOtherPortsIsRefusedByName() {
        Verification wrongFile = Verification.of(Variants.of("partial-swap lanes=24"))
                .verilog(Variants.verilog(Variants.of("partial-swap")));
        assertThatThrownBy(wrongFile::run)
                .isInstanceOf(InputException.class)
                .hasMessageContaining("port s_axis_tdata is a 16-bit input in the Verilog, but a 24-bit input");
    }
}
