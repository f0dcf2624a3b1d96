package io.harqgen.model.bits;

import io.harqgen.model.InputException;

/**
 * How LTE and 5G NR share a transmission among code blocks: as evenly as whole units allow, the short ones first.
 *
 * @param length G, the bits of the transmission
 * @param unit the bits of one symbol on every layer
 * @param blocks C
 */
public record BlockLengths(int length, int unit, int blocks) {
    public BlockLengths {
        if (length % unit != 0) {
            throw new InputException("length=%d is not a whole number of symbols on each layer; use a multiple of %d"
                    .formatted(length, unit));
        }
        if (length / unit < blocks) {
            throw new InputException("length=%d leaves one of the %d code blocks with nothing to send; use at least %d"
                    .formatted(length, blocks, blocks * unit));
        }
    }

    /** E of a block, counted from 0. */
    public int of(int block) {
        int units = length / unit;
        return unit * (units / blocks + (block < blocks - units % blocks ? 0 : 1));
    }
}
