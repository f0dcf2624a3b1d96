package io.harqgen.hdlgen.cores.nr;

import io.harqgen.hdlgen.cores.qam.Modulations;
import io.harqgen.hdlgen.dsl.Arithmetic;
import io.harqgen.hdlgen.dsl.Circuit;
import io.harqgen.hdlgen.dsl.Signal;
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.dsl.Vec;
import io.harqgen.hdlgen.stream.Calculation;
import io.harqgen.hdlgen.stream.Fork;
import io.harqgen.hdlgen.stream.MultiBuffer;
import io.harqgen.hdlgen.stream.Serial;
import io.harqgen.hdlgen.stream.Stream;
import io.harqgen.hdlgen.stream.StreamField;
import io.harqgen.model.circular.BaseGraph;
import java.util.List;
import java.util.function.Supplier;

/**
 * The code word is stored without its fillers, in memories of one bit: eight for each symbol of a beat. So as many bits
 * in a row, from any place, are one access. Its first bits are repeated after its end, so that no read has to wrap. Each bit
 * of a symbol comes from its own part of the selection: a read of each part gives the symbols of eight beats.
 */
final class NrRateMatcher {
    /** Where the first bit of a read or a write is stored. */
    static final StreamField<Value> PLACE = StreamField.bits("place");

    /** Of a job: N. */
    static final StreamField<Value> SIZE = StreamField.bits("size");

    /** Of a job: the bits in the buffer, which are N_cb less the fillers. */
    static final StreamField<Value> STORED = StreamField.bits("stored");

    /** Of a job: the first place after the fillers. */
    static final StreamField<Value> FILLER_END = StreamField.bits("filler_end");

    /** Of a beat that has room for several symbols: how many it holds. */
    static final StreamField<Value> SYMBOLS = StreamField.bits("symbols");

    private static final StreamField<Value> NEXT_WORD = StreamField.bits("next_word");
    private static final StreamField<Value> LATER = StreamField.bits("later");
    private static final StreamField<Value> ZC = StreamField.bits("zc");
    private static final StreamField<Value> NCB = StreamField.bits("ncb");
    private static final StreamField<Value> BG = StreamField.flag("bg");
    private static final StreamField<Value> LENGTH = StreamField.bits("length");
    private static final StreamField<Value> BEAT = StreamField.bits("beat");

    /** The memories for each symbol of a beat. */
    static final int LANES = 8;

    static final int LANE_BITS = 3;

    private NrRateMatcher() {}

    /** The core: {@code settings} has bg, zc, ncb, mod, rv, length, filler_start and filler. */
    static Stream build(Stream settings, Stream in, Modulations mods, int longest) {
        var jobs = new Fork(sized(settings, mods, placeBits(longest)));
        Stream writeJob = jobs.branch("write_job");
        Stream readJob = jobs.branch("read_job");
        return buffered(
                in.circuit(),
                () -> new NrBufferWriter(LANES).wholeWord(writeJob, in),
                () -> NrBitSelector.of(readJob.hold("waiting"), mods),
                mods,
                longest,
                LANES);
    }

    /** The width of a place in the buffer of a code word of up to {@code longest} bits. */
    static int placeBits(int longest) {
        return placeBits(longest, LANES);
    }

    /** The same for a buffer of {@code lanes} memories. */
    static int placeBits(int longest, int lanes) {
        return Value.bitsFor(room(longest, lanes) + 2L * lanes);
    }

    /** The places before the last repeated bits. A buffer shorter than a read takes up a lap for each lane. */
    private static int room(int longest, int lanes) {
        return Math.max(longest, lanes * lanes);
    }

    /**
     * The symbols of each code word, with the fields of its reads. One code word is written while the one before is read.
     * Each symbol of a beat has the lanes of the largest modulation, and {@code count} is the bits of one.
     *
     * @param beats describes what {@link NrBufferWriter} takes
     * @param places describes what {@link NrBitSelector} gives
     */
    static Stream buffered(
            Circuit m, Supplier<Stream> beats, Supplier<Stream> places, Modulations mods, int longest, int lanes) {
        Stream writes = m.module(
                "packing",
                "Where each bit is stored, with the fillers left out.",
                () -> new NrBufferWriter(lanes).writes(beats.get()));
        Stream reads = m.module(
                "selection",
                "Where each %d bits are read.".formatted(lanes),
                () -> spread(places.get(), lanes).slice("out"));

        var buffer = new MultiBuffer("buffer", writes, reads, 2);
        Value stored = Value.concat(
                lanes,
                bank -> buffer.memory(
                        "bank" + bank,
                        room(longest, lanes) / lanes + 3,
                        address(writes, bank),
                        writes.data().bit(bank),
                        writes.get(NrBufferWriter.ENABLES).bit(bank),
                        address(reads, bank)));
        Stream fetched = buffer.out().with(Stream.DATA, stored).delay("fetched");
        Value turned = m.wire(
                        "turned",
                        fetched.data().repeat(2).shiftRight(fetched.get(PLACE).low(laneBits(lanes))))
                .low(lanes);
        return transposed(fetched.with(Stream.DATA, turned).slice("part"), mods);
    }

