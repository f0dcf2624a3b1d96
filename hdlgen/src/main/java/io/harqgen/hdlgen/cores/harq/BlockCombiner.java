package io.harqgen.hdlgen.cores.harq;

import io.harqgen.hdlgen.dsl.Circuit;
import io.harqgen.hdlgen.dsl.Signal;
import io.harqgen.hdlgen.dsl.Stage;
import io.harqgen.hdlgen.dsl.StateMachine;
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.stream.Flow;
import io.harqgen.hdlgen.stream.Fork;
import io.harqgen.hdlgen.stream.Stream;
import io.harqgen.hdlgen.stream.StreamField;
import io.harqgen.hdlgen.stream.Walk;
import io.harqgen.model.harq.ScaledSums;
import java.util.Optional;

/**
 * The sums of one code block, in words of 8 or 16 lanes. Each block in turn is filled, has its LLRs added, and is read out;
 * the next is filled just behind that read. Each lane is a bank, so a word's worth of neighbouring places is one access.
 *
 * <p>For each block it takes a run of fills and a run of additions, both ended by {@code last}. The fills have a word as
 * {@code data}, {@link #BASE}, {@link #FIRST_FILL}, {@link #LOADS}, and on the last {@link #LAST_READ}. The additions have
 * a two's complement LLR for each lane as {@code data}, {@link #PLACE} and {@link #ENABLES}.
 *
 * @param blocks a beat for each block once its sums are complete, with the last fill's fields, and {@code bad} if either
 *     run ended with it
 * @param words each block's words, with {@code last}
 */
public record BlockCombiner(Stream blocks, Stream words) {
    /** Those of the narrowest. */
    public static final int LANES = 8;

    public static final int LANE_BITS = 3;

    /** Where the block's first word is stored. */
    public static final StreamField<Value> BASE = StreamField.bits("first_word");

    /** Where the first fill is stored. It lies beyond {@link #BASE} only if the block before is elsewhere in the memory. */
    static final StreamField<Value> FIRST_FILL = StreamField.bits("first_fill");

    /** Low for a fill that leaves the sums as they are. */
    public static final StreamField<Value> LOADS = StreamField.flag("loads");

    /** The number of the last word to read out. */
    public static final StreamField<Value> LAST_READ = StreamField.bits("last_read");

    /** The place of lane 0 in the block. It is signed, since a lane that is not enabled may lie before the start. */
    public static final StreamField<Value> PLACE = StreamField.bits("place");

    /** A 1 for each lane that is added. */
    public static final StreamField<Value> ENABLES = StreamField.bits("enables");

    /** Of an addition: it is the first of a block, or follows a whole number of {@link ScaledSums#STRETCH} symbols. */
    public static final StreamField<Value> STARTS_STRETCH = StreamField.flag("starts_stretch");

    /** Of the last fill, if it has this: nobody needs the block's sums, so its additions are taken and not made. */
    static final StreamField<Value> DISCARDS = StreamField.flag("discards");

    /** Of a complete block: how often its sums have been halved. */
    static final StreamField<Value> SCALE = StreamField.bits("sum_scale");

    private static final StreamField<Value> WORD = StreamField.bits("word");

    private record Halving(Stream scales, boolean hurried) {}

    private enum Phase {
        FILL,
        WAIT,
        ADD,
        SETTLE,
        ANNOUNCE
    }

    /** A memory of {@code depth} words, whose sums are clamped. */
    public static BlockCombiner of(Stream fills, Stream adds, int depth, int softBits) {
        return inModule("combiner", fills, adds, Optional.empty(), depth, softBits);
    }

    /**
     * The same with sums of 8 bits that are halved when they overflow. The additions also have {@link #STARTS_STRETCH},
     * which those of a block that cannot overflow may leave low, and the last fill has {@link BlockReceiver#LAST_PLACE}.
     *
     * @param scales a beat for each block, whose {@code data} is the {@link #SCALE} of its old sums
     * @param hurried whether a stretch may come in fewer clocks than it has symbols
     */
    static BlockCombiner halving(String name, Stream fills, Stream adds, Stream scales, int depth, boolean hurried) {
        return inModule(name, fills, adds, Optional.of(new Halving(scales, hurried)), depth, Byte.SIZE);
    }

    private static BlockCombiner inModule(
            String name, Stream fills, Stream adds, Optional<Halving> halving, int depth, int softBits) {
        return fills.circuit()
                .module(
                        name,
                        "The sums of a code block, to which %d LLRs are added in a clock."
                                .formatted(adds.get(ENABLES).width()),
                        () -> build(fills, adds, halving, Math.max(2, depth), softBits));
    }

