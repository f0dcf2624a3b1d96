package io.harqgen.hdlgen.cores.polar;

import io.harqgen.hdlgen.cores.control.BlockSlots;
import io.harqgen.hdlgen.cores.control.CrcRegister;
import io.harqgen.hdlgen.dsl.Circuit;
import io.harqgen.hdlgen.dsl.Signal;
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.stream.MultiBuffer;
import io.harqgen.hdlgen.stream.Serial;
import io.harqgen.hdlgen.stream.Stream;
import io.harqgen.hdlgen.stream.StreamField;

/** Reads a block twice: to check the CRCs of all paths, and to give out the best path that passes, or else the best. */
final class PathPicker {
    /** Some path's CRC holds. */
    static final StreamField<Value> PASSED = StreamField.flag("passed");

    private static final StreamField<Value> GIVES = StreamField.flag("gives");

    private PathPicker() {}

    /** The {@link BlockSlots} of each block with their bit as {@code data}, and {@link #PASSED}. */
    static Stream of(Stream traced, Stream blocks, ListShape shape) {
        Circuit m = traced.circuit();
        Stream slots = BlockSlots.of(Serial.repeat(GIVES, blocks.with(Stream.LAST, Value.TRUE), 2));
        StreamField<Value> endsPass = StreamField.flag("ends_pass");
        Stream reads = slots.with(endsPass, slots.last())
                .with(Stream.LAST, slots.last().and(slots.get(GIVES)));
        Stream read = MultiBuffer.of("paths", traced, reads, shape.code().mostBits(), 2)
                .slice("read");
        Stream passes = read.with(Stream.LAST, read.get(endsPass));
        Value mismatches = Value.concat(shape.paths(), rank -> {
            var crc = new CrcRegister("remainder" + rank, passes);
            crc.absorb(read.data().bit(rank));
            return crc.expected().xor(read.data().bit(rank));
        });
        Signal failed = m.reg("failed", shape.paths()).init(0);
        m.when(
                read.fire(),
                () -> failed.set(failed.or(mismatches.onlyIf(read.get(BlockSlots.IN_CRC)))
                        .onlyIf(read.last().not())));
        Value bit = read.data().bit(0);
        for (int rank = shape.paths() - 1; rank >= 0; rank--) {
            bit = failed.bit(rank).choose(bit, read.data().bit(rank));
        }
        return read.filter(read.get(GIVES))
                .with(Stream.DATA, bit)
                .with(PASSED, failed.not().ne(0))
                .slice("picked");
    }
}
