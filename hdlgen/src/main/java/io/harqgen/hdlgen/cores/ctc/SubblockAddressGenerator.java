package io.harqgen.hdlgen.cores.ctc;

import io.harqgen.hdlgen.cores.bits.FrameInterleaver;
import io.harqgen.hdlgen.dsl.Circuit;
import io.harqgen.hdlgen.dsl.Signal;
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.stream.MultiBuffer;
import io.harqgen.hdlgen.stream.Stream;
import io.harqgen.hdlgen.stream.StreamField;
import io.harqgen.model.ctc.CtcSize;
import java.util.Map;

/**
 * The addresses of a sub-block, one a clock and with no gap between blocks, in natural or interleaved order.
 *
 * <p>The interleaved order walks a table of J rows and 2^m columns, column by column in bit-reversed order. Only the
 * last row has cells beyond the block, so each column is given its height in advance and no clock is spent on them.
 */
final class SubblockAddressGenerator {
    private static final StreamField<Value> PENULTIMATE = StreamField.bits("penultimate");
    private static final StreamField<Value> SPARE_BITS = StreamField.bits("spare_bits");
    private static final StreamField<Value> LAST_ROW = StreamField.bits("last_row");
    private static final StreamField<Value> ROW_END = StreamField.bits("row_end");

    /** In every size the last row ends at a whole number of 32nds of its width. */
    private static final int FRACTION_BITS = 5;

    private SubblockAddressGenerator() {}

    /** The sub-block interleaver: the words of each frame in the other order. */
    static Stream interleaved(Stream settings, Value inverse, Stream words, CtcSizes sizes) {
        return FrameInterleaver.of(
                withShape(settings, sizes), inverse, words, sizes.largest().n(), jobs -> of(jobs, sizes));
    }

    /** Adds to the settings the figures of their size that {@link #of} needs. */
    private static Stream withShape(Stream settings, CtcSizes sizes) {
        Circuit m = settings.circuit();
        Value code = settings.get(sizes.setting());
        int addressWidth = Value.bitsFor(sizes.largest().n() - 1L);
        return settings.with(PENULTIMATE, sizes.lookup(m, "penultimate", code, addressWidth, size -> size.n() - 2))
                .with(
                        SPARE_BITS,
                        sizes.lookup(
                                m, "spare_bits", code, size -> sizes.largest().m() - size.m()))
                .with(LAST_ROW, sizes.lookup(m, "last_row", code, size -> size.j() - 1))
                .with(ROW_END, sizes.lookup(m, "row_end", code, FRACTION_BITS, SubblockAddressGenerator::lastRowEnd));
    }

    /** Beats with address and last, for each job: the fields of {@link #withShape}, and {@code interleaved}. */
    private static Stream of(Stream jobs, CtcSizes sizes) {
        Circuit m = jobs.circuit();
        Signal busy = m.reg("busy", 1).init(0);
        // High on the last address, and while idle.
        Signal done = m.reg("done", 1).init(1);
        Stream walk = Stream.of(m, "walk", busy);
        jobs.readyWhen(walk.ready().and(done));
        Map<String, Value> job = jobs.captured("job", jobs.ready());
        Stream cell = walk.with(job);

        Signal index = m.reg("index", jobs.get(PENULTIMATE).width());
        Signal column = m.reg("column", sizes.largest().m());
        Signal nextColumn = m.reg("next_column", FRACTION_BITS);
        Signal row = m.reg("row", jobs.get(LAST_ROW).width());
        Signal bottom = m.reg("bottom_row", row.width());
        Value nextIsShort = m.wire("next_is_short", nextColumn.reversed().gt(cell.get(ROW_END)));
        m.when(
                walk.ready(),
                () -> m.when(done, () -> {
                            busy.set(jobs.valid());
                            done.set(jobs.valid().not());
                            index.set(0);
                            column.set(0);
                            nextColumn.set(1);
                            row.set(0);
                            bottom.set(jobs.get(LAST_ROW));
                        })
                        .otherwise(() -> {
                            done.set(index.eq(cell.get(PENULTIMATE)));
                            index.set(index.plus(1));
                            row.set(row.plus(1));
                            m.when(row.eq(bottom), () -> {
                                row.set(0);
                                column.set(column.plus(1));
                                nextColumn.set(nextColumn.plus(1));
                                bottom.set(cell.get(LAST_ROW).minus(nextIsShort.extend(row.width())));
                            });
                        }));

        Value interleaved = m.wire(
                "interleaved",
                Value.concat(column.reversed(), row)
                        .shiftRight(cell.get(SPARE_BITS))
                        .resize(index.width()));
        return cell.with(
                        MultiBuffer.PLACE,
                        cell.get(FrameInterleaver.INTERLEAVED).choose(interleaved, index))
                .with(Stream.LAST, done)
                .delay("address")
                .skid("out");
    }

    /** The last 32nd of the last row that lies within the block. */
    private static int lastRowEnd(CtcSize size) {
        return (((size.n() - ((size.j() - 1) << size.m())) << FRACTION_BITS) >> size.m()) - 1;
    }
}
