package io.harqgen.hdlgen.cores.bits;

import io.harqgen.hdlgen.dsl.Signal;
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.stream.Stream;
import io.harqgen.hdlgen.stream.StreamField;
import io.harqgen.hdlgen.stream.Walk;
import io.harqgen.model.bits.GoldSequence;
import java.util.stream.IntStream;

/** The two shift registers of the Gold sequence (TS 38.211 5.2.1) as one value, x1 lowest. All zeros give a sequence of zeros. */
public record GoldRegisters(Value state) {
    private static final int BITS = GoldSequence.REGISTER_BITS;
    private static final StreamField<Value> STATE = StreamField.bits("gold", 2 * BITS);

    /** The registers before the first bit of a sequence. */
    public static GoldRegisters of(Value cInit) {
        return new GoldRegisters(Value.concat(Value.constant(1, BITS), cInit.extend(BITS))).ahead(GoldSequence.SKIPPED);
    }

    /** Those that some beats carry. */
    public static GoldRegisters in(Stream beats) {
        return new GoldRegisters(beats.get(STATE));
    }

    /** Whether some beats carry any. */
    public static boolean areIn(Stream beats) {
        return beats.has(STATE);
    }

    /** The same beats, carrying these registers. */
    public Stream on(Stream beats) {
        return beats.with(STATE, state);
    }

    /** The jobs with these registers {@code leaps} times {@code steps} further on, in a clock for each leap. */
    public Stream skipped(String name, Stream jobs, Value leaps, int steps) {
        var walk = new Walk(name, jobs);
        Signal moving = walk.reg("gold", state);
        walk.eachStep(() -> moving.set(new GoldRegisters(moving).ahead(steps).state));
        Signal left = walk.reg("left", leaps);
        walk.eachStep(() -> left.set(left.minus(1)));
        Stream beats = new GoldRegisters(moving).on(walk.until(leaps.eq(0), left.eq(1)));
        return beats.split(beats.last(), name + "_done", name + "_under_way").onlyChosen();
    }

    public GoldRegisters onlyIf(Value scrambles) {
        return new GoldRegisters(state.onlyIf(scrambles));
    }

    /** The next 31 bits of the sequence, the earliest lowest. */
    public Value bits() {
        return state.low(BITS).xor(state.dropLow(BITS));
    }

    /** The registers some steps on. Each bit is a fixed XOR of the present ones, so a jump takes no clocks. */
    public GoldRegisters ahead(int steps) {
        return new GoldRegisters(Value.concat(
                ahead(state.low(BITS), GoldSequence.FIRST_TAPS, steps),
                ahead(state.dropLow(BITS), GoldSequence.SECOND_TAPS, steps)));
    }

    private static Value ahead(Value register, int taps, int steps) {
        int[] terms = new int[steps + BITS];
        for (int n = 0; n < terms.length; n++) {
            terms[n] = n < BITS ? 1 << n : 0;
            for (int tap = 0; n >= BITS && tap < BITS; tap++) {
                terms[n] ^= terms[n - BITS + tap] * ((taps >> tap) & 1);
            }
        }
        return Value.concat(
                BITS,
                bit -> Value.concat(IntStream.range(0, BITS)
                                .filter(source -> ((terms[steps + bit] >> source) & 1) == 1)
                                .mapToObj(register::bit)
                                .toList())
                        .parity());
    }
}
