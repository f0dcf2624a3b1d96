package io.harqgen.hdlgen.cores.harq;

import static io.harqgen.hdlgen.cores.harq.BlockCombiner.BASE;
import static io.harqgen.hdlgen.cores.harq.BlockCombiner.ENABLES;
import static io.harqgen.hdlgen.cores.harq.BlockCombiner.LANES;
import static io.harqgen.hdlgen.cores.harq.BlockCombiner.LANE_BITS;
import static io.harqgen.hdlgen.cores.harq.BlockCombiner.LOADS;
import static io.harqgen.hdlgen.cores.harq.BlockCombiner.PLACE;

import io.harqgen.hdlgen.dsl.Circuit;
import io.harqgen.hdlgen.dsl.Stage;
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.dsl.Vec;
import io.harqgen.hdlgen.stream.Flow;
import io.harqgen.hdlgen.stream.ReadModifyWrite;
import io.harqgen.hdlgen.stream.Stream;
import io.harqgen.hdlgen.stream.StreamField;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;

/**
 * The datapath of a {@link BlockCombiner}: eight banks, and the rotator that brings each LLR to its own.
 *
 * @param writing the stage in which an addition writes the RAM
 */
record SumBanks(Stream words, Overflows overflows, Stage writing) {

    /** Of a load or a read: its word in the memory. */
    static final StreamField<Value> ADDRESS = StreamField.bits("address");

    private static final StreamField<Value> NEXT_ADDRESS = StreamField.bits("next_address");

    /** A 1 for each bank that has its sum in the word after lane 0's. */
    private static final StreamField<Value> LATER = StreamField.bits("later");

    /** What became of an addition: a 1 for each sum that overflowed, and its mark. */
    record Overflows(Value lanes, Value startsStretch) {}

    /**
     * The words for {@code reads}, some delays later. It takes a load or an addition in any clock, but no addition while
     * {@code reading}, which must be high from the first read until the last word has left. The words' ready moves
     * every bank, so it should come from a register, and must be high during additions.
     */
    static SumBanks of(Stream loads, Flow adds, Stream reads, Value reading, int depth, int softBits) {
        Circuit m = loads.circuit();
        Flow banked = banked(adds, loads.get(ADDRESS).width());
        loads.readyWhen(Value.TRUE);

        var reader = new SumBank.Reader(reading, reads.get(ADDRESS), reads.ready());
        List<SumBank.Result> banks = IntStream.range(0, LANES)
                .mapToObj(bank -> {
                    Flow operations = operations(loads, banked, bank);
                    return m.component(
                            "bank" + bank,
                            "Every eighth sum.",
                            ports -> SumBank.of(
                                            ports.in("operation", operations),
                                            ports.in("reader", reader),
                                            depth,
                                            softBits)
                                    .through(ports));
                })
                .toList();
        Value sums = Value.concat(LANES, bank -> banks.get(bank).stored());
        Value overflows = Value.concat(LANES, bank -> banks.get(bank).overflows());
        Flow marks = banked.filter(banked.get(BlockCombiner.STARTS_STRETCH)).at("mark", overflows.stage());
        Stream words = reads.keeping().delay("read");
        for (int move = 2; move < banks.get(0).readMoves(); move++) {
            words = words.delay("on_its_way" + move);
        }
        return new SumBanks(
                words.delay("fetched").with(Stream.DATA, sums),
                new Overflows(overflows, marks.valid()),
                banks.get(0).writing());
    }

    /** The additions with their lanes in the order of the banks. */
    private static Flow banked(Flow adds, int width) {
        Value turn = adds.get(PLACE).asUnsigned().low(LANE_BITS);
        Value word = adds.get(PLACE).dropLow(LANE_BITS).resize(width).asUnsigned();
        Flow half = rotated(adds, turn.low(LANE_BITS - 1), 1)
                .with(ADDRESS, adds.get(BASE).resize(width).plus(word))
                .with(LATER, Value.concat(LANES, turn::gt))
                .next("turned");
        return rotated(half, half.get(PLACE).bit(LANE_BITS - 1), LANES / 2)
                .with(NEXT_ADDRESS, half.get(ADDRESS).plus(1))
                .next("banked");
    }

    private static Flow rotated(Flow adds, Value steps, int lanesEach) {
        BiFunction<Value, Integer, Value> turned = (lanes, width) -> steps.select(IntStream.range(0, 1 << steps.width())
                .mapToObj(step -> lanes.rotateLeft(step * lanesEach * width))
                .toList());
        return adds.with(Stream.DATA, turned.apply(adds.data(), adds.data().width() / LANES))
                .with(ENABLES, turned.apply(adds.get(ENABLES), 1));
    }

    private static Flow operations(Stream loads, Flow adds, int bank) {
        Value initial = Vec.split(loads.data().asSigned(), LANES).get(bank);
        Value llr = Vec.split(adds.data().asSigned(), LANES).get(bank);
        int width = Math.max(initial.width(), llr.width());
        Value address = adds.get(LATER).bit(bank).choose(adds.get(NEXT_ADDRESS), adds.get(ADDRESS));
        Value valid = loads.valid()
                .and(loads.get(LOADS))
                .or(adds.valid().and(adds.get(ENABLES).bit(bank)));
        return Flow.of(adds.stage(), valid)
                .with(ReadModifyWrite.FRESH, adds.valid().not())
                .with(SumBank.HALVES, adds.get(SumBank.HALVES))
                .with(SumBank.ADDRESS, adds.valid().choose(address, loads.get(ADDRESS)))
                .with(Stream.DATA, adds.valid().choose(llr.extend(width), initial.extend(width)));
    }
}
