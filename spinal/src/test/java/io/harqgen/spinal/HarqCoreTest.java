package io.harqgen.spinal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.harqgen.hdlgen.Catalogue;
import io.harqgen.hdlgen.testbench.Icarus;
import io.harqgen.model.InputException;
import io.harqgen.spinal.backend.Scala;
import io.harqgen.spinal.backend.SpinalRun;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import spinal.core.ASYNC$;
import spinal.core.Bits;
import spinal.core.Bool;
import spinal.core.ClockDomain;
import spinal.core.ClockDomain$;
import spinal.core.ClockDomainConfig;
import spinal.core.Component;
import spinal.core.Data;
import spinal.core.HIGH$;
import spinal.core.RISING$;
import spinal.lib.Fragment;
import spinal.lib.Stream;

/** A core as a component of a user's design. The Scala example drives one in SpinalSim. */
class HarqCoreTest {
    private static final class Design extends Component {}

    private static String verilog(Runnable description) {
        return SpinalRun.verilog(
                "",
                () -> {
                    Component top = new Design().setDefinitionName("top", true);
                    description.run();
                    return top.postInitCallback();
                },
                top -> {},
                InputException::new);
    }

    /** Offers a frame's only beat in every clock. */
    private static void offer(Stream<Fragment<Fields>> input, List<Beat> beats) {
        assertThat(beats).hasSize(1);
        input.valid().set();
        input.payload().last().set();
        beats.get(0).fields().forEach((name, bits) -> {
            Bits field = input.payload().fragment().apply(name);
            Scala.assign(field, Fields.constant(bits.intValueExact(), field.getWidth()));
        });
    }

    /** The first beat that a core sends in Icarus, as its fields in order. */
    private static String firstBeat(Supplier<HarqCore> description) {
        var names = new ArrayList<String>();
        String design = verilog(() -> {
            HarqCore core = description.get();
            core.settings().valid().set();
            core.output().ready().set();
            Scala.assign(
                    (Data) new Bool().asOutput().setName("valid"), core.output().valid());
            core.output().payload().fragment().signals().forEach((name, field) -> {
                Scala.assign((Data) field.clone().asOutput().setName("y_" + name), field);
                names.add(name);
            });
        });
        return Icarus.run(List.of(design, """
                        module bench;
                          reg clk = 0, reset = 1;
                          top dut (.clk(clk), .reset(reset));
                          initial repeat (800) #1 clk = !clk;
                          always @(posedge clk) begin
                            reset <= 0;
                            if (!reset && dut.valid) begin $display("%s", %s); $finish; end
                          end
                        endmodule""".formatted(
                                names.stream().map(name -> name + "=%0d").collect(Collectors.joining(", ", "{", "}")),
                                names.stream().map(name -> "dut.y_" + name).collect(Collectors.joining(", ")))))
                .lines()
                .findFirst()
                .orElseThrow();
    }

    private static void assertRefused(Runnable description, String message) {
        assertThatThrownBy(() -> verilog(description))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void aMemoryPortIsAnAxi4Master() {
        String design = verilog(() -> {
            HarqCore core = HarqCore.of("lte-sch-rx", "a=8", "soft=memory", "memory-base=0x100000000");
            core.input().setIdle();
            core.settings().setIdle();
            List.of("", "status").forEach(suffix -> core.output(suffix).ready().set());
            core.memory().setBlocked();
            Scala.assign(
                    (Data) new Bool().asOutput().setName("writes"),
                    core.memory().aw().valid());
        });
        assertThat(design)
                .containsPattern("output +wire \\[63:0] +io_memory_aw_payload_addr")
                .contains("assign core_m_axi_rdata = io_memory_r_payload_data");
    }

    @Test
    void settingsAreSetByNameOrHaveTheirDefaults() {
        Transfer frame = new BeatModel(Catalogue.find("qam-demapper").configure()).apply("mod=16qam i=-900 q=3000");
        assertThat(frame.output().get(0).fields().get(Fields.COUNT)).isEqualTo(4);
        assertThat(firstBeat(() -> {
                    HarqCore core = HarqCore.of("qam-demapper");
                    core.settings().payload().set("mod", "16qam");
                    offer(core.input(), frame.input());
                    return core;
                }))
                .isEqualTo(frame.output().get(0).fields().toString());
    }

    @Test
    void inputsAreFoundByTheirSuffixes() {
        Transfer frame = new BeatModel(Catalogue.find("multiplexer").configure()).apply("a=1100 b=0111");
        assertThat(firstBeat(() -> {
                    HarqCore core = HarqCore.of("multiplexer");
                    core.settings().payload().set("length", "4");
                    List.of("a", "b").forEach(suffix -> offer(core.input(suffix), frame.input(suffix)));
                    return core;
                }))
                .isEqualTo("{out=" + 0b10101101 + ", isRefused=0, itemCount=8}")
                .isEqualTo(frame.output().get(0).fields().toString());
    }

    @Test
    void registersAndMemoriesFollowAClockEnable() {
        Transfer frame = new BeatModel(Catalogue.find("hop-permutation").configure()).apply("m=20 seed=77");
        assertThat(firstBeat(() -> {
                    var odd = (Bool) new Bool().setAsReg();
                    odd.init(spinal.core.package$.MODULE$.Bool(false, Scala.HERE));
                    Scala.assign(odd, odd.unary_$bang());
                    ClockDomain plain = ClockDomain$.MODULE$.current();
                    // A synchronous reset would need the enable.
                    var config = new ClockDomainConfig(
                            RISING$.MODULE$, ASYNC$.MODULE$, HIGH$.MODULE$, HIGH$.MODULE$, HIGH$.MODULE$);
                    HarqCore core = new ClockDomain(
                                    plain.clock(),
                                    plain.reset(),
                                    null,
                                    null,
                                    odd,
                                    config,
                                    plain.frequency(),
                                    plain.clockEnableDivisionRate())
                            .on(() -> HarqCore.of("hop-permutation"));
                    core.settings().payload().set("m", "20");
                    core.settings().payload().set("seed", "77");
                    return core;
                }))
                .isEqualTo(frame.output().get(0).fields().toString());
    }

    @Test
    void twoVariantsOfACoreShareADesign() {
        String design = verilog(() -> List.of("8", "12").forEach(bits -> {
            HarqCore core = HarqCore.of("qam-mapper", "iq-bits=" + bits, "mod=qpsk");
            offer(core.input(), core.newModel().apply("in=01").input());
            core.output().ready().set();
        }));
        assertThat(design.lines())
                .filteredOn(line -> line.matches("module harqgen_qam_mapper_[0-9a-f]{8} \\("))
                .hasSize(2);
    }

    @Test
    void mistakesNameTheirFix() {
        assertRefused(() -> HarqCore.of("qam-maper"), "did you mean 'qam-mapper'?");
        assertRefused(() -> HarqCore.of("qam-mapper", "12"), "'12' is not key=value");
        assertRefused(() -> HarqCore.of("multiplexer").input("c"), "Choose from: a, b");
        assertRefused(() -> HarqCore.of("qam-mapper").settings().payload().set("mode", "qpsk"), "did you mean 'mod'?");
        assertRefused(() -> HarqCore.of("qam-mapper").settings().payload().set("mod", "7qam"), "mod: ");
        assertRefused(() -> HarqCore.of("qam-mapper", "mod=qpsk").settings(), "has no settings stream");
    }
}
