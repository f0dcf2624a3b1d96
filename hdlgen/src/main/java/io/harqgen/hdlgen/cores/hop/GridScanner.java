package io.harqgen.hdlgen.cores.hop;

import static io.harqgen.hdlgen.cores.hop.FrameCounter.FINAL_FORWARD;
import static io.harqgen.hdlgen.cores.hop.FrameCounter.FIRST;
import static io.harqgen.hdlgen.cores.hop.FrameCounter.FORWARD;
import static io.harqgen.hdlgen.cores.hop.FrameCounter.FORWARD_NEXT;
import static io.harqgen.hdlgen.cores.hop.SuperframePlanner.EDGE;
import static io.harqgen.hdlgen.cores.hop.SuperframePlanner.PREAMBLE;
import static io.harqgen.hdlgen.cores.hop.SuperframePlanner.TOP_SUBCARRIER;

import io.harqgen.hdlgen.dsl.Signal;
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.stream.MultiBuffer;
import io.harqgen.hdlgen.stream.Stream;
import io.harqgen.hdlgen.stream.StreamField;
import io.harqgen.hdlgen.stream.Walk;

/**
 * Goes through every subcarrier of every symbol. Each forward symbol has a turn at a bank of the symbol buffer, and the
 * empty symbols share a neighbour's turn.
 */
final class GridScanner {
    /** A port lies on this subcarrier. */
    static final StreamField<Value> OCCUPIED = StreamField.flag("occupied");

    /** The bank is handed over after this subcarrier. */
    static final StreamField<Value> TURN_ENDS = StreamField.flag("turn_ends");

    private static final StreamField<Value> FINAL_FRAME = StreamField.flag("final_frame");
    private static final StreamField<Value> FINAL_SYMBOL = StreamField.flag("final_symbol");

    private static final StreamField<Value> TOP_OCCUPIED = StreamField.bits("top_occupied");
    private static final StreamField<Value> LOW_GUARD = StreamField.flag("low_guard");
    private static final StreamField<Value> HIGH_GUARD = StreamField.flag("high_guard");

    /** Whose turn a reverse run shares. An empty preamble has that of the first forward symbol, and a final run the last's. */
    enum ReverseRun {
        /** For a grid that is sent: its zeros do not wait for later words. */
        WITH_SYMBOL_BEFORE,
        /** For a grid that is received: earlier words do not wait for it to pass. */
        WITH_SYMBOL_AFTER
    }

    private GridScanner() {}

    /** A beat for each word of a plan's grid, with the fields above, the subcarrier as its address, last and bad. */
    static Stream of(Stream plans, ReverseRun sharing, boolean preambleHasWords) {
        Stream symbols = symbols(FrameCounter.of("grid_frames", plans), sharing, preambleHasWords);
        Value top = symbols.get(TOP_SUBCARRIER);
        Stream jobs = symbols.with(TOP_OCCUPIED, top.minus(symbols.get(EDGE)));
        Stream words = Walk.indices("subcarriers", jobs, MultiBuffer.PLACE, top, 1);
        Value subcarrier = words.get(MultiBuffer.PLACE);
        Stream compared = words.with(LOW_GUARD, subcarrier.lt(words.get(EDGE)))
                .with(HIGH_GUARD, subcarrier.gt(words.get(TOP_OCCUPIED)))
                .with(TURN_ENDS, words.last().and(words.get(TURN_ENDS)))
                .with(Stream.LAST, words.last().and(words.get(FINAL_SYMBOL)))
                .stage("compared");
        Value guard = compared.get(LOW_GUARD).or(compared.get(HIGH_GUARD));
        return compared.with(OCCUPIED, compared.get(FORWARD).and(guard.not()))
                .only(MultiBuffer.ADDRESS, OCCUPIED.name(), TURN_ENDS.name(), Stream.LAST, Stream.BAD)
                .slice("cell");
    }

    /** A beat for each symbol. The preamble is counted as a front part of the first frame. */
    private static Stream symbols(Stream frames, ReverseRun sharing, boolean preambleHasWords) {
        var walk = new Walk("symbols", frames.with(FINAL_FRAME, frames.last()));
        Value preamble = frames.get(PREAMBLE);
        Value hasPreamble = frames.get(FIRST).and(preamble.ne(0));
        Signal inPreamble = walk.reg("in_preamble", hasPreamble);
        Signal preambleLeft = walk.reg("preamble_left", preamble);
        Signal left = walk.reg("left", frames.get(FrameCounter.FRAME_SYMBOLS));
        Value preambleEnds = preambleLeft.eq(1);
        walk.eachStep(() -> {
            inPreamble.set(inPreamble.and(preambleEnds.not()));
            preambleLeft.set(preambleLeft.minus(1));
            left.set(inPreamble.choose(left, left.minus(1)));
        });
        Stream symbols = walk.until(
                hasPreamble
                        .not()
                        .and(frames.get(FrameCounter.FRAME_SYMBOLS).dropLow(1).eq(0)),
                inPreamble.choose(preambleEnds.and(left.eq(1)), left.eq(2)));

        // The first frame is a forward one, so a preamble with words simply counts as more of it.
        Value forward =
                preambleHasWords ? symbols.get(FORWARD) : symbols.get(FORWARD).and(inPreamble.not());
        Value frameEnds = symbols.last();
        Value finalSymbol = frameEnds.and(symbols.get(FINAL_FRAME));
        Value turnEnds = sharing == ReverseRun.WITH_SYMBOL_BEFORE
                ? frameEnds.choose(symbols.get(FORWARD_NEXT), forward)
                : forward.and(frameEnds.and(symbols.get(FINAL_FORWARD)).not());
        return symbols.with(FORWARD, forward)
                .with(FINAL_SYMBOL, finalSymbol)
                .with(TURN_ENDS, turnEnds.or(finalSymbol))
                .hold("symbol");
    }
}
