package io.harqgen.hdlgen.cores.hop;

import static io.harqgen.hdlgen.cores.hop.HopSeedGenerator.USES;
import static io.harqgen.hdlgen.cores.hop.SuperframePlanner.BLOCK;
import static io.harqgen.hdlgen.cores.hop.SuperframePlanner.EDGE;
import static io.harqgen.hdlgen.cores.hop.SuperframePlanner.TOP_BLOCK;

import io.harqgen.hdlgen.dsl.Signal;
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.stream.Fork;
import io.harqgen.hdlgen.stream.MultiBuffer;
import io.harqgen.hdlgen.stream.Pipelines;
import io.harqgen.hdlgen.stream.Serial;
import io.harqgen.hdlgen.stream.Stream;
import io.harqgen.hdlgen.stream.StreamField;
import io.harqgen.hdlgen.stream.Turns;
import io.harqgen.hdlgen.stream.Walk;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * Gives the subcarrier of each port of each forward symbol. A table holds the first subcarrier of every block for the
 * present hop, so the shuffler is free to work on the next.
 */
final class PortScanner {
    /** High on a symbol's last port. */
    static final StreamField<Value> SYMBOL_ENDS = StreamField.flag("symbol_ends");

    private static final StreamField<Value> FINAL_HOP = StreamField.flag("final_hop");
    private static final StreamField<Value> HOP_ENDS = StreamField.flag("hop_ends");

    private PortScanner() {}

    /**
     * A beat for each port, with the subcarrier as its address, and {@code last} on the superframe's final one.
     *
     * @param hops from {@link HopSeedGenerator}
     * @param entries the permutation of each hop, from {@link HopShuffler}
     */
    static Stream of(Stream hops, Stream entries, int widest) {
        Stream blocks = MultiBuffer.of("starts", blockStarts(entries), blockNumbers(hops), widest, 1)
                .stage("start")
                .skid("block");
        var walk = new Walk("ports", blocks);
        Signal subcarrier = walk.reg("subcarrier", blocks.data());
        walk.eachStep(() -> subcarrier.set(subcarrier.plus(1)));
        Stream ports = walk.run(blocks.get(BLOCK));
        Value symbolEnds = ports.last().and(ports.get(SYMBOL_ENDS));
        return ports.only()
                .with(MultiBuffer.PLACE, subcarrier)
                .with(SYMBOL_ENDS, symbolEnds)
                .with(Stream.LAST, symbolEnds.and(ports.get(HOP_ENDS)).and(ports.get(FINAL_HOP)))
                .slice("port");
    }

    /** The same beats after those of each plan's preamble, whose ports lie in order. */
    static Stream afterPreamble(Stream plans, Stream hopping) {
        var jobs = new Fork(plans.with(Stream.LAST, Value.TRUE).hold("plan"));
        Stream counted = jobs.branch("count_job");
        Value hasPreamble = counted.get(SuperframePlanner.PREAMBLE).ne(0);
        Stream some =
                counted.split(hasPreamble, "with_preamble", "without_preamble").onlyChosen();
        Stream symbols = new Walk("opening", some).run(some.get(SuperframePlanner.PREAMBLE));
        Stream held = symbols.with(HOP_ENDS, symbols.last()).hold("preamble_symbol");
        Stream fixed = Walk.indices("fixed", held, MultiBuffer.PLACE, held.get(SuperframePlanner.TOP_PORT), 1);
        Stream ports = fixed.only()
                .with(MultiBuffer.PLACE, fixed.get(MultiBuffer.PLACE).plus(fixed.get(EDGE)))
                .with(SYMBOL_ENDS, fixed.last())
                .with(Stream.LAST, fixed.last().and(fixed.get(HOP_ENDS)))
                .slice("fixed_port");

        StreamField<Value> part = StreamField.flag("part");
        Stream parts = Serial.repeatUpTo(part, jobs.branch("order_job"), hasPreamble);
        Stream choices = parts.only().with(Stream.DATA, parts.last()).hold("choice");
        Stream all = Turns.chosen("any_port", choices, List.of(ports, hopping));
        return all.with(Stream.LAST, all.last().and(choices.data())).slice("port_in_turn");
    }

    /** The table's writes: guard / 2 + g * A[j] at each j. */
    private static Stream blockStarts(Stream entries) {
        Stream factors =
                entries.keeping(BLOCK, EDGE).with(Stream.DATA, entries.data()).slice("entry");
        int width = factors.data().width();
        var terms = new ArrayList<>(
                Pipelines.partialProducts(factors.data(), factors.get(BLOCK).resize(width), width));
        terms.add(factors.get(EDGE));
        Stream starts = Pipelines.summed("scaled", factors, Map.of(Stream.DATA, terms));
        return starts.with(MultiBuffer.PLACE, starts.tally("written", Value.constant(1, width)));
    }

    /** The table's reads: every block, once for each symbol of the hop. */
    private static Stream blockNumbers(Stream hops) {
        Stream jobs = hops.with(FINAL_HOP, hops.last()).only(FINAL_HOP, USES, TOP_BLOCK, BLOCK);
        Stream uses = new Walk("uses", jobs).run(jobs.get(USES));
        Stream symbols = uses.with(HOP_ENDS, uses.last()).hold("use");
        Stream blocks = Walk.indices("blocks", symbols, MultiBuffer.PLACE, symbols.get(TOP_BLOCK), 1);
        return blocks.with(SYMBOL_ENDS, blocks.last())
                .with(Stream.LAST, blocks.last().and(blocks.get(HOP_ENDS)));
    }
}
