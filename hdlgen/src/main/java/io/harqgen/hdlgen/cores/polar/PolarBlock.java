package io.harqgen.hdlgen.cores.polar;

import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.stream.StreamField;
import io.harqgen.model.polar.PolarCode;

/** The fields of a job for the {@link PolarEncoder} or the {@link PolarDecoder}: one block, whose sizes must be legal. */
public final class PolarBlock {
    /** K, which includes the CRC. */
    public static final StreamField<Value> BITS = StreamField.bits("block_bits");
    /** E. */
    public static final StreamField<Value> LENGTH = StreamField.bits("block_length");
    /** The last of the K bits that belongs to the message. Zeros fill the gap between it and the CRC. */
    public static final StreamField<Value> MESSAGE_TOP = StreamField.bits("message_top");
    /** The first of the K bits is a zero, and no part of the message. */
    public static final StreamField<Value> LEADING_ZERO = StreamField.flag("leading_zero");
    /** The message ends with this block. */
    public static final StreamField<Value> FINAL = StreamField.flag("final_block");

    public static final StreamField<Value> CRC_BITS = StreamField.bits("crc_bits", 5);
    /** The generator without its highest term, at the top of a value as wide as the longest CRC. */
    public static final StreamField<Value> CRC_TAPS = StreamField.bits("crc_taps");
    /** What the CRC's register starts with: a constant. */
    public static final StreamField<Value> CRC_START = StreamField.bits("crc_start");
    /** What is XORed into the end of the CRC, highest bit first. */
    public static final StreamField<Value> CRC_MASK = StreamField.bits("crc_mask", 16);

    private PolarBlock() {}

    /** Whether a block of some K has parity-check bits. */
    public static Value hasChecks(Value bits, PolarShape shape) {
        return shape.isUplink() ? bits.le(PolarCode.LARGEST_WITH_CHECKS) : Value.FALSE;
    }
}
