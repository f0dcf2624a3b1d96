package io.harqgen.fast;

/**
 * What a decoder made of a code block.
 *
 * @param bits K bits, with any fillers and CRC
 * @param tie whether a bit is 0 only because nothing is known of it; zeros pass every CRC. The turbo cores never say so,
 *     since they decode a tie as 1.
 * @param passes the half iterations of a turbo decoder, or the iterations of an LDPC decoder
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record Decision(int[] bits, boolean tie, int passes) {}
