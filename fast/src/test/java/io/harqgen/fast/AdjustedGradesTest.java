package io.harqgen.fast;

import static org.assertj.core.api.Assertions.assertThat;

import io.harqgen.model.nr.AdjustedLevels;
import java.util.function.IntUnaryOperator;
import org.junit.jupiter.api.Test;

/** The arithmetic against the model's tables, in every place. */
class AdjustedGradesTest {
    private static final AdjustedLevels MODEL = new AdjustedLevels(AdjustedLevels.CHANNEL_BITS);
    private static final int GRADES = 1 << MODEL.gradeBits();
    /** As many as there are rests, and pairs of grades. */
    private static final int PLACES = 256;

    private static byte[] bytes(int count, IntUnaryOperator values) {
        byte[] bytes = new byte[count];
        for (int at = 0; at < count; at++) {
            bytes[at] = (byte) values.applyAsInt(at);
        }
        return bytes;
    }

    private static byte[] grades(int count, IntUnaryOperator grades) {
        return bytes(count, grades.andThen(grade -> AdjustedGrades.ZERO + grade * AdjustedGrades.STEP));
    }

    @Test
    void everyRestGetsItsGrade() {
        byte[] grades = new byte[PLACES];
        AdjustedGrades.grade(bytes(PLACES, at -> at), 0, PLACES, grades);
        assertThat(grades).isEqualTo(grades(PLACES, at -> MODEL.gradeOfRest((byte) at)));
    }

    @Test
    void everyPairIsJoined() {
        byte[] grades = grades(2 * PLACES, at -> at < PLACES ? at / GRADES : at % GRADES);
        AdjustedGrades.join(grades, PLACES, grades.length);
        assertThat(grades).endsWith(grades(PLACES, at -> MODEL.joined(at / GRADES, at % GRADES)));
    }

    @Test
    void everyGradeGetsItsLevel() {
        byte[] levels = new byte[PLACES];
        AdjustedGrades.level(grades(PLACES, at -> at % GRADES), 0, levels);
        assertThat(levels).isEqualTo(bytes(PLACES, at -> MODEL.level(at % GRADES)));
    }
}
