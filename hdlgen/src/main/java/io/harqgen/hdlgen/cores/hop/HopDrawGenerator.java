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
    static final StreamField<Value> X = StreamField.of("x");

    private HopDrawGenerator() {}

    /** Beats with {@link #X}, one for each draw that is kept, for each job with {@code seed} and {@code top} = m - 1. */
    static Stream of(Stream jobs, List<Integer> taps) {
        Circuit m = jobs.circuit();
        Value top = jobs.get("top");
        int width = top.width();
        Signal busy = m.reg("busy", 1).init(0);
        // The register holds the seed at first, and a draw from its first step on.
        Signal drawn = m.reg("drawn", 1).init(0);
        Signal register = m.reg("pn", HopPermutation.SEED_BITS);
        Signal stride = m.reg("stride", Value.bitsFor(width));
        Signal i = m.reg("i", width);
        // Ones up to the highest bit of i.
        Signal mask = m.reg("mask", width);
        Signal misses = m.reg("misses", Value.bitsFor(HopPermutation.MAX_DRAWS - 1));

        Value x = m.wire("x", register.low(width).and(mask));
        Value over = m.wire("over", x.gt(i));
        Value kept = m.wire("kept", over.not().or(misses.eq(HopPermutation.MAX_DRAWS - 1)));
        Stream draws = Stream.of(m, "draw", drawn.and(kept));
        Value stepped = advanced(m, register, taps, stride, width);
        Value halfMask = mask.extend(width + 1).dropLow(1);
        Value topMask =
                m.wire("top_mask", Value.concat(width, bit -> top.dropLow(bit).ne(0)));

        jobs.readyWhen(busy.not());
        m.when(busy.not(), () -> {
                    busy.set(jobs.valid());
                    register.set(jobs.get("seed"));
                    stride.set(Arithmetic.highestBit(top.appendZeros(1)));
                    i.set(top);
                    mask.set(topMask);
                    misses.set(0);
                })
                .elseWhen(draws.ready(), () -> {
                    register.set(stepped);
                    drawn.set(1);
                    m.when(drawn.and(kept), () -> {
                                misses.set(0);
                                i.set(i.minus(1));
                                m.when(i.and(halfMask).eq(0), () -> mask.set(halfMask));
                                m.when(mask.bit(0).not(), () -> {
                                    busy.set(0);
                                    drawn.set(0);
                                });
                            })
                            .elseWhen(drawn, () -> misses.set(misses.plus(1)));
                });

        Stream picked = draws.with(X, x).with("i", i).with("over", over).delay("picked");
        return picked.with(X, picked.get(X).minus(picked.get("i").onlyIf(picked.get("over"))))
                .only(X.name())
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
