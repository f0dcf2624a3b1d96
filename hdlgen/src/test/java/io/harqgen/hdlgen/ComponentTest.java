package io.harqgen.hdlgen;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.harqgen.hdlgen.dsl.Circuit;
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.stream.Stream;
import java.util.List;
import java.util.function.BiFunction;
import org.junit.jupiter.api.Test;

class ComponentTest {
    private static Value adder(Circuit m, String name, Value input, int step) {
        return m.component(
                name,
                "Adds a step.",
                ports -> ports.out("sum", m.reg("sum", ports.in("term", input).plus(step))));
    }

    @Test
    void equalComponentsArePrintedOnceAndOthersApart() {
        String verilog = Circuit.verilog("top", m -> {
            Value twice = adder(m, "lane1", adder(m, "lane0", m.input("x", 4), 1), 1);
            m.output("y", 4).set(adder(m, "last", twice, 2));
        });
        assertThat(verilog.lines().filter(line -> line.startsWith("module ")))
                .containsExactly("module top (", "module top_lane (", "module top_last (");
        assertThat(verilog).contains("top_lane lane0 (", "top_lane lane1 (", "// Described in ComponentTest.java.");
    }

    @Test
    void aStreamIsAGroupOfPortsWithItsReady() {
        String verilog = Circuit.verilog("top", m -> {
            Stream in = Stream.of(m, m.input("valid", 1), m.output("ready", 1)).with(Stream.DATA, m.input("x", 4));
            Stream out = m.component(
                    "part",
                    "A register.",
                    ports -> ports.out("result", ports.in("term", in).stage("held")));
            out.readyWhen(m.input("takes", 1));
            m.output("y", 5).set(Value.concat(out.valid(), out.data()));
        });
        assertThat(verilog.substring(verilog.indexOf("module top_part")))
                .containsSubsequence(
                        "// term_*", "term_valid", "term_ready", "term_data", "// result_*", "result_data", ");");
    }

    @Test
    void nothingButAPortCrossesTheBorder() {
        List<BiFunction<Circuit, Value, Value>> mistakes = List.of(
                (m, x) -> m.component("part", "", ports -> ports.out("held", m.reg("held", x))),
                (m, x) -> m.component("part", "", ports -> m.reg("held", ports.in("term", x))));
        mistakes.forEach(mistake -> assertThatThrownBy(() ->
                        Circuit.verilog("top", m -> m.output("y", 4).set(mistake.apply(m, m.input("x", 4)))))
                .isInstanceOf(HdlException.class)
                .hasMessageContainingAll("ComponentTest.java:", "border of the component 'part'"));
    }

    @Test
    void anAttributeStaysText() {
        assertThatThrownBy(
                        () -> Circuit.verilog("top", m -> m.reg("held", 1).attribute("keep", "yes\" *) wire x; (* a")))
                .isInstanceOf(HdlException.class)
                .hasMessageContaining("cannot have the value");
    }
}
