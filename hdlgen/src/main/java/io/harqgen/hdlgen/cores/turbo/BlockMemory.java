package io.harqgen.hdlgen.cores.turbo;

import io.harqgen.hdlgen.dsl.Circuit;
import io.harqgen.hdlgen.dsl.Ram;
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.dsl.Vec;
import io.harqgen.hdlgen.stream.MultiBuffer;
import io.harqgen.hdlgen.stream.Stream;
import io.harqgen.hdlgen.stream.StreamField;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/**
 * The LLRs and extrinsic costs of a block, in a bank for each engine, and the crossbars between banks and engines. A pass
 * reads each step's word once and later writes it back, so the order of encoder 2 needs no inverse.
 */
final class BlockMemory {
    /** Clocks from the step of a fetch to the engines' steps. */
    static final int LATENCY = 7;

    private static final StreamField<Value> PLACES = StreamField.of("segments");

    private final DecoderShape shape;
    private final Pass pass;
    private final Stream loads;
    private final Circuit m;
    private final int symbolBits;
    private final List<Ram> learnt = new ArrayList<>();

    /** {@code loads} are the loader's writes. */
    BlockMemory(DecoderShape shape, Pass pass, Stream loads) {
        this.shape = shape;
        this.pass = pass;
        this.loads = loads;
        m = loads.circuit();
        symbolBits = shape.trellis().symbolBits();
        for (int bank = 0; bank < shape.engines(); bank++) {
            learnt.add(m.ram("learnt" + bank, shape.costs() * shape.extrinsicBits() + symbolBits, shape.depth()));
        }
    }

    /** For each engine, the steps with their inputs, parities and tag. {@code steps} come from the {@link Interleaver}. */
    List<Stream> fetched(Stream steps) {
        int llrs = symbolBits * shape.design().llrBits();
        boolean stored = loads.fields().containsKey(BlockLoader.INTERLEAVED.name());
        Value parityWord = loads.data().dropLow(llrs);
        Value naturalAddress = new Place(steps.get(Steps.OFFSET), steps.get(Steps.TURN)).address();
        List<Value> parityWords = channel(
                "parity",
                stored ? Value.concat(parityWord, loads.get(BlockLoader.INTERLEAVED)) : parityWord,
                naturalAddress);
        Stream looked = steps.delay("looked");
        if (stored) {
            Place place = Place.unpacked(parityWords.get(0).dropLow(2 * llrs), shape);
            looked = looked.with(Interleaver.OFFSET, place.offset()).with(Interleaver.SEGMENTS, place.segment());
        }
        Stream placed = placed(looked)
                .with("parity_words", joined(parityWords, word -> word.low(2 * llrs)))
                .delay("placed");
        Value address = placed.get(MultiBuffer.ADDRESS);
        List<Value> systematic = channel("systematic", loads.data().low(llrs), address);
        Value learntWords = Value.concat(
                shape.engines(), bank -> learnt.get(bank).read("learnt" + bank + "_read", address, Value.TRUE));
        Stream read = placed.with(
                        "parity_llrs",
                        joined(
                                banks(placed, "parity_words"),
                                both -> pass.natural().choose(both.low(llrs), both.dropLow(llrs))))
                .delay("read");
        Stream held = read.with("systematic", Value.concat(systematic))
                .with("learnt", learntWords)
                .delay("held");
        // Channel and extrinsic costs in two clocks, since the cost of two bits is itself a sum.
        Stream costed = held.with("channel", joined(banks(held, "systematic"), this::valueCosts))
                .with("learnt", held.get("learnt").onlyIf(pass.first().not()))
                .with(Steps.PARITIES, joined(banks(held, "parity_llrs"), this::valueCosts))
                .delay("costed");
        Stream summed = costed.with("words", Value.concat(shape.engines(), bank -> input(costed, bank)))
                .delay("summed");
        return IntStream.range(0, shape.engines())
                .mapToObj(engine -> routed(summed, engine))
                .toList();
    }

    /**
     * Writes the engines' results back.
     *
     * @return for each bank, its writes with {@link MultiBuffer#ADDRESS}, {@link Steps#DECISION} in natural order, and
     *     {@link #CHANGED}
     */
    List<Stream> written(List<Stream> results) {
        var arrivals = new ArrayList<Stream>();
        for (Stream result : results) {
            int engine = arrivals.size();
            Tag tag = Tag.of(result.get(Steps.TAG), shape);
            Value decision = tag.swap().choose(result.get(Steps.DECISION).reversed(), result.get(Steps.DECISION));
            Value used = result.valid().and(Block.usesEngine(pass.block(), engine));
            arrivals.add(result.with(
                            "word",
                            Value.concat(
                                    decision.ne(tag.decision()),
                                    decision,
                                    swapped(result.get(Steps.EXTRINSIC), tag.swap())))
                    .with("banks", Value.concat(shape.engines(), bank -> used.and(Place.isInBank(tag.segment(), bank))))
                    .delay("result" + engine));
        }
        Tag shared = Tag.of(arrivals.get(0).get(Steps.TAG), shape);
        Stream addressed = arrivals.get(0)
                .with(MultiBuffer.ADDRESS, new Place(shared.offset(), shared.segment()).address())
                .delay("addressed");
        return IntStream.range(0, shape.engines())
                .mapToObj(bank -> written(arrivals, addressed, bank))
                .toList();
    }

    /** A write's decision differs from that of the pass before. */
    static final StreamField<Value> CHANGED = StreamField.of("changed");

