package io.harqgen.fpga.proof;

import static org.assertj.core.api.Assertions.assertThat;

import io.harqgen.fpga.Synthesis;
import io.harqgen.fpga.Target;
import io.harqgen.fpga.proof.Finding.Outcome;
import io.harqgen.hdlgen.core.Core;
import io.harqgen.hdlgen.core.CoreDefinition;
import io.harqgen.hdlgen.core.CoreIo;
import io.harqgen.hdlgen.core.Model;
import io.harqgen.hdlgen.core.Notes;
import io.harqgen.hdlgen.core.Port;
import io.harqgen.hdlgen.core.Stimulus;
import io.harqgen.hdlgen.core.Variant;
import io.harqgen.hdlgen.dsl.Circuit;
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.stream.Serial;
import io.harqgen.hdlgen.stream.Stream;
import io.harqgen.hdlgen.tool.Progress;
import io.harqgen.model.frame.Field;
import io.harqgen.model.frame.Frame;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the prover and synthesis make of a core's assertions, and synthesis of its own Verilog. */
class AssertionsTest {
    private static final Field IN = Field.bits("in");
    private static final Field OUT = Field.bits("out");

    /** Passes bits through. Unless {@code bound} is 0, it claims that a count of beats modulo 5 stays below it. */
    private record Wire(Port input, Port output, int bound) implements Core {
        static Variant claiming(int bound) {
            return new CoreDefinition(
                            "wire", "", core -> new Wire(core.input(Port.of(IN)), core.output(Port.of(OUT)), bound))
                    .configure();
        }

        @Override
        public void build(CoreIo io) {
            Stream beats = io.input(input);
            if (bound > 0) {
                Value count = Serial.counter(io.circuit(), "count", 5, beats.fire());
                io.circuit().assertThat(count.lt(bound), "the count is in range");
            }
            io.output(output, beats);
        }

        @Override
        public Model model() {
            return frame -> Frame.of(OUT, frame.get(IN));
        }

        @Override
        public void draw(Stimulus stimulus) {
            stimulus.fill(IN, stimulus.size(1, 4, 1));
        }

        @Override
        public Notes notes() {
            return new Notes("", "in=1", Notes.Clocks.fixed(4), Notes.Clocks.fixed(1));
        }
    }

    @ParameterizedTest
    @CsvSource({"5, PROVED", "4, FAILED"})
    void aTrueAssertionIsProvedAndAFalseOneIsBroken(int bound, Outcome outcome) {
        Variant variant = Wire.claiming(bound);
        assertThat(CoreProof.of(variant, variant.verilog(variant.defaultTop()), 8, Progress.NONE))
                .filteredOn(finding -> finding.claim().contains("assertions"))
                .singleElement()
                .satisfies(finding -> assertThat(finding.outcome()).isEqualTo(outcome))
                .satisfies(finding -> assertThat(finding.trace().isPresent()).isEqualTo(outcome == Outcome.FAILED));
    }

    @Test
    void anAssertionAndWhatOnlyItReadsCostNothing() {
        assertThat(Synthesis.of(Wire.claiming(5).verilog("top"), "top", Target.ICE40_HX8K)
                        .usage())
                .isEqualTo(Synthesis.of(Wire.claiming(0).verilog("top"), "top", Target.ICE40_HX8K)
                        .usage());
    }

    @Test
    void ownVerilogIsSynthesized() {
        String own = "module keep(input c, input [6:0] d, output reg [6:0] q); always @(posedge c) q <= d; endmodule";
        String verilog = Circuit.verilog(
                "top",
                m -> m.output("y", 7)
                        .set(m.instance("u", "keep", own)
                                .clock("c")
                                .input("d", m.input("a", 7))
                                .output("q", 7)));
        assertThat(Synthesis.of(verilog, "top", Target.ICE40_HX8K).usage().ffs())
                .isEqualTo(7);
    }
}
