package io.harqgen.hdlgen.cores.bits;

import io.harqgen.hdlgen.cores.qam.Modulations;
import io.harqgen.hdlgen.cores.qam.SymbolBeats;
import io.harqgen.hdlgen.dsl.Arithmetic;
import io.harqgen.hdlgen.dsl.Circuit;
import io.harqgen.hdlgen.dsl.Signal;
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.dsl.Vec;
import io.harqgen.hdlgen.stream.Framer;
import io.harqgen.hdlgen.stream.Stream;
import io.harqgen.hdlgen.stream.StreamField;
import io.harqgen.model.bits.GoldSequence;
import java.util.stream.IntStream;

/**
 * The scrambling sequence of LTE and 5G NR, a beat of {@link SymbolBeats} a clock. It takes one clock between frames.
 *
 * <p>It takes a job for each frame, with {@code mod} and the {@link GoldSettings}, and beats with {@code last} at the end
 * of the transmission. It adds nothing of the job to the beats, not even {@code bad}.
 */
public final class GoldScrambler {
    /** A bit of the sequence in each lane of a full beat; 0 in the others, and without {@code scramble}. */
    private static final StreamField<Value> SEQUENCE = StreamField.bits("sequence");

    private static final int BITS = GoldSequence.REGISTER_BITS;

    private GoldScrambler() {}

    /** Beats of one symbol, with their {@code data} scrambled. */
    public static Stream scrambled(String name, Stream symbols, Stream jobs, GoldSettings gold, Modulations mods) {
        return scrambled(name, symbols, jobs, gold, SymbolBeats.single(mods));
    }

    /** The same for any beats. Those of several symbols need {@code count}, in bits; the lanes beyond it stay as they are. */
    public static Stream scrambled(String name, Stream symbols, Stream jobs, GoldSettings gold, SymbolBeats form) {
        Stream beats = withSequence(name, symbols, jobs, gold, form);
        Value sequence = form.symbols() == 1
                ? beats.get(SEQUENCE)
                : beats.get(SEQUENCE)
                        .and(Framer.lanesBelow(beats.circuit(), name + "_used", beats.count(), form.lanes()));
        return beats.with(Stream.DATA, beats.data().xor(sequence));
    }

    /** Symbols of LLRs with the scrambling undone, two delays later. Each LLR is a bit wider, to hold the negated lowest. */
    public static Stream descrambled(String name, Stream symbols, Stream jobs, GoldSettings gold, SymbolBeats form) {
        Stream beats = withSequence(name, symbols, jobs, gold, form).delay(name + "_paired");
        Vec llrs = Vec.split(beats.data().asSigned(), form.lanes());
        Vec flips = Vec.split(beats.get(SEQUENCE), form.lanes());
        return beats.with(
                        Stream.DATA,
                        llrs.zip(flips, (llr, flip) -> Arithmetic.negatedIf(llr.extend(llr.width() + 1), flip))
                                .toValue())
                .delay(name + "_negated");
    }

    /** The symbols with {@link #SEQUENCE}, which comes almost straight from registers. */
    private static Stream withSequence(String name, Stream symbols, Stream jobs, GoldSettings gold, SymbolBeats form) {
        Circuit m = symbols.circuit();
        Modulations mods = form.mods();
        return m.scope(name, () -> {
            Signal loaded = m.reg("loaded", 1).init(0);
            jobs.readyWhen(loaded.not());
            Stream job = jobs.with(jobs.captured("job", loaded.not()));
            Stream beats = symbols.passWhen("sequenced", loaded);
            loaded.set(loaded.choose(beats.fire().and(beats.last()).not(), jobs.valid()));

            Value on = jobs.get(gold.scramble());
            Signal first = m.reg("x1", BITS);
            Signal second = m.reg("x2", BITS);
            m.when(loaded.not(), () -> {
                        first.set(ahead(first.like(1), GoldSequence.FIRST_TAPS, GoldSequence.SKIPPED)
                                .onlyIf(on));
                        second.set(ahead(jobs.get(gold.cInit()), GoldSequence.SECOND_TAPS, GoldSequence.SKIPPED)
                                .onlyIf(on));
                    })
                    .elseWhen(beats.fire(), () -> {
                        first.set(mods.select(job, mod -> ahead(first, GoldSequence.FIRST_TAPS, form.items(mod))));
                        second.set(mods.select(job, mod -> ahead(second, GoldSequence.SECOND_TAPS, form.items(mod))));
                    });
            Value used = mods.select(job, mod -> Value.constant((1 << form.items(mod)) - 1, form.lanes()));
            return beats.with(SEQUENCE, first.xor(second).low(form.lanes()).and(used));
        });
    }

    /** A register some steps on. Each of its bits is a fixed XOR of the present ones, so a jump takes no clocks. */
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
