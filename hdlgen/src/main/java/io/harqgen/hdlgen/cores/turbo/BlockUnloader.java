package io.harqgen.hdlgen.cores.turbo;

import io.harqgen.hdlgen.dsl.Circuit;
import io.harqgen.hdlgen.dsl.Ram;
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.dsl.Vec;
import io.harqgen.hdlgen.stream.Fork;
import io.harqgen.hdlgen.stream.Stream;
import io.harqgen.hdlgen.stream.StreamField;
import java.util.ArrayList;
import java.util.List;

/** Keeps the latest decisions of a block, and gives them out in order once it is decoded. */
final class BlockUnloader {
    private static final StreamField<Value> WORDS = StreamField.bits("words");

    private BlockUnloader() {}

    /** The bits of each finished block, a step's in a beat, with the fields of its job. The job is taken with the last read. */
    static Stream of(DecoderShape shape, Stream jobs, List<BankWrite> writes, Value writtenBuffer) {
        Circuit m = jobs.circuit();
        var copies = new Fork(jobs);
        Stream placeJob = copies.branch("place_job");
        Stream unloadJob = copies.branch("unload_job");
        Stream reads = PlaceWalk.of("place", placeJob, 0)
                .skid("asked")
                .during("unloading", unloadJob.dropping(Place.OFFSET, Place.SEGMENT));
        Value address = shape.buffered(Place.of(reads).address(), reads.get(TurboBlock.BUFFER));
        int bits = shape.trellis().symbolBits();
        var words = new ArrayList<Value>();
        for (BankWrite bank : writes) {
            String name = "decisions" + words.size();
            Ram memory = m.ram(name, bits, shape.depth() * shape.buffers());
            memory.write(shape.buffered(bank.address(), writtenBuffer), bank.decision(), bank.valid());
            words.add(memory.read(name + "_read", address, reads.ready()));
        }
        Stream fetched = reads.delay("read").with(WORDS, Value.concat(words));
        for (int clock = 1; clock <= 1 + shape.wireStages(); clock++) {
            fetched = fetched.delay("fetched" + clock);
        }
        Value decision = Place.fromBank(
                Place.of(fetched).segment(),
                Vec.split(fetched.get(WORDS), words.size()).items());
        // A refused block is not decoded, so its decisions may never have been written.
        return fetched.with(
                        Stream.DATA, decision.reversed().onlyIf(fetched.bad().not()))
                .slice("out");
    }
}
