package io.harqgen.hdlgen.cores.turbo;

import io.harqgen.hdlgen.dsl.Circuit;
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.dsl.Vec;
import io.harqgen.hdlgen.stream.Flow;
import io.harqgen.hdlgen.stream.StreamField;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** Brings each engine its word from whichever bank holds it, and takes its result back there. No two want the same bank. */
final class BankCrossbar {

    /** What travels through an engine with a step. All engines share the address, so only engine 0 carries it. */
    private record Tag(Value decision, Value swap, Value segment, Value offset) {
        static Tag of(Flow results, DecoderShape shape) {
            Value packed = results.get(Steps.TAG);
            int bits = shape.trellis().symbolBits();
            int segmentAt = 2 * bits - 1;
            int offsetAt = segmentAt + shape.segmentBits();
            return new Tag(
                    packed.low(bits),
                    bits == 1 ? Value.FALSE : packed.bit(bits),
                    packed.slice(segmentAt, shape.segmentBits()),
                    packed.width() > offsetAt ? packed.dropLow(offsetAt) : Value.FALSE);
        }

        Value packed(boolean withOffset) {
            Value own = Value.concat(decision.width() == 1 ? decision : Value.concat(decision, swap), segment);
            return withOffset ? Value.concat(own, offset) : own;
        }
    }

    private BankCrossbar() {}

    /** From the memory's steps to those of each engine, with inputs, parities and tag. */
    static List<Flow> toEngines(DecoderShape shape, Flow steps) {
        int bits = shape.trellis().symbolBits();
        Function<StreamField<Value>, Vec> each = field -> Vec.split(steps.get(field), shape.engines());
        Value swap = steps.get(Interleaver.SWAP);
        var routed = new ArrayList<Flow>();
        for (int engine = 0; engine < shape.engines(); engine++) {
            Value segment = each.apply(BlockMemory.SEGMENTS).get(engine);
            Value word = steps.circuit()
                    .wire(
                            "word" + engine,
                            Place.fromBank(
                                    segment, each.apply(BlockMemory.WORDS).items()));
            var tag = new Tag(
                    word.low(bits),
                    swap,
                    segment,
                    steps.get(BlockMemory.ADDRESS).dropLow(1));
            routed.add(steps.with(Steps.INPUTS, swapped(shape, word.dropLow(bits), swap))
                    .with(Steps.PARITIES, each.apply(Steps.PARITIES).get(engine))
                    .with(Steps.TAG, tag.packed(engine == 0))
                    .at("step" + engine, steps.stage().later(shape.engines() > 1 ? 2 : 1)));
        }
        return routed;
    }

    /** Drives the banks' writes. Engines that the block leaves idle write nothing. */
    static List<BankWrite> toBanks(DecoderShape shape, Pass pass, List<Flow> results, List<BankWrite> writes) {
        Circuit m = results.get(0).circuit();
        int bits = shape.trellis().symbolBits();
        Vec words = Vec.of(results.size(), engine -> m.reg("result" + engine, word(shape, results.get(engine))));
        Vec wanted = Vec.of(results.size(), engine -> {
            Value used = results.get(engine).valid().and(TurboBlock.usesEngine(pass.block(), engine));
            Value segment = Tag.of(results.get(engine), shape).segment();
            return m.wire(
                    "wanted" + engine, Value.concat(writes.size(), bank -> used.and(Place.isInBank(segment, bank))));
        });
        Vec banks = Vec.of(results.size(), engine -> words.get(0).stage().fetch("banks" + engine, wanted.get(engine)));

        for (int bank = 0; bank < writes.size(); bank++) {
            int own = bank;
            Value rivals = wanted.map(all -> all.bit(own)).toValue();
            m.assertThat(rivals.and(rivals.minus(1)).eq(0), "no two engines want bank " + bank);
            Vec hits = banks.map(all -> all.bit(own));
            Value word = m.reg(
                    "word" + bank,
                    words.size() == 1
                            ? words.get(0)
                            : words.zip(hits, Value::onlyIf).reduce(Value::or));
            BankWrite write = writes.get(bank);
            write.valid().set(word.stage().fetch("hit" + bank, hits.reduce(Value::or)));

            write.changed().set(word.bit(0));
            write.decision().set(word.slice(1, bits));
            write.extrinsic().set(word.dropLow(1 + bits));
        }
        Tag shared = Tag.of(results.get(0), shape);
        Value address =
                writes.get(0).valid().stage().fetch("address", new Place(shared.offset(), shared.segment()).address());
        writes.forEach(write -> write.address().set(address));
        return writes;
    }

    /** Whether the decision has changed, the decision, and the extrinsic costs, all as encoder 1 has the bits. */
    private static Value word(DecoderShape shape, Flow results) {
        Tag tag = Tag.of(results, shape);
        Value decision = tag.swap().choose(results.get(Steps.DECISION).reversed(), results.get(Steps.DECISION));
        return Value.concat(
                decision.ne(tag.decision()), decision, swapped(shape, results.get(Steps.EXTRINSIC), tag.swap()));
    }

    /** Exchanging a couple's bits exchanges the values 1 and 2. */
    private static Value swapped(DecoderShape shape, Value costs, Value swap) {
        if (shape.costs() == 1) {
            return costs;
        }
        Vec each = Vec.split(costs, shape.costs());
        return swap.choose(Value.concat(each.get(1), each.get(0), each.get(2)), costs);
    }
}
