package io.harqgen.model.polar;

import io.harqgen.model.InputException;
import io.harqgen.model.control.ControlMessage;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * A min-sum list decoder of the {@link PolarCode}, which is bit-true to the hardware at the same widths. It keeps some
 * paths, each a guess at u so far with a metric, and walks the code's tree for all of them. For one thread.
 *
 * <p>A path stays in its slot with the bit that its value suggests. The paths that take the other bit compete for the
 * slots: the best for that of the worst path, the second best for that of the second worst, and so on.
 */
public final class ListDecoder {
    /** The numbers of paths that the hardware offers. */
    public static final List<Integer> SIZES = List.of(1, 2, 4, 8);

    /** The hardware's values and metrics have this many more bits than its LLRs. */
    public static final int HEADROOM = 2;

    /** A width at which nothing that comes from LLRs of a few bits saturates. */
    public static final int WIDE = 21;

    private static final int LEVELS = Integer.numberOfTrailingZeros(PolarLink.UPLINK.largestSize()) + 1;

    private final int paths;
    private final int largestValue;
    private final int largestMetric;

    // By level and slot: the 2^level values of a node, the bits that it gives, and those of its left child.
    private final int[][][] values;
    private final int[][][] bits;
    private final int[][][] leftBits;

    // By level and slot: the slot that the path had when the node began, and when its left child had ended.
    private final int[][] ancestors;
    private final int[][] leftAncestors;

    // By slot.
    private final int[] metrics;
    private final int[] checks;

    /**
     * A decoder of some size.
     *
     * @param paths one of the {@link #SIZES}
     * @param width the bits of a value, its sign included, and of a metric: 4 to {@link #WIDE}
     */
    public ListDecoder(int paths, int width) {
        if (!SIZES.contains(paths) || width < 4 || width > WIDE) {
            throw new InputException("a list decoder has 1, 2, 4 or 8 paths and 4 to %d bits, not %d and %d"
                    .formatted(WIDE, paths, width));
        }
        this.paths = paths;
        largestValue = (1 << (width - 1)) - 1;
        largestMetric = (1 << width) - 1;
        values = byLevel();
        bits = byLevel();
        leftBits = byLevel();
        ancestors = new int[LEVELS][paths];
        leftAncestors = new int[LEVELS][paths];
        metrics = new int[paths];
        checks = new int[paths];
    }

    /**
     * The K bits of the best path that passes a check, or of the best of all if none does. LLRs that are all 0 never
     * pass.
     */
    public ControlMessage decode(PolarCode code, int[] llrs, Predicate<int[]> check) {
        if (llrs.length != code.length()) {
            throw new InputException(
                    "the code has %d bits, not %d; give an LLR for each".formatted(code.length(), llrs.length));
        }
        int root = Integer.numberOfTrailingZeros(code.size());
        int[] sums = code.sums(llrs, largestValue);
        for (int slot = 0; slot < paths; slot++) {
            System.arraycopy(sums, 0, values[root][slot], 0, sums.length);
            // An empty slot is worse than any path.
            metrics[slot] = slot == 0 ? 0 : largestMetric + 1;
            checks[slot] = 0;
        }
        new Tree(code).visit(root, 0);

        boolean heard = Arrays.stream(llrs).anyMatch(llr -> llr != 0);
        var failed = new ArrayList<int[]>();
        for (int slot : bestFirst(metrics)) {
            int[] block = code.bitsIn(bits[root][slot]);
            if (check.test(block)) {
                return new ControlMessage(block, heard);
            }
            failed.add(block);
        }
        return new ControlMessage(failed.get(0), false);
    }

    /** The walk through one code. */
    private final class Tree {
        private final PolarCode code;

        /** For each index and for N: the places below it that are not frozen. */
        private final int[] placesBelow;

        Tree(PolarCode code) {
            this.code = code;
            placesBelow = new int[code.size() + 1];
            for (int index = 0; index < code.size(); index++) {
                placesBelow[index + 1] = placesBelow[index] + (code.place(index) == PolarCode.Place.FROZEN ? 0 : 1);
            }
        }

