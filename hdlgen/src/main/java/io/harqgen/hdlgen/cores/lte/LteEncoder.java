package io.harqgen.hdlgen.cores.lte;

import io.harqgen.hdlgen.cores.turbo.ConstituentEncoders;
import io.harqgen.hdlgen.dsl.Circuit;
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.dsl.Vec;
import io.harqgen.hdlgen.stream.Fork;
import io.harqgen.hdlgen.stream.MultiBuffer;
import io.harqgen.hdlgen.stream.Stream;
import io.harqgen.hdlgen.stream.StreamField;
import io.harqgen.hdlgen.stream.Walk;
import io.harqgen.model.lte.QppInterleaver;
import java.util.List;

/** LTE's turbo encoder: one block loads while the one before is read in natural and in interleaved order together. */
final class LteEncoder {
    private static final StreamField<Value> WORD = StreamField.bits("word");
    private static final StreamField<Value> FOR_LANES = StreamField.bits("for_lanes");

    private LteEncoder() {}

    /**
     * The beats of {@link ConstituentEncoders}, with {@code bad}.
     *
     * @param jobs from a hold, with {@link QppLanes#K}
     * @param in the blocks' words, with {@code last}; their width is the number of lanes
     */
    static Stream of(Stream jobs, Stream in, List<QppInterleaver> sizes) {
        Circuit m = in.circuit();
        int lanes = in.data().width();
        var interleaver = new QppLanes(lanes, sizes);
        var copies = new Fork(m.module("sizes", "The interleaver of each block size.", () -> interleaver.sized(jobs)));
        Stream writeJob = copies.branch("write_job");
        Stream readJob = copies.branch("read_job");
        Stream places = Walk.indices("place", writeJob, WORD, interleaver.lastWord(writeJob), 2);
        Stream arrived = in.joinFrames("arriving", places).slice("arrived");
        Stream writes =
                arrived.with(FOR_LANES, interleaver.inLaneOrder(arrived)).stage("write");
        Stream reads = m.module(
                "interleaver", "The word that each lane of encoder 2 reads.", () -> interleaver.words(readJob));

        var buffer = new MultiBuffer("block", writes, reads, 2);
        Value written = writes.get(WORD);
        Value word = reads.tally("natural", written.like(1));
        Value natural = buffer.memory("natural", interleaver.depth(), written, writes.data(), Value.TRUE, word);
        Vec words = Vec.split(reads.get(QppLanes.WORDS), lanes);
        Value interleaved = Value.concat(
                lanes,
                lane -> buffer.memory(
                        "lane" + lane,
                        interleaver.depth(),
                        written,
                        writes.get(FOR_LANES).bit(lane),
                        Value.TRUE,
                        words.get(lane)));
        return ConstituentEncoders.of(buffer.out()
                .keeping()
                .with(Stream.DATA, Value.concat(natural, interleaved))
                .delay("fetched")
                .slice("pair"));
    }
}
