package io.harqgen.sim.link;

import java.nio.IntBuffer;
import java.util.List;

/** Arrays of bits. */
final class Words {
    private Words() {}

    /** One after another. A stream takes several times as long. */
    static int[] joined(List<int[]> parts) {
        var all =
                IntBuffer.allocate(parts.stream().mapToInt(part -> part.length).sum());
        parts.forEach(all::put);
        return all.array();
    }
}
