package io.harqgen.hdlgen.cores.ldpc;

import io.harqgen.hdlgen.dsl.Circuit;
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.stream.Fork;
import io.harqgen.hdlgen.stream.Stream;
import io.harqgen.hdlgen.stream.StreamField;
import io.harqgen.model.nr.LdpcCode;
import java.util.List;

/**
 * Encodes a code block for each job, and sends the columns that the job wants. Columns are numbered as they are sent:
 * column 0 is the code word's third. A beat in or out has P bits of a column ({@link LdpcCodes#lanesOf}) in their
 * natural order, the earliest lowest. One block loads while the one before it is encoded.
 *
 * <p>A job has {@link LdpcCodes#GRAPH} and {@link LdpcCodes#ZC}, and may have {@code bad}. Its packet of {@code in} has
 * {@code data} of {@code lanes} bits, whose lanes from P up are ignored, and {@code last} on the beat that completes
 * the K bits, fillers included. A packet of another length, or with {@code bad}, is refused; a bad job takes a packet
 * of any length.
 *
 * <p>The result has a packet for each job, with the wanted columns in rising order. Its beats have {@code data} of
 * {@code lanes} bits, zero from P up; {@code count}, which is P; {@link #COLUMN}; {@code last}; {@code bad}; and all
 * other fields of the job. They come from a {@link Stream#delay} that enables the whole datapath, so follow it with a
 * {@link Stream#slice}.
 */
public final class LdpcEncoder {
    /** Of a job: the first column wanted. */
    public static final StreamField<Value> FIRST_COLUMN = StreamField.bits("first_column");

    /** Of a job: the last column wanted. If it is below the first, the range wraps. */
    public static final StreamField<Value> LAST_COLUMN = StreamField.bits("last_column");

    /** Of a job: the column after which a range wraps to column 0. It is within the graph, and below neither end. */
    public static final StreamField<Value> LIMIT_COLUMN = StreamField.bits("limit_column");

    /** Of a beat that is sent: its column. */
    public static final StreamField<Value> COLUMN = StreamField.bits("column");

    /** The width of a column's number. */
    public static final int COLUMN_BITS = 7;

    /** The most clocks a block for which steps wait for the core parity. */
    public static final int WAITING_CLOCKS = 24;

    /** The most clocks that a word spends in pipelines. */
    public static final int PIPELINE_CLOCKS = 50;

    private LdpcEncoder() {}

    /** Sends every column; the jobs need no range. */
    public static Stream codeWords(Stream jobs, Stream in, LdpcCodes codes, int lanes) {
        Value last = codes.ofGraph(jobs, graph -> graph.columns() - 1);
        Stream whole =
                jobs.with(FIRST_COLUMN, Value.FALSE).with(LAST_COLUMN, last).with(LIMIT_COLUMN, last);
        return columns(whole, in, codes, lanes);
    }

    /** Sends the columns from {@link #FIRST_COLUMN} to {@link #LAST_COLUMN}, and computes no parity beyond them. */
    public static Stream columns(Stream jobs, Stream in, LdpcCodes codes, int lanes) {
        var layout = new ColumnLayout(codes, lanes);
        var copies = new Fork(jobs);
        Stream ownJob = copies.branch("own_job");
        Stream passingJob = copies.branch("passing_job");
        Stream words = datapath(sized(ownJob, layout), in, layout);
        Stream widened = words.with(Stream.DATA, words.data().extend(lanes))
                .with(Stream.COUNT, words.count().extend(Value.bitsFor(lanes)));
        return withJob(widened, passingJob.slice("passing"));
    }

    /** The clocks for which a whole code word occupies the datapath, at most. */
    public static int period(LdpcCode code, int lanes) {
        int terms = EncoderProgram.of(code.graph()).stream()
                .mapToInt(step -> step.terms().size())
                .sum();
        return terms * LdpcCodes.wordsOf(code.zc(), lanes) + WAITING_CLOCKS;
    }

    /** The most clocks until the first word of a whole code word: the block loads, and its core rows are summed. */
    public static int latency(LdpcCode code, int lanes) {
        int terms = EncoderProgram.of(code.graph()).stream()
                .filter(step -> step.column() < 0)
                .mapToInt(step -> step.terms().size())
                .sum();
        return (code.graph().informationColumns() + terms) * LdpcCodes.wordsOf(code.zc(), lanes) + PIPELINE_CLOCKS;
    }

    private static Stream sized(Stream jobs, ColumnLayout layout) {
        Stream sized = new SizeTables(layout.codes())
                .coded(jobs)
                .keeping(LdpcCodes.GRAPH, SizeTables.SIZE, FIRST_COLUMN, LAST_COLUMN, LIMIT_COLUMN);
        for (StreamField<Value> end : List.of(FIRST_COLUMN, LAST_COLUMN, LIMIT_COLUMN)) {
            sized = sized.with(end, sized.get(end).resize(COLUMN_BITS));
        }
        return sized.hold("sized");
    }

    private static Stream datapath(Stream jobs, Stream in, ColumnLayout layout) {
        Circuit m = jobs.circuit();
        var copies = new Fork(jobs);
        Stream loadJob = copies.branch("load_job");
        Stream encodeJob = copies.branch("encode_job");
        Stream loaded = m.module(
                "loader", "Where each word of a code block is stored.", () -> ColumnLoader.of(loadJob, in, layout));
        Stream steps = m.module(
                "steps", "The sums that make the wanted columns.", () -> StepSequencer.of(encodeJob, layout.codes()));
        Stream terms =
                m.module("terms", "Where the bits of each term of a sum lie.", () -> TermSequencer.of(steps, layout));
        ColumnStore store = m.module(
                "store",
                "The information and the core parity of two code blocks.",
                () -> new ColumnStore(loaded, terms, layout, WindowAdder.delays(layout)));
        Stream sums =
                m.module("adder", "Rotates the terms and adds them up.", () -> WindowAdder.of(store.out(), layout));
        store.writeBack(sums, sums.get(WindowAdder.WRITE));
        return sums.filter(sums.get(StepSequencer.SENDS))
                .only(Stream.DATA, Stream.COUNT, COLUMN.name(), Stream.LAST, Stream.BAD);
    }

    /** Like {@link Stream#during}, with no logic in the words' ready: a job is always there before its words. */
    private static Stream withJob(Stream words, Stream jobs) {
        Circuit m = words.circuit();
        jobs.readyWhen(words.fire().and(words.last()));
        m.when(words.valid(), () -> m.assertThat(jobs.valid(), "a job is ahead of its words"));
        return words.with(jobs.fields()).with(words.fields());
    }
}
