package io.harqgen.hdlgen.cores.ldpc.decoder;

import io.harqgen.hdlgen.dsl.Circuit;
import io.harqgen.hdlgen.dsl.Stage;
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.dsl.Vec;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Rotates the first P lanes of a word, for any P, at little more than the cost of a rotator for one P. Lanes from P up
 * hold junk.
 *
 * <p>The result is made in <i>windows</i> of q lanes. A window's lanes are neighbours in the word too, so they all differ
 * modulo q: each is picked from the few with its remainder, and then the window is rotated by itself. That fails only in
 * the window where lane 0 follows lane P - 1. Its upper part comes from a shifter for the word's first q lanes.
 *
 * @param moves the enable of every register
 */
record LaneRotator(Circuit m, Value moves) {
    private static final int WINDOWS = 4;

    /** From one rotation to another. Lane i in rotation r is lane (i + r) mod P in rotation 0, and r runs from 0 to P. */
    static Value turn(Value wanted, Value stored) {
        return wanted.extend(wanted.width() + 1)
                .minus(stored.extend(wanted.width() + 1))
                .asSigned();
    }

    /**
     * The first lanes of a word after a {@link #turn}. The word is needed three stages after that. Put a register behind
     * the result.
     *
     * @param lanes P
     */
    Value of(Vec word, int outputs, Value signedTurn, Value lanes) {
        int bits = Math.min(LdpcShape.bitsBelow((word.size() - 1) / WINDOWS + 1), LdpcShape.bitsBelow(outputs));
        int size = 1 << bits;
        int width = Math.max(Math.max(lanes.width(), signedTurn.width() - 1), bits + 1);
        Value turn = signedTurn.extend(width + 1).asUnsigned();
        Value isNegative = turn.top();
        Value all = lanes.extend(width);
        // The lanes move down by one of these, or up by the other, which is P less the first.
        Value down = next("down", turn.low(width).plus(all.onlyIf(isNegative)));
        Value up = next("up", all.onlyIf(isNegative.not()).minus(turn.low(width)));
        Value wrappedDown = next("wrapped_down", turn.low(width).minus(all.onlyIf(isNegative.not())));

        Stage picking = Stage.latest(down.stage().later(2), word.get(0).stage());
        Vec source = Vec.split(at(picking, "word", word.toValue()), word.size());
        Value seam = at(picking, "seam", up);
        Vec windows = Vec.of(
                (outputs - 1) / size + 1,
                window -> m.scope("window" + window, () -> {
                    Value offset = up.dropLow(bits).lt(window).choose(wrappedDown, down);
                    return window(source, bits, window, next("offset", offset));
                }));
        Value head = head(source, bits, seam);

        Stage merging = Stage.latest(windows.get(0).stage(), head.stage());
        Value place = at(merging.earlier(1), "place", up);
        Value fromHead = next(
                "from_head",
                Value.concat(
                        outputs,
                        lane -> place.dropLow(bits)
                                .eq(lane / size)
                                .and(place.low(bits).le(lane % size))));
        Vec usual = Vec.split(at(merging, "windows", windows.toValue()), windows.size() * size);
        Vec wrapped = Vec.split(at(merging, "head", head), size);
        return Value.concat(outputs, lane -> fromHead.bit(lane).choose(wrapped.get(lane % size), usual.get(lane)));
    }

    /** The lanes from {@code offset} after a window's own on. */
    private Value window(Vec word, int bits, int window, Value offset) {
        int size = 1 << bits;
        Stage picking = word.get(0).stage();
        Value fine = offset.low(bits);
        int choiceBits = LdpcShape.bitsBelow((word.size() - 1) / size + 1);
        Value coarse = offset.dropLow(bits).resize(choiceBits).plus(window);
        Value later = coarse.plus(1);
        Vec choices = Vec.split(
                at(picking, "choices", Value.concat(size, lane -> fine.gt(lane).choose(later, coarse))), size);
        Value lanes =
                next("picked", Value.concat(size, lane -> choices.get(lane).select(candidates(word, size, lane))));
        Value distance = fine;
        int width = word.get(0).width();
        for (int bit = 0; bit < bits; bit++) {
            distance = at(lanes.stage(), "distance" + bit, distance);
            Value turned = distance.bit(bit).choose(lanes.rotateRight(width << bit), lanes);
            lanes = (bit + 1) % LaneShifter.BITS_A_STEP == 0
                    ? next("turned" + bit, turned)
                    : m.wire("turned" + bit, turned);
        }
        return lanes;
    }

    private static List<Value> candidates(Vec word, int size, int lane) {
        return IntStream.iterate(lane % word.size(), source -> source < word.size(), source -> source + size)
                .mapToObj(word::get)
                .toList();
    }

    /** The word's first lanes, moved up to where the seam lies in its window. */
    private Value head(Vec word, int bits, Value seam) {
        int size = 1 << bits;
        Value lanes = Value.concat(size, lane -> word.get(lane % word.size()));
        Value distance = seam.low(bits);
        for (int step = 0; step < LaneShifter.steps(size); step++) {
            distance = at(lanes.stage(), "lift" + step, distance);
            lanes = next("lifted" + step, LaneShifter.shifted(Vec.split(lanes, size), distance, step));
        }
        return lanes;
    }

    private Value next(String name, Value value) {
        return value.stage().later(1).own(m.reg(name, value.timeless(), moves));
    }

    private Value at(Stage stage, String name, Value value) {
        int clocks = stage.clocksAfter(value.stage());
        Value waiting = value;
        for (int step = 1; step <= clocks; step++) {
            waiting = next(clocks == 1 ? name : name + step, waiting);
        }
        return waiting;
    }
}
