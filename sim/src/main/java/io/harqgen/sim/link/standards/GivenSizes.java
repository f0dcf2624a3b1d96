package io.harqgen.sim.link.standards;

import io.harqgen.hdlgen.tool.Options;
import io.harqgen.model.InputException;
import io.harqgen.model.qam.Modulation;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Those of the options that size a link which the command line has. Refusals name the option. */
public final class GivenSizes {
    public static final String MOD = "--mod";
    public static final String BITS = "--bits";
    public static final String LENGTH = "--length";
    public static final String LAYERS = "--layers";
    public static final String NIR = "--nir";
    public static final int USUAL_BITS = 480;

    private final Map<String, String> texts = new LinkedHashMap<>();

    /** Adds an option, unless it has no value. */
    public GivenSizes with(String option, @Nullable Object value) {
        if (value != null) {
            texts.put(option, value.toString());
        }
        return this;
    }

    public Set<String> options() {
        return texts.keySet();
    }

    boolean has(String option) {
        return texts.containsKey(option);
    }

    int number(String option, int min, int max, int otherwise) {
        int value = has(option) ? Integer.parseInt(texts.get(option)) : otherwise;
        Options.requireRange(option, value, min, max);
        return value;
    }

    String text(String option, String otherwise) {
        return texts.getOrDefault(option, otherwise);
    }

    <T> T choice(String option, List<T> choices, T otherwise) {
        return Options.choice(option, text(option, otherwise.toString()), choices);
    }

    Modulation mod(List<Modulation> choices) {
        return choice(MOD, choices, Modulation.QPSK);
    }

    public static void requireWholeSymbols(String option, int bits, Modulation mod) {
        if (bits % mod.bits() != 0) {
            throw new InputException("%s %d is not a whole number of %s symbols; use a multiple of %d"
                    .formatted(option, bits, mod, mod.bits()));
        }
    }

    /** Refuses some options if another, which settles the same, is there. */
    void refuseBeside(String option, String... others) {
        for (String other : others) {
            if (has(option) && has(other)) {
                throw new InputException("%s does not go with %s; leave out one of them".formatted(other, option));
            }
        }
    }

    /** Refuses some options unless another, without which they would do nothing, is there. */
    void refuseWithout(String option, String... others) {
        for (String other : others) {
            if (!has(option) && has(other)) {
                throw new InputException("%s needs %s; add that, or leave it out".formatted(other, option));
            }
        }
    }
}
