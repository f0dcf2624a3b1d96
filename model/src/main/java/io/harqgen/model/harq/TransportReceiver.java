package io.harqgen.model.harq;

import io.harqgen.model.InputException;
import io.harqgen.model.Internal;
import io.harqgen.model.bits.Crc;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The HARQ processes of a receiver whose transport blocks are cut into code blocks. It adds each transmission to
 * sums of 8 bits, which are halved when they overflow, decodes the code blocks that have not passed yet, and checks both CRCs.
 */
public final class TransportReceiver {
    /** Sums are halved this often at most before they are clamped to the decoder's range. */
    public static final int MOST_HALVINGS = 2;

    /** Sums that overflowed and were halved are doubled this often at most, for a decoder that needs that. */
    public static final int MOST_DOUBLINGS = 2;

    /** What a standard says about one transmission. */
    public interface Transmission {
        /** In words, all that a retransmission must repeat. */
        String size();

        SoftLayout layout();

        /** The transport block's CRC. */
        Crc crc();

        /** The place of each LLR of a code block. */
        Sources sources(int block);

        /** Decodes the LLRs of a code block's places, which may be followed by up to seven more. */
        Decision decode(int block, int[] llrs);

        /** The LLRs of a symbol. */
        default int symbolBits() {
            return 2;
        }

        /** Whether the decoder loses by LLRs that are smaller than they came, so that halved sums are doubled again. */
        default boolean needsTrueScale() {
            return false;
        }

        /** Whether a code block's sums start from 0 again, as CBGFI can ask. */
        default boolean clears(int block) {
            return false;
        }

        /** The zeros in front of the transport block that make it whole bytes. */
        default int leadingZeros() {
            return 0;
        }
    }

    /**
     * What a decoder made of a code block.
     *
     * @param bits a code block, and perhaps more
     * @param tie whether a bit is a guess, because nothing is known of it
     * @param passes those that the decoder ran
     */
    @SuppressWarnings("ArrayRecordComponent")
    public record Decision(int[] bits, boolean tie, int passes) {
        public Decision(int[] bits, boolean tie) {
            this(bits, tie, 0);
        }
    }

    /**
     * What a transmission gives.
     *
     * @param bits the transport block, without its CRC
     * @param records what is kept for the next transmission, in the {@link SoftLayout}
     * @param blocks for each code block, whether it has passed; a single one has only the transport block's CRC
     * @param passes those that the decoder ran in this transmission, over all code blocks
     */
    @SuppressWarnings("ArrayRecordComponent")
    public record Result(int[] bits, boolean ok, int[] records, List<Boolean> blocks, int passes) {
        public Result(int[] bits, boolean ok, int[] records) {
            this(bits, ok, records, List.of(ok), 0);
        }
    }

    /** @param trusted false if all code blocks passed but the whole did not, so that any of them may be wrong */
    @SuppressWarnings("ArrayRecordComponent")
    private record Held(String size, int[] records, boolean trusted) {}

    private final int llrBits;
    private final Optional<StoredSums> memory;
    private final Map<Integer, Held> processes = new HashMap<>();

    /** A receiver whose decoder takes LLRs of some width. */
    public TransportReceiver(int llrBits) {
        this.llrBits = llrBits;
        memory = Optional.empty();
    }

    /** A receiver that stores its sums as {@code soft=memory} does. */
    public TransportReceiver(StoredSums stored) {
        llrBits = stored.llrBits();
        memory = Optional.of(stored);
    }

    /** Takes a block's first transmission, with an LLR for each of its bits. */
    public Result receiveNew(int process, Transmission sent, int[] llrs) {
        return receive(
                process, sent, llrs, new int[SoftLayout.WORD * sent.layout().words()], false);
    }

    /**
     * Takes a retransmission.
     *
     * @param replayed the records, if they are kept outside
     * @throws InputException if the process holds no block of this size, which changes nothing; or if the records have
     *     the wrong length, which frees the process
     */
    public Result receiveAgain(int process, Transmission sent, int[] llrs, Optional<int[]> replayed) {
        Held held = processes.get(process);
        if (held == null || !held.size.equals(sent.size())) {
            throw new InputException("new=0 with %s, but process %d holds %s; give the same size, or new=1"
                    .formatted(sent.size(), process, held == null ? "nothing" : held.size));
        }
        int[] records = replayed.orElse(held.records);
        if (records.length != held.records.length) {
            free(process);
            throw new InputException(
                    "the old sums are %d bytes, but process %d gave out %d; replay all of its latest packet"
                            .formatted(records.length, process, held.records.length));
        }
        return receive(process, sent, llrs, records, held.trusted);
    }

