package io.harqgen.bench.mutants;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntUnaryOperator;

/**
 * A netlist read from an ASCII AIGER file. A literal is twice a variable's number, plus 1 if it is inverted.
 *
 * @param inputs for each input port, its literals, lowest bit first
 * @param outputs the same for each output port
 * @param registers each one's literal, and that of its next value
 * @param words for a register's index, the name of the word that it is a bit of
 * @param ands each gate's literal, and those of its two operands; operands come before their use
 */
record Gates(
        int variables,
        Map<String, List<Integer>> inputs,
        Map<String, List<Integer>> outputs,
        List<int[]> registers,
        Map<Integer, String> words,
        List<int[]> ands) {
    static Gates parse(List<String> lines) {
        int[] header = numbers(lines.get(0).substring("aag ".length()));
        int firstRegister = 1 + header[1];
        int firstOutput = firstRegister + header[2];
        int firstAnd = firstOutput + header[3];
        int firstSymbol = firstAnd + header[4];
        var gates = new Gates(
                header[0] + 1,
                new TreeMap<>(),
                new TreeMap<>(),
                lines.subList(firstRegister, firstOutput).stream()
                        .map(Gates::numbers)
                        .toList(),
                new TreeMap<>(),
                lines.subList(firstAnd, firstSymbol).stream()
                        .map(Gates::numbers)
                        .toList());
        for (String symbol : lines.subList(firstSymbol, lines.indexOf("c"))) {
            boolean input = symbol.startsWith("i");
            if (symbol.startsWith("l")) {
                String[] words = symbol.substring(1).split("[ \\[]", 3);
                gates.words.put(Integer.parseInt(words[0]), words[1]);
            } else if (input || symbol.startsWith("o")) {
                String[] words = symbol.substring(1).split(" ", 2);
                int literal = Integer.parseInt(lines.get((input ? 1 : firstOutput) + Integer.parseInt(words[0])));
                String port = words[1].replaceFirst("\\[\\d+]$", "");
                int bit = port.equals(words[1]) ? 0 : Integer.parseInt(words[1].replaceFirst(".*\\[(\\d+)]$", "$1"));
                List<Integer> bits =
                        (input ? gates.inputs : gates.outputs).computeIfAbsent(port, key -> new ArrayList<>());
                while (bits.size() <= bit) {
                    bits.add(0);
                }
                bits.set(bit, literal);
            }
        }
        return gates;
    }

    String wordOf(int register) {
        return words.getOrDefault(register, "register " + register);
    }

    /** A copy's literals for each output port, and for each register's next value. */
    record Copy(Map<String, int[]> outputs, List<Integer> next) {}

    /** Builds a copy of the logic in another graph, given the literals for each input port and each register. */
    Copy copyTo(AndGraph graph, Map<String, int[]> drivers, int[] state) {
        int[] copies = new int[variables];
        IntUnaryOperator copy = literal -> copies[literal / 2] ^ (literal & 1);
        inputs.forEach((port, bits) -> {
            int[] driver = requireNonNull(drivers.get(port), port);
            for (int bit = 0; bit < bits.size(); bit++) {
                copies[bits.get(bit) / 2] = driver[bit];
            }
        });
        for (int index = 0; index < state.length; index++) {
            copies[registers.get(index)[0] / 2] = state[index];
        }
        for (int[] and : ands) {
            copies[and[0] / 2] = graph.and(copy.applyAsInt(and[1]), copy.applyAsInt(and[2]));
        }
        var result = new TreeMap<String, int[]>();
        outputs.forEach((port, bits) ->
                result.put(port, bits.stream().mapToInt(copy::applyAsInt).toArray()));
        return new Copy(
                result,
                registers.stream().map(register -> copy.applyAsInt(register[1])).toList());
    }

    private static int[] numbers(String line) {
        return Arrays.stream(line.split(" ", -1)).mapToInt(Integer::parseInt).toArray();
    }
}
