package io.harqgen.model.hsdpa;

import io.harqgen.model.InputException;
import io.harqgen.model.bits.Permutation;
import io.harqgen.model.hsdpa.RateMatching.Mode;
import io.harqgen.model.qam.Modulation;
import io.harqgen.model.qam.Rearrangement;
import java.util.Arrays;
import java.util.stream.IntStream;

/** The parameters of both rate matching stages and of bit collection. Streams 0, 1 and 2 are systematic, parity 1 and parity 2. */
public final class HarqPlan {
    /** Symbols on one code in one interval. */
    public static final int CODE_SYMBOLS = 480;

    private static final Permutation BLOCK =
            BlockInterleaver.permutation(BlockInterleaver.UMTS_COLUMNS, 2 * CODE_SYMBOLS);

    private final Modulation mod;
    private final int columns;
    private final int[] stored;
    private final int[] sent;
    private final Situation situation;
    private final RedundancyVersion version;

    /**
     * The plan for one transmission.
     *
     * @param coded N, the coded bits
     * @param nir the soft buffer's size
     * @throws InputException if the settings are impossible
     */
    public HarqPlan(int coded, Modulation mod, int codes, int nir, Signalling signalling, int xrv) {
        if (coded < 3 || coded % 3 != 0) {
            throw new InputException(coded + " coded bits do not make three equal streams; use a multiple of 3");
        }
        int x = coded / 3;
        if (nir < x) {
            throw new InputException("nir=%d is below the %d systematic bits; use %d or more".formatted(nir, x, x));
        }
        this.mod = mod;
        columns = codes * CODE_SYMBOLS;
        int removed = Math.max(0, coded - nir);
        stored = new int[] {x, x - (removed + 1) / 2, x - removed / 2};
        int data = columns * mod.bits();
        situation = Situation.of(data, storedBits());
        if (nir == x + 1 && !situation.punctures()) {
            throw new InputException("nir=%d keeps one parity bit, which repetition cannot place; use %d or %d"
                    .formatted(nir, x, x + 2));
        }
        version = signalling.decode(xrv, mod, situation);
        int systematic = situation.punctures()
                ? (version.s() == 1 ? Math.min(x, data) : Math.max(data - stored[1] - stored[2], 0))
                : (int) ((long) x * data / (x + 2 * stored[1]));
        sent = new int[] {systematic, (data - systematic) / 2, (data - systematic + 1) / 2};
    }

    /** The bits of all streams that the first stage leaves. */
    public int storedBits() {
        return stored[0] + stored[1] + stored[2];
    }

    public Situation situation() {
        return situation;
    }

    public RedundancyVersion version() {
        return version;
    }

    public RateMatching firstStage(int stream) {
        int a = weight(stream);
        return new RateMatching(Mode.PUNCTURE, stored[0], a * stored[0], a * (stored[0] - stored[stream]));
    }

    public RateMatching secondStage(int stream) {
        int size = stored[stream];
        int ePlus = weight(stream) * size;
        long offset = situation.punctures()
                ? (long) version.r() * ePlus / version.rMax()
                : (version.s() + 2L * version.r()) * ePlus / (2L * version.rMax());
        int eIni = size == 0 ? 1 : Math.floorMod(size - offset - 1, ePlus) + 1;
        return new RateMatching(
                situation.punctures() ? Mode.PUNCTURE : Mode.REPEAT,
                eIni,
                ePlus,
                weight(stream) * Math.abs(size - sent[stream]));
    }

    /** Nr: the rows of systematic bits that every column has. */
    public int fullRows() {
        return sent[0] / columns;
    }

    /** Nc: the columns that have one more. */
    public int tallColumns() {
        return sent[0] % columns;
    }

    /** The bits to send. Items are only moved, or have bit 0 inverted, so they may be labels too. */
    public int[] send(int[] coded) {
        int[][] streams = new int[3][];
        Arrays.setAll(
                streams,
                stream -> secondStage(stream)
                        .apply(firstStage(stream)
                                .apply(IntStream.range(0, stored[0])
                                        .map(i -> coded[3 * i + stream])
                                        .toArray())));
        return Rearrangement.HSDPA.get(version.b()).apply(interleaved(collected(streams)), mod);
    }

    private int[] collected(int[][] streams) {
        int[] cells = new int[columns * mod.bits()];
        int systematic = 0;
        int parity = 0;
        for (int cell = 0; cell < cells.length; cell++) {
            if (cell % mod.bits() < fullRows() + (cell / mod.bits() < tallColumns() ? 1 : 0)) {
                cells[cell] = streams[0][systematic++];
            } else {
                cells[cell] = streams[2 - parity % 2][parity / 2];
                parity++;
            }
        }
        return cells;
    }

    /** Each code, and each pair of bits of its symbols, has a block interleaver of its own. */
    private int[] interleaved(int[] cells) {

        int q = mod.bits();
        int[] out = new int[cells.length];
        for (int code = 0; code < cells.length; code += q * CODE_SYMBOLS) {
            for (int lane = code; lane < code + q; lane += 2) {
                for (int i = 0; i < BLOCK.size(); i++) {
                    out[lane + q * (i / 2) + i % 2] = cells[lane + q * (BLOCK.source(i) / 2) + BLOCK.source(i) % 2];
                }
            }
        }
        return out;
    }

    private static int weight(int stream) {
        return stream == 1 ? 2 : 1;
    }
}
