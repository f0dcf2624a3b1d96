package io.harqgen.hdlgen.cores.harq;

import static io.harqgen.hdlgen.cores.harq.BlockCombiner.BASE;
import static io.harqgen.hdlgen.cores.harq.BlockCombiner.ENABLES;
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
 * The datapath of a {@link BlockCombiner}: a bank for each lane, and the rotator that brings each LLR to its own.
 *
 * @param writing the stage in which an addition writes the RAM
 */
record SumBanks(Stream words, Overflows overflows, Stage writing) {

    /** Of a load or a read: its word in the memory. */
    static final StreamField<Value> ADDRESS = StreamField.bits("address");

    private static final StreamField<Value> NEXT_ADDRESS = StreamField.bits("next_address");

    /** A 1 for each bank that has its sum in the word after lane 0's. */
    private static final StreamField<Value> LATER = StreamField.bits("later");

    /** The rotator's first stage turns by up to three lanes, and its second by multiples of four. */
    private static final int FINE_BITS = 2;

    /** What became of an addition: a 1 for each sum that overflowed, and its mark. */
    record Overflows(Value lanes, Value startsStretch) {}

    /**
     * The words for {@code reads}, some delays later. It takes a load or an addition in any clock, but no addition while
     * {@code reading}, which must be high from the first read until the last word has left. The words' ready moves
     * every bank, so it should come from a register, and must be high during additions.
     */
    static SumBanks of(Stream loads, Flow adds, Stream reads, Value reading, int depth, int softBits) {
        Circuit m = loads.circuit();
        int lanes = adds.get(ENABLES).width();
        Flow banked = banked(adds, loads.get(ADDRESS).width());
        loads.readyWhen(Value.TRUE);

        var reader = new SumBank.Reader(reading, reads.get(ADDRESS), reads.ready());
        List<SumBank.Result> banks = IntStream.range(0, lanes)
                .mapToObj(bank -> {
                    Flow operations = operations(loads, banked, bank);
                    return m.component(
                            "bank" + bank,
                            "One lane of every word of sums.",
                            ports -> SumBank.of(
                                            ports.in("operation", operations),
                                            ports.in("reader", reader),
                                            depth,
                                            softBits)
                                    .through(ports));
                })
                .toList();
        Value sums = Value.concat(lanes, bank -> banks.get(bank).stored());
        Value overflows = Value.concat(lanes, bank -> banks.get(bank).overflows());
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
        int lanes = adds.get(ENABLES).width();
        int laneBits = Integer.numberOfTrailingZeros(lanes);
        Value turn = adds.get(PLACE).asUnsigned().low(laneBits);
        Value word = adds.get(PLACE).dropLow(laneBits).resize(width).asUnsigned();
        Flow half = rotated(adds, turn.low(FINE_BITS), 1)
                .with(ADDRESS, adds.get(BASE).resize(width).plus(word))
                .with(LATER, Value.concat(lanes, turn::gt))
                .next("turned");
        return rotated(half, half.get(PLACE).slice(FINE_BITS, laneBits - FINE_BITS), 1 << FINE_BITS)
                .with(NEXT_ADDRESS, half.get(ADDRESS).plus(1))
                .next("banked");
    }

    private static Flow rotated(Flow adds, Value steps, int lanesEach) {
        BiFunction<Value, Integer, Value> turned = (lanes, width) -> steps.select(IntStream.range(0, 1 << steps.width())
                .mapToObj(step -> lanes.rotateLeft(step * lanesEach * width))
                .toList());
        return adds.with(
                        Stream.DATA,
                        turned.apply(
                                adds.data(),
                                adds.data().width() / adds.get(ENABLES).width()))
                .with(ENABLES, turned.apply(adds.get(ENABLES), 1));
    }

    private static Flow operations(Stream loads, Flow adds, int bank) {
        int lanes = adds.get(ENABLES).width();
        Value initial = Vec.split(loads.data().asSigned(), lanes).get(bank);
        Value llr = Vec.split(adds.data().asSigned(), lanes).get(bank);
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
