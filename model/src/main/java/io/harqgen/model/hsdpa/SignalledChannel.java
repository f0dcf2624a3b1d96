package io.harqgen.model.hsdpa;

import io.harqgen.model.qam.Modulation;
import io.harqgen.model.qam.Rearrangement;
import java.util.List;

/**
 * One transmission of three coded streams whose version and arrangement a word signals, for BPSK to 16QAM: {@link StreamRateMatching},
 * the interleaver of 30 columns, and a rearrangement.
 *
 * @param each X, the bits in each stream
 * @param length the bits that are sent
 */
public record SignalledChannel(Signalling signalling, Modulation mod, int each, int length, int word) {
    public static final int STREAMS = 3;
    public static final List<Modulation> MODULATIONS =
            List.of(Modulation.QPSK, Modulation.QAM16, Modulation.BPSK, Modulation.PSK8);

    public SignalledChannel {
        mod.symbols(length);
    }

    /** What each stream sends, as in HSDPA: a third with repetition; else the systematic bits first if self-decodable, and otherwise last. */
    public static List<Integer> lengths(int each, int length, boolean selfDecodable) {
        int systematic = length > STREAMS * each
                ? length / STREAMS
                : selfDecodable ? Math.min(each, length) : Math.max(0, length - 2 * each);
        int parity = length - systematic;
        return List.of(systematic, parity / 2, parity - parity / 2);
    }

    public RedundancyVersion version() {
        return signalling.decode(word, mod, Situation.of(length, STREAMS * each));
    }

    /** The items that are sent for those of the streams in turn. An inversion changes an item's bit 0. */
    public int[] apply(int[] coded) {
        RedundancyVersion version = version();
        int[] matched = new StreamRateMatching(lengths(each, length, version.s() == 1), version.r(), version.rMax())
                .apply(coded);
        int[] interleaved = BlockInterleaver.permutation(BlockInterleaver.UMTS_COLUMNS, length)
                .apply(matched);
        return Rearrangement.HSDPA.get(version.b()).apply(interleaved, mod);
    }
}
