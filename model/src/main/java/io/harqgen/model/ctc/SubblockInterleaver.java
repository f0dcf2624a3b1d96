package io.harqgen.model.ctc;

import io.harqgen.model.bits.Permutation;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** The permutation that serves each of the six sub-blocks. */
public final class SubblockInterleaver {
    private static final List<Permutation> BY_SIZE =
            Arrays.stream(CtcSize.values()).map(SubblockInterleaver::compute).toList();

    private SubblockInterleaver() {}

    /** AD: output position i takes input position AD[i]. */
    public static Permutation permutation(CtcSize size) {
        return BY_SIZE.get(List.of(CtcSize.values()).indexOf(size));
    }

    /** T_k = 2^m (k mod J) + BRO_m(k / J), less the candidates beyond the block. */
    private static Permutation compute(CtcSize size) {
        return Permutation.of(IntStream.range(0, size.j() << size.m())
                .map(k -> ((k % size.j()) << size.m()) + (Integer.reverse(k / size.j()) >>> (Integer.SIZE - size.m())))
                .filter(candidate -> candidate < size.n())
                .toArray());
    }
}
