package io.harqgen.hdlgen.cores.ctc;

import io.harqgen.hdlgen.cores.qam.Modulations;
import io.harqgen.hdlgen.dsl.Circuit;
import io.harqgen.hdlgen.dsl.Signal;
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.stream.Calculation;
import io.harqgen.hdlgen.stream.MultiBuffer;
import io.harqgen.hdlgen.stream.Stream;
import io.harqgen.hdlgen.stream.StreamField;
import io.harqgen.hdlgen.stream.Walk;

/** Where each symbol of a subpacket lies in the circular codeword. It counts in couples, since symbols are even. */
final class CtcSymbolSelector {
    /** The field with the number of couples that come before a symbol in its word, in the direction of travel. */
    static final StreamField<Value> OFFSET = StreamField.bits("offset");

    private static final StreamField<Value> FIRST_WORD = StreamField.bits("first_word");
    private static final StreamField<Value> FIRST_OFFSET = StreamField.bits("first_offset");
    private static final StreamField<Value> COUPLES_LEFT = StreamField.bits("couples_left");
    private static final StreamField<Value> STEP = StreamField.bits("step");
    private static final StreamField<Value> FINAL_OFFSET = StreamField.bits("final_offset");
    private static final StreamField<Value> TOP_WORD = StreamField.bits("top_word");
    private static final StreamField<Value> SINGLE = StreamField.flag("single");

    private static final int WORD_COUPLES = CtcSettings.WORD / 2;

    private CtcSymbolSelector() {}

    /** A beat for each symbol, with its word's address, {@link #OFFSET} and the settings. A refused frame has one. */
    static Stream of(Stream settings, CtcSettings ctc) {
        Stream jobs = started(settings, ctc).hold("start");
        var walk = new Walk("symbol", jobs);
        Signal word = walk.reg("word", jobs.get(FIRST_WORD));
        Signal offset = walk.reg("offset", jobs.get(FIRST_OFFSET));
        // The couples still to go, less three symbols, so that the sign shows the last but one.
        Signal left = walk.reg("left", jobs.get(COUPLES_LEFT));
        Value reverse = walk.get(StreamField.of(ctc.reverse()));
        walk.eachStep(() -> {
            left.set(left.minus(walk.get(STEP).extend(left.width())));
            offset.set(offset.plus(walk.get(STEP).extend(offset.width())));
            jobs.circuit().when(offset.eq(walk.get(FINAL_OFFSET)), () -> {
                offset.set(0);
                word.set(reverse.choose(
                        word.eq(0).choose(walk.get(TOP_WORD), word.minus(1)),
                        word.plus(1).onlyIf(word.ne(walk.get(TOP_WORD)))));
            });
        });
        Value single = jobs.bad().or(jobs.get(SINGLE));
        return walk.until(single, left.top()).with(MultiBuffer.PLACE, word).with(OFFSET, offset);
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
                .with(STEP, step)
                .with(
                        FINAL_OFFSET,
                        mods.figure(settings, mod -> WORD_COUPLES - mod.bits() / 2)
                                .extend(3))
                .with(TOP_WORD, words.minus(1).resize(addressWidth))
                .with(FIRST_WORD, firstWord.resize(addressWidth))
                .with(FIRST_OFFSET, reverse.choose(mirrored, inWords.remainder()))
                .with(SINGLE, couples.eq(step.extend(couples.width())))
                .with(
                        COUPLES_LEFT,
                        couples.extend(couples.width() + 1).minus(threeSymbols.extend(couples.width() + 1)));
    }
}
