package io.harqgen.hdlgen.cores.turbo;

import io.harqgen.hdlgen.cores.bits.StopSettings;
import io.harqgen.hdlgen.dsl.Circuit;
import io.harqgen.hdlgen.dsl.Signal;
import io.harqgen.hdlgen.dsl.Stage;
import io.harqgen.hdlgen.dsl.StateMachine;
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.stream.Flow;
import io.harqgen.hdlgen.stream.Stream;
import io.harqgen.model.turbo.WindowedDesign;

/** Runs the passes over each block, and decides after each whether to go on. */
final class PassScheduler {
    /** Bits in the count of passes. */
    static final int PASS_BITS = Value.bitsFor(2L * StopSettings.MOST_ITERATIONS);

    private enum State {
        IDLE,
        PREPARE,
        LAUNCH,
        RUN,
        JUDGE,
        DECIDE,
        FINISH
    }

    private final Circuit m;
    private final Stream blocks;
    private final StateMachine<State> state;
    private final Signal number;
    private final Pass pass;
    private final Flow steps;
    private final Stream finished;

    PassScheduler(DecoderShape shape, Stream blocks, PassOutcome outcome) {
        this.blocks = blocks;
        m = blocks.circuit();
        state = m.stateMachine("state", State.IDLE);
        number = m.reg("number", PASS_BITS);
        Signal turn = m.reg("turn", 1).init(0);
        turn.set(turn.not());
        Value starting = m.wire("starting", state.is(State.LAUNCH).and(turn));
        state.in(State.PREPARE, () -> state.goTo(State.LAUNCH, Value.TRUE));
        state.in(State.LAUNCH, () -> state.goTo(State.RUN, turn));
        m.when(state.is(State.IDLE), () -> number.set(0))
                .elseWhen(state.is(State.PREPARE), () -> number.set(number.plus(1)));
        pass = new Pass(
                blocks,
                number,
                m.reg("natural", number.bit(0).not()),
                m.reg("first", number.eq(1)),
                m.reg("first_iteration", number.le(2)),
                m.reg("wary", number.le(WindowedDesign.WARY_PASSES)),
                state.is(State.LAUNCH));
        steps = walked(turn, starting);
        finished = BlockLoader.queued("decoded", judged(outcome), shape);
    }

    Pass pass() {
        return pass;
    }

    /** The steps of each pass, with {@link Steps#TURN}, {@link Steps#OFFSET}, and {@link Steps#OPENING}. */
    Flow steps() {
        return steps;
    }

    /** The job of each decoded block, with {@link TurboDecoderDatapath#PASSES} and {@link TurboDecoderDatapath#OK}. */
    Stream finished() {
        return finished;
    }

    /** A block is begun only while its job will have room to wait, since only then are its decisions' words free. */
    private Stream judged(PassOutcome outcome) {
        Value checked = CrcMonitor.checks(blocks);
        Stream results = Stream.of(m, "finished", state.is(State.FINISH));
        Signal steady = m.reg("steady", WindowedDesign.STEADY_PASSES);
        Signal good = m.reg("good", 1);
        Value lastPass = m.reg(
                "last_pass",
                number.eq(blocks.get(TurboBlock.ITERATIONS).appendZeros(1).resize(PASS_BITS)));
        Value begins = blocks.valid().and(results.ready());
        state.in(State.IDLE, () -> {
            steady.set(0);
            good.set(0);
            state.goTo(State.PREPARE, begins);
            state.goTo(State.FINISH, begins.and(blocks.bad()));
        });
        state.in(State.RUN, () -> state.goTo(State.JUDGE, outcome.done()));
        state.in(State.JUDGE, () -> {
            Value history = Value.concat(outcome.changed().or(pass.first()).not(), steady)
                    .low(steady.width());
            steady.set(history);
            good.set(checked.choose(
                    outcome.holds().and(pass.natural()), history.not().eq(0)));
            state.goTo(State.DECIDE, Value.TRUE);
        });
        state.in(State.DECIDE, () -> {
            state.goTo(State.PREPARE, Value.TRUE);
            state.goTo(State.FINISH, lastPass.or(good.and(blocks.get(TurboBlock.EARLY))));
        });
        state.in(State.FINISH, () -> state.goTo(State.IDLE, Value.TRUE));
        blocks.readyWhen(state.is(State.FINISH));
        m.assertThat(results.ready().or(results.valid().not()), "a finished block has room to wait in");
        return results.with(blocks.fields())
                .with(TurboDecoderDatapath.PASSES, number)
                .with(
                        TurboDecoderDatapath.OK,
                        good.and(checked.or(outcome.tied().not())));
    }

    private Flow walked(Value turn, Value starting) {
        Value lastOffset = blocks.get(TurboBlock.LAST_OFFSET);
        Signal offset = m.reg("offset", lastOffset.width());
        Signal opening = m.reg("opening", 1);
        Signal walking = m.reg("walking", 1).init(0);
        // True in a step's second turn, and so known from its first.
        Value atEnd = m.reg("at_end", offset.eq(lastOffset));
        m.when(turn, () -> {
            offset.set(offset.plus(1).onlyIf(starting.not()));
            opening.set(starting);
            walking.set(starting.or(walking.and(atEnd.not())));
        });
        m.assertThat(
                walking.not().or(lastOffset.eq(m.reg("earlier_last_offset", lastOffset))),
                "a job stands still during a pass");
        return Flow.of(Stage.first(m), walking)
                .with(Steps.TURN, turn)
                .with(Steps.OFFSET, offset)
                .with(Steps.OPENING, opening)
                .next("step");
    }
}
