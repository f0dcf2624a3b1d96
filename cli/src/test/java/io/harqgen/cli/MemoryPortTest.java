package io.harqgen.cli;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import io.harqgen.cli.RoundTrip.Flaw;
import io.harqgen.fpga.export.IpPackage;
import io.harqgen.fpga.proof.CoreProof;
import io.harqgen.fpga.proof.Finding;
import io.harqgen.hdlgen.Backend;
import io.harqgen.hdlgen.core.Variant;
import io.harqgen.hdlgen.core.bus.AxiWrapper;
import io.harqgen.hdlgen.testbench.Icarus;
import io.harqgen.hdlgen.tool.Progress;
import io.harqgen.sim.Verdict;
import io.harqgen.sim.Verification;
import io.harqgen.sim.bus.BusVerification;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Every tool takes a user's core that has a memory port, and the bench's memory finds what such a core does wrong. */
class MemoryPortTest {
    private static final Variant CORE = RoundTrip.with(Flaw.NONE).configure(Map.of("memory-base", "0x1_0000_3000"));

    @TempDir
    Path folder;

    @ParameterizedTest
    @EnumSource
    void itPassesWithEitherBackEnd(Backend backend) {
        assertThat(problem(Verification.of(CORE.withBackend(backend)))).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "READS_AT_ONCE, a write that overtakes a read of the same word",
        "READS_EARLY, a read of a word whose write has not been answered",
        "IGNORES_ERRORS, 'not refused, despite an error response'"
    })
    void aCarelessCoreFails(Flaw flaw, String problem) {
        assertThat(problem(Verification.of(RoundTrip.with(flaw).configure())))
                .get()
                .asString()
                .contains(problem);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            m_axi_arlen   # 8'd63 # crosses a 4 KB boundary
            m_axi_awburst # 2'd2  # is not INCR
            m_axi_wlast   # 1'b1  # last is not on the last word
            m_axi_araddr  # 64'd0 # outside the declared memory
            """)
    void aBrokenRuleOfAxiFails(String pin, String value, String problem) {
        Variant core = CORE.with(Map.of("start", "1000"));
        String verilog = core.verilog(core.defaultTop());
        String damaged = verilog.replaceAll("assign " + pin + " +=[^;]+;", "assign " + pin + " = " + value + ";");
        assertThat(damaged).isNotEqualTo(verilog);
        assertThat(problem(Verification.of(core).verilog(damaged)))
                .get()
                .asString()
                .contains(problem);
    }

    @Test
    void itsWrapperPasses() {
        var wrapper = new AxiWrapper(CORE, 64);
        Verdict verdict = new BusVerification(wrapper, wrapper.verilog("trip"), 20, 1)
                .run(OptionalLong.empty(), folder, "", Progress.NONE);
        assertThat(verdict.failure()).isEmpty();
    }

    @Test
    void itsExportHasABenchWithAMemoryAndTellsOfThePort() {
        Map<String, String> files =
                IpPackage.files(CORE, "trip", BigDecimal.TEN, Optional.of(new AxiWrapper(CORE, 32)));
        assertThat(Icarus.run(List.of(requireNonNull(files.get("trip_tb.v")), requireNonNull(files.get("trip.v")))))
                .startsWith("PASS");
        assertThat(files.get("trip.h")).contains("TRIP_MEMORY_BASE 0x100003000ull", "TRIP_MEMORY_STRIDE 0x3000ull");
        assertThat(files.get("trip_axi.v")).contains("aximm:1.0 m_axi ARADDR", "output wire [63:0] m_axi_araddr");
        assertThat(files.get("component.xml")).contains("addressSpaceRef=\"m_axi\"", "s_axi:m_axis:m_axi<");
        assertThat(files).containsKey("axi-memory.hpp").doesNotContainKey("cell-example.cpp");
    }

    @ParameterizedTest
    @CsvSource({"NONE, BOUNDED", "READS_EARLY, FAILED"})
    void aProofFollowsWordsThroughTheMemory(Flaw flaw, Finding.Outcome replay) {
        Variant core = RoundTrip.with(flaw).configure(Map.of("top", "0", "region", "1"));
        assertThat(CoreProof.of(core, core.verilog(core.defaultTop()), 32, Progress.NONE))
                .extracting(Finding::outcome)
                .startsWith(Finding.Outcome.PROVED, replay)
                .doesNotContain(Finding.Outcome.OUT_OF_REACH);
    }

    @Test
    void whatCannotWorkIsRefused() {
        Cli.run("generate nr-sch-rx -p processes=65 -o", folder).assertRefused("add soft=memory");
        Cli.run("generate nr-sch-rx -p soft=memory -p memory-base=0x800 -o", folder)
                .assertRefused("multiple of 0x1000");
        Cli.run("bitstream lte-sch-rx -p soft=memory -p a=8 --board ulx3s -o", folder)
                .assertRefused("no memory for the port m_axi");
    }

    private static Optional<String> problem(Verification verification) {
        return verification.frames(24).firstProblem();
    }
}