    private Stream written(List<Stream> arrivals, Stream addressed, int bank) {
        Vec hits = Vec.of(
                arrivals.size(), engine -> arrivals.get(engine).get("banks").bit(bank));
        Vec words = Vec.of(arrivals.size(), engine -> arrivals.get(engine).get("word"));
        Value word = m.reg(
                "write" + bank + "_word",
                words.size() == 1
                        ? words.get(0)
                        : words.zip(hits, Value::onlyIf).reduce(Value::or));
        Stream writes = addressed.filter(m.reg("write" + bank + "_hit", hits.reduce(Value::or)));
        learnt.get(bank).write(writes.get(MultiBuffer.ADDRESS), word.dropLow(1), writes.valid());
        return writes.with(CHANGED, word.bit(0)).with(Steps.DECISION, word.slice(1, symbolBits));
    }

    /** A memory of loaded words in each bank, and what they read. */
    private List<Value> channel(String name, Value word, Value readAddress) {
        Place place = Place.of(loads);
        var words = new ArrayList<Value>();
        for (int bank = 0; bank < shape.engines(); bank++) {
            Ram memory = m.ram(name + bank, word.width(), shape.depth() * shape.buffers());
            memory.write(
                    shape.buffered(place.address(), loads.get(Block.BUFFER)),
                    word,
                    loads.valid().and(Place.isInBank(place.segment(), bank)));
            words.add(memory.read(
                    name + bank + "_read",
                    shape.buffered(readAddress, pass.block().get(Block.BUFFER)),
                    Value.TRUE));
        }
        return words;
    }

    /** Chooses between the natural and the interleaved places. */
    private Stream placed(Stream steps) {
        Value turn = steps.get(Steps.TURN);
        Value ownSegments = Value.concat(
                shape.engines(),
                engine -> Value.constant(2L * engine, shape.segmentBits()).or(turn.extend(shape.segmentBits())));
        Value segments = pass.natural().choose(ownSegments, steps.get(Interleaver.SEGMENTS));
        Value offset = pass.natural().choose(steps.get(Steps.OFFSET), steps.get(Interleaver.OFFSET));
        return steps.with(PLACES, segments)
                .with(MultiBuffer.ADDRESS, new Place(offset, segments).address())
                .with(
                        Interleaver.SWAP,
                        symbolBits == 1
                                ? Value.FALSE
                                : steps.get(Interleaver.SWAP).and(pass.natural().not()));
    }

    /** The costs of the values from 1 up, from the LLRs of their bits. */
    private Value valueCosts(Value llrs) {
        if (symbolBits == 1) {
            return llrs;
        }
        Vec bits = Vec.split(llrs.asSigned(), symbolBits).map(llr -> llr.extend(llr.width() + 1));
        return Value.concat(bits.get(1), bits.get(0), bits.get(0).plus(bits.get(1)));
    }

    /** A bank's earlier decision, and above it the inputs. */
    private Value input(Stream steps, int bank) {
        Value word = banks(steps, "learnt").get(bank);
        Vec channel = Vec.split(banks(steps, "channel").get(bank).asSigned(), shape.costs());
        Vec extrinsic = Vec.split(word.dropLow(symbolBits).asSigned(), shape.costs());
        int width = shape.inputBits();
        return Value.concat(
                word.low(symbolBits),
                channel.zip(extrinsic, (own, other) -> own.extend(width).plus(other.extend(width)))
                        .toValue());
    }

    private Stream routed(Stream steps, int engine) {
        Value segment = Vec.split(steps.get(PLACES), shape.engines()).get(engine);
        Value word = m.wire("engine" + engine + "_word", Place.fromBank(segment, banks(steps, "words")));
        Value swap = steps.get(Interleaver.SWAP);
        var tag = new Tag(
                word.low(symbolBits),
                swap,
                segment,
                steps.get(MultiBuffer.ADDRESS).dropLow(1));
        return steps.with(Steps.INPUTS, swapped(word.dropLow(symbolBits), swap))
                .with(Steps.PARITIES, banks(steps, Steps.PARITIES.name()).get(engine))
                .with(Steps.TAG, tag.packed(engine == 0))
                .delay("engine" + engine + "_step");
    }

    /** Exchanging a couple's bits exchanges the values 1 and 2. */
    private Value swapped(Value costs, Value swap) {
        if (symbolBits == 1) {
            return costs;
        }
        Vec each = Vec.split(costs, shape.costs());
        return swap.choose(Value.concat(each.get(1), each.get(0), each.get(2)), costs);
    }

    private List<Value> banks(Stream steps, String field) {
        return Vec.split(steps.get(field), shape.engines()).items();
    }

    private static Value joined(List<Value> words, UnaryOperator<Value> each) {
        return Value.concat(words.stream().map(each).toList());
    }

    /** What travels through an engine with a step. All engines share the offset, so only engine 0 carries it. */
    private record Tag(Value decision, Value swap, Value segment, Value offset) {
        static Tag of(Value packed, DecoderShape shape) {
            int bits = shape.trellis().symbolBits();
            int placeAt = 2 * bits - 1;
            int offsetAt = placeAt + shape.segmentBits();
            return new Tag(
                    packed.low(bits),
                    bits == 1 ? Value.FALSE : packed.bit(bits),
                    packed.slice(placeAt, shape.segmentBits()),
                    packed.width() > offsetAt ? packed.dropLow(offsetAt) : Value.FALSE);
        }

        Value packed(boolean withOffset) {
            Value own = Value.concat(decision.width() == 1 ? decision : Value.concat(decision, swap), segment);
            return withOffset ? Value.concat(own, offset) : own;
        }
    }
}
