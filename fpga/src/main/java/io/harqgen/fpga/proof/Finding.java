package io.harqgen.fpga.proof;

import io.harqgen.model.Names;
import java.util.Optional;

/**
 * What one check of a design came to.
 *
 * @param method how it was checked, such as "by induction"
 * @param trace for a broken claim, the clocks that break it as a VCD file
 */
public record Finding(String claim, Outcome outcome, String method, Optional<String> trace) {
    /** The kinds of result. */
    public enum Outcome {
        PROVED,
        /** True for some clocks after reset; nothing is known beyond. */
        BOUNDED,
        /** A cover: the situation can arise. */
        REACHED,
        /** A cover that lies deeper than the check went. */
        OUT_OF_REACH,
        FAILED;

        @Override
        public String toString() {
            return Names.canonical(name());
        }
    }
}
