package io.harqgen.hdlgen;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import io.harqgen.hdlgen.dsl.Circuit;
import io.harqgen.hdlgen.dsl.Ram;
import io.harqgen.hdlgen.dsl.Signal;
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.stream.Stream;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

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
