package io.harqgen.bench.mutants;

import static java.util.Objects.requireNonNull;

import io.harqgen.hdlgen.core.Variant;
import io.harqgen.hdlgen.tool.Scratch;
import io.harqgen.hdlgen.tool.Tool;
import java.nio.file.Files;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** What ABC can prove of a mutant and its whole core, for any inputs and any number of clocks. */
enum Equivalence {
    /** No user can tell them apart, whatever the registers hold at power-up. */
    ALWAYS,
    /** The same, shown only for registers that power up with zeros, as an FPGA's do. */
    FROM_ZEROS,
    /** They differ, or the prover gave up. */
    NOT_SHOWN;

    /** Merges what induction shows to be equal, and gives PDR some seconds for the rest. */
    private static final String PROVE = "read miter.blif; strash; &get; &scl; &lcorr; &scorr; &put; pdr -T 4";

    static Equivalence of(Variant variant, Gates gates, int number) {
        if (holdsAlways(variant, gates, number)) {
            return ALWAYS;
        }
        return staysLow(changesAnything(gates, number)) || staysLow(Miter.blif(variant, gates, number, false))
                ? FROM_ZEROS
                : NOT_SHOWN;
    }

    static boolean holdsAlways(Variant variant, Gates gates, int number) {
        return staysLow(Miter.blif(variant, gates, number, true));
    }

    /** Whether the mutation ever changes an output or a register at all. With one set of registers, that is far easier. */
    private static String changesAnything(Gates gates, int number) {
        var graph = new AndGraph();
        var inputs = new TreeMap<String, int[]>();
        gates.inputs().forEach((port, bits) -> inputs.put(port, graph.inputs(bits.size())));
        int started = graph.delayed(AndGraph.TRUE);
        inputs.put("rst", new int[] {graph.or(requireNonNull(inputs.get("rst"))[0], AndGraph.not(started))});
        int[] state = IntStream.generate(graph::signal)
                .limit(gates.registers().size())
                .toArray();
        Gates.Copy whole = gates.copyTo(graph, MutantNetlist.selecting(inputs, 0), state);
        Gates.Copy mutant = gates.copyTo(graph, MutantNetlist.selecting(inputs, number), state);
        int changed = AndGraph.FALSE;
        for (int index = 0; index < state.length; index++) {
            graph.feed(state[index], whole.next().get(index));
            changed = graph.or(
                    changed, graph.xor(whole.next().get(index), mutant.next().get(index)));
        }
        for (var port : whole.outputs().entrySet()) {
            changed = graph.or(
                    changed,
                    graph.differ(
                            port.getValue(), requireNonNull(mutant.outputs().get(port.getKey()))));
        }
        return graph.blif(changed);
    }

    private static boolean staysLow(String blif) {
        return Scratch.with(work -> {
            Files.writeString(work.resolve("miter.blif"), blif);
            return Tool.YOSYS_ABC.run(work, List.of("-c", PROVE)).contains("Property proved");
        });
    }
}
