package io.harqgen.hdlgen.cores.harq;

import io.harqgen.hdlgen.cores.qam.Modulations;
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.stream.Calculation;
import io.harqgen.hdlgen.stream.Stream;
import io.harqgen.hdlgen.stream.StreamField;
import io.harqgen.hdlgen.stream.Walk;

/**
 * Shares a transmission among its code blocks, the short ones first. Make it among the steps of a {@link Calculation},
 * pass the finished jobs through {@link #addedTo}, and then turn them into {@link #codeBlocks}.
 */
public final class LengthPlanner {
    /** Of a job: C. */
    public static final StreamField<Value> BLOCKS = StreamField.bits("blocks");

    /** Of a code block: its number, from 0. */
    public static final StreamField<Value> BLOCK = StreamField.bits("block");

    /** Of a code block: E. It takes the place of the setting G. */
    public static final StreamField<Value> LENGTH = StreamField.bits("length");

    private static final StreamField<Value> LONG_LENGTH = StreamField.bits("long_length");
    private static final StreamField<Value> LAST_SHORT = StreamField.bits("last_short");
    private static final StreamField<Value> LAST_BLOCK = StreamField.bits("last_block");

    private final Value blocks;
    private final Value shortLength;
    private final Value longLength;
    private final Value lastBlock;
    private final Value lastShort;
    private final Value misfits;

    public LengthPlanner(Calculation steps, Stream settings, ChannelSettings channel, Value blocks) {
        this(steps, settings, channel, blocks, blocks);
    }

    /** The same where only some of the blocks are {@code sent}. */
    public LengthPlanner(Calculation steps, Stream settings, ChannelSettings channel, Value blocks, Value sent) {
        this.blocks = blocks;
        Modulations mods = channel.mods();
        int even = mods.evenBits();
        Value length = settings.get(channel.length());
        Value unit = steps.multiply(
                "unit", mods.figure(settings, mod -> mod.bits() >> even), settings.get(channel.layers()));
        Calculation.Division units = steps.divide("units", length.dropLow(even), unit);
        Calculation.Division each = steps.divide("each", units.quotient(), sent);
        shortLength =
                steps.multiply("short", each.quotient(), unit).appendZeros(even).resize(length.width());
        longLength = steps.let("long", shortLength.plus(unit.appendZeros(even).resize(length.width())));
        lastBlock = steps.let("last_block", blocks.minus(1));
        lastShort = steps.let("last_short", (sent.equals(blocks) ? lastBlock : sent.minus(1)).minus(each.remainder()));
        misfits = steps.let(
                "misfits",
                length.bit(0)
                        .and(Value.of(even == 1))
                        .or(units.remainder().ne(0))
                        .or(each.quotient().eq(0)));
    }

    /** Whether G cuts a symbol, or leaves a block with nothing. */
    public Value misfits() {
        return misfits;
    }

    public Stream addedTo(Stream jobs) {
        return jobs.with(BLOCKS, blocks)
                .with(LENGTH, shortLength)
                .with(LONG_LENGTH, longLength)
                .with(LAST_BLOCK, lastBlock)
                .with(LAST_SHORT, lastShort);
    }

    /** A beat for each code block, with its job's fields, {@link #BLOCK}, {@link #LENGTH} and {@code last}. A refused job has one. */
    public static Stream codeBlocks(String name, Stream jobs) {
        Stream blocks = numbered(name, jobs);
        return withLengths(name, blocks, blocks.get(BLOCK).eq(blocks.get(LAST_SHORT)));
    }

    /** The same without each block's own length. */
    public static Stream numbered(String name, Stream jobs) {
        return Walk.indices(
                name, jobs, BLOCK, jobs.get(LAST_BLOCK).onlyIf(jobs.bad().not()), 1);
    }

    /** Gives {@link #numbered} blocks their lengths, where only those that are {@code sent} have a share. */
    public static Stream shared(String name, Stream blocks, Value sent) {
        Value lastShort = blocks.get(LAST_SHORT);
        return withLengths(
                name,
                blocks,
                sent.and(blocks.tally(name + "_sent", sent.extend(lastShort.width()))
                        .eq(lastShort)));
    }

    private static Stream withLengths(String name, Stream blocks, Value isLastShort) {
        Value isLong = blocks.earlierInFrame(name + "_long", isLastShort);
        return blocks.with(LENGTH, isLong.choose(blocks.get(LONG_LENGTH), blocks.get(LENGTH)));
    }
}
