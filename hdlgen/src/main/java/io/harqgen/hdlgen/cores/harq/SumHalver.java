package io.harqgen.hdlgen.cores.harq;

import static io.harqgen.hdlgen.cores.harq.BlockCombiner.ENABLES;
import static io.harqgen.hdlgen.cores.harq.BlockCombiner.PLACE;
import static io.harqgen.hdlgen.cores.harq.BlockCombiner.STARTS_STRETCH;

import io.harqgen.hdlgen.dsl.Arithmetic;
import io.harqgen.hdlgen.dsl.Circuit;
import io.harqgen.hdlgen.dsl.Signal;
import io.harqgen.hdlgen.dsl.Stage;
import io.harqgen.hdlgen.dsl.StateMachine;
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.dsl.Vec;
import io.harqgen.hdlgen.stream.Flow;
import io.harqgen.hdlgen.stream.Stream;
import io.harqgen.hdlgen.stream.StreamField;
import io.harqgen.model.harq.ScaledSums;

/**
 * Keeps a block's sums in range, by the rule of {@link ScaledSums}. It scales the LLRs on their way to the banks, counts
 * the overflows that come back, and between two stretches sends a sweep that halves every word.
 */
final class SumHalver {
    private static final StreamField<Value> ROUNDS_UP = StreamField.bits("rounds_up");

    static final int SCALE_BITS = Value.bitsFor(ScaledSums.LARGEST_SCALE);

    private enum Phase {
        PASS,
        /** Sends an empty stretch, whose verdict shows that all sums are in the RAM. */
        FLUSH,
        DRAIN,
        SWEEP
    }

    private final Circuit m;
    private final int lanes;
    private final Stage taking;
    private final StateMachine<Phase> phase;
    private final Signal scale;
    /** The verdict on the stretch before the latest is still in the pipeline. */
    private final Signal awaited;

    /** That verdict, or one before it, calls for a halving. */
    private final Signal due;

    /** Even if all additions in the pipeline overflow, no verdict on them will. */
    private final Signal ample;

    private final Value starts;
    private final Value renews;
    private final Flow terms;

    /**
     * A halver for one block at a time. Call {@link #watch} once.
     *
     * @param taking the stage in which it takes an addition
     * @param active high from a block's first addition to its last
     * @param oldScale a beat in the clock before that, with the scale as its {@code data}
     */
    SumHalver(Stream adds, Stage taking, Value active, Stream oldScale, Value lastWord) {
        m = adds.circuit();
        lanes = adds.get(ENABLES).width();
        this.taking = taking;
        phase = m.stateMachine("phase", Phase.PASS);
        scale = m.reg("scale", SCALE_BITS);
        awaited = m.reg("awaited", 1).init(0);
        due = m.reg("due", 1).init(0);
        ample = m.wire("ample", 1);
        Value waits = m.wire(
                "waits", adds.get(STARTS_STRETCH).and(awaited.and(ample.not()).or(due)));
        Stream passing = adds.passWhen("passing", waits.not());
        passing.readyWhen(Value.TRUE);

        Signal word = m.reg("word", lastWord.width());
        Value sweeping = phase.is(Phase.SWEEP);
        word.set(sweeping.choose(word.minus(1), lastWord));
        Value swept =
                m.wire("swept", sweeping.and(m.reg("at_first_word", sweeping.choose(word.eq(1), lastWord.eq(0)))));
        renews = m.wire("renews", swept.or(active.not()));
        m.when(oldScale.fire(), () -> scale.set(oldScale.data()));
        m.when(swept, () -> scale.set(scale.plus(1)));
        phase.in(
                Phase.PASS,
                () -> phase.goTo(Phase.FLUSH, adds.valid().and(waits).and(awaited.not())));
        phase.in(Phase.FLUSH, () -> phase.goTo(Phase.DRAIN, Value.TRUE));
        phase.in(Phase.DRAIN, () -> phase.goTo(Phase.SWEEP, awaited.not()));
        phase.in(Phase.SWEEP, () -> phase.goTo(Phase.PASS, swept));

        starts = m.wire("starts", passing.valid().and(adds.get(STARTS_STRETCH)).or(phase.is(Phase.FLUSH)));
        Value place = adds.get(PLACE);
        terms = scaled(Flow.of(taking, passing.valid().or(sweeping).or(starts))
                .with(Stream.DATA, adds.data())
                .with(
                        PLACE,
                        sweeping.choose(
                                word.appendZeros(Integer.numberOfTrailingZeros(lanes))
                                        .resize(place.width())
                                        .asSigned(),
                                place))
                .with(ENABLES, adds.get(ENABLES).onlyIf(phase.is(Phase.PASS)).or(sweeping.repeat(lanes)))
                .with(SumBank.HALVES, sweeping)
                .with(STARTS_STRETCH, starts)
                .next("taken"));
    }

