package io.harqgen.hdlgen.cores.lte;

import io.harqgen.hdlgen.dsl.Arithmetic;
import io.harqgen.hdlgen.dsl.Circuit;
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.dsl.Vec;
import io.harqgen.hdlgen.stream.Fork;
import io.harqgen.hdlgen.stream.Stream;
import io.harqgen.model.lte.LteTurboEncoder;
import java.util.stream.IntStream;

/**
 * LTE's rate matching. The streams are stored in their own order, as rows of 32 behind their dummy bits, and the
 * interleaver is the order of reading. One block is written while the one before it is read.
 */
final class LteRateMatcher {
    private LteRateMatcher() {}

    /**
     * The bits that each read sends, from lane 0 up, with {@code count}, {@code last} and the job's fields.
     *
     * @param settings with what a {@link BufferPlanner} takes
     * @param in a bit or a byte of d0, of d1 and of d2, with {@code last}
     * @param longest the most bits in a stream
     */
    static Stream of(Stream settings, Stream in, int longest) {
        Circuit m = in.circuit();
        boolean narrow = in.data().width() == LteTurboEncoder.STREAMS;
        var jobs = new Fork(settings.with(
                        BufferPlanner.TOP,
                        settings.get(BufferPlanner.TOP).onlyIf(settings.bad().not()))
                .hold("job"));
        Stream writeJob = jobs.branch("write_job");
        Stream readJob = jobs.branch("read_job");
        Stream reads = m.module(
                "selection",
                "The places of the bits to send.",
                () -> LteBitSelector.of(readJob.hold("waiting"), narrow ? BitBuffer.PLACES : RowBanks.LANES));
        Stream places = narrow ? BitBuffer.of(writeJob, in, reads, longest) : RowBanks.of(writeJob, in, reads, longest);
        return places.with(Stream.DATA, packed(places)).slice("packed");
    }

    /** A refused frame may read what was never written, so it sends zeros. */
    private static Value packed(Stream places) {
        int lanes = places.data().width();
        Value sent = places.circuit()
                .wire(
                        "kept_bits",
                        places.data()
                                .and(places.get(LteBitSelector.KEPT))
                                .onlyIf(places.bad().not()));
        Vec ranks = Vec.split(places.get(LteBitSelector.RANKS), lanes);
        return Value.concat(
                lanes,
                to -> Arithmetic.any(IntStream.range(to, lanes)
                        .mapToObj(from -> sent.bit(from).and(ranks.get(from).eq(to)))
                        .toList()));
    }
}
