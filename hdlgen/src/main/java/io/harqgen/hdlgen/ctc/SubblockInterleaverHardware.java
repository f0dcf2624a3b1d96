package io.harqgen.hdlgen.ctc;

import io.harqgen.hdlgen.dsl.Circuit;
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.stream.MultiBuffer;
import io.harqgen.hdlgen.stream.Stream;
import java.util.List;

/** The sub-block interleaver: two banks of RAM between two address generators. */
final class SubblockInterleaverHardware {
    private SubblockInterleaverHardware() {}

    /**
     * The words of each frame in the other order, with the fields of its settings. The inverse writes in interleaved
     * order and reads in natural order.
     */
    static Stream build(Stream settings, Value inverse, Stream words, CtcSizes sizes) {
        Circuit m = words.circuit();
        List<Stream> jobs = SubblockAddresses.withShape(settings, sizes)
                .with("inverse", inverse)
                .hold("shape")
                .fork("write_job", "read_job");
        Stream writeJobs = jobs.get(0).with("interleaved", jobs.get(0).get("inverse"));
        // The reader runs a frame behind, so its job waits here and lets the writer's next one through.
        Stream readJobs = jobs.get(1)
                .with("interleaved", jobs.get(1).get("inverse").not())
                .hold("waiting");

        Stream writes = m.module(
                "writer", "The address of each word that arrives.", () -> SubblockAddresses.of(writeJobs, sizes));
        Stream reads = m.module(
                "reader", "The address of each word that leaves.", () -> SubblockAddresses.of(readJobs, sizes));
        return MultiBuffer.of(
                "buffer",
                words.joinFrames("write", writes),
                reads,
                sizes.largest().n(),
                2);
    }
}
