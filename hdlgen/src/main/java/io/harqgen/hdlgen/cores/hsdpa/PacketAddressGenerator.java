package io.harqgen.hdlgen.cores.hsdpa;

import io.harqgen.hdlgen.cores.bits.FrameInterleaver;
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.stream.MultiBuffer;
import io.harqgen.hdlgen.stream.Stream;
import io.harqgen.hdlgen.stream.StreamField;
import io.harqgen.hdlgen.stream.Walk;
import io.harqgen.model.hsdpa.BlockInterleaver;

/** The orders in which a packet's buffers are written and read, for the jobs of {@link PacketSettings}. */
final class PacketAddressGenerator {

    private PacketAddressGenerator() {}

    /** Beats with address and last, from 0 up to the job's field {@code top}. */
    static Stream natural(String name, Stream jobs, StreamField<Value> top) {
        return Walk.indices(name, jobs, MultiBuffer.PLACE, jobs.get(top), 1).slice(name + "_place");
    }

    /** The same for the places of data and marks, in the order in which they are sent. */
    static Stream interleaved(Stream jobs) {
        Stream sized = jobs.with(BlockAddressGenerator.TOP, jobs.get(PacketSettings.CAPACITY_TOP))
                .with(FrameInterleaver.INTERLEAVED, Value.TRUE);
        return jobs.circuit()
                .module(
                        "interleaver",
                        "The address of each place for data or a mark, in the order of sending.",
                        () -> BlockAddressGenerator.of(sized, BlockInterleaver.UMTS_COLUMNS));
    }
}
