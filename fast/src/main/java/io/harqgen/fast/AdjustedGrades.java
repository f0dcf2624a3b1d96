package io.harqgen.fast;

import static io.harqgen.fast.Bytes.BYTES;
import static io.harqgen.fast.Bytes.LANES;
import static jdk.incubator.vector.ByteVector.broadcast;
import static jdk.incubator.vector.ByteVector.fromArray;
import static jdk.incubator.vector.ByteVector.zero;
import static jdk.incubator.vector.VectorOperators.LSHR;

import io.harqgen.model.nr.AdjustedLevels;
import jdk.incubator.vector.ByteVector;

/**
 * The three tables of {@link AdjustedLevels} as arithmetic in lanes. Grade g is kept as {@code ZERO + g * STEP}: rounding
 * down then needs no shift, and every term of {@link #join} fits a byte.
 */
final class AdjustedGrades {
    static final byte STEP = 8;
    static final byte ZERO = -14 * STEP;

    private AdjustedGrades() {}

    /** Fills {@code grades} from its start with {@link AdjustedLevels#gradeOfRest} of {@code count} rests at {@code from}. */
    static void grade(byte[] rests, int from, int count, byte[] grades) {
        for (int at = 0; at < count; at += LANES) {
            ByteVector rest = fromArray(BYTES, rests, from + at);
            ByteVector magnitude = rest.max(rest.not()).max(rest.abs().min((byte) 16));
            // A step of magnitude adds 8 up to 8, 4 up to 12, 2 up to 24, and 1 up to 32 and from 40 to 48.
            ByteVector upTo8 = magnitude.min((byte) 8);
            ByteVector upTo12 = upTo8.add(upTo8).add(magnitude.min((byte) 12));
            ByteVector upTo32 = upTo12.add(upTo12).add(magnitude.min((byte) 24).add(magnitude.min((byte) 32)));
            ByteVector from40 = magnitude.max((byte) 40).min((byte) 48).add((byte) (ZERO - 40));
            upTo32.add(from40).and((byte) -STEP).intoArray(grades, at);
        }
    }

    /**
     * Makes each grade from {@code stride} to {@code end} {@link AdjustedLevels#joined} with the one that is {@code stride}
     * before it, in rising order. That is the lower of the two less a loss of up to 3, which is greatest for equal grades
     * in the middle of the range. The measure of a pair's distance from there is fitted to the table.
     */
    static void join(byte[] grades, int stride, int end) {
        for (int at = stride; at < end; at += LANES) {
            ByteVector one = fromArray(BYTES, grades, at - stride);
            ByteVector other = fromArray(BYTES, grades, at);
            ByteVector low = one.min(other);
            ByteVector high = one.max(other);
            ByteVector gap = high.sub(low);
            ByteVector unequal = gap.min((byte) (0.75 * STEP));
            ByteVector tooWeak =
                    broadcast(BYTES, (byte) (2 * ZERO + 13.25 * STEP)).sub(low);
            ByteVector tooStrong = high.add(unequal).add(unequal);
            ByteVector tooFar = high.max((byte) (ZERO + 9 * STEP)).add(gap.sub((byte) (2 * STEP)));
            ByteVector distance = tooWeak.max(tooStrong).max(tooFar);
            ByteVector loss = zero(BYTES)
                    .blend(STEP, distance.lt((byte) (ZERO + 12.25 * STEP)))
                    .blend((byte) (2 * STEP), distance.lt((byte) (ZERO + 10 * STEP)))
                    .blend((byte) (3 * STEP), distance.lt((byte) (ZERO + 8 * STEP)));
            low.sub(loss).intoArray(grades, at);
        }
    }

    /** Fills {@code levels} with {@link AdjustedLevels#level} of the grades at {@code from}. */
    static void level(byte[] grades, int from, byte[] levels) {
        for (int at = 0; at < levels.length; at += LANES) {
            ByteVector by8 = fromArray(BYTES, grades, from + at).sub(ZERO);
            ByteVector grade = by8.lanewise(LSHR, 3);
            ByteVector by2 = grade.add(grade);
            // All levels but the last are on the highest of four lines.
            grade.max(by2.sub((byte) 8))
                    .max(by2.add(by2).sub((byte) 27))
                    .max(by8.add(grade).sub((byte) 90))
                    .blend((byte) 48, grade.eq((byte) 15))
                    .intoArray(levels, at);
        }
    }
}
