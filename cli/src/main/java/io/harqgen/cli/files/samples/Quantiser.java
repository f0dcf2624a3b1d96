package io.harqgen.cli.files.samples;

import io.harqgen.model.InputException;
import io.harqgen.model.frame.Field;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Turns a file's numbers into items. Signed samples are clipped and counted; other items must fit. */
final class Quantiser {
    private final @Nullable Double scale;
    private final boolean mayClip;
    private long samples;
    private long clipped;
    private double peak;
    private boolean allRoundToZero = true;

    Quantiser(@Nullable Double scale, boolean mayClip) {
        this.scale = scale;
        this.mayClip = mayClip;
    }

    int item(double value, Field field) {
        if (!Double.isFinite(value)) {
            throw new InputException("the number is NaN or infinite; mend the data, or check --format");
        }
        double rounded = Math.rint(scale == null ? value : value * scale);
        if (field.isBits() && value != 0 && value != 1) {
            throw new InputException(
                    shown(value) + " is not a bit; give 0 or 1, or for bytes of 8 bits --format packed");
        }
        double least = field.signed() ? -Math.scalb(1.0, field.width() - 1) : 0;
        double most = field.labels().isEmpty()
                ? least + Math.scalb(1.0, field.width()) - 1
                : field.labels().size() - 1;
        if (scale == null && rounded != value) {
            throw new InputException(
                    "%s is not a whole number; add --scale S, and each number is multiplied by S and rounded to %s..%s"
                            .formatted(shown(value), shown(least), shown(most)));
        }
        if (rounded < least || rounded > most) {
            if (!mayClip || !field.signed()) {
                throw new InputException("%s does not fit %d bits; scale the data, or widen the core"
                        .formatted(shown(rounded), field.width()));
            }
            clipped++;
        }
        samples++;
        peak = Math.max(peak, Math.abs(value));
        allRoundToZero &= rounded == 0;
        return (int) (long) Math.max(least, Math.min(most, rounded));
    }

    long clipped() {
        return clipped;
    }

    /** What went wrong with the scale, if anything has. */
    Optional<String> warning() {
        if (clipped > 0) {
            return Optional.of("%d of %d samples were clipped, and the largest was %s; lower --scale, or widen the core"
                    .formatted(clipped, samples, shown(peak)));
        }
        return allRoundToZero && peak > 0
                ? Optional.of("every sample rounds to 0, and the largest was " + shown(peak) + "; raise --scale")
                : Optional.empty();
    }

    private static String shown(double value) {
        if (value == Math.rint(value) && Math.abs(value) < 1e15) {
            return Long.toString((long) value);
        }
        return (float) value == value ? Float.toString((float) value) : Double.toString(value);
    }
}
