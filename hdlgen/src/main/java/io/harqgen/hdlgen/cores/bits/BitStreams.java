package io.harqgen.hdlgen.cores.bits;

import io.harqgen.hdlgen.core.Declarations;
import io.harqgen.model.InputException;
import io.harqgen.model.bits.BitPattern;
import io.harqgen.model.frame.Domain;
import io.harqgen.model.frame.Field;
import io.harqgen.model.frame.Setting;
import io.harqgen.model.frame.Syntax;
import java.math.BigInteger;

/** The parameters and settings that the cores on streams of bits share. */
public final class BitStreams {
    /** How patterns are written. */
    public static final Syntax<BitPattern> PATTERN =
            Syntax.of("the input position of each output position, with ~ to invert", BitPattern::parse);

    static final int MAX_LANES = 64;

    private static final int USUAL_LANES = 12;

    private BitStreams() {}

    /** Declares {@code lanes}, which must hold whole groups of {@code unit} bits. */
    static int lanes(Declarations core, int unit, String unitInWords) {
        if (unit > MAX_LANES) {
            throw new InputException("%s is %d, but a beat has at most %d lanes; choose smaller ones"
                    .formatted(unitInWords, unit, MAX_LANES));
        }
        int lanes = core.parameter(
                "lanes",
                "Bits in an input beat, a multiple of " + unitInWords,
                Domain.range(1, MAX_LANES),
                Math.max(unit, USUAL_LANES / unit * unit));
        if (lanes % unit != 0) {
            throw new InputException("lanes=%d is not a multiple of %s, %d; use a multiple of it from %d to %d"
                    .formatted(lanes, unitInWords, unit, unit, MAX_LANES / unit * unit));
        }
        return lanes;
    }

    /** Declares {@code max-length}, which sets the width of the counters. */
    public static int maxLength(Declarations core) {
        return maxLength(core, 65_535);
    }

    static int maxLength(Declarations core, int byDefault) {
        return core.parameter("max-length", "The most bits in a frame", Domain.range(1, (1 << 24) - 1), byDefault);
    }

    /** Declares {@code length}, which follows from a field. */
    public static Setting<Integer> length(Declarations core, Field field, int maxLength) {
        return core.setting(Setting.of("length", "Bits in `" + field.name() + "`", Domain.range(1, maxLength))
                .fromData(frame -> frame.get(field).length));
    }

    /** The least common multiple. */
    public static int lcm(int a, int b) {
        return Math.toIntExact(
                (long) a * b / BigInteger.valueOf(a).gcd(BigInteger.valueOf(b)).intValue());
    }
}
