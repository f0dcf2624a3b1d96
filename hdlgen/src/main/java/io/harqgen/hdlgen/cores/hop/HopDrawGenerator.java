package io.harqgen.hdlgen.cores.hop;

import io.harqgen.hdlgen.dsl.Arithmetic;
import io.harqgen.hdlgen.dsl.Circuit;
import io.harqgen.hdlgen.dsl.Signal;
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.stream.Stream;
import io.harqgen.hdlgen.stream.StreamField;
import io.harqgen.model.hop.HopPermutation;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** The random half of the shuffle: for i from m - 1 down to 0, the position x that is exchanged with i. */
final class HopDrawGenerator {
    /** The position that is exchanged with i. */
    static final StreamField<Value> X = StreamField.bits("x");

    private static final StreamField<Value> I = StreamField.bits("i");
    private static final StreamField<Value> OVER = StreamField.flag("over");

    private HopDrawGenerator() {}

    /** Beats with {@link #X}, one for each draw that is kept, for each job with {@code seed} and {@code top} = m - 1. */
    static Stream of(Stream jobs, List<Integer> taps) {
        Circuit m = jobs.circuit();
        Value top = jobs.get(SuperframePlanner.TOP_BLOCK);
        int width = top.width();
        Signal busy = m.reg("busy", 1).init(0);
        // The register holds the seed at first, and a draw from its first step on.
        Signal drawn = m.reg("drawn", 1).init(0);
        Signal register = m.reg("pn", HopPermutation.SEED_BITS);
        Signal stride = m.reg("stride", Value.bitsFor(width));
        // Inverted, so that the comparison with a draw is a bare carry chain between registers.
        Signal notI = m.reg("not_i", width);
        Value i = m.wire("i", notI.not());
        // Ones up to the highest bit of i. The register follows a clock late, so that it does not wait for the
        // comparison.
        Signal lateMask = m.reg("late_mask", width);
        Signal narrowed = m.reg("narrowed", 1);
        Value mask = m.wire("mask", narrowed.choose(lateMask.shiftRight(1), lateMask));
        Signal misses = m.reg("misses", Value.bitsFor(HopPermutation.MAX_DRAWS - 1));
        // The draw under the mask of the step before. If that has narrowed since, i is all ones and no draw can miss.
        Signal candidate = m.reg("candidate", width);
        Signal mayMiss = m.reg("may_miss", 1);

        // The carry out of the low bits says that the candidate is above i, and the top bit lets it through.
        Value excess = m.wire(
                "excess", Value.concat(candidate, mayMiss).extend(width + 2).plus(notI.extend(width + 2)));
        Value kept = m.wire("kept", drawn.and(excess.top().not()));
        Stream draws = Stream.of(m, "draw", kept);
        Value stepped = advanced(m, register, taps, stride, width);
        Value narrows = m.wire("narrows", i.and(mask.shiftRight(1)).eq(0));
        Value topMask =
                m.wire("top_mask", Value.concat(width, bit -> top.dropLow(bit).ne(0)));

        jobs.readyWhen(busy.not());
        m.when(busy.not(), () -> {
                    busy.set(jobs.valid());
                    register.set(jobs.get(HopSeedGenerator.SEED));
                    stride.set(Arithmetic.highestBit(top.appendZeros(1)));
                    notI.set(top.not());
                    lateMask.set(topMask);
                    narrowed.set(0);
                    misses.set(0);
                })
                .elseWhen(draws.ready(), () -> {
                    Value ends = drawn.and(mask.bit(0).not());
                    busy.set(ends.not());
                    drawn.set(ends.not());
                    register.set(stepped);
                    candidate.set(stepped.low(width).and(mask));
                    lateMask.set(mask);
                    narrowed.set(kept.and(narrows));
                    mayMiss.set(kept.choose(narrows.not(), misses.ne(HopPermutation.MAX_DRAWS - 2)));
                    misses.set(misses.plus(1).onlyIf(drawn.and(excess.top())));
                    m.when(kept, () -> notI.set(notI.plus(1)));
                });

        Value x = m.wire("x", register.low(width).and(mask));
        Value over = m.wire("over", candidate.gt(i).and(narrowed.not()));
        Stream picked = draws.with(X, x).with(I, i).with(OVER, over).delay("picked");
        return picked.with(X, picked.get(X).minus(picked.get(I).onlyIf(picked.get(OVER))))
                .only(X)
                .delay("folded");
    }

    /** The register {@code stride} clocks on: a window on its bits and the {@code most} that would enter next. */
    private static Value advanced(Circuit m, Value register, List<Integer> taps, Value stride, int most) {
        // Each bit as the set of present bits whose XOR it is, so that no feedback bit waits for another.
        var history = new ArrayList<>(
                IntStream.range(0, register.width()).mapToObj(bit -> 1 << bit).toList());
        for (int clock = 0; clock < most; clock++) {
            history.add(0, taps.stream().map(tap -> history.get(tap - 1)).reduce(0, (a, b) -> a ^ b));
        }
        Value entering = m.wire(
                "entering",
                Value.concat(
                        most,
                        bit -> IntStream.range(0, register.width())
                                .filter(source -> (history.get(bit) >> source & 1) == 1)
                                .mapToObj(register::bit)
                                .reduce(Value.FALSE, Value::xor)));
        Value window = Value.concat(entering, register);
        for (int bit = stride.width() - 1; bit >= 0; bit--) {
            // Only the bits that the remaining, shorter steps can still reach are kept.
            int kept = Math.min(window.width(), register.width() + (1 << bit) - 1);
            Value moved = window.appendZeros(1 << bit).slice(window.width() - kept, kept);
            window = m.wire("window" + bit, stride.bit(bit).choose(moved, window.dropLow(window.width() - kept)));
        }
        return window;
    }
}
