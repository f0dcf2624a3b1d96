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

/**
 * The scrambling sequence of LTE and 5G NR, a beat of {@link SymbolBeats} a clock. It takes one clock between frames.
 *
 * <p>It takes a job for each frame, with {@code mod} and the {@link GoldSettings}, and beats with {@code last} at the end
 * of the transmission. It adds nothing of the job to the beats, not even {@code bad}.
 */
public final class GoldScrambler {
    /** A bit of the sequence in each lane of a full beat; 0 in the others, and without {@code scramble}. */
    public static final StreamField<Value> SEQUENCE = StreamField.bits("sequence");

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
    public static Stream withSequence(String name, Stream symbols, Stream jobs, GoldSettings gold, SymbolBeats form) {
        Circuit m = symbols.circuit();
        Modulations mods = form.mods();
        return m.scope(name, () -> {
            Signal loaded = m.reg("loaded", 1).init(0);
            jobs.readyWhen(loaded.not());
            Stream job = jobs.with(jobs.captured("job", loaded.not()));
            Stream beats = symbols.passWhen("sequenced", loaded);
            loaded.set(loaded.choose(beats.fire().and(beats.last()).not(), jobs.valid()));

            Value start = gold.registers(jobs).state();
            Signal state = m.reg("gold", start.width());
            var registers = new GoldRegisters(state);
            m.when(loaded.not(), () -> state.set(start))
                    .elseWhen(
                            beats.fire(),
                            () -> state.set(mods.select(
                                    job, mod -> registers.ahead(form.items(mod)).state())));
            Value used = mods.select(job, mod -> Value.constant((1 << form.items(mod)) - 1, form.lanes()));
            return beats.with(SEQUENCE, registers.bits().low(form.lanes()).and(used));
        });
    }
}
