package io.harqgen.hdlgen.cores.turbo;

import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.stream.Flow;
import io.harqgen.hdlgen.stream.Stream;
import io.harqgen.hdlgen.stream.StreamField;
import java.util.List;

/** Where a step lies in a block: its position is {@code segment} times the length of a segment, plus {@code offset}. */
public record Place(Value offset, Value segment) {
    static final StreamField<Value> OFFSET = StreamField.bits("offset");
    static final StreamField<Value> SEGMENT = StreamField.bits("segment");

    /** The field that says where a beat lies. */
    public static Place of(Stream beats) {
        return new Place(beats.get(OFFSET), beats.get(SEGMENT));
    }

    public static Place of(Flow steps) {
        return new Place(steps.get(OFFSET), steps.get(SEGMENT));
    }

    /** From a value that {@link #packed} or {@link #code} made. */
    public static Place unpacked(Value both, DecoderShape shape) {
        return new Place(both.dropLow(shape.segmentBits()), both.low(shape.segmentBits()));
    }

    /** A constant position, packed. */
    public static int code(int position, int segmentLength, DecoderShape shape) {
        return (position % segmentLength) << shape.segmentBits() | position / segmentLength;
    }

    public Value packed() {
        return Value.concat(segment, offset);
    }

    /** The beats with this as their place. */
    public Stream addedTo(Stream beats) {
        return beats.with(OFFSET, offset).with(SEGMENT, segment);
    }

    public Flow addedTo(Flow steps) {
        return steps.with(OFFSET, offset).with(SEGMENT, segment);
    }

    /** A bank holds the two segments of one engine. */
    Value address() {
        return Value.concat(segment.bit(0), offset);
    }

    static Value isInBank(Value segment, int bank) {
        return segment.width() == 1 ? Value.TRUE : segment.dropLow(1).eq(bank);
    }

    static Value fromBank(Value segment, List<Value> banks) {
        return segment.width() == 1 ? banks.get(0) : segment.dropLow(1).select(banks);
    }
}