    /** Adds the words that {@code lanes} bits from {@link #PLACE} on lie in: the banks before its own have them a word later. */
    static Stream spread(Stream accesses, int lanes) {
        Value place = accesses.get(PLACE);
        return accesses.with(NEXT_WORD, place.dropLow(laneBits(lanes)).plus(1))
                .with(
                        LATER,
                        Value.concat(lanes, bank -> place.low(laneBits(lanes)).gt(bank)))
                .delay("spread");
    }

    static Value address(Stream accesses, int bank) {
        Value later = accesses.get(LATER);
        return later.bit(bank)
                .choose(accesses.get(NEXT_WORD), accesses.get(PLACE).dropLow(laneBits(later.width())));
    }

    private static int laneBits(int lanes) {
        return Value.bitsFor(lanes - 1L);
    }

    /** How many of the places before one are not fillers. */
    static Value withoutFillers(Calculation steps, String name, Stream settings, Value place) {
        int width = place.width() + 1;
        Value past = steps.let(
                name + "_past",
                place.extend(width)
                        .minus(settings.get(NrSchPlanner.FILLER_START).resize(width)));
        Value filler = settings.get(NrSchPlanner.FILLER).resize(place.width());
        Value inside = steps.let(name + "_inside", past.low(place.width()).lt(filler));
        return steps.let(
                name,
                place.minus(inside.choose(past.low(place.width()), filler)
                        .onlyIf(past.top().not())));
    }

    /** Adds {@link #SIZE}, {@link #STORED} and {@link #FILLER_END}. */
    static Stream sized(Stream settings, Modulations mods, int width) {
        var steps = new Calculation("size", settings);
        Value illegal = steps.let("illegal", settings.bad());
        Value zc = settings.get(ZC);
        Value ncb = settings.get(NCB).resize(width);
        Value size = steps.let(
                "bits",
                settings.get(BG)
                        .choose(
                                Arithmetic.scaled(zc, BaseGraph.TWO.columns(), width),
                                Arithmetic.scaled(zc, BaseGraph.ONE.columns(), width)));
        Value fillerEnd = steps.let(
                "filler_end",
                settings.get(NrSchPlanner.FILLER_START)
                        .resize(width + 1)
                        .plus(settings.get(NrSchPlanner.FILLER).resize(width + 1)));
        Value stored = withoutFillers(steps, "stored", settings, ncb);
        Value beyond =
                steps.let("beyond", size.lt(ncb).or(size.extend(width + 1).lt(fillerEnd)));
        Value bad = steps.let(
                "bad",
                Arithmetic.any(List.of(
                        illegal, beyond, stored.eq(0), mods.cutsASymbol(settings, "length", settings.get(LENGTH)))));
        return steps.finish()
                .with(Stream.BAD, bad)
                .with(SIZE, size)
                .with(STORED, stored)
                .with(FILLER_END, fillerEnd.low(width))
                .hold("job");
    }

    /** The beats of symbols, from a read of each part of the selection. */
    private static Stream transposed(Stream parts, Modulations mods) {
        Circuit m = parts.circuit();
        Signal full = m.reg("round_valid", 1).init(0);
        Stream rounds = Stream.of(m, "round", full).with(parts.captured("round", parts.fire()));
        parts.readyWhen(rounds.ready().or(full.not()));
        m.when(parts.ready(), () -> full.set(parts.valid().and(parts.get(NrBitSelector.FINAL_PART))));
        Value matrix = Value.concat(
                mods.lanes(),
                part -> m.reg(
                        "bits_of_part" + part,
                        parts.data(),
                        parts.fire().and(parts.get(NrBitSelector.PART).eq(part))));

        Stream held = rounds.with(Stream.DATA, matrix)
                .with(Stream.COUNT, mods.bits(rounds))
                .stage("matrix");
        return inBeats(held, mods.lanes());
    }

    /** The columns of a matrix that has a row for each part, in eight beats at most. */
    private static Stream inBeats(Stream rounds, int parts) {
        Vec rows = Vec.split(rounds.data(), parts);
        int each = rows.get(0).width() / LANES;
        int placeBits = Integer.numberOfTrailingZeros(each);
        Value top = rounds.get(NrBitSelector.LAST_SYMBOL);
        Stream beats = Serial.repeatUpTo(BEAT, rounds, top.dropLow(placeBits));
        Vec symbols = Vec.of(
                each,
                symbol -> Value.concat(
                        parts,
                        part -> Vec.of(LANES, beat -> rows.get(part).bit(beat * each + symbol))
                                .get(beats.get(BEAT))
                                .and(rounds.count().gt(part))));
        if (each == 1) {
            return beats.with(Stream.DATA, symbols.get(0));
        }
        // Only a code word's last round can be short.
        Value lastPlace = top.low(placeBits).or(beats.last().not().repeat(placeBits));
        return beats.with(Stream.DATA, Value.concat(each, k -> symbols.get(k).onlyIf(lastPlace.ge(k))))
                .with(SYMBOLS, lastPlace.extend(placeBits + 1).plus(1));
    }
}
