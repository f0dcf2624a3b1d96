package io.harqgen.spinal.differential;

import static org.assertj.core.api.Assertions.assertThat;

import io.harqgen.hdlgen.Backend;
import io.harqgen.hdlgen.dsl.Arithmetic;
import io.harqgen.hdlgen.dsl.Circuit;
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.testbench.Icarus;
import io.harqgen.hdlgen.tool.Parallel;
import io.harqgen.hdlgen.tool.Scratch;
import io.harqgen.hdlgen.tool.Tool;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.math.BigInteger;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * Random circuits mean the same in the interpreter and as Verilog from each back end. A failure names the circuit's seed; {@code
 * -Dharqgen.seed} sets the first.
 */
class DifferentialTest {
    private static final long FIRST_SEED = Long.getLong("harqgen.seed", 0);
    private static final int BATCH = 50;

    @ParameterizedTest
    @EnumSource
    void randomCircuitsMatchInIcarusAndLintClean(Backend backend) {
        inBatches(backend, 2, DifferentialTest::simulateAndLint);
    }

    @ParameterizedTest
    @EnumSource
    @Tag("long")
    void manyMoreDo(Backend backend) {
        inBatches(backend, 30, DifferentialTest::simulateAndLint);
    }

    @ParameterizedTest
    @EnumSource
    @Tag("long")
    void yosysReadsTheSameMeaning(Backend backend) {
        inBatches(backend, 2, batch -> compare(batch, inIcarus(batch, throughYosys(all(batch, Specimen::verilog)))));
    }

    /** In this circuit, the output {@code a} of a module {@code b} lies inside an instance {@code b_a}. */
    @Test
    void aWireThatSpinalHdlAddsHidesNoInstance() {
        String verilog = Circuit.verilog("top", Backend.SPINAL, m -> {
            Value in = m.input("x", 4);
            m.output("y", 4)
                    .set(m.module(
                            "b_a",
                            "Outer.",
                            () -> m.reg(
                                    "sum",
                                    m.module("b", "Inner.", () -> m.reg("a", in))
                                            .plus(1))));
        });
        assertThat(verilog).contains(" b_a (").containsPattern("\\.a +\\(b_a_1");
        assertLintsClean(List.of(new Specimen("top", verilog, "", Map.of(), 0)));
    }

    @ParameterizedTest
    @EnumSource
    void theComparisonCatchesAWrongOperator(Backend backend) {
        List<Specimen> batch = List.of(Specimen.of(0, backend), Specimen.of(1, backend), Specimen.of(2, backend));
        String damaged = all(batch, Specimen::verilog).replace(" - ", " + ");
        assertThat(differences(batch, inIcarus(batch, damaged))).isNotEmpty();
    }

    @Test
    void everyOperatorTakesPart() {
        var covered =
                new ArrayList<>(List.of("constant", "signedConstant", "of", "computed", "timeless", "ofEarlierBeat"));
        Circuit.verilog("top", m -> covered.addAll(new Operators(new Terms(new Random(0)), m).byName.keySet()));
        assertThat(covered)
                .containsAll(Stream.of(Value.class, Arithmetic.class)
                        .flatMap(type -> Stream.of(type.getDeclaredMethods()))
                        .filter(method ->
                                Modifier.isPublic(method.getModifiers()) && method.getReturnType() == Value.class)
                        .map(Method::getName)
                        .toList());
    }

    private static void inBatches(Backend backend, int count, Function<List<Specimen>, Integer> check) {
        assertThat(Parallel.map(count, number -> check.apply(batch(backend, number))))
                .allMatch(compared -> compared > 0);
    }

    private static List<Specimen> batch(Backend backend, int number) {
        return LongStream.range(0, BATCH)
                .mapToObj(k -> Specimen.of(FIRST_SEED + (long) number * BATCH + k, backend))
                .toList();
    }

    private static int simulateAndLint(List<Specimen> batch) {
        assertLintsClean(batch);
        return compare(batch, inIcarus(batch, all(batch, Specimen::verilog)));
    }

    private static void assertLintsClean(List<Specimen> batch) {
        // Each has ports with the same names, which Verilator does not take from several tops at once.
        String holder = batch.stream()
                .map(specimen -> "  %s u%s ();\n".formatted(specimen.top(), specimen.top()))
                .collect(Collectors.joining("", "// verilator lint_off PINMISSING\nmodule holder;\n", "endmodule\n"));
        Tool.Result lint = Scratch.with(work -> {
            Files.writeString(work.resolve("all.v"), all(batch, Specimen::verilog) + holder);
            return Tool.VERILATOR.attempt(work, List.of("--lint-only", "-Wall", "-Wno-DECLFILENAME", "all.v"));
        });
        assertThat(lint.status()).as(lint.output()).isZero();
    }

    private static String inIcarus(List<Specimen> batch, String verilog) {
        return Icarus.run(List.of(verilog, all(batch, Specimen::bench)));
    }

    private static String throughYosys(String verilog) {
        return Scratch.with(work -> {
            Files.writeString(work.resolve("all.v"), verilog);
            Tool.YOSYS.run(work, List.of("-q", "-p", "read_verilog all.v; proc; opt; write_verilog -noattr read.v"));
            return Files.readString(work.resolve("read.v"));
        });
    }

    private static int compare(List<Specimen> batch, String printed) {
        assertThat(differences(batch, printed)).isEmpty();
        int defined = batch.stream().mapToInt(each -> each.expected().size()).sum();
        assertThat(defined)
                .as("outputs that the DSL defines")
                .isGreaterThan(batch.stream().mapToInt(Specimen::samples).sum() * 2 / 3);
        return defined;
    }

    /** The first of each circuit. */
    private static List<String> differences(List<Specimen> batch, String printed) {
        var seen = new HashMap<String, String>();
        printed.lines().map(line -> line.split("=", 2)).forEach(pair -> seen.put(pair[0], pair[pair.length - 1]));
        return batch.stream()
                .flatMap(specimen -> specimen.expected().entrySet().stream()
                        .filter(sample -> !isHexOf(sample.getValue(), seen.getOrDefault(sample.getKey(), "")))
                        .limit(1))
                .map(sample ->
                        "%s is %s, not %x".formatted(sample.getKey(), seen.get(sample.getKey()), sample.getValue()))
                .toList();
    }

    private static boolean isHexOf(BigInteger number, String text) {
        return text.matches("[0-9a-f]+") && new BigInteger(text, 16).equals(number);
    }

    private static String all(List<Specimen> batch, Function<Specimen, String> text) {
        return batch.stream().map(text).collect(Collectors.joining("\n"));
    }
}
