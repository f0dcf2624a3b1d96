package io.harqgen.hdlgen.cores.conversion;

import io.harqgen.hdlgen.stream.SharedMultipliers;
import io.harqgen.hdlgen.stream.Stream;
import java.util.List;

/**
 * What a channel estimator is built for.
 *
 * @param count the data symbols of a frame
 */
record EstimatorShape(int count, ConvertedMods mods, boolean measuresNoise, boolean wholeMultipliers) {
    /** The beats with some sums of products. */
    Stream multiplied(String name, Stream beats, List<SharedMultipliers.Sum> sums) {
        return wholeMultipliers
                ? SharedMultipliers.of(name, beats, sums)
                : SharedMultipliers.inThirds(name, beats, sums);
    }
}
