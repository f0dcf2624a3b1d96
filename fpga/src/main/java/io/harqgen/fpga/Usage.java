package io.harqgen.fpga;

import java.util.Optional;

/** Counts of look-up tables, flip-flops, block RAMs and DSP blocks. */
public record Usage(int luts, int ffs, int brams, int dsps) {
    /** The first resource of which this is more than a device has, in words. */
    Optional<String> beyond(Usage capacity) {
        return shortage("block RAMs", brams, capacity.brams)
                .or(() -> shortage("DSP blocks", dsps, capacity.dsps))
                .or(() -> shortage("LUTs", luts, capacity.luts))
                .or(() -> shortage("flip-flops", ffs, capacity.ffs));
    }

    static Optional<String> shortage(String resource, int used, int available) {
        return used > available
                ? Optional.of(
                        "out of %s: the design needs %d and the device has %d".formatted(resource, used, available))
                : Optional.empty();
    }
}
