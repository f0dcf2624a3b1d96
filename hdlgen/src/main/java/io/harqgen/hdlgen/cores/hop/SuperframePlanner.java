package io.harqgen.hdlgen.cores.hop;

import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.stream.Calculation;
import io.harqgen.hdlgen.stream.Stream;
import io.harqgen.hdlgen.stream.StreamField;
import io.harqgen.model.frame.Setting;
import io.harqgen.model.hop.HopSeeds;
import io.harqgen.model.hop.Hopping;
import java.util.function.Function;

/**
 * Checks a superframe's settings and works out its sizes and first hash. A refused superframe shrinks to one word,
 * since a walk takes a count of 0 for 1.
 */
final class SuperframePlanner {
    /** m - 1, under the name that {@link HopShuffler} reads. */
    static final StreamField<Value> TOP_BLOCK = StreamField.bits("top");

    /** g, the subcarriers that hop as one. */
    static final StreamField<Value> BLOCK = StreamField.bits("block");

    static final StreamField<Value> TOP_SUBCARRIER = StreamField.bits("top_subcarrier");

    static final StreamField<Value> TOP_PORT = StreamField.bits("top_port");

    /** The guard subcarriers at each edge. */
    static final StreamField<Value> EDGE = StreamField.bits("edge_guard");

    static final StreamField<Value> BY_BLOCK = StreamField.flag("by_block");
    static final StreamField<Value> PREAMBLE = StreamField.bits("preamble");
    /** This and the two runs have a count for each pair of runs, the first lowest. */
    static final StreamField<Value> SYMBOLS = StreamField.bits("symbols");

    static final StreamField<Value> FRAMES = StreamField.bits("frames");
    static final StreamField<Value> FORWARD_RUN = StreamField.bits("forward_run");
    static final StreamField<Value> REVERSE_RUN = StreamField.bits("reverse_run");
    static final StreamField<Value> TIME = StreamField.bits("t");

    /** The product whose highest bits are the seed for {@link #TIME}. */
    static final StreamField<Value> HASH = StreamField.bits("hash");

    private SuperframePlanner() {}

    /** A beat with all the fields above, and {@code bad}, for each beat of settings. */
    static Stream of(Stream settings, SuperframeSettings declared) {
        var steps = new Calculation("plan", settings);
        Value subcarriers = settings.get(declared.subcarriers);
        Value guard = settings.get(declared.guard).extend(subcarriers.width());
        Value block = settings.get(declared.block);
        Value byBlock =
                settings.get(declared.hopping).eq(declared.hopping.domain().encode(Hopping.BLOCK));
        Value start = settings.get(declared.start);

        Value g = steps.let("g", byBlock.choose(block, block.like(1)));
        Value ports = steps.let("ports", subcarriers.minus(guard));
        Value misfit = steps.let("misfit", settings.bad().or(guard.bit(0)).or(guard.ge(subcarriers)));
        Calculation.Division blocks = steps.divide("blocks", ports, g);
        Value legal = steps.let("legal", misfit.not().and(blocks.remainder().eq(0)));
        Value key = steps.let(
                "key",
                Value.concat(start, settings.get(declared.carrier), settings.get(declared.sector))
                        .plus(1));
        Value hash = steps.multiply("hash", key.like(HopSeeds.MULTIPLIER), key);

        int indexWidth = Value.bitsFor(declared.widest - 1L);
        Function<Function<SuperframeSettings.RunSettings, Setting<Integer>>, Value> byPair =
                count -> Value.concat(declared.runs.size(), pair -> settings.get(count.apply(declared.runs.get(pair))));
        return steps.finish()
                .only()
                .with(Stream.BAD, legal.not())
                .with(TOP_BLOCK, blocks.quotient().minus(1).resize(indexWidth).onlyIf(legal))
                .with(BLOCK, g.resize(Value.bitsFor(declared.widest)).onlyIf(legal))
                .with(TOP_SUBCARRIER, subcarriers.minus(1).resize(indexWidth).onlyIf(legal))
                .with(EDGE, guard.dropLow(1).resize(indexWidth).onlyIf(legal))
                .with(BY_BLOCK, byBlock)
                .with(PREAMBLE, settings.get(declared.preamble).onlyIf(legal))
                .with(
                        SYMBOLS,
                        byPair.apply(SuperframeSettings.RunSettings::symbols).onlyIf(legal))
                .with(FRAMES, settings.get(declared.frames).onlyIf(legal))
                .with(FORWARD_RUN, byPair.apply(SuperframeSettings.RunSettings::forward))
                .with(REVERSE_RUN, byPair.apply(SuperframeSettings.RunSettings::reverse))
                .with(TOP_PORT, ports.minus(1).resize(indexWidth))
                .with(TIME, start)
                .with(HASH, hash.low(HopSeeds.HASH_BITS))
                .hold("job");
    }
}
