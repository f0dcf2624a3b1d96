package io.harqgen.sim.link.receiver;

import io.harqgen.model.frame.Frame;
import java.util.Optional;

/**
 * What the receiver makes of a block.
 *
 * @param ok whether its CRC holds; empty if none was checked
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record Decoded(int[] bits, Optional<Boolean> ok) {
    public static Decoded unchecked(int[] bits) {
        return new Decoded(bits, Optional.empty());
    }

    /** From the results of a core that checks a CRC. */
    public static Decoded checked(Frame results) {
        return new Decoded(results.get("out"), Optional.of(results.get("ok")[0] == 1));
    }
}
