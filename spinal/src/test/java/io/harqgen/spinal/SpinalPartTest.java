package io.harqgen.spinal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.harqgen.hdlgen.Backend;
import io.harqgen.hdlgen.HdlException;
import io.harqgen.hdlgen.dsl.Circuit;
import io.harqgen.hdlgen.dsl.Instance;
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.sim.CircuitTester;
import io.harqgen.spinal.backend.Scala;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import scala.Option;
import spinal.core.Bits;
import spinal.core.BlackBox;
import spinal.core.Bool;
import spinal.core.ClockDomain;
import spinal.core.ClockDomain$;
import spinal.core.Component;
import spinal.core.HardType;
import spinal.lib.StreamFifo;

class SpinalPartTest {
    /** A component in Java, which has no plugin to close it or to name its signals. */
    private static final class Gate extends Component {
        Gate(BiConsumer<Bool, Bool> logic) {
            logic.accept((Bool) new Bool().asInput().setName("x"), (Bool)
                    new Bool().asOutput().setName("y"));
        }
    }

    private static final class Elsewhere extends BlackBox {}

    private static Instance queue(Circuit m, String name, int width) {
        return SpinalPart.instance(
                m,
                name,
                () -> StreamFifo.apply(new HardType<>(() -> new Bits().setWidth(width)), 4, 2, false, Option::empty));
    }

    /** Pushes every clock, and never stalls. */
    private static Value through(Instance queue, Value data) {
        return queue.input("io_push_valid", Value.TRUE)
                .input("io_push_payload", data)
                .input("io_pop_ready", Value.TRUE)
                .input("io_flush", Value.FALSE)
                .output("io_pop_payload", data.width());
    }

    private static void twoQueues(Circuit m) {
        m.output("y", 8).set(through(queue(m, "wide", 8), m.input("a", 8)));
        m.output("z", 3).set(m.module("inner", "", () -> through(queue(m, "wide", 3), m.input("b", 3))));
    }

    private static void assertRefused(Consumer<Circuit> design, String pattern) {
        assertThatThrownBy(() -> Circuit.verilog("top", design))
                .isInstanceOf(HdlException.class)
                .hasMessageMatching("SpinalPartTest.java:\\d+: " + pattern);
    }

    private static Consumer<Circuit> gate(BiConsumer<Bool, Bool> logic) {
        return m -> m.output("y", 1)
                .set(SpinalPart.instance(m, "u", () -> new Gate(logic))
                        .input("x", m.input("a", 1))
                        .output("y", 1));
    }

    @Test
    void partsOfOneClassRunOnTheCircuitsClock() {
        try (var tester = CircuitTester.of(SpinalPartTest::twoQueues)) {
            tester.poke("a", 200).poke("b", 5).step().poke("a", 7).step();
            assertThat(List.of(tester.peek("y"), tester.peek("z"), tester.step().peek("y")))
                    .containsExactly(200L, 5L, 7L);
        }
    }

    @Test
    void bothBackEndsTakeThem() {
        assertThat(Equivalence.holds(
                        Circuit.verilog("top", SpinalPartTest::twoQueues),
                        Circuit.verilog("top", Backend.SPINAL, SpinalPartTest::twoQueues)))
                .isTrue();
    }

    @Test
    void aPartMayBeMadeInJavaAndHaveNoClock() {
        try (var tester = CircuitTester.of(gate((x, y) -> Scala.assign(y, x.unary_$bang())))) {
            assertThat(List.of(tester.peek("y"), tester.poke("a", 1).peek("y"))).containsExactly(1L, 0L);
        }
    }

    @Test
    void wrongConnectionsAreErrorsWithTheJavaLine() {
        assertRefused(
                m -> m.output("y", 7).set(through(queue(m, "q", 8), m.input("a", 7))),
                "width mismatch: 'io_push_payload' of instance 'q' has a width of 8, but is connected with 7.*");
        assertRefused(
                m -> m.output("y", 1).set(queue(m, "q", 8).output("push_ready", 1)),
                "instance 'q' has no port 'push_ready'; its ports are .*io_push_ready.*");
        assertRefused(
                m -> m.output("y", 1).set(queue(m, "q", 8).output("io_push_ready", 1)),
                "nothing drives 'io_push_valid' of instance 'q'.*");
    }

    @Test
    void spinalHdlsOwnErrorsArePlainMessages() {
        String refused = "the SpinalHDL part 'u' is refused: ";
        assertRefused(
                gate((x, y) -> {}),
                refused + "NO DRIVER ON \\(toplevel/y : out Bool\\)[a-z ()]+\\(SpinalPartTest.java:\\d+\\)");
        assertRefused(gate((x, y) -> Scala.assign(y, y.$up(x))), refused + "COMBINATORIAL LOOP[^\n*]*");
        assertRefused(gate((x, y) -> x.asBits().apply(0).asBits().setWidth(-1)), refused + "[^\n*]+");
    }

    @Test
    void whatACircuitCannotHoldIsRefused() {
        assertRefused(
                gate((x, y) -> {
                    ClockDomain other = ClockDomain$.MODULE$.external(
                            "other",
                            ClockDomain$.MODULE$.external$default$2(),
                            true,
                            null,
                            false,
                            false,
                            ClockDomain$.MODULE$.external$default$7());
                    Scala.assign(y, other.readClockWire());
                }),
                ".*'other_clk' is of a second clock domain.*");
        assertRefused(
                gate((x, y) -> {
                    var box = new Elsewhere();
                    box.addRTLPath("elsewhere.v");
                    box.postInitCallback();
                    Scala.assign(y, x);
                }),
                ".*is in another file; use setInlineVerilog");
    }
}
