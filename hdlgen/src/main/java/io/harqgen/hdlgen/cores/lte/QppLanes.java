package io.harqgen.hdlgen.cores.lte;

import io.harqgen.hdlgen.dsl.Arithmetic;
import io.harqgen.hdlgen.dsl.Circuit;
import io.harqgen.hdlgen.dsl.Signal;
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.dsl.Vec;
import io.harqgen.hdlgen.stream.Serial;
import io.harqgen.hdlgen.stream.Stream;
import io.harqgen.hdlgen.stream.StreamField;
import io.harqgen.hdlgen.stream.Walk;
import io.harqgen.model.lte.QppInterleaver;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToIntFunction;

/**
 * LTE's interleaver for L steps a clock, where L divides 8 and so K. Lane l takes the steps l, l + L, l + 2L and so on.
 * Their positions are all equal modulo L, so the lane always wants the same bit of a word of L bits, and needs a RAM
 * of that bit alone. Its word is a quadratic in the beat's number modulo K / L, which two running sums give.
 */
final class QppLanes {
    /** Of a beat: the word that each lane takes its bit from. */
    static final StreamField<Value> WORDS = StreamField.bits("lane_words");

    /** Of a job: K. */
    static final StreamField<Value> K = StreamField.bits("k");

    /** Modulo K: the first difference of the positions, f1 + f2, and the second, 2 f2. */
    private static final StreamField<Value> FIRST_STEP = StreamField.bits("first_step");

    private static final StreamField<Value> STEP_GROWTH = StreamField.bits("step_growth");

    /** Modulo K / L: lane 0's stride into its first word, what each further lane adds to that, and what each beat adds. */
    private static final StreamField<Value> FIRST_STRIDE = StreamField.bits("first_stride");

    private static final StreamField<Value> LANE_GROWTH = StreamField.bits("lane_growth");
    private static final StreamField<Value> BEAT_GROWTH = StreamField.bits("beat_growth");

    private static final StreamField<Value> MODULUS = StreamField.bits("modulus");
    private static final StreamField<Value> OPENING = StreamField.flag("opening");

    private static final StreamField<Value> TERMS = StreamField.bits("terms");
    private static final StreamField<Value> TERMS_LESS = StreamField.bits("terms_less");

    private final int lanes;
    private final int laneBits;
    private final List<QppInterleaver> sizes;
    private final int wordBits;

    /** For some block sizes in rising order. */
    QppLanes(int lanes, List<QppInterleaver> sizes) {
        this.lanes = lanes;
        laneBits = Integer.numberOfTrailingZeros(lanes);
        this.sizes = sizes;
        wordBits = Value.bitsFor(depth() - 1L);
    }

    /** The words of the largest block. */
    int depth() {
        return sizes.get(sizes.size() - 1).k() / lanes;
    }

    /** Looks up what the methods below need, for jobs with {@link #K} that come from a hold. */
    Stream sized(Stream jobs) {
        var columns = new ArrayList<>(List.of(
                inWords(FIRST_STRIDE, size -> size.f1() - lanes * size.f2()),
                inWords(BEAT_GROWTH, size -> 2 * lanes * size.f2())));
        if (lanes > 1) {
            columns.addAll(List.of(
                    inWords(LANE_GROWTH, size -> 2 * size.f2()),
                    new QppTable.Column(FIRST_STEP, wordBits + laneBits, size -> (size.f1() + size.f2()) % size.k()),
                    new QppTable.Column(STEP_GROWTH, wordBits + laneBits, size -> 2 * size.f2() % size.k())));
        }
        Stream sized = QppTable.of(jobs, jobs.get(K), columns, sizes);
        Value k = sized.get(K).resize(wordBits + laneBits + 1);
        return sized.with(K, sized.bad().choose(k.like(sizes.get(0).k()), k)).hold("sized");
    }

    /** The number of a job's last word. */
    Value lastWord(Stream jobs) {
        return jobs.get(K).dropLow(laneBits).minus(1).low(wordBits);
    }

    /** The beats of a block, with its job's fields, each with the bits of its word in the order of the lanes. */
    Value inLaneOrder(Stream words) {
        if (lanes == 1) {
            return words.data();
        }
        Value steps = Value.concat(
                words.get(FIRST_STEP).low(laneBits), words.get(STEP_GROWTH).low(laneBits));
        Vec bits = Vec.split(words.data(), lanes);
        return Value.concat(
                lanes,
                lane -> bits.get(words.circuit()
                        .table(
                                "bit_of_lane" + lane,
                                steps,
                                laneBits,
                                both -> (lane * (both % lanes) + lane * (lane - 1) / 2 * (both / lanes)) % lanes)));
    }

