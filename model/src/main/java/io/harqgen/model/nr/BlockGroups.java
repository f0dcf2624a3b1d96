package io.harqgen.model.nr;

import io.harqgen.model.InputException;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The code block groups of one transmission (TS 38.214 5.1.7). The blocks are dealt in order, the long groups first.
 *
 * @param most the groups that are configured: 2, 4, 6 or 8. Fewer code blocks make fewer.
 * @param sent CBGTI: bit g is 1 if group g is sent. Bits beyond the last group are ignored.
 * @param combines CBGFI: false if the receiver must clear the sums of the groups that are sent
 */
public record BlockGroups(int most, int sent, boolean combines) {
    public static final List<Integer> COUNTS = List.of(2, 4, 6, 8);

    /** A transmission of the whole transport block. */
    public static final BlockGroups ALL = new BlockGroups(8, 0xff, true);

    public BlockGroups {
        if (!COUNTS.contains(most) || sent < 0 || sent > 0xff) {
            throw new InputException(
                    "groups=%d or cbgti=%d is out of range; use 2, 4, 6 or 8 groups, and a cbgti of 8 bits"
                            .formatted(most, sent));
        }
    }

    /** The group of one of some code blocks. */
    public int groupOf(int block, int blocks) {
        int groups = Math.min(most, blocks);
        int shorter = blocks / groups;
        int inLongGroups = blocks % groups * (shorter + 1);
        return block < inLongGroups ? block / (shorter + 1) : blocks % groups + (block - inLongGroups) / shorter;
    }

    public boolean sends(int block, int blocks) {
        return (sent >> groupOf(block, blocks) & 1) == 1;
    }

    /** How many of the code blocks before one are sent; C' for {@code block == blocks}. */
    public int sentBefore(int block, int blocks) {
        return sent == ALL.sent
                ? block
                : (int) IntStream.range(0, block)
                        .filter(earlier -> sends(earlier, blocks))
                        .count();
    }
}
