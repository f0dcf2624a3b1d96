package io.harqgen.sim.link;

import java.util.List;

/**
 * The part of a point that one run works on: the blocks from {@code first} up to {@code end}.
 *
 * @param errors the frame errors after the last transmission at which it stops
 */
public record Share(long first, long end, long errors) {
    /** Whether some results of it, one for each number of transmissions, are all that it has. */
    public boolean endsWith(List<LinkPoint> results) {
        return blocksLeft(results) <= 0
                || (!results.isEmpty() && results.get(results.size() - 1).frameErrors() >= errors);
    }

    /** At most. */
    public long blocksLeft(List<LinkPoint> results) {
        return end - first - (results.isEmpty() ? 0 : results.get(0).frames());
    }
}
