package io.harqgen.hdlgen.cores.ldpc;

import io.harqgen.hdlgen.HdlException;
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.stream.Stream;
import io.harqgen.hdlgen.stream.StreamField;

/**
 * Encodes a code block for each job, and sends the columns that the job wants. Columns are numbered as they are sent:
 * column 0 is the code word's third. A beat in or out has P bits of a column ({@link LdpcCodes#lanesOf}) in their
 * natural order, the earliest lowest. One block loads while the one before it is encoded.
 *
 * <p>A job has {@link LdpcCodes#GRAPH} and {@link LdpcCodes#ZC}, and may have {@code bad}. Its packet of {@code in} has
 * {@code data} of {@code lanes} bits, whose lanes from P up are ignored, and {@code last} on the beat that completes
 * the K bits, fillers included. A packet of another length, or with {@code bad}, is refused; a bad job takes a packet
 * of any length.
 *
 * <p>The result has a packet for each job, with the wanted columns in rising order. Its beats have {@code data} of
 * {@code lanes} bits, zero from P up; {@code count}, which is P; {@link #COLUMN}; {@code last}; {@code bad}; and all
 * other fields of the job. They come from a {@link Stream#delay} that enables the whole datapath, so follow it with a
 * {@link Stream#slice}.
 */
public final class LdpcEncoder {
    /** Of a job: the first column wanted. */
    public static final StreamField<Value> FIRST_COLUMN = StreamField.of("first_column");

    /** Of a job: the last column wanted. If it is below the first, the range wraps. */
    public static final StreamField<Value> LAST_COLUMN = StreamField.of("last_column");

    /** Of a job: the column after which a range wraps to column 0. It is within the graph, and below neither end. */
    public static final StreamField<Value> LIMIT_COLUMN = StreamField.of("limit_column");

    /** Of a beat that is sent: its column. */
    public static final StreamField<Value> COLUMN = StreamField.of("column");

    /** The width of a column's number. */
    public static final int COLUMN_BITS = 7;

    private LdpcEncoder() {}

    /** Sends the columns from {@link #FIRST_COLUMN} to {@link #LAST_COLUMN}, and computes no parity beyond them. */
    public static Stream columns(Stream jobs, Stream in, LdpcCodes codes, int lanes) {
        throw new HdlException("the LDPC encoder's datapath is yet to come");
    }
}
