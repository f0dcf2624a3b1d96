package io.harqgen.hdlgen.cores.hsdpa;

import io.harqgen.hdlgen.cores.turbo.ConstituentEncoders;
import io.harqgen.hdlgen.dsl.Circuit;
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.stream.MultiBuffer;
import io.harqgen.hdlgen.stream.Stream;
import io.harqgen.hdlgen.stream.Walk;
import java.util.List;
import java.util.function.UnaryOperator;

/** The UMTS turbo encoder: one block loads while the one before is read in natural and interleaved order together. */
final class UmtsTurboEncoder {
    private UmtsTurboEncoder() {}

    /**
     * K + 4 beats of three coded bits for each job with {@code top} = K - 1, with the job's fields.
     *
     * @param placed joins the input bits to a beat for each place in a block
     */
    static Stream of(Stream jobs, UnaryOperator<Stream> placed, int maxK) {
        Circuit m = jobs.circuit();
        List<Stream> copies = jobs.fork("write_job", "address_job", "read_job");
        Stream writes = placed.apply(Walk.indices("place", copies.get(0), "index", jobs.get("top"), 2))
                .slice("write");
        Stream interleaved = m.module(
                "interleaver",
                "The address of each bit that encoder 2 takes.",
                () -> TurboAddressGenerator.of(copies.get(1).hold("size"), maxK));
        Stream readJobs = copies.get(2).hold("loading").hold("waiting");
        Stream reads = Walk.indices("natural", readJobs, "index", readJobs.get("top"), 2)
                .join("both", interleaved)
                .slice("read");

        var buffer = new MultiBuffer("block", writes, reads, 2);
        Value one = buffer.memory("natural", maxK, writes.get("index"), writes.data(), Value.TRUE, reads.get("index"));
        Value two = buffer.memory(
                "interleaved", maxK, writes.get("index"), writes.data(), Value.TRUE, reads.get("interleaved"));
        return ConstituentEncoders.of(buffer.out()
                .with(Stream.DATA, Value.concat(one, two))
                .delay("fetched")
                .slice("pair"));
    }
}
