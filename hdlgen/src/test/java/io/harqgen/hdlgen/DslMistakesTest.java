package io.harqgen.hdlgen;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import io.harqgen.hdlgen.core.Core;
import io.harqgen.hdlgen.core.CoreDefinition;
import io.harqgen.hdlgen.core.CoreIo;
import io.harqgen.hdlgen.core.Declarations;
import io.harqgen.hdlgen.core.Model;
import io.harqgen.hdlgen.core.Notes;
import io.harqgen.hdlgen.core.Port;
import io.harqgen.hdlgen.core.Stimulus;
import io.harqgen.hdlgen.core.Variant;
import io.harqgen.hdlgen.dsl.Circuit;
import io.harqgen.hdlgen.dsl.Ram;
import io.harqgen.hdlgen.dsl.Signal;
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.stream.Stream;
import io.harqgen.model.frame.Domain;
import io.harqgen.model.frame.Field;
import io.harqgen.model.frame.Setting;
import java.util.ArrayList;
import java.util.Map;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DslMistakesTest {
    /** Asserts that a description is refused at the line that it noted with {@link #here}. */
    private void assertRefused(String problem, Consumer<Circuit> description) {
        Throwable refusal = catchThrowable(() -> Circuit.verilog("top", description));
        assertThat(refusal)
                .isInstanceOf(HdlException.class)
                .hasMessageStartingWith("DslMistakesTest.java:" + line + ": ")
                .hasMessageContaining(problem);
    }

    private int line;

    private <T> T here(T value) {
        line = new Throwable().getStackTrace()[1].getLineNumber();
        return value;
    }

    @Test
    void theSpinalBackEndNamesItsModuleWhenThatIsAbsent() {
        assertThatThrownBy(() -> Circuit.verilog(
                        "top", Backend.SPINAL, m -> m.output("y", 1).set(m.input("a", 1))))
                .hasMessageContaining("add the dependency io.harqgen:harqgen-spinal");
    }

    @Test
    void widthMismatch() {
        assertRefused("width mismatch in plus: 'a' (4 bits) and 'b' (5 bits)", m -> {
            Value a = m.input("a", 4);
            m.output("y", 4).set(a.plus(here(m.input("b", 5))));
        });
    }

    @Test
    void constantTooWide() {
        assertRefused(
                "16 does not fit in 4 unsigned bits", m -> m.output("y", 4).set(here(16)));
    }

    @Test
    void signedMixedWithUnsigned() {
        assertRefused("signed and unsigned mixed", m -> {
            Value a = m.input("a", 4);
            m.output("y", 1).set(a.lt(here(a.asSigned())));
        });
    }

    @Test
    void latch() {
        assertRefused("latch: wire 'y'", m -> {
            Signal y = m.output("y", 1);
            m.when(m.input("a", 1), () -> y.set(here(1)));
        });
    }

    @Test
    void combinationalLoop() {
        assertRefused("combinational loop: 'a'", m -> {
            Signal a = m.wire("a", 1);
            Signal b = m.wire("b", 1);
            a.set(here(b.not()));
            b.set(a);
            m.output("y", 1).set(b);
        });
    }

    @Test
    void undrivenSignal() {
        assertRefused("undriven signal: nothing sets 'idle'", m -> {
            Signal idle = m.reg("idle", here(1));
            m.output("y", 1).set(idle);
        });
    }

    @Test
    void streamWithNoConsumerPointsAtTheAuthorNotTheLibrary() {
        assertRefused("nothing sets 'held_ready'", m -> {
            Stream in = Stream.of(m, m.input("valid", 1), m.output("ready", 1));
            m.output("y", 1).set(in.stage(here("held")).valid());
        });
    }

    @Test
    void flagWithNoResetValue() {
        assertRefused("'seen' has no reset value and is only ever set to 1; give it its first value with init()", m -> {
            Signal seen = m.reg("seen", here(1));
            m.when(m.input("event_in", 1), () -> seen.set(1));
            m.output("y", 1).set(seen);
        });
        assertRefused(
                "only ever set to 5",
                m -> m.output("y", 3).set(m.reg("code", here(Value.constant(5, 3)), m.input("a", 1))));
    }

    @Test
    void signalOfAnotherDesign() {
        var foreign = new ArrayList<Value>();
        Circuit.verilog("other", m -> foreign.add(m.input("a", here(1))));
        assertRefused("'a' belongs to another design", m -> m.output("y", 1).set(foreign.get(0)));
    }

    @Test
    void boundThatMayBeNegativeOrLarge() {
        assertRefused(
                "may be a negative number or a large one", m -> m.input("a", 64).lt(here(1L << 63)));
    }

    @Test
    void tableWithAnIndexOf32Bits() {
        assertRefused("has an index of 32 bits", m -> m.table("t", m.input("a", 32), here(1), k -> k % 2));
    }

    @ParameterizedTest
    @CsvSource({"m_axis, output", "s_axis, input", "s_axis_cfg, settings"})
    void aCoreThatLeavesAPortOpenIsNamed(String port, String call) {
        Variant variant = new CoreDefinition("forgetful", "", core -> new Forgetful(core, call)).configure();
        assertThatThrownBy(() -> variant.verilog("top"))
                .hasMessageStartingWith("core 'forgetful' leaves " + port + " unconnected; call io." + call)
                .hasMessageEndingWith("Forgetful.build");
    }

    /** Leaves out one call. */
    private record Forgetful(Port input, Port output, String call) implements Core {
        Forgetful(Declarations core, String call) {
            this(core.input(Port.of(Field.bits("in"))), core.output(Port.of(Field.bits("out"))), call);
            core.setting(Setting.of("mode", "", Domain.flag()));
        }

        @Override
        public void build(CoreIo io) {
            if (!call.equals("settings")) {
                io.settings().readyWhen(Value.TRUE);
            }
            Stream beats = call.equals("input")
                    ? Stream.of(io.circuit(), "made", Value.TRUE).with(Map.of("data", Value.TRUE, "last", Value.TRUE))
                    : io.input(input);
            if (!call.equals("output")) {
                io.output(output, beats);
            }
        }

        @Override
        public Model model() {
            return frame -> frame;
        }

        @Override
        public void draw(Stimulus stimulus) {}

        @Override
        public Notes notes() {
            return new Notes("", "", Notes.Clocks.fixed(1), Notes.Clocks.fixed(1));
        }
    }

    @Test
    void keywordAsAName() {
        assertRefused("not a Verilog keyword", m -> m.input(here("wire"), 1));
    }

    @Test
    void secondWritePort() {
        assertRefused("already has its write port", m -> {
            Ram ram = m.ram("words", 1, 2);
            ram.write(Value.TRUE, Value.TRUE, Value.TRUE);
            ram.write(Value.TRUE, Value.TRUE, here(Value.TRUE));
        });
    }
}
