package io.harqgen.bench.mutants;

import static io.harqgen.bench.mutants.AndGraph.not;
import static java.util.Objects.requireNonNull;

import io.harqgen.hdlgen.core.AxiChannel;
import io.harqgen.hdlgen.core.Channel;
import io.harqgen.hdlgen.core.MemoryPort;
import io.harqgen.hdlgen.core.Variant;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * A circuit whose output rises if a user can tell a mutant from the whole core. Both power up in the same state, get a
 * clock of reset, and then any inputs. In every clock their tready, tvalid and error must agree, and so must each valid
 * beat, but for the content of a refused packet.
 *
 * <p>A memory is not modelled: it gives any word, and gives both the same as long as they have written the same and
 * read the same address. That can only make a proof fail.
 */
final class Miter {
    private static final String READ_DATA = ".RD_DATA";

    private final AndGraph graph = new AndGraph();
    private final int started = graph.delayed(AndGraph.TRUE);
    private final Map<String, int[]> inputs = new TreeMap<>();
    private final Map<String, int[]> whole;
    private final Map<String, int[]> mutant;
    private final int reset;

    private Miter(Gates gates, int number, boolean anyPowerUp) {
        gates.inputs().forEach((port, bits) -> inputs.put(port, graph.inputs(bits.size())));
        reset = graph.or(bit(inputs, "rst"), not(started));
        inputs.put("rst", new int[] {reset});
        int registers = gates.registers().size();
        int[] powerUp = anyPowerUp ? graph.inputs(registers) : new int[registers];
        whole = running(gates, MutantNetlist.selecting(inputs, 0), powerUp);

        Map<String, int[]> own = MutantNetlist.selecting(inputs, number);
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
        mutant = running(gates, own, powerUp);
        mayDiffer.forEach((memory, wire) -> graph.drive(wire, readsDiffer(memory)));
    }

    /** As BLIF. The registers power up in any state, or else with zeros. */
    static String blif(Variant variant, Gates gates, int number, boolean anyPowerUp) {
        var pair = new Miter(gates, number, anyPowerUp);
        return pair.graph.blif(pair.toldApart(variant));
    }

    private Map<String, int[]> running(Gates gates, Map<String, int[]> drivers, int[] powerUp) {
        int[] stored = IntStream.generate(graph::signal).limit(powerUp.length).toArray();
        int[] state = IntStream.range(0, stored.length)
                .map(index -> graph.choose(started, stored[index], powerUp[index]))
                .toArray();
        Gates.Copy copy = gates.copyTo(graph, drivers, state);
        IntStream.range(0, stored.length)
                .forEach(index -> graph.feed(stored[index], copy.next().get(index)));
        return copy.outputs();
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
        for (AxiChannel channel : variant.memory().map(MemoryPort::channels).orElse(List.of())) {
            apart = graph.or(apart, channel.input() ? differs(channel.prefix() + "ready") : beatsDiffer(channel));
        }
        return graph.and(started, apart);
    }

    private int beatsDiffer(AxiChannel channel) {
        int payload = graph.or(channel.payload().stream()
                .mapToInt(pin -> differs(channel.prefix() + pin.name()))
                .toArray());
        return graph.or(
                differs(channel.prefix() + "valid"), graph.and(bit(whole, channel.prefix() + "valid"), payload));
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