        /** Turns the values of a node, whose first index of u is given, into its bits and ancestors. */
        void visit(int level, int first) {
            int size = 1 << level;
            if (placesBelow[first] == placesBelow[first + size]) {
                // Outside the first and the last place, a cost would be the same for all paths, or be none.
                freeze(level, placesBelow[first] > 0 && placesBelow[first] < placesBelow[code.size()]);
            } else if (level == 0) {
                decide(code.place(first) == PolarCode.Place.PARITY, first % PolarCode.CHECK_DISTANCE);
            } else {
                descendLeft(level);
                visit(level - 1, first);
                descendRight(level);
                visit(level - 1, first + size / 2);
                ascend(level);
            }
        }
    }

    private void descendLeft(int level) {
        int half = 1 << (level - 1);
        for (int slot = 0; slot < paths; slot++) {
            int[] node = values[level][slot];
            int[] child = values[level - 1][slot];
            for (int i = 0; i < half; i++) {
                int least = Math.min(Math.abs(node[i]), Math.abs(node[i + half]));
                int negative = (node[i] ^ node[i + half]) >> (Integer.SIZE - 1);
                child[i] = (least ^ negative) - negative;
            }
        }
    }

    private void descendRight(int level) {
        int half = 1 << (level - 1);
        for (int slot = 0; slot < paths; slot++) {
            leftAncestors[level][slot] = ancestors[level - 1][slot];
            int[] node = values[level][leftAncestors[level][slot]];
            int[] left = leftBits[level][slot];
            int[] child = values[level - 1][slot];
            System.arraycopy(bits[level - 1][slot], 0, left, 0, half);
            for (int i = 0; i < half; i++) {
                int sum = node[i + half] + (1 - 2 * left[i]) * node[i];
                child[i] = Math.max(-largestValue, Math.min(largestValue, sum));
            }
        }
    }

    private void ascend(int level) {
        int half = 1 << (level - 1);
        for (int slot = 0; slot < paths; slot++) {
            int midway = ancestors[level - 1][slot];
            int[] left = leftBits[level][midway];
            int[] right = bits[level - 1][slot];
            int[] node = bits[level][slot];
            for (int i = 0; i < half; i++) {
                node[i] = left[i] ^ right[i];
                node[i + half] = right[i];
            }
            ancestors[level][slot] = leftAncestors[level][midway];
        }
    }

    private void freeze(int level, boolean pays) {
        for (int slot = 0; slot < paths; slot++) {
            Arrays.fill(bits[level][slot], 0);
            ancestors[level][slot] = slot;
            if (pays) {
                int cost = 0;
                for (int value : values[level][slot]) {
                    cost += Math.max(0, -value);
                }
                metrics[slot] = plus(metrics[slot], cost);
            }
        }
    }

    private void decide(boolean isParity, int check) {
        int[] flipped = new int[paths];
        Arrays.setAll(flipped, slot -> plus(metrics[slot], Math.abs(values[0][slot][0])));
        int[] holders = bestFirst(metrics);
        int[] rivals = bestFirst(flipped);
        int[] earlierChecks = checks.clone();
        int least = metrics[holders[0]];
        for (int rank = 0; rank < paths; rank++) {
            int slot = holders[paths - 1 - rank];
            boolean flips =
                    isParity ? suggested(slot) != (checks[slot] >> check & 1) : flipped[rivals[rank]] < metrics[slot];
            int parent = flips && !isParity ? rivals[rank] : slot;
            int bit = suggested(parent) ^ (flips ? 1 : 0);
            int metric = flips ? flipped[parent] : metrics[slot];
            metrics[slot] = metric > largestMetric ? metric : metric - least;
            checks[slot] = earlierChecks[parent] ^ (isParity ? 0 : bit << check);
            bits[0][slot][0] = bit;
            ancestors[0][slot] = parent;
        }
    }

    private int suggested(int slot) {
        return values[0][slot][0] < 0 ? 1 : 0;
    }

    private int plus(int metric, int cost) {
        return metric > largestMetric ? metric : Math.min(largestMetric, metric + cost);
    }

    /** The slots by rising metric, and among equals by rising number. */
    private static int[] bestFirst(int[] metrics) {
        int[] slots = new int[metrics.length];
        for (int slot = 0; slot < slots.length; slot++) {
            int rank = slot;
            for (; rank > 0 && metrics[slots[rank - 1]] > metrics[slot]; rank--) {
                slots[rank] = slots[rank - 1];
            }
            slots[rank] = slot;
        }
        return slots;
    }

    private int[][][] byLevel() {
        return IntStream.range(0, LEVELS)
                .mapToObj(level -> new int[paths][1 << level])
                .toArray(int[][][]::new);
    }
}
