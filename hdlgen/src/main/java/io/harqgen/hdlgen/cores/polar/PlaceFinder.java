package io.harqgen.hdlgen.cores.polar;

import io.harqgen.hdlgen.cores.control.ControlBlock;
import io.harqgen.hdlgen.dsl.Circuit;
import io.harqgen.hdlgen.dsl.Signal;
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.stream.Fork;
import io.harqgen.hdlgen.stream.MultiBuffer;
import io.harqgen.hdlgen.stream.Stream;
import io.harqgen.hdlgen.stream.StreamField;
import io.harqgen.hdlgen.stream.Walk;
import io.harqgen.model.polar.PolarCode;
import io.harqgen.model.polar.PolarTables;
import java.util.Arrays;

/**
 * Finds the places of a block's bits (TS 38.212 5.3.1.2). One walk goes through the indices by falling reliability, and notes
 * what each holds. Another reads the notes by rising index, while the first has the next block. Each takes N clocks.
 */
final class PlaceFinder {
    /** The index is not frozen. */
    static final StreamField<Value> USED = StreamField.flag("used");

    static final StreamField<Value> PARITY = StreamField.flag("is_parity");
    /** The index modulo 5, one-hot: the parity check that it belongs to. */
    static final StreamField<Value> CHECK = StreamField.bits("check", PolarCode.CHECK_DISTANCE);

    private static final StreamField<Value> RANK = StreamField.bits("rank");
    private static final StreamField<Value> OPEN = StreamField.flag("is_open");

    private PlaceFinder() {}

    /** For each plan, a beat for every {@link SubBlocks#INDEX} in rising order, with the fields above. */
    static Stream of(Stream plans, PolarShape shape) {
        Circuit m = plans.circuit();
        return m.module("places", "Finds the frozen, the data and the parity-check places.", () -> {
            var jobs = new Fork(plans);
            Stream ranked = ranked(byReliability(jobs.branch("rank_job"), shape), shape);
            Stream scan = SubBlocks.everyIndex("scan", jobs.branch("scan_job").hold("scan_waiting"));
            var notes = new MultiBuffer("notes", ranked, scan, 2);
            Value used = notes.memory(
                    "used",
                    shape.size(),
                    ranked.get(SubBlocks.INDEX),
                    shape.isUplink() ? Value.concat(ranked.get(USED), ranked.get(PARITY)) : ranked.get(USED),
                    Value.TRUE,
                    scan.get(SubBlocks.INDEX));
            Stream places = notes.out();
            Signal check = m.reg("check", PolarCode.CHECK_DISTANCE).init(1);
            m.when(places.fire(), () -> check.set(places.last().choose(check.like(1), check.rotateLeft(1))));
            return places.with(USED, used.bit(0))
                    .with(PARITY, shape.isUplink() ? used.bit(1) : Value.FALSE)
                    .with(CHECK, check)
                    .slice("place");
        });
    }

    /** The list for each N starts at the ROM's address N. */
    private static Stream byReliability(Stream plans, PolarShape shape) {
        long[] words = new long[2 * shape.size()];
        for (int size = PolarCode.SMALLEST_SIZE; size <= shape.size(); size *= 2) {
            System.arraycopy(
                    Arrays.stream(PolarTables.byReliability(size))
                            .asLongStream()
                            .toArray(),
                    0,
                    words,
                    size,
                    size);
        }
        Stream ranks = Walk.indices("ranks", plans, RANK, plans.get(CodePlanner.MASK), PolarCode.SMALLEST_SIZE);
        Value address = Thermometer.power(ranks.get(CodePlanner.MASK))
                .or(ranks.get(RANK).extend(shape.levels() + 1));
        Value index =
                plans.circuit().rom("reliability", shape.levels(), words).read("reliable", address, ranks.ready());
        return ranks.delay("asked").with(SubBlocks.INDEX, index).delay("fetched");
    }

    /** The first K indices that are not barred take the data, and the next take the parity-check bits. */
    private static Stream ranked(Stream indices, PolarShape shape) {
        Stream located = SubBlocks.located(indices);
        Stream beats = located.with(
                        OPEN,
                        located.get(SubBlocks.UNSENT)
                                .not()
                                .and(located.get(SubBlocks.INDEX).ge(located.get(CodePlanner.LOWEST))))
                .delay("barred");
        Value rank = beats.tally("open_places", beats.get(OPEN).extend(shape.levels()));
        Value used = beats.get(OPEN).and(rank.le(beats.get(CodePlanner.TOP_RANK)));
        Value k = beats.get(ControlBlock.BITS).resize(shape.levels());
        Value lightPlace = beats.circuit()
                .table(
                        "light_place",
                        k.low(Value.bitsFor(PolarCode.LARGEST_WITH_CHECKS)),
                        Byte.SIZE,
                        PolarCode::lightPlace);
        Value atK = beats.get(CodePlanner.LIGHT)
                .choose(beats.get(SubBlocks.INDEX).resize(Byte.SIZE).eq(lightPlace), rank.eq(k));
        return beats.with(USED, used).with(PARITY, used.and(rank.gt(k).or(atK))).delay("ranked");
    }
}