    /** Either kind of transmission, after a check that it has {@code length} LLRs within their range. */
    @Internal
    public Result receive(int process, boolean fresh, Transmission sent, int length, int[] llrs) {
        int limit = 1 << (llrBits - 1);
        if (llrs.length != length) {
            throw new InputException("there are %d LLRs for %d bits; give one for each".formatted(llrs.length, length));
        }
        // Descrambling turns the lowest into one more than the highest.
        if (countOutside(llrs, -limit, limit) > 0) {
            throw new InputException(
                    "an LLR does not fit %d bits; limit them to %d to %d".formatted(llrBits, -limit, limit - 1));
        }
        return fresh ? receiveNew(process, sent, llrs) : receiveAgain(process, sent, llrs, Optional.empty());
    }

    public void free(int process) {
        processes.remove(process);
    }

    private Result receive(int process, Transmission sent, int[] llrs, int[] records, boolean trusted) {
        SoftLayout layout = sent.layout();
        List<SoftLayout.Entry> before = layout.read(records);
        boolean several = before.size() > 1;
        var entries = new ArrayList<SoftLayout.Entry>();
        int taken = 0;
        int passes = 0;
        for (int block = 0; block < before.size(); block++) {
            SoftLayout.Entry old = before.get(block);
            Sources sources = sent.sources(block);
            boolean clears = sent.clears(block);
            int[] sums = clears ? new int[old.sums().length] : old.sums();
            int[] own = Arrays.copyOfRange(llrs, taken, taken + sources.sentBits());
            taken += own.length;
            int scale = new ScaledSums(
                            0, sums.length, layout.blocks().get(block).places(), 0, own.length, sent.symbolBits())
                    .add(sums, clears ? 0 : old.scale(), sources, own);
            Decision decision = trusted && old.passed()
                    ? new Decision(old.bits(), false)
                    : sent.decode(block, narrowed(sums, llrBits, sent.needsTrueScale() ? scale : 0));
            passes += decision.passes;
            int[] bits = Arrays.copyOf(decision.bits, old.bits().length);
            boolean passed = !decision.tie && (!several || Crc.CRC24B.holds(bits));
            entries.add(new SoftLayout.Entry(sums, bits, passed, scale));
        }
        int ownCrc = several ? Crc.CRC24B.width() : 0;
        int[] joined = entries.stream()
                .flatMapToInt(entry -> Arrays.stream(entry.bits(), 0, entry.bits().length - ownCrc))
                .toArray();
        boolean allPassed = entries.stream().allMatch(SoftLayout.Entry::passed);
        boolean ok = allPassed && sent.crc().holds(joined);
        List<Boolean> blocks =
                several ? entries.stream().map(SoftLayout.Entry::passed).toList() : List.of(ok);
        int[] kept = layout.write(IntStream.range(0, entries.size())
                .mapToObj(block -> stored(entries.get(block), blocks.get(block)))
                .toList());
        processes.put(process, new Held(sent.size(), kept, ok || !allPassed));
        return new Result(
                Arrays.copyOfRange(
                        joined, sent.leadingZeros(), joined.length - sent.crc().width()),
                ok,
                kept.clone(),
                blocks,
                passes);
    }

    private SoftLayout.Entry stored(SoftLayout.Entry entry, boolean passed) {
        return memory.map(form -> passed
                        ? new SoftLayout.Entry(new int[0], entry.bits(), true, 0)
                        : new SoftLayout.Entry(form.recalled(entry.sums()), entry.bits(), false, entry.scale()))
                .orElse(entry);
    }

    /**
     * Clamping is best for a few large sums, but makes hard bits of them if most are. So they are first halved while more
     * than a third of those that are not 0 would be clamped.
     *
     * @param scale halvings to undo before that
     */
    @Internal
    public static int[] narrowed(int[] sums, int llrBits, int scale) {
        int highest = (1 << (llrBits - 1)) - 1;
        int received = countOutside(sums, 0, 0);
        int doublings = Math.min(scale, MOST_DOUBLINGS);
        int[] scaled = sums.clone();
        if (doublings > 0) {
            Arrays.setAll(scaled, at -> sums[at] << doublings);
        }
        for (int halvings = -doublings;
                halvings < MOST_HALVINGS && 3 * countOutside(scaled, -highest - 1, highest) > received;
                halvings++) {
            Arrays.setAll(scaled, at -> ScaledSums.half(scaled[at]));
        }
        for (int at = 0; at < scaled.length; at++) {
            scaled[at] = Math.max(-highest - 1, Math.min(highest, scaled[at]));
        }
        return scaled;
    }

    /**
     * The most halvings in a transmission that sends no bit more than {@code copies} times. Each leaves the sums at 63 or
     * less, so the next needs more than 64 from LLRs that have been halved too.
     */
    public static int mostHalvings(int copies, boolean fresh) {
        return copies <= 1 && fresh
                ? 0
                : Math.min(ScaledSums.LARGEST_SCALE, 1 + Integer.SIZE - Integer.numberOfLeadingZeros(copies - 1));
    }

    private static int countOutside(int[] sums, int lowest, int highest) {
        int count = 0;
        for (int sum : sums) {
            count += ((sum - lowest) | (highest - sum)) >>> (Integer.SIZE - 1);
        }
        return count;
    }
}
