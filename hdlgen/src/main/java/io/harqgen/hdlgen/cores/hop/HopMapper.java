package io.harqgen.hdlgen.cores.hop;

import io.harqgen.hdlgen.dsl.Circuit;
import io.harqgen.hdlgen.dsl.Signal;
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.stream.Fork;
import io.harqgen.hdlgen.stream.MultiBuffer;
import io.harqgen.hdlgen.stream.Stream;
import io.harqgen.hdlgen.stream.StreamField;

/**
 * A frame buffer that is written at A[k] and read in order, or the other way round for the inverse. One bank is enough,
 * since the pass in order runs while the shuffler works on a permutation.
 */
final class HopMapper {
    private static final StreamField<Value> LOADING = StreamField.flag("loading");
    private static final StreamField<Value> INVERSE = StreamField.flag("inverse");

    private HopMapper() {}

    /** The core: {@code settings} has m, seed and inverse. */
    static Stream build(Stream settings, Stream words, HopSettings hop) {

        var jobs = new Fork(HopShuffler.withTop(settings, hop));
        Stream permuteJob = jobs.branch("permute_job");
        Stream moveJob = jobs.branch("move_job");
        Stream permuted =
                HopShuffler.build(permuteJob, hop.shuffle(), hop.maxM()).slice("permuted");
        Stream addresses = addresses(moveJob.hold("move"), permuted).slice("pass");
        Stream.Sides sides = addresses.split(addresses.get(LOADING), "write_address", "read_address");
        return MultiBuffer.of("buffer", sides.chosen().joinFrames("write", words), sides.others(), hop.maxM(), 1);
    }

    /** Two passes over the buffer for each job: the first with {@code loading} set. */
    private static Stream addresses(Stream job, Stream permuted) {
        Circuit m = job.circuit();
        Signal loading = m.reg("loading", 1).init(1);
        Signal k = m.reg("k", job.get(SuperframePlanner.TOP_BLOCK).width()).init(0);
        Value hopping = m.wire("hopping", loading.xor(job.get(INVERSE)));
        Value last = m.wire("pass_ends", k.eq(job.get(SuperframePlanner.TOP_BLOCK)));
        Stream addresses = Stream.of(m, "address", job.valid().and(hopping.not().or(permuted.valid())));
        permuted.readyWhen(addresses.fire().and(hopping));
        job.readyWhen(addresses.fire().and(last).and(loading.not()));
        m.when(addresses.fire(), () -> {
            k.set(k.plus(1).onlyIf(last.not()));
            loading.set(loading.xor(last));
        });
        return addresses
                .with(MultiBuffer.PLACE, hopping.choose(permuted.data(), k))
                .with(Stream.LAST, last)
                .with(Stream.BAD, job.bad())
                .with(LOADING, loading);
    }
}
