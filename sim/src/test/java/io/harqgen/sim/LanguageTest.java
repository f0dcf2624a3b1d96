package io.harqgen.sim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.harqgen.hdlgen.dsl.Circuit;
import io.harqgen.hdlgen.dsl.Instance;
import io.harqgen.hdlgen.dsl.Signal;
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.dsl.Vec;
import io.harqgen.hdlgen.stream.Stream;
import io.harqgen.hdlgen.stream.StreamField;
import io.harqgen.hdlgen.tool.Scratch;
import io.harqgen.hdlgen.tool.Tool;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Vectors, switches, typed fields, assertions and instances, through the tester that users have. */
class LanguageTest {
    private static final String ADDER = """
            module my_adder #(parameter STEP = 1) (input wire ck, input wire [7:0] x, output reg [7:0] y, output wire odd);
              always @(posedge ck) y <= x + STEP[7:0];
              assign odd = y[0];
            endmodule""";

    @Test
    void aCounterSaturatesAndResets(@TempDir Path folder) {
        try (var counter = CircuitTester.of(m -> {
            Signal count = m.reg("count", 4).init(0);
            count.set(count.plusSaturating(m.input("step", 4)));
            m.output("total", 4).set(count);
        })) {
            assertThat(counter.poke("step", 6).step(2).peek("total")).isEqualTo(12);
            assertThat(counter.step().peekSigned("total")).isEqualTo(-1);
            assertThat(counter.reset().peek("total")).isZero();
            counter.saveWaveform(folder.resolve("counter.vcd"));
            assertThat(folder.resolve("counter.vcd")).content().contains("count", "b1100");
            assertThatThrownBy(() -> counter.poke("step", 16)).hasMessageContaining("does not fit the 4 bits");
            assertThatThrownBy(() -> counter.peek("totl")).hasMessageContaining("total");
        }
    }

    @Test
    void anUndefinedOutputIsAFailureAndAWideOneIsWhole() {
        BigInteger wide = BigInteger.TWO.pow(99).add(BigInteger.TEN);
        try (var tester = CircuitTester.of(m -> {
            Value enable = m.input("enable", 1);
            m.output("loose", 1).set(m.reg("held", enable, enable));
            m.output("wide", 100).set(m.reg("big", m.input("a", 100)).init(Value.constant(wide, 100)));
        })) {
            assertThat(tester.peekWide("wide")).isEqualTo(wide);
            assertThatThrownBy(() -> tester.peek("wide")).hasMessageContaining("peekWide");
            assertThatThrownBy(() -> tester.peek("loose")).hasMessageContaining("'loose' is undefined");
        }
    }

    @Test
    void vectorsIndexMapAndReduce() {
        try (var tester = CircuitTester.of(m -> {
            Vec lanes = Vec.split(m.input("lanes", 20).asSigned(), 5);
            Value index = m.input("index", 3);
            m.output("sum", 7)
                    .set(lanes.map(lane -> lane.extend(7)).reduce(Value::plus).asUnsigned());
            m.output("chosen", 4).set(lanes.get(index).asUnsigned());
            m.output("doubled", 20).set(lanes.zip(lanes, Value::plus).toValue().asUnsigned());
            Vec kept = Vec.of(3, k -> m.reg("kept" + k, 4).init(0));
            kept.set(index, lanes.get(0).asUnsigned());
            m.output("kept", 12).set(kept.toValue());
        })) {
            tester.poke("lanes", 0x8F321).poke("index", 2);
            assertThat(tester.peekSigned("sum")).isEqualTo(-8 - 1 + 3 + 2 + 1);
            assertThat(tester.peek("chosen")).isEqualTo(3);
            assertThat(tester.peek("doubled")).isEqualTo(0x0E642);
            assertThat(tester.step().poke("index", 7).step().peek("kept")).isEqualTo(0x100);
            assertThat(tester.peek("chosen")).isEqualTo(8);
        }
    }

    @Test
    void aReductionIsBalanced() {
        assertThat(Circuit.verilog(
                        "top",
                        m -> m.output("y", 2)
                                .set(Vec.of(4, k -> m.input("x" + k, 2)).reduce(Value::minus))))
                .contains("x0 - x1 - (x2 - x3)");
    }

    @Test
    void aSwitchTakesOneCaseAndAFullOneNeedsNoOtherwise() {
        try (var tester = CircuitTester.of(m -> {
            Value code = m.input("code", 2);
            Signal some = m.output("some", 4);
            Signal all = m.output("all", 4);
            m.switchOn(code).is(2, () -> some.set(7)).is(0, () -> some.set(8)).otherwise(() -> some.set(9));
            m.switchOn(code.bit(0)).is(1, () -> all.set(3)).is(0, () -> all.set(4));
        })) {
            assertThat(List.of(0, 1, 2, 3).stream()
                            .map(code -> 10 * tester.poke("code", code).peek("some") + tester.peek("all")))
                    .containsExactly(84L, 93L, 74L, 93L);
        }
        assertThatThrownBy(() -> Circuit.verilog(
                        "top", m -> m.switchOn(m.input("a", 2)).is(1, () -> {}).is(1, () -> {})))
                .hasMessageContaining("the case 1 twice");
    }

