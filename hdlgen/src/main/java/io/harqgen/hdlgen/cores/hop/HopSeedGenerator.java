package io.harqgen.hdlgen.cores.hop;

import static io.harqgen.hdlgen.cores.hop.SuperframePlanner.BY_BLOCK;
import static io.harqgen.hdlgen.cores.hop.SuperframePlanner.HASH;
import static io.harqgen.hdlgen.cores.hop.SuperframePlanner.TIME;

import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.stream.Fork;
import io.harqgen.hdlgen.stream.Framer;
import io.harqgen.hdlgen.stream.Stream;
import io.harqgen.hdlgen.stream.StreamField;
import io.harqgen.hdlgen.stream.Walk;
import io.harqgen.model.hop.HopPermutation;
import io.harqgen.model.hop.HopSeeds;

/** Lists a superframe's hops, each of which has one permutation. Takes a plan, and adds the fields below. */
final class HopSeedGenerator {
    static final StreamField<Value> SEED = StreamField.bits("seed");

    /** The OFDM symbols that use the permutation; 0 stands for 1. */
    static final StreamField<Value> USES = StreamField.bits("uses");

    private static final int LAST_TIME = (1 << HopSeeds.TIME_BITS) - 1;
    private static final StreamField<Value> WRAPS = StreamField.flag("wraps");

    private HopSeedGenerator() {}

    /** A beat for each hop, with {@code last}, every second clock at most. */
    static Stream of(Stream plans) {
        var copies = new Fork(plans);
        Stream countJob = copies.branch("count_job");
        Stream hashJob = copies.branch("hash_job");
        Stream hashJobs = hashJob.with(WRAPS, plans.get(TIME).eq(LAST_TIME));
        Stream hops = new Framer(hashJobs)
                .updating(TIME, hop -> hop.get(TIME).plus(1))
                .updating(WRAPS, hop -> hop.get(TIME).eq(LAST_TIME - 1))
                .updating(HASH, HopSeedGenerator::nextHash)
                .attach("hashed", hops(countJob));
        return hops.with(SEED, hops.get(HASH).dropLow(HopSeeds.HASH_BITS - HopPermutation.SEED_BITS))
                .with(USES, hops.get(FrameCounter.FRAME_SYMBOLS).onlyIf(hops.get(BY_BLOCK)))
                .hold("hop");
    }

    private static Stream hops(Stream plans) {
        Stream frames = FrameCounter.of("hop_frames", plans);
        Stream forward = frames.filter(frames.get(FrameCounter.FORWARD));
        Stream hops = new Walk("hops", forward)
                .run(frames.get(FrameCounter.FRAME_SYMBOLS)
                        .onlyIf(frames.get(BY_BLOCK).not()));
        return hops.only(FrameCounter.FRAME_SYMBOLS)
                .with(Stream.LAST, hops.last().and(hops.get(FrameCounter.FINAL_FORWARD)))
                .hold("hops_held");
    }

    /** The hash is linear in t, so each step of t, up by 1 or back to 0, adds a constant. */
    private static Value nextHash(Stream hop) {
        Value hash = hop.get(HASH);
        long backToZero = Math.floorMod(-LAST_TIME * HopSeeds.MULTIPLIER, 1L << HopSeeds.HASH_BITS);
        return hash.plus(hop.get(WRAPS).choose(hash.like(backToZero), hash.like(HopSeeds.MULTIPLIER)));
    }
}
