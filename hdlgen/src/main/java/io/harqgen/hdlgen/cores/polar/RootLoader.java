package io.harqgen.hdlgen.cores.polar;

import io.harqgen.hdlgen.cores.control.SumRam;
import io.harqgen.hdlgen.dsl.Arithmetic;
import io.harqgen.hdlgen.dsl.Circuit;
import io.harqgen.hdlgen.dsl.Signal;
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.stream.Flow;
import io.harqgen.hdlgen.stream.Fork;
import io.harqgen.hdlgen.stream.MultiBuffer;
import io.harqgen.hdlgen.stream.ReadModifyWrite;
import io.harqgen.hdlgen.stream.Serial;
import io.harqgen.hdlgen.stream.Slots;
import io.harqgen.hdlgen.stream.Stream;
import io.harqgen.hdlgen.stream.StreamField;
import io.harqgen.hdlgen.stream.Turns;
import io.harqgen.hdlgen.stream.Walk;
import io.harqgen.model.polar.PolarCode;
import java.util.ArrayList;

/** Undoes the rate matching: adds up the LLRs of each bit of the code word, and hands the sums over as the root of the tree. */
final class RootLoader {
    /** A word of sums belongs to the upper half of the code word. */
    static final StreamField<Value> UPPER = StreamField.flag("upper");

    private static final StreamField<Value> UNLOADS = StreamField.flag("unloads");
    private static final StreamField<Value> KNOWN = StreamField.flag("known");

    /**
     * What each block gives.
     *
     * @param words a value for each lane, with {@link #UPPER} and their {@link MultiBuffer#PLACE} in that half
     * @param heard one beat, whose {@code data} says that some LLR was not 0
     */
    record Loaded(Stream words, Stream heard) {}

    private RootLoader() {}

    /** Takes E signed LLRs for each plan. */
    static Loaded of(Stream plans, Stream llrs, ListShape shape) {
        Circuit m = plans.circuit();
        Value zero = llrs.data().like(0);
        var jobs = new Fork(plans);
        var phases = new ArrayList<Stream>();
        if (shape.code().isUplink()) {
            // The triangle does not say which of a bit's repeats comes first.
            Stream cleared = jobs.branch("clear_job").hold("clear_waiting");
            Stream places = Walk.indices(
                    "clear",
                    cleared,
                    SubBlocks.POSITION,
                    cleared.get(CodePlanner.MASK).onlyIf(cleared.get(CodePlanner.REPEATS)),
                    1);
            phases.add(additions(places, zero, Value.TRUE));
        }
        Stream sent = SentOrder.of(jobs.branch("load_job"), shape.code());
        var copies = new Fork(
                Slots.take("paired", sent, llrs, Value.TRUE, Value.TRUE).slice("llr"));
        Stream paired = copies.branch("to_add");
        Stream listened = copies.branch("listened");
        Value audible = listened.data().ne(0);
        Stream heard = listened.with(Stream.DATA, audible.or(listened.earlierInFrame("heard_earlier", audible)))
                .split(listened.last(), "heard", "not_yet")
                .onlyChosen();
        phases.add(additions(paired, paired.data(), paired.get(SentOrder.FIRST_VISIT)));
        Signal hasRoom = m.wire("has_room", 1);
        Stream unloaded = SubBlocks.located(
                        SubBlocks.everyIndex("unload", jobs.branch("unload_job").hold("unload_waiting")))
                .slice("unloaded")
                .passWhen("admitted", hasRoom);
        Value index = unloaded.get(SubBlocks.INDEX);
        Value half = unloaded.get(CodePlanner.MASK).shiftRight(1);
        phases.replaceAll(phase -> phase.with(UNLOADS, Value.FALSE)
                .with(KNOWN, Value.FALSE)
                .with(UPPER, Value.FALSE)
                .with(SubBlocks.INDEX, index.like(0)));
        phases.add(additions(unloaded, zero, unloaded.get(SubBlocks.UNSENT))
                .with(UNLOADS, Value.TRUE)
                .with(KNOWN, unloaded.get(SubBlocks.UNSENT).and(unloaded.get(CodePlanner.SHORTENS)))
                .with(UPPER, index.and(half.not()).ne(0))
                .with(SubBlocks.INDEX, index.and(half)));
        // A bit is sent at most LONGEST / N times, and N is at least 256 for such a length.
        int repeats = Math.max(
                2,
                Math.min(shape.code().mostLength(), PolarCode.LONGEST)
                                / (shape.code().isUplink() ? 256 : 512)
                        + 1);
        Flow sums = SumRam.of(
                "sums",
                Turns.of("addition", phases).stage("added"),
                Math.max(shape.width(), zero.width() + Value.bitsFor(repeats - 1L)));
        Stream words = Serial.gather(
                "word",
                values(sums.filter(sums.get(UNLOADS)), shape).next("value").toStream("values"),
                shape.lanes());
        hasRoom.set(words.ready());
        return new Loaded(
                words.with(MultiBuffer.PLACE, words.get(SubBlocks.INDEX).dropLow(shape.laneLevel())), heard);
    }

    private static Stream additions(Stream positions, Value llr, Value fresh) {
        return positions
                .keeping()
                .without(Stream.BAD)
                .with(MultiBuffer.PLACE, positions.get(SubBlocks.POSITION))
                .with(Stream.DATA, llr)
                .with(ReadModifyWrite.FRESH, fresh);
    }

    /** Sign and magnitude. A shortened bit is known to be 0. */
    private static Flow values(Flow sums, ListShape shape) {
        Value negative = sums.data().top();
        Flow split = sums.with(Stream.DATA, Value.concat(Arithmetic.negatedIf(sums.data(), negative), negative))
                .next("split");
        Value magnitude = Arithmetic.saturated(split.data().low(sums.data().width()), shape.width() - 1);
        return split.with(
                Stream.DATA,
                Value.concat(
                        magnitude.or(split.get(KNOWN).repeat(magnitude.width())),
                        split.data().top()));
    }
}
