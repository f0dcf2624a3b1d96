package io.harqgen.bench.mutants;

import static io.harqgen.bench.mutants.AndGraph.not;
import static java.util.Objects.requireNonNull;

import io.harqgen.hdlgen.core.AxiChannel;
import io.harqgen.hdlgen.core.Channel;
import io.harqgen.hdlgen.core.MemoryPort;
import io.harqgen.hdlgen.core.Variant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * A circuit whose output rises if a user can tell a mutant from the whole core. Both power up in the same state, get a
 * clock of reset, and then any inputs. In every clock their tready, tvalid and error must agree, and so must each valid
 * beat, but for the content of a refused packet.
 *
 * <p>A memory is not modelled: it gives any word, and gives both the same as long as they have written the same and
 * read the same address. That can only make a proof fail.
 *
 * <p>The two share all state but some words and memories, of which each has its own. A further output for each shared
 * one rises if they would put different values in it. If no output ever rises, the sharing was right.
 */
final class Miter {
    private static final String READ_DATA = ".RD_DATA";

    private final AndGraph graph = new AndGraph();
    private final int started = graph.delayed(AndGraph.TRUE);
    private final Map<String, int[]> inputs = new TreeMap<>();
    private final Map<String, int[]> whole;
    private final Map<String, int[]> mutant;
    private final int reset;

    private final Map<String, Integer> clashes = new TreeMap<>();
    private final int apart;

    /** The registers power up in any state, or else with zeros. */
    Miter(Variant variant, Gates gates, int number, boolean anyPowerUp, Set<String> separate) {
        gates.inputs().forEach((port, bits) -> inputs.put(port, graph.inputs(bits.size())));
        reset = graph.or(bit(inputs, "rst"), not(started));
        inputs.put("rst", new int[] {reset});

        var onesWritten = new TreeMap<String, int[]>();
        if (!anyPowerUp) {
            inputs.replaceAll((port, word) -> port.endsWith(READ_DATA) ? masked(word, port, onesWritten) : word);
        }
        Map<String, int[]> own = MutantNetlist.selecting(inputs, number);
        var mayDiffer = new TreeMap<String, Integer>();
        inputs.forEach((port, word) -> {
            if (port.endsWith(READ_DATA)) {
                String memory = port.replace(READ_DATA, "");
                int wire = separate.contains(memory) ? graph.signal() : AndGraph.FALSE;
                mayDiffer.put(memory, wire);
                own.put(
                        port,
                        Arrays.stream(word)
                                .map(bit -> graph.choose(wire, graph.inputs(1)[0], bit))
                                .toArray());
            }
        });

        int count = gates.registers().size();
        int[] powerUp = anyPowerUp ? graph.inputs(count) : new int[count];
        int[] ofWhole = IntStream.generate(graph::signal).limit(count).toArray();
        int[] ofMutant = IntStream.range(0, count)
                .map(index -> separate.contains(gates.wordOf(index)) ? graph.signal() : ofWhole[index])
                .toArray();
        Gates.Copy wholeCopy = gates.copyTo(graph, MutantNetlist.selecting(inputs, 0), state(ofWhole, powerUp));
        Gates.Copy mutantCopy = gates.copyTo(graph, own, state(ofMutant, powerUp));
        whole = wholeCopy.outputs();
        mutant = mutantCopy.outputs();

        for (int index = 0; index < count; index++) {
            int next = wholeCopy.next().get(index);
            int mutantsNext = mutantCopy.next().get(index);
            graph.feed(ofWhole[index], next);
            if (ofMutant[index] == ofWhole[index]) {
                addClash(gates.wordOf(index), graph.xor(next, mutantsNext));
            } else {
                graph.feed(ofMutant[index], mutantsNext);
            }
        }
        mayDiffer.forEach(this::watch);
        onesWritten.forEach(this::noteOnes);
        apart = toldApart(variant);
    }

    /** The shared words and memories that outputs 1 and on stand for. */
    List<String> shared() {
        return List.copyOf(clashes.keySet());
    }

    /** Output 0 is the user's. */
    String blif() {
        var outputs = new ArrayList<>(List.of(apart));
        outputs.addAll(clashes.values());
        return graph.blif(outputs);
    }

    /** A memory that powers up with zeros gives a 1 only in a column to which one has been written. */
    private int[] masked(int[] word, String port, Map<String, int[]> onesWritten) {
        int[] flags = IntStream.generate(graph::signal).limit(word.length).toArray();
        onesWritten.put(port.replace(READ_DATA, ""), flags);
        return IntStream.range(0, word.length)
                .map(bit -> graph.and(word[bit], flags[bit]))
                .toArray();
    }

    private void noteOnes(String memory, int[] flags) {
        int[] data = bits(whole, memory + ".WR_DATA");
        int writes = graph.or(bits(whole, memory + ".WR_EN"));
        for (int bit = 0; bit < flags.length; bit++) {
            graph.feed(flags[bit], graph.or(flags[bit], graph.and(writes, data[bit])));
        }
    }

    private int[] state(int[] stored, int[] powerUp) {
        return IntStream.range(0, stored.length)
                .map(index -> graph.choose(started, stored[index], powerUp[index]))
                .toArray();
    }

    private void addClash(String name, int clash) {
        if (clash != AndGraph.FALSE) {
            clashes.merge(name, clash, (a, b) -> graph.or(a, b));
        }
    }

    /** Drives the wire that lets a separate memory give the mutant another word. */
    private void watch(String memory, int mayDiffer) {
        int writes = graph.or(bits(whole, memory + ".WR_EN"));
        // What is written in the first clock is part of the power-up state.
        int writesDiffer = graph.and(
                started,
                graph.or(
                        differs(memory + ".WR_EN"),
                        graph.and(writes, graph.or(differs(memory + ".WR_ADDR"), differs(memory + ".WR_DATA")))));
        if (mayDiffer == AndGraph.FALSE) {
            addClash(memory, graph.or(writesDiffer, differs(memory + ".RD_ADDR")));
        } else {
            int spoiled = graph.signal();
            graph.feed(spoiled, graph.or(spoiled, writesDiffer));
            graph.drive(mayDiffer, graph.or(spoiled, differs(memory + ".RD_ADDR")));
        }
    }

    private int toldApart(Variant variant) {
        int any = differs("error");
        for (Channel channel : variant.channels()) {
            any = graph.or(any, channel.input() ? differs(channel.name() + "_tready") : packetsDiffer(channel.name()));
        }
        for (AxiChannel channel : variant.memory().map(MemoryPort::channels).orElse(List.of())) {
            any = graph.or(any, channel.input() ? differs(channel.prefix() + "ready") : beatsDiffer(channel));
        }
        return graph.and(started, any);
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
