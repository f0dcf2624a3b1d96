package io.harqgen.model.hsdpa;

import io.harqgen.model.qam.Modulation;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * What a retransmission with some e-ini changes, against a first transmission with e-ini = X through {@link StreamRateMatching}.
 *
 * @param shifted its bits that the first did not send, or not as often
 * @param common the coded bits that both send
 * @param moved those of them whose first copy has another place in its symbol
 */
public record OffsetChoice(int eIni, int shifted, int common, int moved) {
    /** One for each e-ini, the best first: by shifted and moved bits together, and among equals by the shifted ones. */
    public static List<OffsetChoice> ranked(List<Integer> lengths, int each, Modulation mod) {
        int bits = each * lengths.size();
        Usage first = Usage.of(StreamRateMatching.sources(lengths, each, each), bits, mod);
        return IntStream.rangeClosed(1, each)
                .mapToObj(eIni -> {
                    Usage second = Usage.of(StreamRateMatching.sources(lengths, each, eIni), bits, mod);
                    int[] both = IntStream.range(0, bits)
                            .filter(bit -> first.copies[bit] > 0 && second.copies[bit] > 0)
                            .toArray();
                    return new OffsetChoice(
                            eIni,
                            IntStream.range(0, bits)
                                    .map(bit -> Math.max(0, second.copies[bit] - first.copies[bit]))
                                    .sum(),
                            both.length,
                            (int) Arrays.stream(both)
                                    .filter(bit -> first.places[bit] != second.places[bit])
                                    .count());
                })
                .sorted(Comparator.comparingInt((OffsetChoice choice) -> choice.shifted + choice.moved)
                        .thenComparingInt(OffsetChoice::shifted)
                        .reversed())
                .toList();
    }

    /** By coded bit: how often it is sent, and where in a symbol first. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Usage(int[] copies, int[] places) {
        static Usage of(int[] sources, int bits, Modulation mod) {
            var usage = new Usage(new int[bits], new int[bits]);
            for (int sent = sources.length - 1; sent >= 0; sent--) {
                usage.copies[sources[sent]]++;
                usage.places[sources[sent]] = sent % mod.bits();
            }
            return usage;
        }
    }
}
