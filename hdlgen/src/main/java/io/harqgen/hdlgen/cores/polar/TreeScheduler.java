package io.harqgen.hdlgen.cores.polar;

import io.harqgen.hdlgen.dsl.Arithmetic;
import io.harqgen.hdlgen.dsl.Circuit;
import io.harqgen.hdlgen.dsl.Signal;
import io.harqgen.hdlgen.dsl.StateMachine;
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.stream.Fifo;
import io.harqgen.hdlgen.stream.Stream;
import io.harqgen.hdlgen.stream.StreamField;
import java.util.List;

/**
 * Walks the code's tree from one place to the next, and lists the {@link TreeStep}s. It never enters a frozen node. The steps do
 * not depend on the LLRs, so they are queued while the block before is decoded.
 */
final class TreeScheduler {
    private static final int QUEUED_STEPS = 256;
    private static final StreamField<Value> FINAL_PLACE = StreamField.flag("final_place");

    private enum State {
        START,
        LOOK,
        STEP,
        ADVANCE,
        COUNT,
        COMBINE,
        SORT
    }

    private TreeScheduler() {}

    /** The steps for the beats of a {@link PlaceFinder}. */
    static Stream of(Stream indices, ListShape shape) {
        Circuit m = indices.circuit();
        int levels = shape.code().levels();
        Value used = indices.get(PlaceFinder.USED);
        Value isFinal = indices.tally("earlier_places", used.extend(levels)).eq(indices.get(CodePlanner.TOP_RANK));
        Stream places = indices.with(FINAL_PLACE, isFinal)
                .split(used, "in_use", "frozen")
                .onlyChosen()
                .stage("next_place")
                .hold("place");

        StateMachine<State> state = m.stateMachine("state", State.START);
        // The child in hand: its first index, its size less one, and that of the child before it.
        Signal index = m.reg("index", levels);
        Signal span = m.reg("span", levels - 1);
        Signal earlierSpan = m.reg("earlier_span", levels - 1);
        Signal right = m.reg("is_right", 1).init(0);
        Signal hasSplit = m.reg("has_split", 1).init(0);
        Value rootSpan = places.get(CodePlanner.MASK).dropLow(1);
        Value holdsPlace = m.reg(
                "holds_place",
                places.get(SubBlocks.INDEX)
                        .xor(index)
                        .and(span.extend(levels).not())
                        .eq(0));
        Value fromRoot = m.reg("from_root", span.eq(rootSpan));
        Value terms = m.reg(
                "terms",
                Arithmetic.ones(span.and(earlierSpan.not()).extend(levels).dropLow(PolarShape.WORD_LEVEL)));

        Value stepping = state.is(State.STEP);
        Value descends = stepping.and(holdsPlace).and(span.bit(0));
        Value decides = stepping.and(holdsPlace).and(span.bit(0).not());
        // Until the first place there is one path, and a cost changes nothing.
        Value pays = stepping.and(holdsPlace.not()).and(shape.hasList() ? hasSplit : Value.FALSE);
        Stream steps = Stream.of(
                m,
                "step",
                Arithmetic.any(List.of(descends, decides, pays, state.is(State.COMBINE), state.is(State.SORT))));
        Value moves = steps.ready();
        places.readyWhen(decides.and(moves));

        state.in(State.START, () -> {
            index.set(0);
            span.set(rootSpan);
            right.set(0);
            hasSplit.set(0);
            state.goTo(State.LOOK, places.valid());
        });
        state.in(State.LOOK, () -> state.goTo(State.STEP, places.valid()));
        state.in(
                State.STEP,
                () -> m.when(moves, () -> {
                    state.goTo(State.ADVANCE, Value.TRUE);
                    state.goTo(State.LOOK, descends);
                    state.goTo(State.SORT, decides.and(places.get(FINAL_PLACE)));
                    hasSplit.set(hasSplit.or(decides));
                    m.when(descends, () -> {
                        span.set(span.shiftRight(1));
                        right.set(0);
                    });
                }));
        // The next child is the right one of the lowest node that is not yet finished.
        Value lastIndex = m.wire("last_index", index.or(span.extend(levels)));
        Value finished = m.wire(
                "finished",
                Value.concat(levels - 1, bit -> lastIndex.low(bit + 1).not().eq(0)));
        state.in(State.ADVANCE, () -> {
            index.set(lastIndex.plus(1));
            span.set(finished);
            earlierSpan.set(span);
            right.set(1);
            state.goTo(State.LOOK, Value.TRUE);
            state.goTo(State.COUNT, finished.bit(PolarShape.WORD_LEVEL - 1));
        });
        state.in(State.COUNT, () -> state.goTo(State.COMBINE, Value.TRUE));
        state.in(State.COMBINE, () -> state.goTo(State.LOOK, moves));
        state.in(State.SORT, () -> state.goTo(State.START, moves));

        Stream listed = steps.with(TreeStep.DESCENDS, descends)
                .with(TreeStep.DECIDES, decides)
                .with(TreeStep.PAYS, pays)
                .with(TreeStep.COMBINES, state.is(State.COMBINE))
                .with(TreeStep.SORTS, state.is(State.SORT))
                .with(TreeStep.SPAN, span)
                .with(TreeStep.OFFSET, index.low(PolarShape.WORD_LEVEL))
                .with(TreeStep.RIGHT, right)
                .with(TreeStep.FROM_ROOT, fromRoot.and(stepping))
                .with(TreeStep.TERMS, terms.onlyIf(state.is(State.COMBINE)))
                .with(PlaceFinder.PARITY, places.get(PlaceFinder.PARITY).and(decides))
                .with(
                        PlaceFinder.CHECK,
                        places.get(PlaceFinder.CHECK)
                                .onlyIf(Value.of(shape.code().isUplink()).and(decides)));
        return Fifo.of("steps", listed.hold("listed"), QUEUED_STEPS);
    }
}