    @Test
    void aTypedFieldIsTheFieldOfItsName() {
        StreamField<Vec> pair = StreamField.vector("pair", 2);
        try (var tester = CircuitTester.of(m -> {
            Stream out = Stream.of(m, m.input("valid", 1), m.output("ready", 1))
                    .with(pair, Vec.of(m.input("a", 4), m.input("b", 4)).map(Value::asSigned))
                    .keeping(pair)
                    .stage("held");
            out.readyWhen(Value.TRUE);
            m.output("second", 8).set(out.get(pair).get(1).extend(8).asUnsigned());
            m.output("both", 8).set(out.get("pair").asUnsigned());
        })) {
            assertThat(tester.poke("a", 1).poke("b", -2).step().peekSigned("second"))
                    .isEqualTo(-2);
            assertThat(tester.peek("both")).isEqualTo(0xE1);
        }
    }

    @Test
    void anAssertionAppliesUnderItsConditionsAndItsMessageStaysText() {
        String message = "100% \"sure\" `x \\n";
        try (var tester = CircuitTester.of(m -> {
            Value a = m.input("a", 4);
            m.module("inner", "", () -> m.when(m.input("armed", 1), () -> m.assertThat(a.lt(9), message)));
        })) {
            tester.poke("a", 9).step().poke("a", 8).poke("armed", 1).step().poke("a", 9);
            assertThatThrownBy(tester::step)
                    .hasMessageStartingWith("assertion failed at LanguageTest.java:")
                    .hasMessageEndingWith(message);
        }
    }

    @Test
    void verifyNamesAFailedAssertion(@TempDir Path folder) {
        Verdict verdict = Verification.of(TestCore.of(
                        8,
                        1,
                        1,
                        beats -> {
                            beats.circuit()
                                    .assertThat(
                                            beats.valid()
                                                    .and(beats.data().eq(77))
                                                    .not(),
                                            "never 77");
                            return beats;
                        },
                        item -> item))
                .failuresIn(folder)
                .run();
        assertThat(verdict.failure().orElseThrow().problem()).containsPattern("at LanguageTest.java:\\d+: never 77");
    }

    @Test
    void ownVerilogIsCoSimulated(@TempDir Path folder) {
        Verdict verdict = Verification.of(TestCore.of(
                        8,
                        1,
                        1,
                        beats -> beats.with(
                                Stream.DATA,
                                beats.circuit()
                                        .instance(
                                                "inverter",
                                                "flip",
                                                "module flip(input [7:0] x, output [7:0] y); assign y = ~x; endmodule")
                                        .input("x", beats.data())
                                        .output("y", 8)),
                        item -> ~item))
                .frames(24)
                .failuresIn(folder)
                .run();
        assertThat(verdict.failure()).isEmpty();
    }

    @Test
    void instancesTakeParametersAndTwoFilesWithThemLintTogether() {
        try (var tester = CircuitTester.of(LanguageTest::twoAdders)) {
            assertThat(tester.poke("a", 10).step(2).peek("y")).isEqualTo(10 + 1 + 3 + 5);
        }
        Tool.Result lint = Scratch.with(work -> {
            Files.writeString(
                    work.resolve("all.v"),
                    Circuit.verilog("one", LanguageTest::twoAdders) + Circuit.verilog("two", LanguageTest::twoAdders));
            return Tool.VERILATOR.attempt(
                    work, List.of("--lint-only", "-Wall", "-Wno-DECLFILENAME", "--top-module", "two", "all.v"));
        });
        assertThat(lint.status()).as(lint.output()).isZero();
        assertThatThrownBy(() -> Circuit.verilog("top", m -> m.instance("u", "adder", ADDER)))
                .hasMessageContaining("declares no module 'adder'");
    }

    private static void twoAdders(Circuit m) {
        Instance first =
                m.instance("first", "my_adder", ADDER).parameter("STEP", 3).clock("ck");
        Value between = first.input("x", m.input("a", 8).plus(1)).output("y", 8);
        Value odd = first.output("odd", 1);
        m.output("y", 8).set(m.module("inner", "", () -> {
            Instance second =
                    m.instance("second", "my_adder", ADDER).parameter("STEP", 5).clock("ck");
            second.output("odd", 1);
            m.assertThat(odd.eq(between.bit(0)), "odd is the lowest bit");
            return second.input("x", between).output("y", 8);
        }));
    }
}
