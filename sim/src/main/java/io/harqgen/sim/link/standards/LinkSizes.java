package io.harqgen.sim.link.standards;

import io.harqgen.model.qam.Modulation;
import java.util.Collections;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;

/**
 * The sizes of a link.
 *
 * @param bits what the transmitter takes: the payload, and the added CRC if there is one
 * @param length bits in a transmission
 * @param nir the soft buffer, in a standard that has this setting; otherwise 0
 * @param more further settings of both cores, such as {@code layers}, by name; saved results hold them too
 */
public record LinkSizes(Modulation mod, int bits, int length, int nir, Map<String, Integer> more) {
    public LinkSizes {
        more = Collections.unmodifiableMap(new TreeMap<>(more));
    }

    int get(String setting) {
        return Objects.requireNonNull(more.get(setting), setting);
    }
}
