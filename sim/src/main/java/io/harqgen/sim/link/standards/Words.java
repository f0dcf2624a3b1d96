package io.harqgen.sim.link.standards;

import java.nio.IntBuffer;
import java.util.List;

/** Arrays of bits. */
public final class Words {
    private Words() {}

    /** One after another. A stream takes several times as long. */
    public static int[] joined(List<int[]> parts) {
        var all =
                IntBuffer.allocate(parts.stream().mapToInt(part -> part.length).sum());
        parts.forEach(all::put);
        return all.array();
    }
}
