package io.harqgen.hdlgen.cores.turbo;

import io.harqgen.hdlgen.dsl.Ram;
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.dsl.Vec;
import io.harqgen.hdlgen.stream.Flow;
import io.harqgen.hdlgen.stream.Stream;
import io.harqgen.hdlgen.stream.StreamField;
import io.harqgen.model.turbo.WindowedDesign;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/**
 * The LLRs, extrinsic costs and decisions of a block, in a bank for each engine. A pass reads each step's word once and
 * later writes it back to the same place, so the order of encoder 2 needs no inverse.
 */
final class BlockMemory {
    /** For each engine, the segment that its step lies in. */
    static final StreamField<Value> SEGMENTS = StreamField.bits("segments");

    /** The address in every bank. */
    static final StreamField<Value> ADDRESS = StreamField.bits("address");

    /** For each bank: the earlier decision, and above it the costs of the values from 1 up. */
    static final StreamField<Value> WORDS = StreamField.bits("words");

    private static final StreamField<Value> BANKS = StreamField.bits("banks");
    private static final StreamField<Value> BOTH_PARITIES = StreamField.bits("both_parities");
    private static final StreamField<Value> SYSTEMATIC = StreamField.bits("systematic");
    private static final StreamField<Value> LEARNT = StreamField.bits("learnt");
    private static final StreamField<Value> CHANNEL = StreamField.bits("channel");
    private static final StreamField<Value> PARITY_LLRS = StreamField.bits("parity_llrs");

    private final DecoderShape shape;
    private final Pass pass;
    private final Stream loads;
    /** The same writes as they reach each bank. */
    private final List<Flow> bankLoads;

    private final int symbolBits;
    /** Bits in the LLRs of one value. */
    private final int llrBits;

    private BlockMemory(DecoderShape shape, Pass pass, Stream loads) {
        this.shape = shape;
        this.pass = pass;
        this.loads = loads;
        bankLoads = relayed(shape, loads);
        symbolBits = shape.trellis().symbolBits();
        llrBits = symbolBits * shape.design().llrBits();
    }

    /**
     * Adds the fields above to the steps from an {@link Interleaver}, and {@link Steps#PARITIES} for each engine.
     *
     * @param loads the loader's writes
     */
    static Flow of(DecoderShape shape, Pass pass, Stream loads, List<BankWrite> writes, Flow steps) {
        var memory = new BlockMemory(shape, pass, loads);
        return memory.withWords(memory.withParities(steps), writes);
    }

    /** Both encoders' parities lie in the order of their steps, and with them the places if those are stored. */
    private Flow withParities(Flow steps) {
        boolean stored = loads.has(BlockLoader.INTERLEAVED);
        int parityBits = loads.data().width() - llrBits;
        Vec read = loaded(
                "parity",
                writes -> stored
                        ? Value.concat(writes.data().dropLow(llrBits), writes.get(BlockLoader.INTERLEAVED))
                        : writes.data().dropLow(llrBits),
                new Place(steps.get(Steps.OFFSET), steps.get(Steps.TURN)).address());
        // Stored places are used at once; parities only pass registers for now.
        Vec words = stored ? Metrics.registered(steps.circuit(), "parity_fetched", read) : read;
        Flow looked = steps.at("looked", words.get(0).stage());
        if (stored) {
            Place place = Place.unpacked(words.get(0).dropLow(parityBits), shape);
            looked = looked.with(Interleaver.OFFSET, place.offset()).with(Interleaver.SEGMENTS, place.segment());
        }
        return placed(looked)
                .with(BOTH_PARITIES, words.map(word -> word.low(parityBits)).toValue())
                .next("placed");
    }

    /** Chooses between the natural and the interleaved places. */
    private Flow placed(Flow steps) {
        Value turn = steps.get(Steps.TURN).extend(shape.segmentBits());
        Value own = Value.concat(shape.engines(), engine -> turn.or(turn.like((long) WindowedDesign.TURNS * engine)));
        Value segments = pass.natural().choose(own, steps.get(Interleaver.SEGMENTS));
        Value offset = pass.natural().choose(steps.get(Steps.OFFSET), steps.get(Interleaver.OFFSET));
        Value swap = symbolBits == 1 ? Value.FALSE : steps.get(Interleaver.SWAP);
        return steps.with(SEGMENTS, segments)
                .with(ADDRESS, new Place(offset, segments).address())
                .with(Interleaver.SWAP, swap.and(pass.natural().not()));
    }

