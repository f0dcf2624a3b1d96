package io.harqgen.hdlgen.cores.hsdpa;

import io.harqgen.hdlgen.cores.turbo.ConstituentEncoders;
import io.harqgen.hdlgen.dsl.Circuit;
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.stream.Fork;
import io.harqgen.hdlgen.stream.MultiBuffer;
import io.harqgen.hdlgen.stream.Stream;
import io.harqgen.hdlgen.stream.StreamField;
import io.harqgen.hdlgen.stream.Walk;
import java.util.function.UnaryOperator;

/** The UMTS turbo encoder: one block loads while the one before is read in natural and interleaved order together. */
final class UmtsTurboEncoder {
    private static final StreamField<Value> INDEX = StreamField.bits("index");

    private UmtsTurboEncoder() {}

    /**
     * K + 4 beats of three coded bits for each job with {@code top} = K - 1, with the job's fields.
     *
     * @param placed joins the input bits to a beat for each place in a block
     */
    static Stream of(Stream jobs, UnaryOperator<Stream> placed, int maxK) {
        Circuit m = jobs.circuit();
        var copies = new Fork(jobs);
        Stream writeJob = copies.branch("write_job");
        Stream addressJob = copies.branch("address_job");
        Stream readJob = copies.branch("read_job");
        Stream writes = placed.apply(Walk.indices("place", writeJob, INDEX, jobs.get(TurboSizeSettings.TOP), 2))
                .slice("write");
        Stream interleaved = m.module(
                "interleaver",
                "The address of each bit that encoder 2 takes.",
                () -> TurboAddressGenerator.of(addressJob.hold("size"), maxK));
        Stream readJobs = readJob.hold("loading").hold("waiting");
        Stream reads = Walk.indices("natural", readJobs, INDEX, readJobs.get(TurboSizeSettings.TOP), 2)
                .join("both", interleaved)
                .slice("read");

        var buffer = new MultiBuffer("block", writes, reads, 2);
        Value one = buffer.memory("natural", maxK, writes.get(INDEX), writes.data(), Value.TRUE, reads.get(INDEX));
        Value two = buffer.memory(
                "interleaved",
                maxK,
                writes.get(INDEX),
                writes.data(),
                Value.TRUE,
                reads.get(TurboAddressGenerator.INTERLEAVED));
        return ConstituentEncoders.of(buffer.out()
                .with(Stream.DATA, Value.concat(one, two))
                .delay("fetched")
                .slice("pair"));
    }
}
