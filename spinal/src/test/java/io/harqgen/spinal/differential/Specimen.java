package io.harqgen.spinal.differential;

import io.harqgen.hdlgen.Backend;
import io.harqgen.hdlgen.dsl.Circuit;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A random circuit as Verilog, with a test bench and what that must print.
 *
 * @param expected by top, clock and port: each output's bits wherever the DSL defines them
 * @param samples how many outputs the bench prints, defined or not
 */
record Specimen(String top, String verilog, String bench, Map<String, BigInteger> expected, int samples) {
    private static final int CLOCKS = 32;

    static Specimen of(long seed, Backend backend) {
        String top = "seed" + seed;
        var described = new ArrayList<RandomCircuit>();
        var random = new Random(new SplittableRandom(seed).nextLong());
        String verilog = Circuit.verilog(top, backend, m -> described.add(new RandomCircuit(top, m, random)));
        RandomCircuit circuit = described.get(0);

        var steps = new StringBuilder();
        var expected = new LinkedHashMap<String, BigInteger>();
        for (int clock = 0; clock < CLOCKS; clock++) {
            boolean reset = clock == 0 || circuit.terms.oneIn(12);
            steps.append("    #1 clk = 0; rst = %d;".formatted(reset ? 1 : 0));
            circuit.inputs.forEach((name, input) -> {
                input.now = circuit.terms.anyBits(input.width);
                steps.append(" p_%s = %d'h%x;".formatted(name, input.width, input.now));
            });
            steps.append("\n    #1 show(%d); clk = 1;\n".formatted(clock));
            circuit.terms.interpreter.settle();
            for (Map.Entry<String, Term> output : circuit.outputs.entrySet()) {
                Term term = output.getValue();
                if (term.now != null) {
                    expected.put(top + " " + clock + " " + output.getKey(), term.bits(term.now));
                }
            }
            circuit.terms.interpreter.edge(reset);
        }
        return new Specimen(
                top, verilog, bench(top, circuit, verilog, steps), expected, CLOCKS * circuit.outputs.size());
    }

    private static String bench(String top, RandomCircuit circuit, String verilog, CharSequence steps) {
        var text = new StringBuilder("module %s__bench;\n  reg clk, rst;\n".formatted(top));
        circuit.inputs.forEach((name, term) -> text.append("  reg [%d:0] p_%s;\n".formatted(term.width - 1, name)));
        circuit.outputs.forEach((name, term) -> text.append("  wire [%d:0] p_%s;\n".formatted(term.width - 1, name)));
        List<String> clocks = verilog.contains("posedge clk") ? List.of(".clk(clk)", ".rst(rst)") : List.of();
        Stream<String> ports = Stream.concat(circuit.inputs.keySet().stream(), circuit.outputs.keySet().stream())
                .map(name -> ".%s(p_%s)".formatted(name, name));
        text.append(Stream.concat(clocks.stream(), ports).collect(Collectors.joining(", ", top + " dut (", ");\n")));
        text.append("  task show(input integer clock); begin\n");
        circuit.outputs
                .keySet()
                .forEach(name ->
                        text.append("    $display(\"%s %%0d %s=%%h\", clock, p_%s);\n".formatted(top, name, name)));
        return text + "  end endtask\n  initial begin\n" + steps + "  end\nendmodule\n";
    }
}
