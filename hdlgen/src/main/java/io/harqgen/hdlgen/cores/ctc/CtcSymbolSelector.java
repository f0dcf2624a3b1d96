package io.harqgen.hdlgen.cores.ctc;

import io.harqgen.hdlgen.cores.qam.Modulations;
import io.harqgen.hdlgen.dsl.Circuit;
import io.harqgen.hdlgen.dsl.Signal;
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.stream.Calculation;
import io.harqgen.hdlgen.stream.MultiBuffer;
import io.harqgen.hdlgen.stream.Stream;
import io.harqgen.hdlgen.stream.Walk;

/** Where each symbol of a subpacket lies in the circular codeword. It counts in couples, since symbols are even. */
final class CtcSymbolSelector {
    /** The field with the number of couples that come before a symbol in its word, in the direction of travel. */
    static final String OFFSET = "offset";

    private static final int WORD_COUPLES = CtcSettings.WORD / 2;

    private CtcSymbolSelector() {}

    /** A beat for each symbol, with its word's address, {@link #OFFSET} and the settings. A refused frame has one. */
    static Stream of(Stream settings, CtcSettings ctc) {
        Stream jobs = started(settings, ctc).hold("start");
        var walk = new Walk("symbol", jobs);
        Signal word = walk.reg("word", jobs.get("first_word"));
        Signal offset = walk.reg("offset", jobs.get("first_offset"));
        // The couples still to go, less three symbols, so that the sign shows the last but one.
        Signal left = walk.reg("left", jobs.get("couples_left"));
        Value reverse = walk.get(Stream.fieldOf(ctc.reverse()));
        walk.eachStep(() -> {
            left.set(left.minus(walk.get("step").extend(left.width())));
            offset.set(offset.plus(walk.get("step").extend(offset.width())));
            jobs.circuit().when(offset.eq(walk.get("final_offset")), () -> {
                offset.set(0);
                word.set(reverse.choose(
                        word.eq(0).choose(walk.get("top_word"), word.minus(1)),
                        word.plus(1).onlyIf(word.ne(walk.get("top_word")))));
            });
        });
        Value single = jobs.bad().or(jobs.get("single"));
        return walk.until(single, left.top()).with(MultiBuffer.ADDRESS, word).with(OFFSET, offset);
    }

    /** Forward, the first couple is spid * L / 2; in reverse it is the one before (spid + 1) * L / 2. */
    private static Stream started(Stream settings, CtcSettings ctc) {
        Circuit m = settings.circuit();
        Modulations mods = ctc.mods();
        var calculation = new Calculation("plan", settings);
        Value couples = settings.get(ctc.length()).dropLow(1);
        Value reverse = settings.get(ctc.reverse());
        Value spid = settings.get(ctc.spid());
        int width = couples.width() + 2;
        Value near = calculation.let(
                "near",
                couples.extend(width)
                        .onlyIf(spid.bit(0))
                        .plus(couples.appendZeros(1).extend(width).onlyIf(spid.bit(1))));
        Value far = calculation.let("far", couples.minus(1).onlyIf(reverse));
        Value first = calculation.let("first", near.plus(far.extend(width)));
        Calculation.Division inWords = calculation.divide("words", first, Value.constant(WORD_COUPLES, 3), width - 2);
        Value code = settings.get(ctc.sizes().setting());
        Value words = calculation.let("codeword", ctc.sizes().lookup(m, "codeword_words", code, size -> size.n() / 2));
        Value firstWord = calculation.divide("laps", inWords.quotient(), words).remainder();
        Value unsuited = calculation.let("unsuited", ctc.unsuited(settings));

        int addressWidth = Value.bitsFor(ctc.codewordWords() - 1L);
        Value step = mods.figure(settings, mod -> mod.bits() / 2);
        Value mirrored = m.table("mirrored", inWords.remainder(), 3, offset -> Math.max(0, WORD_COUPLES - 1 - offset));
        Value threeSymbols = mods.figure(settings, mod -> 3 * mod.bits() / 2);
        return calculation
                .finish()
                .refusedIf(unsuited)
                .with("step", step)
                .with(
                        "final_offset",
                        mods.figure(settings, mod -> WORD_COUPLES - mod.bits() / 2)
                                .extend(3))
                .with("top_word", words.minus(1).resize(addressWidth))
                .with("first_word", firstWord.resize(addressWidth))
                .with("first_offset", reverse.choose(mirrored, inWords.remainder()))
                .with("single", couples.eq(step.extend(couples.width())))
                .with(
                        "couples_left",
                        couples.extend(couples.width() + 1).minus(threeSymbols.extend(couples.width() + 1)));
    }
}
