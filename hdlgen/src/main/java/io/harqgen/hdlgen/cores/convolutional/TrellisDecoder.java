package io.harqgen.hdlgen.cores.convolutional;

import io.harqgen.hdlgen.dsl.Circuit;
import io.harqgen.hdlgen.dsl.Signal;
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.dsl.Vec;
import io.harqgen.hdlgen.stream.Flow;
import io.harqgen.hdlgen.stream.Fork;
import io.harqgen.hdlgen.stream.JobQueue;
import io.harqgen.hdlgen.stream.MultiBuffer;
import io.harqgen.hdlgen.stream.Serial;
import io.harqgen.hdlgen.stream.Stream;
import io.harqgen.hdlgen.stream.StreamField;
import io.harqgen.hdlgen.stream.Walk;
import io.harqgen.model.convolutional.TerminatedCode;

/**
 * The Viterbi decoder. Four blocks can be under way: one each is loaded, run forwards, traced back and given out.
 * {@code docs/viterbi.md} explains it.
 */
public final class TrellisDecoder {
    /** Of a write: a 1 for each of the step's soft values that it stores. */
    public static final StreamField<Value> STORES = StreamField.bits("stores");
    /** Of a block's last write: the number of its last step, the tail included. */
    public static final StreamField<Value> TOP_STEP = StreamField.bits("top_step");

    /** The step of the block that a beat belongs to. */
    private static final StreamField<Value> STEP = StreamField.bits("step_number");
    /** Where its decisions are stored; negative in the lead-in. */
    private static final StreamField<Value> ROW = StreamField.bits("decision_row");

    private final Circuit m;
    private final TrellisShape shape;
    private final int rows;

    private TrellisDecoder(Circuit m, TrellisShape shape) {
        this.m = m;
        this.shape = shape;
        rows = shape.mostSteps() + shape.code().leadOut();
    }

    /**
     * The bits of each block, one a beat, with the fields of its last write.
     *
     * @param writes soft values side by side in {@code data}, for the step at their {@link MultiBuffer#PLACE}, in any order
     */
    public static Stream of(Stream writes, TrellisShape shape) {
        return writes.circuit()
                .module(
                        "viterbi",
                        "The Viterbi decoder.",
                        () -> new TrellisDecoder(writes.circuit(), shape).decoded(writes));
    }

    /** A buffer for such writes: some reads with the soft values of their step, one delay later. */
    public static Stream values(String name, Stream writes, Stream reads, TrellisShape shape, int banks) {
        var buffer = new MultiBuffer(name, writes.without(Stream.BAD), reads, banks);
        Vec values = Vec.split(writes.data(), shape.code().outputs());
        Value word = Value.concat(
                values.size(),
                output -> buffer.memory(
                        "ram" + output,
                        shape.mostSteps(),
                        writes.get(MultiBuffer.PLACE),
                        values.get(output),
                        writes.get(STORES).bit(output),
                        reads.get(MultiBuffer.PLACE)));
        return buffer.out().with(Stream.DATA, word);
    }

    private Stream decoded(Stream writes) {
        var copies = new Fork(writes);
        Stream ends = copies.branch("block_end");
        var jobs = new Fork(ends.split(ends.last(), "loaded", "loading")
                .onlyChosen()
                .without(Stream.DATA, MultiBuffer.ADDRESS)
                .hold("job"));
        // The forward pass cannot wait, so it starts only once a bank for its decisions is sure to be free.
        Signal banksInUse = m.reg("banks_in_use", 2).init(0);
        Stream admitted =
                jobs.branch("forward_job").passWhen("admitted", banksInUse.top().not());
        Flow values = Flow.of(values("values", copies.branch("stored"), forwards(admitted), shape, 2)
                .delay("fetched_values"));
        Flow decided = m.module("units", "Adds, compares and selects.", () -> TrellisUnits.of(values, shape));

        Stream lateJobs = JobQueue.of("late", jobs.branch("late_job"), 2);
        // One block may wait for the output after its trace, while two more fill the banks.
        Stream finalSteps = JobQueue.of(
                "ended", decided.filter(decided.last()).toStream("final_step").only(STEP), 3);
        var finalJobs = new Fork(lateJobs.join("traced_job", finalSteps));
        Stream reads = backwards(finalJobs.branch("trace_job"));
        Stream stores = decided.filter(decided.get(ROW).top().not())
                .toStream("decisions")
                .without(Stream.BAD);
        Stream words = MultiBuffer.of("decisions", addressed(stores), addressed(reads), rows * shape.turns(), 2)
                .delay("fetched");
        banksInUse.set(banksInUse
                .plus(admitted.fire().extend(2))
                .minus(reads.fire().and(reads.last()).extend(2)));

        Stream outJobs = finalJobs.branch("out_job").hold("out_waiting");
        Stream places = Walk.indices(
                "out",
                outJobs,
                MultiBuffer.PLACE,
                outJobs.get(TOP_STEP).minus(shape.code().tail()),
                1);
        return MultiBuffer.of("bits", traced(words), places, shape.mostSteps(), 2)
                .slice("bit");
    }