    /** K / L beats for each job, with {@link #WORDS} and {@code last}. It takes one more clock. */
    Stream words(Stream jobs) {
        Stream seeded = lanes == 1
                ? jobs.with(Stream.DATA, jobs.get(FIRST_STRIDE).appendZeros(wordBits))
                        .hold("seed")
                : jobs.circuit().scope("seed", () -> seeds(jobs));
        // The seeds stay until the beat that reads them has passed, which saves a copy and keeps their ready short.
        Signal offered = jobs.circuit().reg("offered", 1).init(0);
        Stream job = Stream.of(jobs.circuit(), "job", seeded.valid().and(offered.not()))
                .with(seeded.fields());
        Value modulus = seeded.get(K).dropLow(laneBits);
        var walk = new Walk("beat", withLess(job.with(MODULUS, modulus), BEAT_GROWTH, modulus));
        Vec seeds = Vec.split(seeded.data(), 2 * lanes);
        Vec strides = Vec.of(
                lanes, lane -> stepped(jobs.circuit(), walk, "stride" + lane, seeds.get(2 * lane + 1), BEAT_GROWTH));
        // A beat ahead of the first adds the start, so that the sums need no way to be loaded.
        Signal opening = walk.reg("opening", Value.TRUE);
        walk.eachStep(() -> opening.set(0));
        Signal left = walk.reg("left", modulus);
        walk.eachStep(() -> left.set(left.minus(1)));
        Stream beats = walk.until(Value.FALSE, left.eq(1)).with(OPENING, opening);
        seeded.readyWhen(jobs.circuit().reg("opened", beats.fire().and(opening)).init(0));
        offered.set(offered.or(job.fire()).and(seeded.ready().not()));
        Stream summed = summed(
                beats,
                Vec.of(lanes, lane -> opening.choose(seeds.get(2 * lane), strides.get(lane))),
                beats.get(MODULUS));
        return summed.filter(summed.get(OPENING).not());
    }

    /** Each job with each lane's first word and its stride as {@code data}. A lane takes a clock. */
    private Stream seeds(Stream jobs) {
        Value k = jobs.get(K);
        var walk = new Walk("lane", withLess(withLess(jobs, STEP_GROWTH, k), LANE_GROWTH, k.dropLow(laneBits)));
        Value step = stepped(jobs.circuit(), walk, "step", jobs.get(FIRST_STEP), STEP_GROWTH);
        Value stride = stepped(jobs.circuit(), walk, "stride", jobs.get(FIRST_STRIDE), LANE_GROWTH);
        Stream beats = walk.run(Value.constant(lanes, laneBits + 1)).with(FIRST_STRIDE, stride);
        Stream summed = summed(beats, Vec.of(step), beats.get(K));
        Value seed = Value.concat(summed.get(WORDS).dropLow(laneBits), summed.get(FIRST_STRIDE));
        return Serial.collect("all", summed.with(Stream.DATA, seed), lanes);
    }

    private QppTable.Column inWords(StreamField<Value> field, ToIntFunction<QppInterleaver> figure) {
        return new QppTable.Column(field, wordBits, size -> Math.floorMod(figure.applyAsInt(size), size.k() / lanes));
    }

    /** Adds what {@link #stepped} needs beside its step. */
    private static Stream withLess(Stream jobs, StreamField<Value> step, Value modulus) {
        return jobs.with(
                step.part("less"), jobs.get(step).extend(modulus.width()).minus(modulus));
    }

    /** A register that grows by a field of the job with each beat, modulo a number. */
    private static Value stepped(Circuit m, Walk walk, String name, Value start, StreamField<Value> step) {
        Signal sum = walk.reg(name, start);
        Value next = Arithmetic.plusModulo(m, name, sum, walk.get(step), walk.get(step.part("less")));
        walk.eachStep(() -> sum.set(next));
        return sum;
    }

    /** The beats one delay later, with the sums of their frame's earlier terms as {@link #WORDS}. */
    private static Stream summed(Stream beats, Vec terms, Value modulus) {
        Circuit m = beats.circuit();
        int count = terms.items().size();
        Stream taken = beats.with(TERMS, terms.toValue())
                .with(
                        TERMS_LESS,
                        terms.map(term -> term.extend(modulus.width()).minus(modulus))
                                .toValue())
                .delay("term");
        return taken.with(WORDS, Value.concat(count, lane -> {
            Value term = Vec.split(taken.get(TERMS), count).get(lane);
            Value less = Vec.split(taken.get(TERMS_LESS), count).get(lane);
            Signal sum = m.reg("sum" + lane, term.width()).init(0);
            Value next = Arithmetic.plusModulo(m, "sum" + lane, sum, term, less);
            m.when(taken.fire(), () -> sum.set(next.onlyIf(taken.last().not())));
            return sum;
        }));
    }
}
