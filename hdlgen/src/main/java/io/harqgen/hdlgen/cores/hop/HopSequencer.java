package io.harqgen.hdlgen.cores.hop;

import static io.harqgen.hdlgen.cores.hop.GridScanner.OCCUPIED;
import static io.harqgen.hdlgen.cores.hop.GridScanner.TURN_ENDS;
import static io.harqgen.hdlgen.cores.hop.PortScanner.SYMBOL_ENDS;
import static io.harqgen.hdlgen.stream.MultiBuffer.PLACE;

import io.harqgen.hdlgen.cores.hop.GridScanner.ReverseRun;
import io.harqgen.hdlgen.dsl.Circuit;
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.stream.Fork;
import io.harqgen.hdlgen.stream.MultiBuffer;
import io.harqgen.hdlgen.stream.Stream;
import io.harqgen.hdlgen.stream.StreamField;

/** A buffer of two OFDM symbols, with the ports' order on one side and the grid's on the other. */
final class HopSequencer {
    private static final int BANKS = 2;
    private static final StreamField<Value> SUPERFRAME_ENDS = StreamField.flag("superframe_ends");

    private final Stream ports;
    private final Stream grid;
    private final int widest;

    private HopSequencer(Stream settings, SuperframeSettings declared, ReverseRun sharing) {
        Circuit m = settings.circuit();
        widest = declared.widest;
        var plans = new Fork(m.module(
                "planner",
                "Checks the settings, and works out m and the first seed.",
                () -> SuperframePlanner.of(settings, declared)));
        Stream hopJob = plans.branch("hop_job");
        Stream gridJob = plans.branch("grid_job");
        var hops = new Fork(
                m.module("seeds", "Gives a seed for each forward symbol or frame.", () -> HopSeedGenerator.of(hopJob)));
        Stream permuteJob = hops.branch("permute_job");
        Stream scanJob = hops.branch("scan_job");
        Stream entries = HopShuffler.build(permuteJob.with(Stream.BAD, Value.FALSE), declared.shuffle, widest);
        Stream hopping = m.module(
                "port_scanner",
                "Keeps the present permutation, and gives each port's subcarrier.",
                () -> PortScanner.of(scanJob, entries, widest));
        ports = declared.preambleHasWords ? PortScanner.afterPreamble(plans.branch("fixed_job"), hopping) : hopping;
        grid = m.module(
                "grid_scanner",
                "Counts through the grid, and marks where ports lie.",
                () -> GridScanner.of(gridJob, sharing, declared.preambleHasWords));
    }

    /** The grid for the ports' words. */
    static Stream toGrid(Stream settings, Stream words, SuperframeSettings declared) {
        var sequencer = new HopSequencer(settings, declared, ReverseRun.WITH_SYMBOL_BEFORE);
        Stream writes = words.cutTo("write", sequencer.ports).stage("placed");
        Stream cells = sequencer.buffered(turns(writes, SYMBOL_ENDS), Value.TRUE, turns(sequencer.grid, TURN_ENDS));
        return cells.with(Stream.DATA, cells.data().onlyIf(cells.get(OCCUPIED)));
    }

    /** The ports' words from the grid. */
    static Stream toPorts(Stream settings, Stream words, SuperframeSettings declared) {
        var sequencer = new HopSequencer(settings, declared, ReverseRun.WITH_SYMBOL_AFTER);
        Stream writes = words.cutTo("write", sequencer.grid).stage("placed");
        return sequencer.buffered(turns(writes, TURN_ENDS), writes.get(OCCUPIED), turns(sequencer.ports, SYMBOL_ENDS));
    }

    /** To the buffer, a frame is one turn at a bank. The last turn ends with the superframe, so it carries a refusal. */
    private static Stream turns(Stream beats, StreamField<Value> turnEnds) {
        return beats.with(SUPERFRAME_ENDS, beats.last()).with(Stream.LAST, beats.get(turnEnds));
    }

    private Stream buffered(Stream writes, Value writeIf, Stream reads) {
        var buffer = new MultiBuffer("buffer", writes, reads, BANKS);
        Value word = buffer.memory("ram", widest, writes.get(PLACE), writes.data(), writeIf, reads.get(PLACE));
        Stream out = buffer.out().with(Stream.DATA, word).delay("fetched");
        return out.with(Stream.LAST, out.get(SUPERFRAME_ENDS));
    }
}
