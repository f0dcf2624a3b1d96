package io.harqgen.hdlgen.cores.ldpc.decoder;

import io.harqgen.hdlgen.core.Declarations;
import io.harqgen.hdlgen.cores.bits.StopSettings;
import io.harqgen.hdlgen.cores.ldpc.LdpcCodes;
import io.harqgen.model.frame.Domain;
import io.harqgen.model.frame.Field;
import io.harqgen.model.nr.LayeredDecoder;
import io.harqgen.model.nr.LdpcCode;
import io.harqgen.model.nr.LdpcRule;
import io.harqgen.model.nr.MinSumLevels;
import io.harqgen.model.nr.NrReceiver;
import java.util.Collections;
import java.util.function.Function;

/** What every core with an LDPC decoder declares: its size, the width of an LLR, and when to stop. The two settings are the fields {@link LdpcDecoder#ITERATIONS} and {@link LdpcDecoder#EARLY}. */
public record LdpcSettings(int lanes, int llrBits, LdpcRule rule, int engines, boolean preloads, StopSettings stop) {
    private static final int USUAL_ITERATIONS = 10;
    private static final int USUAL_LANES = 16;
    private static final int MOST_ENGINES = 8;

    /** The iterations that a block took. */
    public static final Field PASSES = Field.words("passes", 6);

    /** A paragraph for a data sheet. */
    public static final String NOTES = """
            An LLR is a soft bit: positive for 0, larger the surer it is, and 0 for a bit that was not sent. With 6 bits,
            give 4 times the true log-likelihood ratio, and twice as much for each further bit. `rule=adjusted` depends more on
            that [scale](../ldpc.md#error-rates), and works in 6 bits: it rounds wider LLRs, so they gain nothing.""";

    /** One engine with {@link LdpcRule#OFFSET}, which does not preload. */
    public LdpcSettings(int lanes, int llrBits, StopSettings stop) {
        this(lanes, llrBits, LdpcRule.OFFSET, 1, false, stop);
    }

    public static LdpcSettings declare(Declarations core) {
        int lanes = core.parameter(
                "lanes", "The most checks that an engine works on at once", Domain.range(1, 384), USUAL_LANES);
        int llrBits = core.parameter(
                "llr-bits",
                "Bits in an LLR",
                Domain.range(MinSumLevels.FEWEST_LLR_BITS, MinSumLevels.MOST_LLR_BITS),
                MinSumLevels.USUAL_LLR_BITS);
        LdpcRule rule = core.parameter(
                "rule",
                "What a check answers; `adjusted` corrects more errors, and `offset` is smaller",
                Domain.choice(LdpcRule.class),
                LdpcRule.OFFSET);
        int engines =
                core.parameter("engines", "Code blocks that are decoded at once", Domain.range(1, MOST_ENGINES), 1);
        boolean preloads = core.parameter(
                "preload",
                "1 gives an engine RAM to take the next block while it decodes, as is usual with `rule=adjusted` or more than 16 lanes",
                Domain.flag(),
                rule == LdpcRule.ADJUSTED || lanes > USUAL_LANES);
        return new LdpcSettings(
                lanes,
                llrBits,
                rule,
                engines,
                preloads,
                StopSettings.declare(core, "The most iterations", USUAL_ITERATIONS));
    }

    public Field llrs(String name) {
        return Field.signedWords(name, llrBits);
    }

    /** The model of each code. It keeps the latest, since a link sends many blocks of one size. */
    public Function<LdpcCode, LayeredDecoder> decoders() {
        return new NrReceiver(llrBits, rule)::decoderOf;
    }

    /** A typical frame's LLRs. They are a code word, since a block that fails ends its test sooner. */
    public static String zeros(int count) {
        return String.join(",", Collections.nCopies(count, "1"));
    }

    /**
     * The decoder for some codes. It loads a quarter of an engine's lanes in a clock, since more would save little. One
     * engine that loads while it decodes needs only an eighth, but {@code offset} has the same ports either way.
     */
    public LdpcShape shape(LdpcCodes codes, int widestBeat) {
        int share = preloads && engines == 1 && rule == LdpcRule.ADJUSTED ? 8 : 4;
        int beat = Integer.highestOneBit(Math.max(1, Math.min(lanes, codes.largestZc()) / share));
        return new LdpcShape(
                codes,
                codes.most(zc -> LdpcCodes.lanesOf(zc, lanes)),
                rule,
                llrBits,
                Math.min(widestBeat, beat),
                engines,
                preloads);
    }
}
