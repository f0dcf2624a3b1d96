package io.harqgen.hdlgen.cores.ldpc.decoder;

import io.harqgen.hdlgen.cores.ldpc.LdpcCodes;
import io.harqgen.hdlgen.cores.ldpc.SizeTables;
import io.harqgen.hdlgen.dsl.Circuit;
import io.harqgen.hdlgen.dsl.Signal;
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.stream.Flow;
import io.harqgen.hdlgen.stream.Stream;
import io.harqgen.hdlgen.stream.StreamField;

/**
 * Decodes a code block for each job, as {@link io.harqgen.model.nr.LayeredDecoder} does. One block loads while the one
 * before it leaves.
 *
 * <p>A job has {@link LdpcCodes#GRAPH}, {@link LdpcCodes#ZC}, {@link #COLUMNS}, {@link #ITERATIONS} and {@link #EARLY},
 * and may have {@code bad}. Its packet of {@code llrs} has COLUMNS * Zc values from the code word's third column on:
 * {@code data} with {@link LdpcShape#beat} of them, the earliest lowest and with no gap between columns, and {@code
 * last}. A packet with another number of beats, or with {@code bad}, is refused; a bad job takes any packet.
 *
 * <p>The result has a packet for each job, with all K bits, fillers included: {@code data} of {@link LdpcShape#beat}
 * bits, whose unused lanes are zero; {@code count}, {@code last} and {@code bad}; {@link #OK}, {@link #PASSES} and {@link
 * #TIE}. A refused job's packet has any length.
 */
public final class LdpcDecoder {
    /** Of a job: the columns that its packet has, from 1 to the graph's 66 or 50. Any width will do. */
    public static final StreamField<Value> COLUMNS = StreamField.bits("columns");

    /** Of a job: the most iterations, from 1 to 32. */
    public static final StreamField<Value> ITERATIONS = StreamField.bits("iterations");

    /** Of a job: stop once the block is {@link #OK}. */
    public static final StreamField<Value> EARLY = StreamField.flag("early");

    /** Of the result: the core rows hold, and none of their totals is 0. */
    public static final StreamField<Value> OK = StreamField.flag("ok");

    /** Of the result: the iterations that were run, as wide as {@link LdpcSettings#PASSES}. */
    public static final StreamField<Value> PASSES = StreamField.bits("passes");

    /** Of the result: one of the K bits had a total of 0, and came out as 0 for want of knowledge. */
    public static final StreamField<Value> TIE = StreamField.flag("tie");

    private LdpcDecoder() {}

    public static Stream of(LdpcShape shape, Stream jobs, Stream llrs) {
        Circuit m = jobs.circuit();
        LlrLoader loader = m.module(
                "loader",
                "Puts each LLR into the word and the lane of its bit.",
                () -> LlrLoader.of(
                        shape, new SizeTables(shape.codes()).coded(jobs).hold("job"), llrs));
        Stream job = loader.loaded().hold("decoding");

        // These two close the loops from the datapath back to its control.
        Signal landing = m.wire("landing", 1);
        Signal finding = m.wire("finding", MinimumFinder.FINDING_BITS);
        PassController controller = m.module(
                "controller",
                "Iterates until the block is good, or time is up.",
                () -> PassController.of(job, finding));
        Stream wanted = m.module(
                "sequencer",
                "The words of each row of the graph, and their rotations.",
                () -> new EntrySequencer(shape, job).of(controller, loader.received()));
        Flow entries = m.component(
                "gate",
                "Waits for words that are still on their way back.",
                ports -> ports.out(
                        "cleared", HazardGate.of(shape, ports.in("entry", wanted), ports.in("landing", landing))));
        var datapath = DecoderDatapath.of(shape, entries, loader.words(), shape.figure("lanes", job, shape::lanesOf));
        landing.set(datapath.landing());
        finding.set(datapath.finding());
        return m.module(
                "unloader",
                "Sends the decisions in their natural order.",
                () -> BitUnloader.of(shape, controller.results().hold("job"), datapath.queue()));
    }
}