    /** What a block RAM reads goes straight to a register, since it comes late in the clock. */
    private Flow withWords(Flow placed, List<BankWrite> writes) {
        Value address = placed.get(ADDRESS);
        Vec systematic = loaded("systematic", load -> load.data().low(llrBits), address);
        Vec learnt = Vec.of(shape.engines(), bank -> {
            BankWrite write = writes.get(bank);
            Value word = Value.concat(write.decision(), write.extrinsic());
            Ram memory = placed.circuit().ram("learnt" + bank, word.width(), shape.depth());
            memory.write(write.address(), word, write.valid());
            return memory.read("learnt" + bank + "_read", address, Value.TRUE);
        });
        Flow read = placed.awaiting("read", SYSTEMATIC, systematic.toValue()).with(LEARNT, learnt.toValue());
        Flow held = read.at("held", read.stage().later(1 + shape.wireStages()));
        Vec parities =
                banks(held, BOTH_PARITIES).map(both -> pass.natural().choose(both.low(llrBits), both.dropLow(llrBits)));
        Flow costed = held.with(
                        CHANNEL, banks(held, SYSTEMATIC).map(this::valueCosts).toValue())
                .with(LEARNT, held.get(LEARNT).onlyIf(pass.first().not()))
                .with(PARITY_LLRS, parities.toValue())
                .next("costed");
        return costed.with(
                        WORDS,
                        banks(costed, LEARNT)
                                .zip(banks(costed, CHANNEL), this::word)
                                .toValue())
                .with(
                        Steps.PARITIES,
                        banks(costed, PARITY_LLRS).map(this::valueCosts).toValue())
                .next("summed");
    }

    /** No register reaches the RAMs of all banks in a clock, so the writes are handed on from one pair of banks to the next. */
    private static List<Flow> relayed(DecoderShape shape, Stream loads) {
        Value segment = Place.of(loads).segment();
        Flow writes = Flow.of(Stream.of(loads.circuit(), "load", loads.valid()).with(loads.fields()))
                .with(BANKS, Value.concat(shape.engines(), bank -> loads.valid().and(Place.isInBank(segment, bank))));
        var relayed = new ArrayList<Flow>();
        for (int bank = 0; bank < shape.engines(); bank++) {
            if (shape.isRelay(bank)) {
                writes = writes.next("load" + bank);
            }
            relayed.add(writes);
        }
        return relayed;
    }

    /** A memory of loaded words in each bank, and what they read. */
    private Vec loaded(String name, Function<Flow, Value> wordOf, Value readAddress) {
        return Vec.of(shape.engines(), bank -> {
            Flow writes = bankLoads.get(bank);
            Value word = wordOf.apply(writes);
            Ram memory = loads.circuit().ram(name + bank, word.width(), shape.depth() * shape.buffers());
            memory.write(
                    shape.buffered(Place.of(writes).address(), writes.get(TurboBlock.BUFFER)),
                    word,
                    writes.get(BANKS).bit(bank));
            return memory.read(
                    name + bank + "_read",
                    shape.buffered(readAddress, pass.block().get(TurboBlock.BUFFER)),
                    Value.TRUE);
        });
    }

    /** The costs of the values from 1 up, from the LLRs of their bits. */
    private Value valueCosts(Value llrs) {
        if (symbolBits == 1) {
            return llrs;
        }
        Vec bits = Vec.split(llrs.asSigned(), symbolBits).map(llr -> llr.extend(llr.width() + 1));
        return Value.concat(bits.get(1), bits.get(0), bits.get(0).plus(bits.get(1)));
    }

    private Value word(Value learnt, Value channel) {
        int width = shape.inputBits();
        Vec inputs = Vec.split(channel.asSigned(), shape.costs())
                .zip(
                        Vec.split(learnt.dropLow(symbolBits).asSigned(), shape.costs()),
                        (own, extrinsic) -> own.extend(width).plus(extrinsic.extend(width)));
        return Value.concat(learnt.low(symbolBits), inputs.toValue());
    }

    private Vec banks(Flow steps, StreamField<Value> field) {
        return Vec.split(steps.get(field), shape.engines());
    }
}