    /** The additions for the banks, which take one in every clock. */
    Flow terms() {
        return terms;
    }

    Value scale() {
        return scale;
    }

    /**
     * Takes the banks' overflows.
     *
     * @param lastPlace that of the whole block, however little of it is in use
     * @param hurried whether stretches may be shorter than the pipeline, so that waiting for each verdict would cost clocks
     */
    void watch(SumBanks.Overflows overflows, Value lastPlace, boolean hurried) {
        Value count = m.reg("overflow_count", Arithmetic.ones(overflows.lanes()));
        Value judges = m.reg("judges", overflows.startsStretch()).init(0);
        Value tolerated = lastPlace.dropLow(Integer.numberOfTrailingZeros(ScaledSums.PLACES_AN_OVERFLOW));
        int width = Math.max(tolerated.width(), count.width()) + 1;
        Signal allowed = m.reg("allowed", width);
        m.when(allowed.top().not(), () -> allowed.set(allowed.minus(count.extend(width))));
        m.when(judges, () -> due.set(allowed.top().and(scale.ne(ScaledSums.LARGEST_SCALE))));
        m.when(renews, () -> {
            allowed.set(tolerated.extend(width));
            due.set(0);
        });

        Value answered = judges.timeless();
        if (hurried) {
            int latency = judges.stage().clocksAfter(taking);
            // An overflow reaches the allowance, and then this flag, two clocks after its count.
            ample.set(m.reg("far_from_limit", allowed.asSigned().ge((latency + 2L) * lanes))
                    .timeless());
            Signal marks = m.reg("marks", Value.bitsFor(latency)).init(0);
            marks.set(marks.plus(starts.extend(marks.width())).minus(answered.extend(marks.width())));
            answered = answered.and(marks.eq(1));
        } else {
            ample.set(Value.FALSE);
        }
        awaited.set(starts.or(awaited.and(answered.not())));
    }

    /** Divides by 2^scale, and rounds a half away from 0. A sweep adds nothing. */
    private Flow scaled(Flow beats) {
        int bits = beats.data().width() / lanes;
        int fraction = ScaledSums.LARGEST_SCALE;
        Vec exact = Vec.split(beats.data().asSigned(), lanes)
                .map(llr -> llr.appendZeros(fraction).asSigned().shiftRight(scale));
        Vec roundsUp = exact.map(term -> term.bit(fraction - 1)
                .and(term.top().not().or(term.asUnsigned().low(fraction - 1).ne(0))));

        Flow shifted = beats.with(
                        Stream.DATA, exact.map(term -> term.dropLow(fraction)).toValue())
                .with(ROUNDS_UP, roundsUp.toValue())
                .next("shifted");
        Value rounded = Value.concat(
                lanes,
                lane -> shifted.data()
                        .slice(lane * bits, bits)
                        .plus(shifted.get(ROUNDS_UP).bit(lane).extend(bits)));
        return shifted.with(
                        Stream.DATA, rounded.onlyIf(shifted.get(SumBank.HALVES).not()))
                .next("rounded");
    }
}
