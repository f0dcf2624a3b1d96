package io.harqgen.sim.link.runs;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * One of several runs that share a link's work.
 *
 * @param number from 1
 * @param byBlocks whether it has some blocks of every point, or else all blocks of some points
 */
public record Shard(int number, int count, boolean byBlocks) {
    static final Shard ALONE = new Shard(1, 1, false);

    private static final Pattern TEXT = Pattern.compile("([0-9]{1,6})/([0-9]{1,6})");

    /** Reads I/N, where 0/N is N/N. */
    public static Optional<Shard> parse(String text) {
        Matcher match = TEXT.matcher(text);
        int count = match.matches() ? Integer.parseInt(match.group(2)) : 0;
        if (count == 0 || Integer.parseInt(match.group(1)) > count) {
            return Optional.empty();
        }
        return Optional.of(new Shard(Math.floorMod(Integer.parseInt(match.group(1)) - 1, count) + 1, count, false));
    }

    public Shard withBlocks(boolean splits) {
        return new Shard(number, count, splits && count > 1);
    }

    Shard sibling(int otherNumber) {
        return new Shard(otherNumber, count, byBlocks);
    }

    /** This one if it works on a point of the sweep, counted from 0, or else the one that does. */
    public Shard ownerOf(int point) {
        return byBlocks ? this : sibling(point % count + 1);
    }

    /** The shares that a point's blocks are cut into. */
    int shares() {
        return byBlocks ? count : 1;
    }

    /** Counted from 0. */
    int share() {
        return byBlocks ? number - 1 : 0;
    }

    @Override
    public String toString() {
        return number + "/" + count;
    }
}
