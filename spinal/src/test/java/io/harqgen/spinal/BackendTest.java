package io.harqgen.spinal;

import static org.assertj.core.api.Assertions.assertThat;

import io.harqgen.hdlgen.Backend;
import io.harqgen.hdlgen.Catalogue;
import io.harqgen.hdlgen.core.CoreDefinition;
import io.harqgen.hdlgen.core.Variant;
import io.harqgen.hdlgen.core.bus.AxiWrapper;
import io.harqgen.hdlgen.dsl.Circuit;
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.tool.Progress;
import io.harqgen.sim.Verification;
import io.harqgen.sim.bus.BusVerification;
import io.harqgen.sim.junit.CoSimulation;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalLong;
import java.util.function.Consumer;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** SpinalHDL's Verilog of the cores, against their models and against the direct back end. */
@ExtendWith(CoSimulation.class)
class BackendTest {
    static List<String> cores() {
        return Catalogue.all().stream().map(CoreDefinition::name).toList();
    }

    private static Variant onSpinal(String core) {
        return Catalogue.find(core).configure().withBackend(Backend.SPINAL);
    }

    private static Variant small(String core) {
        CoreDefinition definition = Catalogue.find(core);
        return definition.configure(definition.configure().core().smallConfiguration());
    }

    @ParameterizedTest
    @ValueSource(strings = {"subblock-interleaver", "hop-permutation", "partial-swap+multiplexer"})
    void aSampleMatchesItsModel(String core, CoSimulation.Verifier verifier) {
        assertThat(verifier.verify(Verification.of(onSpinal(core)).frames(60)).resets())
                .isPositive();
    }

    @Test
    void soDoesABusWrapper(@TempDir Path failures) {
        var wrapper = new AxiWrapper(onSpinal("rearranger"), 32);
        String verilog = wrapper.verilog("top");
        assertThat(verilog)
                .startsWith("// Generator : SpinalHDL")
                .contains("X_INTERFACE_INFO = \"xilinx.com:signal:clock");
        assertThat(wrapper.registers().identity())
                .isEqualTo(new AxiWrapper(Catalogue.find("rearranger").configure(), 32)
                        .registers()
                        .identity());
        assertThat(new BusVerification(wrapper, verilog, 24, 1)
                        .run(OptionalLong.empty(), failures, "", Progress.NONE)
                        .failure())
                .isEmpty();
    }

    @Tag("long")
    @ParameterizedTest
    @MethodSource("cores")
    void everyCoreLintsClean(String core) {
        assertThat(Lint.warnings(onSpinal(core).verilog("top"))).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "partial-swap",
                "multiplexer",
                "hop-permutation",
                "subblock-interleaver",
                "qam-demapper",
                "crc-attach"
            })
    void yosysProvesBothTextsEquivalent(String core) {
        Variant variant = small(core);
        assertThat(Equivalence.holds(
                        variant.verilog("top"),
                        variant.withBackend(Backend.SPINAL).verilog("top")))
                .isTrue();
    }

    @Tag("long")
    @ParameterizedTest
    @MethodSource("cores")
    void andSoForEveryCore(String core) {
        yosysProvesBothTextsEquivalent(core);
    }

    @ParameterizedTest
    @CsvSource({
        "k + 10'h001, k + 10'h002",
        "[write_address] <=, [~write_address] <=",
        "phase_idle <= 1'b1, phase_idle <= 1'b0"
    })
    void theProofFailsForAChangedText(String original, String changed) {
        String spinal = onSpinal("hop-permutation").verilog("top");
        assertThat(spinal).contains(original);
        assertThat(Equivalence.holds(
                        Catalogue.find("hop-permutation").configure().verilog("top"),
                        spinal.replace(original, changed)))
                .isFalse();
    }

    @Test
    void theSameRequestGivesTheSameTextWithTheAuthorsNamesAndRamStyles() {
        String verilog = onSpinal("hop-permutation").verilog("top");
        assertThat(verilog)
                .isEqualTo(onSpinal("hop-permutation").verilog("top"))
                .contains("harqgen generate hop-permutation --backend spinal --name top", "module top_shuffler (")
                .contains("(* ramstyle = \"no_rw_check\" , no_rw_check *) reg [9:0] entries [0:1023];")
                .containsPattern("wire +\\[9:0] +entry,");
    }

    @Test
    void anAssertionStopsASimulationWithItsJavaLine(@TempDir Path failures) {
        Variant variant = PassThrough.with(beats -> {
                    beats.circuit().assertThat(beats.fire().not(), "100% \"idle\"");
                    return beats;
                })
                .withBackend(Backend.SPINAL);
        assertThat(Verification.of(variant)
                        .frames(4)
                        .failuresIn(failures)
                        .run()
                        .failure()
                        .orElseThrow()
                        .problem())
                .containsPattern("assertion failed at BackendTest.java:\\d+: 100% \"idle\"");
    }

    @Test
    void anAuthorsTextStaysAComment() {
        String verilog = Circuit.verilog("top", Backend.SPINAL, m -> {
            Value a = m.input("a", 4);
            m.output("y", 4)
                    .set(m.module("inner", "verilator lint_off WIDTH\nendmodule \\", () -> m.wire("b", a.plus(1))));
        });
        assertThat(verilog).contains("// \"verilator\" lint_off WIDTH endmodule \\ .\n");
        assertThat(Lint.warnings(verilog)).isEmpty();
    }

    @Test
    void ownVerilogKeepsItsParametersAndItsPortsNames() {
        String own = """
                module step #(parameter BY = 1) (input ck, input clear, input [3:0] signal, output reg [3:0] Signal);
                  always @(posedge ck) Signal <= clear ? 4'd0 : signal + BY[3:0];
                endmodule""";
        Consumer<Circuit> design = m -> m.output("y", 4)
                .set(m.instance("u", "step", own)
                        .parameter("BY", 3)
                        .clock("ck")
                        .reset("clear")
                        .input("signal", m.input("a", 4).not())
                        .output("Signal", 4));
        assertThat(Equivalence.holds(Circuit.verilog("top", design), Circuit.verilog("top", Backend.SPINAL, design)))
                .isTrue();
    }
}