    /** One step that clears the metrics, and then round the block from its first step. */
    private Stream forwards(Stream jobs) {
        TerminatedCode code = shape.code();
        int width = Value.bitsFor(rows) + 1;
        var walk = new Walk(
                "forwards",
                jobs.with(
                                ROW,
                                jobs.get(TOP_STEP)
                                        .extend(width)
                                        .plus(code.leadOut())
                                        .minus(1))
                        .hold("sized"));
        Signal row =
                walk.reg("row", Value.signedConstant(-1L - code.leadIn(), width).asUnsigned());
        Signal step = walk.reg("step", jobs.get(TOP_STEP).like(0));
        Signal clears = walk.reg("clears", Value.TRUE);
        Signal early = walk.reg(
                "early", Value.constant(code.isTailBiting() ? 0 : (2L << shape.memory()) - 1, shape.memory() + 1));
        walk.eachStep(() -> {
            row.set(row.plus(1));
            step.set(step.plus(1).onlyIf(clears.or(step.eq(walk.get(TOP_STEP))).not()));
            clears.set(0);
            early.set(early.shiftRight(1));
        });
        Stream steps = walk.until(Value.FALSE, row.eq(walk.get(ROW)))
                .with(ROW, row)
                .with(STEP, step)
                .with(TrellisUnits.CLEARS, clears)
                .with(TrellisUnits.FORCED, code.isTailBiting() ? Value.FALSE : early.bit(0));
        return inTurns("forward", steps).with(MultiBuffer.PLACE, step);
    }

    private Stream backwards(Stream jobs) {
        var walk = new Walk("backwards", jobs);
        Signal row = walk.reg(
                "row",
                jobs.get(TOP_STEP)
                        .extend(Value.bitsFor(rows) + 1)
                        .plus(shape.code().leadOut()));
        Signal step = walk.reg("step", jobs.get(STEP));
        walk.eachStep(() -> {
            row.set(row.minus(1));
            step.set(step.eq(0).choose(walk.get(TOP_STEP), step.minus(1)));
        });
        return inTurns(
                        "backward",
                        walk.until(Value.FALSE, row.eq(1)).with(ROW, row).with(STEP, step))
                .without(Stream.BAD)
                .slice("read");
    }

    private Stream inTurns(String name, Stream steps) {
        return m.scope(name, () -> Serial.repeat(TrellisUnits.TURN, steps, shape.turns()));
    }

    private Stream addressed(Stream beats) {
        Value row = beats.get(ROW).low(Value.bitsFor(rows));
        return beats.with(
                MultiBuffer.PLACE, shape.turns() == 1 ? row : Value.concat(beats.get(TrellisUnits.TURN), row));
    }

    /**
     * Follows the decisions back from state 0. It reads every turn, so that no address depends on the state. The bits of the lead-out are
     * written too, and then overwritten by better ones.
     */
    private Stream traced(Stream words) {
        Signal state = m.reg("state", shape.memory()).init(0);
        Signal found = m.reg("found", 1).init(0);
        int low = shape.laneLevel() - 1;
        Value turn = words.get(TrellisUnits.TURN);
        Value own = Vec.split(words.data(), shape.lanes())
                .get(Value.concat(low + 1, bit -> bit < low ? state.bit(bit) : state.top()));
        Value decision = shape.turns() == 1
                ? own
                : turn.eq(state.slice(low, turn.width())).choose(own, found);
        Value endsStep = turn.eq(shape.turns() - 1L);
        m.when(words.fire(), () -> {
            found.set(decision);
            m.when(
                    endsStep,
                    () -> state.set(Value.concat(decision, state)
                            .low(shape.memory())
                            .onlyIf(words.last().not())));
        });
        return words.filter(endsStep).with(Stream.DATA, state.top()).with(MultiBuffer.PLACE, words.get(STEP));
    }
}
