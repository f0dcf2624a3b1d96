package io.harqgen.model.harq;

import static java.util.Objects.requireNonNull;

import io.harqgen.model.InputException;
import java.util.HashMap;
import java.util.Map;

/** For each process, the sums of the LLRs that have arrived for its block, in the encoder's output order. */
public final class SoftBuffers {
    private final int softBits;
    private final Map<Integer, int[]> sums = new HashMap<>();
    private final Map<Integer, String> sizes = new HashMap<>();

    public SoftBuffers(int softBits) {
        this.softBits = softBits;
    }

    /** A value limited to +-(2^(bits - 1) - 1). */
    public static int clamp(long value, int bits) {
        long limit = (1L << (bits - 1)) - 1;
        return (int) Math.max(-limit, Math.min(limit, value));
    }

    /**
     * Adds a transmission, LLR by LLR with each sum clamped, and returns the whole buffer.
     *
     * @param fresh whether the buffer is cleared first
     * @param size the block's size in words, which must stay the same unless {@code fresh}
     * @throws InputException if the process holds no block of that size, which changes nothing; or if LLRs are missing
     *     or left over, which frees the process
     */
    public int[] combine(int process, boolean fresh, String size, Sources sources, int[] llrs) {
        if (!fresh && !size.equals(sizes.get(process))) {
            throw new InputException("new=0 with %s, but process %d holds %s; give the same size, or new=1"
                    .formatted(size, process, sizes.getOrDefault(process, "nothing")));
        }
        if (llrs.length != sources.sentBits()) {
            free(process);
            throw new InputException("llr has %d values, but these settings send %d bits; give one for each"
                    .formatted(llrs.length, sources.sentBits()));
        }
        int[] buffer = fresh ? new int[sources.codedBits()] : requireNonNull(sums.get(process));
        for (int k = 0; k < llrs.length; k++) {
            int position = sources.position(k);
            buffer[position] = clamp(buffer[position] + (long) sources.sign(k) * llrs[k], softBits);
        }
        sums.put(process, buffer);
        sizes.put(process, size);
        return buffer.clone();
    }

    public void free(int process) {
        sums.remove(process);
        sizes.remove(process);
    }
}