    private static BlockCombiner build(Stream fills, Stream adds, Optional<Halving> halving, int depth, int softBits) {
        Optional<Stream> scales = halving.map(Halving::scales);
        Circuit m = fills.circuit();
        int width = Value.bitsFor(depth - 1L);
        StateMachine<Phase> phase = m.stateMachine("phase", Phase.FILL);
        Signal room = m.reg("room", 1).init(0);
        Signal reading = m.reg("reading", 1).init(0);
        Stream filling = fills.passWhen("filling", room);
        Value filled = filling.tally("filled", Value.constant(1, width));
        Stream complete = Stream.of(m, "complete", phase.is(Phase.ANNOUNCE))
                .with(fills.captured("block", room))
                .with(
                        Stream.BAD,
                        m.reg("fill_bad", fills.bad(), room).or(m.reg("add_bad", adds.bad(), phase.is(Phase.ADD))));
        var copies = new Fork(complete);
        Stream announced = copies.branch("announced");
        Stream readJob = copies.branch("read_job");
        Stream reads = reads(readJob, width);
        Value wanted = complete.has(DISCARDS) ? complete.get(DISCARDS).not() : Value.TRUE;
        Stream adding = adds.with(ENABLES, adds.get(ENABLES).onlyIf(wanted)).passWhen("adding", phase.is(Phase.ADD));
        Value idle = phase.is(Phase.WAIT).and(reading.not()).and(reads.ready());
        Stage taking = Stage.first(m);
        Optional<SumHalver> halver = scales.map(old -> m.scope("halver", () -> {
            old.readyWhen(idle);
            return new SumHalver(adding, taking, phase.is(Phase.ADD), old, complete.get(LAST_READ));
        }));
        Flow terms = halver.map(SumHalver::terms)
                .orElseGet(() -> Flow.of(taking, adding)
                        .with(SumBank.HALVES, Value.FALSE)
                        .with(STARTS_STRETCH, Value.FALSE))
                .with(BASE, complete.get(BASE));
        Stream loads = filling.with(
                SumBanks.ADDRESS, fills.get(FIRST_FILL).resize(width).plus(filled));
        SumBanks banks = SumBanks.of(loads, terms, reads, reading, depth, softBits);
        halver.ifPresent(own -> own.watch(
                banks.overflows(),
                complete.get(BlockReceiver.LAST_PLACE),
                halving.orElseThrow().hurried()));
        Stream words = banks.words();

        Value endsFill = m.wire("ends_fill", filling.valid().and(fills.last()));
        Value endsAdding = m.wire("ends_adding", adding.fire().and(adds.last()));
        Value settled = Flow.of(taking, endsAdding)
                .at("settling", banks.writing())
                .valid()
                .timeless();
        // A far RAM is read a move later, when the next address is taken.
        Signal latestAsked = m.reg("latest_read", reads.get(WORD), reads.fire());
        Signal latestRead = SumBank.isFar(depth) ? m.reg("latest_sent", latestAsked, reads.fire()) : latestAsked;
        m.when(words.fire().and(words.last()), () -> reading.set(0));
        m.when(settled, () -> {
            reading.set(1);
            latestAsked.set(0);
            if (SumBank.isFar(depth)) {
                latestRead.set(0);
            }
        });
        // The room shows a clock late, by when one more word may have been filled.
        room.set(phase.is(Phase.FILL).and(endsFill.not()).and(reading.not().or(latestRead.gt(filled))));
        phase.in(Phase.FILL, () -> phase.goTo(Phase.WAIT, endsFill));
        phase.in(
                Phase.WAIT,
                () -> phase.goTo(Phase.ADD, idle.and(scales.map(Stream::valid).orElse(Value.TRUE))));
        phase.in(Phase.ADD, () -> phase.goTo(Phase.SETTLE, endsAdding));
        phase.in(Phase.SETTLE, () -> phase.goTo(Phase.ANNOUNCE, settled));
        phase.in(Phase.ANNOUNCE, () -> phase.goTo(Phase.FILL, complete.ready()));
        return new BlockCombiner(
                halver.map(own -> announced.with(SCALE, own.scale())).orElse(announced), words.slice("out"));
    }

    private static Stream reads(Stream blocks, int width) {
        Stream words =
                Walk.indices("reader", blocks, WORD, blocks.get(LAST_READ).resize(width), 1);
        return words.with(SumBanks.ADDRESS, words.get(BASE).resize(width).plus(words.get(WORD)))
                .only(SumBanks.ADDRESS.name(), WORD.name(), Stream.LAST)
                .delay("located");
    }
}
