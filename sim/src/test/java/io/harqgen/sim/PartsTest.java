package io.harqgen.sim;

import static org.assertj.core.api.Assertions.assertThat;

import io.harqgen.hdlgen.core.Variant;
import io.harqgen.hdlgen.dsl.Rom;
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.stream.Fifo;
import io.harqgen.hdlgen.stream.Gearbox;
import io.harqgen.hdlgen.stream.Stream;
import io.harqgen.sim.junit.CoSimulation;
import java.util.List;
import java.util.function.BinaryOperator;
import java.util.function.IntBinaryOperator;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The DSL's operators and stream parts, each through Verilog. */
@ExtendWith(CoSimulation.class)
class PartsTest {
    @ParameterizedTest
    @CsvSource({"1, 12, 5", "3, 2, 7", "8, 4, 4", "1, 1, 8"})
    void gearboxKeepsEveryItem(int width, int from, int to, CoSimulation.Verifier verifier) {
        Variant gearbox = TestCore.of(width, from, to, in -> Gearbox.convert("gears", in, width, to), item -> item);
        assertThat(verifier.verify(gearbox).faultyFrames()).isPositive();
    }

    @Test
    void fifoAndSlicesKeepEveryBeatAtFullRate(CoSimulation.Verifier verifier) {
        Variant queue = TestCore.of(
                8, 1, 1, in -> Fifo.of("queue", in.slice("before"), 8).skid("after"), item -> item);
        verifier.verify(queue);
        assertThat(new Clocks(queue).period(queue.format().parse("in=1,2,3").orElseThrow()))
                .isEqualTo(3);
    }

    private record Operator(String name, BinaryOperator<Value> hardware, IntBinaryOperator model) {}

    private static int signed(int octet) {
        return (byte) octet;
    }

    private static int truth(boolean holds) {
        return holds ? 1 : 0;
    }

    private static final List<Operator> OPERATORS = List.of(
            new Operator("plus", Value::plus, Integer::sum),
            new Operator("minus", Value::minus, (a, b) -> a - b),
            new Operator("carry", (a, b) -> a.extend(9).plus(b.extend(9)).dropLow(1), (a, b) -> (a + b) >> 1),
            new Operator("wrapped_sum_compared", (a, b) -> a.plus(b).lt(a), (a, b) -> truth(a + b > 255)),
            new Operator("times", (a, b) -> a.times(b).dropLow(8), (a, b) -> (a * b) >> 8),
            new Operator(
                    "signed_times",
                    (a, b) -> a.asSigned().times(b.asSigned()).dropLow(8),
                    (a, b) -> (signed(a) * signed(b)) >> 8),
            new Operator("negate", (a, b) -> a.negate(), (a, b) -> -a),
            new Operator("logic_mix", (a, b) -> a.not().and(b).or(a.xor(b).not()), (a, b) -> (~a & b) | ~(a ^ b)),
            new Operator("less", Value::lt, (a, b) -> truth(a < b)),
            new Operator(
                    "signed_at_least",
                    (a, b) -> a.asSigned().ge(b.asSigned()),
                    (a, b) -> truth(signed(a) >= signed(b))),
            new Operator(
                    "below_constants",
                    (a, b) -> Value.concat(
                            a.lt(40), a.le(5), a.gt(300), a.asSigned().lt(-3)),
                    (a, b) -> truth(a < 40) | truth(a <= 5) << 1 | truth(signed(a) < -3) << 3),
            new Operator("shift_left", (a, b) -> a.shiftLeft(b.low(4)), (a, b) -> a << (b & 15)),
            new Operator("shift_right", (a, b) -> a.shiftRight(b.low(4)), (a, b) -> a >> (b & 15)),
            new Operator("signed_shift", (a, b) -> a.asSigned().shiftRight(b.low(4)), (a, b) -> signed(a) >> (b & 15)),
            new Operator("sign_extend", (a, b) -> a.asSigned().low(3).extend(8), (a, b) -> a << 29 >> 29),
            new Operator("reversed", (a, b) -> a.reversed(), (a, b) -> Integer.reverse(a) >>> 24),
            new Operator("parity", (a, b) -> a.xor(b).parity(), (a, b) -> Integer.bitCount(a ^ b) & 1),
            new Operator(
                    "selected",
                    (a, b) -> b.low(2).select(List.of(a, b, a.not())),
                    (a, b) -> (b & 3) == 0 ? a : (b & 3) == 1 ? b : ~a));

    /** An item is an operator's number, and then two operands of 8 bits. */
    @Test
    void operatorsComputeWhatJavaDoes(CoSimulation.Verifier verifier) {
        Variant calculator = TestCore.of(
                21,
                1,
                1,
                in -> {
                    List<Value> results = OPERATORS.stream()
                            .map(op -> in.circuit()
                                    .wire(
                                            op.name(),
                                            op.hardware()
                                                    .apply(
                                                            in.data().slice(5, 8),
                                                            in.data().slice(13, 8))
                                                    .asUnsigned()
                                                    .extend(8)))
                            .toList();
                    return in.with(Stream.DATA, in.data().low(5).select(results).extend(21));
                },
                item -> OPERATORS
                                .get(Math.min(item & 31, OPERATORS.size() - 1))
                                .model()
                                .applyAsInt(item >> 5 & 255, item >> 13)
                        & 255);
        assertThat(verifier.verify(calculator).clocks()).isPositive();
    }

    @Test
    void romHoldsItsContents(CoSimulation.Verifier verifier) {
        Variant squares = TestCore.of(
                6,
                1,
                1,
                in -> {
                    Rom rom = in.circuit()
                            .rom(
                                    "squares",
                                    6,
                                    LongStream.range(0, 64).map(i -> i * i % 61).toArray());
                    return in.stage("looked_up").with(Stream.DATA, rom.read("square", in.data(), in.ready()));
                },
                item -> item * item % 61);
        assertThat(verifier.verify(squares).clocks()).isPositive();
    }
}
