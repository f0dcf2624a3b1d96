package io.harqgen.spinal;

import static org.assertj.core.api.Assertions.assertThat;

import io.harqgen.fpga.Synthesis;
import io.harqgen.fpga.Target;
import io.harqgen.fpga.proof.CoreProof;
import io.harqgen.fpga.proof.Finding.Outcome;
import io.harqgen.hdlgen.Backend;
import io.harqgen.hdlgen.core.Variant;
import io.harqgen.hdlgen.dsl.Circuit;
import io.harqgen.hdlgen.dsl.Ram;
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.stream.Serial;
import io.harqgen.hdlgen.tool.Progress;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** What the prover and synthesis make of a core's assertions, and synthesis of its own Verilog. */
class AssertionsTest {
    /** Unless {@code bound} is 0, it claims that a count of beats modulo 5 stays below it. */
    private static Variant claiming(int bound) {
        return PassThrough.with(beats -> {
            if (bound > 0) {
                Value count = Serial.counter(beats.circuit(), "count", 5, beats.fire());
                beats.circuit().assertThat(count.lt(bound), "the count is in range");
            }
            return beats;
        });
    }

    @ParameterizedTest
    @CsvSource({"5, PROVED", "4, FAILED"})
    void aTrueAssertionIsProvedAndAFalseOneIsBroken(int bound, Outcome outcome) {
        Variant variant = claiming(bound);
        assertThat(CoreProof.of(variant, variant.verilog(variant.defaultTop()), 8, Progress.NONE))
                .filteredOn(finding -> finding.claim().contains("assertions"))
                .singleElement()
                .satisfies(finding -> assertThat(finding.outcome()).isEqualTo(outcome))
                .satisfies(finding -> assertThat(finding.trace().isPresent()).isEqualTo(outcome == Outcome.FAILED));
    }

    @ParameterizedTest
    @EnumSource
    void anAssertionAndWhatOnlyItReadsCostNothing(Backend backend) {
        assertThat(Synthesis.of(claiming(5).withBackend(backend).verilog("top"), "top", Target.ICE40_HX8K)
                        .usage())
                .isEqualTo(Synthesis.of(claiming(0).withBackend(backend).verilog("top"), "top", Target.ICE40_HX8K)
                        .usage());
    }

    @ParameterizedTest
    @EnumSource
    void attributesReachTheVerilogAndYosysObeysThem(Backend backend) {
        String verilog = Circuit.verilog("top", backend, m -> {
            Value address = m.reg("address", m.input("a", 8)).attribute("max_fanout", 4);
            Ram ram = m.ram("words", 2, 256);
            ram.attribute("ram_style", "logic");
            ram.write(address, m.input("d", 2), m.input("writes", 1));
            m.output("y", 2).set(ram.read("word", m.input("b", 8), Value.TRUE));
        });
        assertThat(verilog).containsPattern("max_fanout = 4 \\*\\) +reg .*address");
        assertThat(Synthesis.of(verilog, "top", Target.ICE40_HX8K).usage().brams())
                .isZero();
    }

    @ParameterizedTest
    @EnumSource
    void ownVerilogIsSynthesized(Backend backend) {
        String own = "module keep(input c, input [6:0] d, output reg [6:0] q); always @(posedge c) q <= d; endmodule";
        String verilog = Circuit.verilog(
                "top",
                backend,
                m -> m.output("y", 7)
                        .set(m.instance("u", "keep", own)
                                .clock("c")
                                .input("d", m.input("a", 7))
                                .output("q", 7)));
        assertThat(Synthesis.of(verilog, "top", Target.ICE40_HX8K).usage().ffs())
                .isEqualTo(7);
    }
}
