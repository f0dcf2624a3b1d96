package io.harqgen.hdlgen.cores.control;

import io.harqgen.hdlgen.core.Declarations;
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.stream.Stream;
import io.harqgen.hdlgen.stream.StreamField;
import io.harqgen.model.bits.Crc;
import io.harqgen.model.frame.Domain;
import io.harqgen.model.frame.Setting;

/** The fields of a job for an encoder or a decoder: one block of a message with its CRC, whose sizes must be legal. */
public final class ControlBlock {
    /** K, or D in LTE, which includes the CRC. */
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

    private ControlBlock() {}

    /** Some jobs with the fields of a block that is a whole message. Its CRC starts from 0 and has no mask. */
    public static Stream whole(Stream jobs, Crc crc) {
        return jobs.with(LEADING_ZERO, Value.FALSE)
                .with(FINAL, Value.TRUE)
                .with(CRC_BITS, Value.constant(crc.width(), 5))
                .with(CRC_TAPS, Value.constant(crc.polynomial(), crc.width()))
                .with(CRC_START, Value.constant(0, crc.width()))
                .with(CRC_MASK, Value.constant(0, Short.SIZE));
    }

    /** Declares the setting that gives a grant's {@link #CRC_MASK}. */
    public static Setting<Integer> declareRnti(Declarations core) {
        return core.setting(Setting.of(
                        "rnti", "The identity that masks the CRC", Domain.range(0, (1 << Short.SIZE) - 1))
                .orElse(0));
    }
}
