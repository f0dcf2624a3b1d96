package io.harqgen.hdlgen;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.harqgen.hdlgen.compiler.netlist.Unit;
import io.harqgen.hdlgen.compiler.passes.Checks;
import io.harqgen.hdlgen.core.CoreDefinition;
import io.harqgen.hdlgen.dsl.Circuit;
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.stream.Stream;
import io.harqgen.model.frame.Domain;
import io.harqgen.model.frame.Setting;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class VerilogTest {
    static List<CoreDefinition> cores() {
        return Catalogue.all();
    }

    @ParameterizedTest
    @MethodSource("cores")
    void sameRequestGivesSameTextAndEveryModuleStartsWithTheTop(CoreDefinition core) {
        String verilog = core.configure().verilog("mine");
        assertThat(core.configure().verilog("mine")).isEqualTo(verilog).doesNotContain("readmem");
        assertThat(verilog.lines().filter(line -> line.contains("lint_")))
                .containsExactly(
                        "// verilator lint_save", "// verilator lint_off TIMESCALEMOD", "// verilator lint_restore");
        // The only directives are those that keep assertions from synthesis.
        assertThat(verilog.lines().filter(line -> line.contains("`")).map(String::strip))
                .isSubsetOf("`ifdef HARQGEN_ASSERTIONS", "`ifdef HARQGEN_PROVE", "`endif");
        assertThat(verilog.lines().filter(line -> line.startsWith("module ")))
                .isNotEmpty()
                .allMatch(line -> line.startsWith("module mine"));
    }

    @Test
    void aPinTakesAwayItsFieldAndItsLogic() {
        CoreDefinition core = Catalogue.find("subblock-interleaver");
        assertThat(core.configure().verilog("top")).contains("cfg_inverse", "buffer_ram [0:4799]");
        assertThat(core.configure(Map.of("inverse", "0", "n", "24")).verilog("top"))
                .contains("-p n=24 -p inverse=0", "buffer_ram [0:47]")
                .doesNotContain("cfg_inverse", "s_axis_cfg_tdata");
    }

    @Test
    void aRegisterThatOnlyAPinMakesConstantNeedsNoResetValue() {
        String verilog = Circuit.verilog("top", m -> {
            Stream pinned =
                    Stream.of(m, m.input("valid", 1), m.output("ready", 1)).with("mode", Value.constant(2, 2));
            pinned.readyWhen(Value.TRUE);
            m.output("y", 2).set(m.reg("mode", pinned.get("mode"), pinned.fire()));
        });
        assertThat(verilog).contains("assign y = 2'd2;");
    }

    @Test
    void aSettingNeverTakesThePlaceOfAStreamsOwnField() {
        assertThat(List.of("data", "last", "bad", "valid"))
                .allSatisfy(name -> assertThat(Stream.fieldOf(Setting.of(name, "", Domain.flag())))
                        .isNotEqualTo(name));
    }

    @Test
    void onlyTheTopKeepsAResetThatNothingUses() {
        String verilog = Circuit.verilog(
                "top", m -> m.output("y", 1).set(m.module("inner", "", () -> m.reg("held", m.input("a", 1)))));
        assertThat(verilog.split("endmodule", -1)[0]).contains("wire rst,", "wire unused_reset = rst;");
        assertThat(verilog.split("endmodule", -1)[1]).contains("clk").doesNotContain("rst");
    }

    @Test
    void namesThatOnlyVhdlReservesAreKept() {
        assertThat(Circuit.verilog("top", m -> m.output("entity", 1).set(m.reg("body", m.input("signal", 1)))))
                .contains("body <= signal;");
    }

    @Test
    void aCoreMayNotJoinAnInputToAnOutputWithoutARegister() {
        Unit netlist = Circuit.elaborate(
                "top", m -> m.output("y", 1).set(m.input("a", 1).not()));
        assertThatThrownBy(() -> Checks.requireRegisteredPorts(netlist))
                .hasMessageContaining("from input 'a' to output 'y'");
    }

    @Test
    void aModuleMayReadAnOuterSignalWithANameOfItsOwn() {
        String verilog = Circuit.verilog("top", m -> {
            Value outer = m.reg("held", m.input("a", 1));
            m.output("y", 1).set(m.module("inner", "", () -> m.reg("held", outer)));
        });
        assertThat(verilog).contains("held <= outer_held;");
    }
}
