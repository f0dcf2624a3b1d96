package io.harqgen.hdlgen.cores.polar;

import io.harqgen.hdlgen.dsl.Arithmetic;
import io.harqgen.hdlgen.dsl.Circuit;
import io.harqgen.hdlgen.dsl.Signal;
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.dsl.Vec;
import io.harqgen.hdlgen.stream.Serial;
import io.harqgen.hdlgen.stream.Stream;
import io.harqgen.hdlgen.stream.StreamField;
import java.util.function.IntFunction;

/** Cuts each {@link TreeStep} into beats, and holds back the next step until the results that it needs are stored. */
final class StepPacer {
    /** The idle clocks between the beat that makes a word and one that reads it. */
    private static final int LOOP = 3;

    private static final StreamField<Value> TOP_WORD = StreamField.bits("top_word");
    private static final StreamField<Value> TOP_TERM = StreamField.bits("top_term");
    private static final StreamField<Value> TERM = StreamField.bits("term");
    /** The idle clocks after a step, a {@link Thermometer}. */
    private static final StreamField<Value> PAUSE = StreamField.bits("pause");

    private StepPacer() {}

    /** The beats, with {@code last} on that of the sort. They pass only while {@code open} holds. */
    static Stream of(Stream queued, Value open, ListShape shape) {
        Circuit m = queued.circuit();
        Stream steps = sized(queued.stage("fetched"), shape)
                .with(Stream.LAST, Value.TRUE)
                .slice("sized");
        Stream words =
                Serial.repeatUpTo(TreeStep.WORD, steps, steps.get(TOP_WORD)).stage("words");
        Stream terms = Serial.repeatUpTo(TERM, words, words.get(TOP_TERM));
        Value span = terms.get(TreeStep.SPAN);
        Value term = terms.get(TERM);
        Stream beats = terms.with(
                        TreeStep.SOURCE_SPAN,
                        terms.get(TreeStep.COMBINES)
                                .choose(
                                        span.shiftRight(1).shiftRight(term),
                                        Thermometer.doubled(span).low(span.width())))
                .with(TreeStep.HAS_TERM, terms.get(TreeStep.TERMS).ne(0))
                .with(TreeStep.FIRST_TERM, term.eq(0))
                .with(TreeStep.ENDS_STEP, terms.last())
                .with(Stream.LAST, terms.get(TreeStep.SORTS))
                .slice("beat");
        Signal pause = m.reg("pause", beats.get(PAUSE).width()).init(0);
        Stream paced = beats.passWhen("paced", pause.bit(0).not().and(open));
        pause.set(pause.shiftRight(1).or(beats.get(PAUSE).onlyIf(paced.fire().and(beats.get(TreeStep.ENDS_STEP)))));
        return paced;
    }

    /** The idle clocks after a step that stores some words of values. Its child's first beat needs the first of each half. */
    static int afterValues(int words) {
        return Math.max(0, LOOP - Math.max(0, words / 2 - 1));
    }

    /** The same after one that stores some words of bits. */
    static int afterBits(int words) {
        return Math.max(0, LOOP + 1 - words);
    }

    /** The same after a cost, which must be in the metrics before the next place is decided. */
    static int afterCost(int span, ListShape shape) {
        return span == 0 ? shape.laneLevel() : 0;
    }

    /** The same after a decision, or the sort. */
    static int afterDecision(ListShape shape) {
        return shape.hasList() ? 8 : 2;
    }

    private static Stream sized(Stream steps, ListShape shape) {
        Value span = steps.get(TreeStep.SPAN);
        Value combines = steps.get(TreeStep.COMBINES);
        Value terms = steps.get(TreeStep.TERMS);
        int width = Math.max(LOOP, afterDecision(shape));
        IntFunction<Value> idle = clocks -> Value.constant((1L << clocks) - 1, width);
        Value size = Thermometer.power(span);
        Value pause = Vec.of(
                        Arithmetic.picked(size, level -> idle.apply(afterValues((1 << level) / shape.lanes())))
                                .onlyIf(steps.get(TreeStep.DESCENDS)),
                        Arithmetic.picked(
                                        size.dropLow(PolarShape.WORD_LEVEL), level -> idle.apply(afterBits(1 << level)))
                                .onlyIf(combines),
                        span.bit(0)
                                .choose(idle.apply(afterCost(1, shape)), idle.apply(afterCost(0, shape)))
                                .onlyIf(steps.get(TreeStep.PAYS)),
                        idle.apply(afterDecision(shape))
                                .onlyIf(steps.get(TreeStep.DECIDES).or(steps.get(TreeStep.SORTS))))
                .reduce(Value::or);
        Value topWord = combines.choose(span.shiftRight(PolarShape.WORD_LEVEL), span.shiftRight(shape.laneLevel()));
        return steps.with(PAUSE, pause)
                .with(TOP_WORD, topWord.low(span.width() - shape.laneLevel()))
                .with(TOP_TERM, terms.minus(1).onlyIf(terms.ne(0)));
    }
}
