package io.harqgen.hdlgen.cores.bits;

import io.harqgen.hdlgen.dsl.Circuit;
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.stream.MultiBuffer;
import io.harqgen.hdlgen.stream.Stream;
import java.util.List;
import java.util.function.UnaryOperator;

/** An interleaver for any order: two banks of RAM between two address generators. */
public final class FrameInterleaver {
    /** The field of a job that asks for the interleaved order in place of the natural one. */
    public static final String INTERLEAVED = "interleaved";

    private FrameInterleaver() {}

    /**
     * The words of each frame in the other order, with the fields of its settings. The inverse writes in interleaved
     * order and reads in natural order.
     *
     * @param addresses gives beats with address and last for each job
     */
    public static Stream of(Stream settings, Value inverse, Stream words, int depth, UnaryOperator<Stream> addresses) {
        Circuit m = words.circuit();
        List<Stream> jobs = settings.with("inverse", inverse).hold("shape").fork("write_job", "read_job");
        Stream writeJobs = jobs.get(0).with(INTERLEAVED, jobs.get(0).get("inverse"));
        // The reader runs a frame behind, so its job waits here and lets the writer's next one through.
        Stream readJobs =
                jobs.get(1).with(INTERLEAVED, jobs.get(1).get("inverse").not()).hold("waiting");
        Stream writes = m.module("writer", "The address of each word that arrives.", () -> addresses.apply(writeJobs));
        Stream reads = m.module("reader", "The address of each word that leaves.", () -> addresses.apply(readJobs));
        return MultiBuffer.of("buffer", words.joinFrames("write", writes), reads, depth, 2);
    }
}
