package io.harqgen.hdlgen;

import static org.assertj.core.api.Assertions.assertThat;

import io.harqgen.hdlgen.dsl.Circuit;
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.testbench.Icarus;
import java.util.List;
import java.util.function.BinaryOperator;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Expressions that Verilog's own rules would get wrong, with a = 14 and b = 1 in 4 bits. */
class MeaningTest {
    private record Case(String name, BinaryOperator<Value> expression, String hex) {
        @Override
        public String toString() {
            return name;
        }
    }

    static List<Case> cases() {
        return List.of(
                new Case("an inverted factor", (a, b) -> a.not().times(b), "01"),
                new Case("an inversion inside a factor", (a, b) -> b.or(a.not()).times(a), "0e"),
                new Case(
                        "a chosen factor", (a, b) -> b.bit(0).choose(a.not(), a).times(b), "01"),
                new Case("a factor that wraps", (a, b) -> a.plus(a).times(b), "0c"),
                new Case(
                        "a signed product in a sum",
                        (a, b) -> a.asSigned().times(b.asSigned()).plus(1),
                        "ff"),
                new Case(
                        "a signed shift in a mask",
                        (a, b) -> a.asSigned().shiftRight(b).asUnsigned().and(a),
                        "e"),
                new Case("the largest bound", (a, b) -> a.le(Long.MAX_VALUE), "1"),
                new Case(
                        "the largest signed value",
                        (a, b) -> a.extend(8).asSigned().gt(127),
                        "0"),
                new Case("a distance of 2^32", (a, b) -> a.shiftRight(b.appendZeros(32)), "0"),
                new Case("a constant distance of 2^32", (a, b) -> a.shiftLeft(Value.constant(1L << 32, 40)), "0"),
                new Case(
                        "a constant with bit 63",
                        (a, b) -> b.extend(64).or(Value.constant(1L << 63, 64)),
                        "8000000000000001"));
    }

    @ParameterizedTest
    @MethodSource("cases")
    void givesItsResult(Case each) {
        String verilog = Circuit.verilog("top", m -> {
            Value result = each.expression.apply(m.input("a", 4), m.input("b", 4));
            m.output("y", result.width()).set(result.asUnsigned());
        });
        String bench =
                "module bench; top top(.a(4'd14), .b(4'd1), .y()); initial #1 $display(\"%h\", top.y); endmodule";
        assertThat(Icarus.run(List.of(verilog, bench))).isEqualTo(each.hex);
    }
}
