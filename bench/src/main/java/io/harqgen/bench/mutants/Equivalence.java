package io.harqgen.bench.mutants;

import static io.harqgen.bench.mutants.AndGraph.not;
import static java.util.Objects.requireNonNull;

import io.harqgen.hdlgen.core.Channel;
import io.harqgen.hdlgen.core.Variant;
import io.harqgen.hdlgen.tool.Scratch;
import io.harqgen.hdlgen.tool.Tool;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * A proof that no user can tell a mutant from the whole core. Both power up in the same state, whichever it is, get a
 * clock of reset, and then any inputs. In every clock their tready, tvalid and error must agree, and so must each valid
 * beat, but for the content of a refused packet.
 *
 * <p>A memory is not modelled: it gives any word, and gives both the same as long as they have written the same and
 * read the same address. That can only make a proof fail.
 */
final class Equivalence {
    private static final int SECONDS = 10;
    private static final String READ_DATA = ".RD_DATA";

    private final AndGraph graph = new AndGraph();
    private final int started = graph.delayed(AndGraph.TRUE);
    private final Map<String, int[]> inputs = new TreeMap<>();
    private final Map<String, int[]> whole;
    private final Map<String, int[]> mutant;
    private final int reset;

    private Equivalence(Gates gates, int number) {
        gates.inputs().forEach((port, bits) -> inputs.put(port, graph.inputs(bits.size())));
        reset = graph.or(bit(inputs, "rst"), not(started));
        inputs.put("rst", new int[] {reset});
        int[] powerUp = graph.inputs(gates.registers().size());
        whole = gates.copyTo(graph, selecting(0), not(started), index -> powerUp[index]);

        Map<String, int[]> own = selecting(number);
        var mayDiffer = new TreeMap<String, Integer>();
        inputs.forEach((port, word) -> {
            if (port.endsWith(READ_DATA)) {
                int wire = graph.signal();
                mayDiffer.put(port.replace(READ_DATA, ""), wire);
                own.put(
                        port,
                        Arrays.stream(word)
                                .map(bit -> graph.choose(wire, graph.inputs(1)[0], bit))
                                .toArray());
            }
        });
        mutant = gates.copyTo(graph, own, not(started), index -> powerUp[index]);
        mayDiffer.forEach((memory, wire) -> graph.drive(wire, readsDiffer(memory)));
    }

    /** Whether ABC proves it in the time that it has. */
    static boolean isProved(Variant variant, Gates gates, int number) {
        var pair = new Equivalence(gates, number);
        String miter = pair.graph.blif(pair.toldApart(variant));
        return Scratch.with(work -> {
            Files.writeString(work.resolve("miter.blif"), miter);
            return Tool.YOSYS_ABC
                    .run(work, List.of("-c", "read miter.blif; strash; dprove -r -m -j -T " + SECONDS))
                    .contains("Networks are equivalent");
        });
    }

    private Map<String, int[]> selecting(int number) {
        var selected = new TreeMap<>(inputs);
        selected.put(
                MutantNetlist.SELECTOR,
                IntStream.range(0, Integer.SIZE).map(bit -> number >> bit & 1).toArray());
        return selected;
    }

    private int readsDiffer(String memory) {
        int writes = graph.or(bits(whole, memory + ".WR_EN"));
        int writesDiffer = graph.or(
                differs(memory + ".WR_EN"),
                graph.and(writes, graph.or(differs(memory + ".WR_ADDR"), differs(memory + ".WR_DATA"))));
        int spoiled = graph.signal();
        // What is written in the first clock is part of the power-up state.
        graph.feed(spoiled, graph.or(spoiled, graph.and(started, writesDiffer)));
        return graph.or(spoiled, differs(memory + ".RD_ADDR"));
    }

    private int toldApart(Variant variant) {
        int apart = differs("error");
        for (Channel channel : variant.channels()) {
            apart = graph.or(
                    apart, channel.input() ? differs(channel.name() + "_tready") : packetsDiffer(channel.name()));
        }
        return graph.and(started, apart);
    }

    private int packetsDiffer(String port) {
        int valid = bit(whole, port + "_tvalid");
        int last = graph.and(valid, bit(whole, port + "_tlast"));
        int ready = bit(inputs, port + "_tready");
        int refused = bit(whole, port + "_tuser");
        int beatDiffers = graph.and(valid, graph.or(differs(port + "_tdata"), differs(port + "_tuser")));
        int differedBefore = graph.signal();
        int contentDiffers = graph.or(differedBefore, beatDiffers);
        graph.feed(differedBefore, graph.and(contentDiffers, not(graph.or(reset, graph.and(last, ready)))));

        int stalled = graph.delayed(graph.and(valid, not(graph.or(ready, reset))));
        int unsteady = graph.and(stalled, graph.or(changes(port + "_tdata"), changes(port + "_tuser")));
        return graph.or(
                differs(port + "_tvalid"),
                graph.and(valid, differs(port + "_tlast")),
                graph.and(last, graph.xor(refused, bit(mutant, port + "_tuser"))),
                graph.and(last, graph.and(not(refused), contentDiffers)),
                graph.and(contentDiffers, unsteady));
    }

    private int changes(String port) {
        int[] now = bits(mutant, port);
        return graph.differ(now, Arrays.stream(now).map(graph::delayed).toArray());
    }

    private int differs(String port) {
        return graph.differ(bits(whole, port), bits(mutant, port));
    }

    private static int[] bits(Map<String, int[]> ports, String port) {
        return requireNonNull(ports.get(port), port);
    }

    private static int bit(Map<String, int[]> ports, String port) {
        return bits(ports, port)[0];
    }
}
