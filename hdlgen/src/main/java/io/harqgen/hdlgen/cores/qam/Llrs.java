package io.harqgen.hdlgen.cores.qam;

import io.harqgen.hdlgen.core.Declarations;
import io.harqgen.hdlgen.dsl.Arithmetic;
import io.harqgen.hdlgen.dsl.Circuit;
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.dsl.Vec;
import io.harqgen.hdlgen.stream.Serial;
import io.harqgen.hdlgen.stream.Stream;
import io.harqgen.hdlgen.stream.StreamField;
import io.harqgen.model.frame.Domain;
import io.harqgen.model.frame.Field;
import io.harqgen.model.qam.Rearrangement;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** Streams of soft bits. */
public final class Llrs {
    /** The field with an LLR's position in its symbol before the rearrangement. */
    public static final StreamField<Value> POSITION = StreamField.bits("position");

    private static final StreamField<Value> LAST_LANE = StreamField.bits("last_lane");
    private static final StreamField<Value> LANE = StreamField.bits("lane");
    public static final StreamField<Value> REARRANGE = StreamField.bits("rearrange");
    private static final StreamField<Value> INVERTED = StreamField.flag("inverted");

    /** The name of a receiver's input field. */
    public static final String NAME = "llr";

    private static final int POSITION_BITS = 3;

    private Llrs() {}

    /** Declares {@code llr-bits}, and returns the field {@code llr}. */
    public static Field declare(Declarations core) {
        return Field.signedWords(NAME, core.parameter("llr-bits", "Bits in an LLR", Domain.range(2, Short.SIZE), 6));
    }

    /**
     * One beat for each LLR of a symbol, in the order of arrival, with the rearrangement undone: {@link #POSITION}, and as
     * data the LLR, negated if its bit was inverted, in one more bit.
     *
     * @param symbols beats with {@code mod}, and {@code rearrange} as a position in {@code all}
     */
    public static Stream oneByOne(Stream symbols, Modulations mods, List<Rearrangement> all) {
        Circuit m = symbols.circuit();
        int width = symbols.data().width() / mods.lanes();
        Stream held = symbols.with(
                        LAST_LANE, mods.figure(symbols, mod -> mod.bits() - 1).extend(POSITION_BITS))
                .slice("together");
        Stream lanes = Serial.repeatUpTo(LANE, held, held.get(LAST_LANE));
        Value lane = lanes.get(LANE);
        Stream picked = lanes.with(
                        Stream.DATA,
                        Vec.of(mods.lanes(), k -> held.data().slice(k * width, width))
                                .get(lane))
                .delay("picked");
        Value origin = m.wire(
                "origin",
                mods.select(
                        picked,
                        mod -> m.table(
                                "origin_" + mod.name().toLowerCase(Locale.ROOT),
                                Value.concat(picked.get(LANE), picked.get(REARRANGE)),
                                POSITION_BITS + 1,
                                both -> {
                                    int position = both % (1 << POSITION_BITS) % mod.bits();
                                    return all.get(Math.min(both >> POSITION_BITS, all.size() - 1))
                                            .pattern(mod)
                                            .map(pattern ->
                                                    2 * pattern.source(position) + (pattern.inverts(position) ? 1 : 0))
                                            .orElse(0);
                                })));
        Stream traced = picked.with(POSITION, origin.dropLow(1))
                .with(INVERTED, origin.bit(0))
                .delay("traced");
        return traced.with(
                        Stream.DATA,
                        Arithmetic.negatedIf(traced.data().asSigned().extend(width + 1), traced.get(INVERTED)))
                .delay("restored");
    }

    /** The field {@code llr} of a frame file, for some bits that arrive with no noise. */
    public static String clean(int[] bits) {
        return Arrays.stream(bits)
                .mapToObj(bit -> bit == 0 ? "7" : "-7")
                .collect(Collectors.joining(",", NAME + "=", ""));
    }
}
