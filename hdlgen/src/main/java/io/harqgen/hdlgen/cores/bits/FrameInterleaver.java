package io.harqgen.hdlgen.cores.bits;

import io.harqgen.hdlgen.dsl.Circuit;
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.stream.Fork;
import io.harqgen.hdlgen.stream.MultiBuffer;
import io.harqgen.hdlgen.stream.Stream;
import io.harqgen.hdlgen.stream.StreamField;
import java.util.function.UnaryOperator;

/** An interleaver for any order: two banks of RAM between two address generators. */
public final class FrameInterleaver {
    /** The field of a job that asks for the interleaved order in place of the natural one. */
    public static final StreamField<Value> INTERLEAVED = StreamField.flag("interleaved");

    private static final StreamField<Value> INVERSE = StreamField.flag("inverse");

    private FrameInterleaver() {}

    /**
     * The words of each frame in the other order, with the fields of its settings. The inverse writes in interleaved
     * order and reads in natural order.
     *
     * @param addresses gives beats with address and last for each job
     */
    public static Stream of(Stream settings, Value inverse, Stream words, int depth, UnaryOperator<Stream> addresses) {
        Circuit m = words.circuit();
        var jobs = new Fork(settings.with(INVERSE, inverse).hold("shape"));
        Stream writeJob = jobs.branch("write_job");
        Stream readJob = jobs.branch("read_job");
        Stream writeJobs = writeJob.with(INTERLEAVED, writeJob.get(INVERSE));
        // The reader runs a frame behind, so its job waits here and lets the writer's next one through.
        Stream readJobs = readJob.with(INTERLEAVED, readJob.get(INVERSE).not()).hold("waiting");
        Stream writes = m.module("writer", "The address of each word that arrives.", () -> addresses.apply(writeJobs));
        Stream reads = m.module("reader", "The address of each word that leaves.", () -> addresses.apply(readJobs));
        return MultiBuffer.of("buffer", words.joinFrames("write", writes), reads, depth, 2);
    }
}
