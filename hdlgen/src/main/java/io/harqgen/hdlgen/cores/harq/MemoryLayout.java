package io.harqgen.hdlgen.cores.harq;

import io.harqgen.hdlgen.core.MemoryBus;
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.stream.Stream;
import io.harqgen.model.harq.SoftLayout;

/**
 * Version 1 of a process's region with {@code soft=memory}, in words of 16 bytes; {@code docs/cell.md} draws it. A header
 * comes first, and then a record for each code block: its bits, a flag word, and room for all its sums.
 *
 * @param storedBits those of a sum: 4 or 8
 */
record MemoryLayout(int storedBits) {
    static final int WORD_BITS = 128;
    static final int WORD_BYTES = WORD_BITS / Byte.SIZE;

    private static final int VERSION = 1;

    /** "HQ" and "CB", the first letter lowest. */
    private static final int HEADER_MARK = 0x5148;

    private static final int FLAG_MARK = 0x4243;
    private static final int TRUSTED_BIT = 24;

    /** What a flag word says. The first two bytes are those of an external soft buffer's record. */
    record Flags(Value passed, Value scale, Value sumWords) {
        static Flags of(Value word) {
            return new Flags(
                    word.bit(0), word.slice(Byte.SIZE, SumHalver.SCALE_BITS), word.slice(Short.SIZE, Short.SIZE));
        }

        Value word(Value block) {
            return Value.concat(
                            passed.extend(Byte.SIZE), scale.extend(Byte.SIZE), sumWords.extend(Short.SIZE), seal(block))
                    .extend(WORD_BITS);
        }
    }

    int sumsAWord() {
        return WORD_BITS / storedBits;
    }

    int sumWords(SoftLayout.Block block) {
        return (block.places() - 1) / sumsAWord() + 1;
    }

    /** The bytes that a transport block needs. */
    int bytes(SoftLayout layout) {
        return WORD_BYTES * (1 + layout.total(block -> (block.bytes() - 1) / WORD_BYTES + 2 + sumWords(block)));
    }

    static Value header(Value process, Value size, Value trusted) {
        return Value.concat(
                Value.constant(HEADER_MARK, Short.SIZE),
                Value.constant(VERSION, Byte.SIZE),
                trusted.extend(Byte.SIZE),
                process.extend(Integer.SIZE),
                size.extend(Long.SIZE));
    }

    static Value isHeaderOf(Value word, Value process, Value size) {
        return word.low(TRUSTED_BIT)
                .eq(VERSION << Short.SIZE | HEADER_MARK)
                .and(word.slice(Integer.SIZE, process.width()).eq(process))
                .and(word.slice(Long.SIZE, size.width()).eq(size));
    }

    static Value isTrusted(Value header) {
        return header.bit(TRUSTED_BIT);
    }

    static Value areFlagsOf(Value word, Value block) {
        return word.slice(Integer.SIZE, Integer.SIZE).eq(seal(block));
    }

    /** Each request, with its word as {@code data} if that is {@code wanted}, and with {@code bad} if reading it failed. */
    static Stream wordIf(MemoryBus bus, String name, Stream requests, Value wanted) {
        Stream.Sides kinds = requests.split(wanted, name + "_wanted", name + "_skipped");
        Stream read = bus.readWord(name, kinds.chosen());
        return read.only()
                .merge(name, kinds.others().only())
                .with(requests.fields())
                .with(Stream.DATA, read.data())
                .with(Stream.BAD, wanted.and(read.bad()));
    }

    private static Value seal(Value block) {
        return Value.concat(block.extend(Short.SIZE), Value.constant(FLAG_MARK, Short.SIZE));
    }
}
