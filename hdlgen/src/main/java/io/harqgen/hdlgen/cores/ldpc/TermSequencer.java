package io.harqgen.hdlgen.cores.ldpc;

import static io.harqgen.hdlgen.cores.ldpc.ColumnLayout.WORD;
import static io.harqgen.hdlgen.cores.ldpc.StepSequencer.WAITS;

import io.harqgen.hdlgen.cores.ldpc.EncoderProgram.Term;
import io.harqgen.hdlgen.dsl.Circuit;
import io.harqgen.hdlgen.dsl.Rom;
import io.harqgen.hdlgen.dsl.Signal;
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.stream.Pipelines;
import io.harqgen.hdlgen.stream.Stream;
import io.harqgen.hdlgen.stream.StreamField;
import io.harqgen.hdlgen.stream.Walk;
import java.util.List;

/**
 * For each word of each step, a beat for each term, with the place of the term's window: the P bits of its column from
 * bit (word * P + shift) mod Zc on, which lie in two neighbouring words.
 *
 * <p>It takes the beats of the {@link StepSequencer}, and adds {@link ColumnLayout#WORD} and the fields below. Only a
 * step's first beat keeps {@link StepSequencer#WAITS}.
 */
final class TermSequencer {
    /** The term is not the first of its sum. */
    static final StreamField<Value> CONTINUES = StreamField.flag("continues");

    /** The term is the last of its sum. */
    static final StreamField<Value> COMPLETES = StreamField.flag("completes");

    /** The slot of the column that is read. */
    static final StreamField<Value> SOURCE = StreamField.bits("source");

    /** The word in which the window starts. */
    static final StreamField<Value> NEAR_WORD = StreamField.bits("near_word");

    /** The word after that, round the column's end. */
    static final StreamField<Value> FAR_WORD = StreamField.bits("far_word");

    /** The lanes of the near word below the window's first. */
    static final StreamField<Value> LANES_BELOW = StreamField.bits("lanes_below");

    /** The lanes of the near word above the window's first. */
    static final StreamField<Value> LANES_ABOVE = StreamField.bits("lanes_above");

    private static final StreamField<Value> FINAL_WORD = StreamField.flag("final_word");
    private static final StreamField<Value> TERM = StreamField.bits("term");
    private static final StreamField<Value> DIVISOR = StreamField.bits("divisor");
    private static final StreamField<Value> LAST_LANE = StreamField.bits("last_lane");
    private static final StreamField<Value> WORDS = StreamField.bits("words");
    private static final StreamField<Value> LAST_WORD = StreamField.bits("last_word");
    private static final StreamField<Value> QUOTIENT = StreamField.bits("quotient");
    private static final StreamField<Value> REMAINDER = StreamField.bits("remainder");

    private final ColumnLayout layout;
    private final LdpcCodes codes;
    private final ShiftTable shifts;

    private TermSequencer(ColumnLayout layout) {
        this.layout = layout;
        codes = layout.codes();
        shifts = new ShiftTable(codes);
    }

    static Stream of(Stream steps, ColumnLayout layout) {
        var sequencer = new TermSequencer(layout);
        return sequencer.windows(sequencer.fetched(sequencer.terms(steps))).slice("out");
    }

    private Stream terms(Stream steps) {
        Stream words = layout.words(shifts.withSet(steps));
        var walk = new Walk("term", words.with(FINAL_WORD, words.last()));
        Signal term = walk.reg("address", words.get(StepSequencer.FIRST_TERM));
        Signal continues = walk.reg("continues", Value.FALSE);
        walk.eachStep(() -> {
            term.set(term.plus(1));
            continues.set(Value.TRUE);
        });
        Stream terms = walk.run(words.get(StepSequencer.TERMS));
        return terms.with(TERM, term)
                .with(CONTINUES, continues)
                .with(COMPLETES, terms.last())
                .with(
                        WAITS,
                        terms.get(WAITS)
                                .and(continues.not())
                                .and(terms.get(WORD).eq(0)))
                .with(Stream.LAST, terms.last().and(terms.get(FINAL_WORD)));
    }

    /** Adds the source and the shift. */
    private Stream fetched(Stream terms) {
        Circuit m = terms.circuit();
        List<Term> all = codes.graphs().stream()
                .flatMap(graph -> EncoderProgram.of(graph).stream())
                .flatMap(step -> step.terms().stream())
                .toList();
        Rom sources = m.rom(
                "sources",
                EncoderProgram.SLOT_BITS,
                all.stream().mapToLong(Term::slot).toArray());
        Value term = terms.get(TERM).low(sources.addressWidth());
        Value source = sources.read("source", term, terms.ready());
        Stream read = shifts.read(terms, term, all.stream().map(Term::shift).toList());
        return shifts.reduced(read.with(SOURCE, source));
    }

    private Stream windows(Stream terms) {
        Stream sized = terms.with(DIVISOR, layout.lookUp("lanes", terms, layout::lanesOf))
                .delay("sized");
        Stream split = divided(sized, layout.mostWords());
        int laneBits = Value.bitsFor(layout.width() - 1L);
        int wordBits = split.get(WORD).width();
        Value words = layout.lookUp("words", split, layout::wordsOf).extend(wordBits + 1);
        Stream added = split.with(LANES_BELOW, split.get(REMAINDER).resize(laneBits))
                .with(LAST_LANE, split.get(DIVISOR).minus(1).resize(laneBits))
                .with(
                        NEAR_WORD,
                        split.get(WORD)
                                .extend(wordBits + 1)
                                .plus(split.get(QUOTIENT).extend(wordBits + 1)))
                .with(WORDS, words)
                .delay("added");

        Value beyond = terms.circuit().wire("beyond", added.get(NEAR_WORD).minus(added.get(WORDS)));
        Stream near = added.with(LANES_ABOVE, added.get(LAST_LANE).minus(added.get(LANES_BELOW)))
                .with(
                        NEAR_WORD,
                        beyond.top().choose(added.get(NEAR_WORD), beyond).low(wordBits))
                .with(LAST_WORD, added.get(WORDS).low(wordBits).minus(1))
                .delay("near");
        Value word = near.get(NEAR_WORD);
        return near.with(FAR_WORD, word.plus(1).onlyIf(word.ne(near.get(LAST_WORD))))
                .delay("far");
    }

    /** Adds the quotient, which is below {@code limit}, and the remainder of the shift by the divisor. */
    private static Stream divided(Stream terms, int limit) {
        return limit == 1
                ? terms.with(QUOTIENT, Value.FALSE).with(REMAINDER, terms.get(ShiftTable.SHIFT))
                : Pipelines.divided("split", terms, ShiftTable.SHIFT, DIVISOR, Value.bitsFor(limit - 1L));
    }
}
