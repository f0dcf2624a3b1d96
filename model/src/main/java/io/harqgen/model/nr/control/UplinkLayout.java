package io.harqgen.model.nr.control;

import static io.harqgen.model.nr.control.UplinkContent.ACK;
import static io.harqgen.model.nr.control.UplinkContent.CSI1;
import static io.harqgen.model.nr.control.UplinkContent.CSI2;
import static io.harqgen.model.nr.control.UplinkContent.DATA;
import static java.util.Objects.requireNonNull;

import io.harqgen.model.InputException;
import io.harqgen.model.bits.GoldSequence;
import io.harqgen.model.control.Placeholder;
import io.harqgen.model.control.Sizes;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Which REs of the uplink shared channel carry control information, and which data (TS 38.212 6.2.7). Immutable. */
public final class UplinkLayout {
    private final UplinkGrid grid;
    private final UplinkShares shares;

    /** The REs that each content fills, in order. */
    private final Map<UplinkContent, List<Integer>> elements = new EnumMap<>(UplinkContent.class);

    /** What each RE sends: HARQ-ACK, where that overwrites another. */
    private final UplinkContent[] owners;

    /**
     * Spreads the shares over the grid.
     *
     * @throws InputException if one is no whole number of REs, or does not fit
     */
    public UplinkLayout(UplinkGrid grid, UplinkShares shares) {
        this.grid = grid;
        this.shares = shares;
        if (shares.reserved() > 0 && !shares.ackOverwrites()) {
            throw new InputException(
                    "reserved is for a HARQ-ACK of up to 2 bits, not of %d; leave it out".formatted(shares.bits(ACK)));
        }
        var reserved = new Demand("reserved", shares.reserved(), "the symbols after the first DM-RS");
        var ack = new Demand(
                "ack",
                shares.length(ACK),
                shares.ackOverwrites() ? "the reserved REs" : "the symbols after the first DM-RS");
        var csi1 = new Demand("csi1", shares.length(CSI1), "what HARQ-ACK and the reserved REs leave");
        var csi2 = new Demand("csi2", shares.length(CSI2), "what HARQ-ACK and CSI part 1 leave");
        var data = new ArrayList<Integer>();
        int first = 0;
        for (int symbol = 0; symbol < grid.symbols(); symbol++) {
            List<Integer> free = IntStream.range(first, first + grid.elements(symbol))
                    .boxed()
                    .toList();
            first += free.size();
            List<Integer> kept = List.of();
            if (grid.takesAck(symbol) && shares.ackOverwrites()) {
                kept = reserved.take(free);
                ack.take(kept);
            } else if (grid.takesAck(symbol)) {
                free = without(free, ack.take(free));
            }
            if (!grid.hasDmrs(symbol)) {
                free = without(free, csi1.take(without(free, kept)));
                free = without(free, csi2.take(free));
            }
            data.addAll(free);
        }
        List.of(reserved, ack, csi1, csi2).forEach(Demand::requireMet);
        elements.putAll(Map.of(DATA, data, ACK, ack.taken, CSI1, csi1.taken, CSI2, csi2.taken));
        owners = new UplinkContent[first];
        List.of(DATA, CSI1, CSI2, ACK)
                .forEach(content -> elements(content).forEach(element -> owners[element] = content));
    }

    /** The bits of the whole transmission. */
    public int length() {
        return owners.length * grid.width();
    }

    /** The coded bits of one content, the overwritten ones included. For the data it is G. */
    public int length(UplinkContent content) {
        return elements(content).size() * grid.width();
    }

    /** The REs that a content fills, in order. They are numbered through all symbols. */
    public List<Integer> elements(UplinkContent content) {
        return Collections.unmodifiableList(requireNonNull(elements.get(content)));
    }

    /**
     * The bits that are sent. A content with no bits is sent as zeros.
     *
     * @param cInit the scrambler's seed; none for no scrambling
     */
    public int[] multiplex(Function<UplinkContent, int[]> coded, OptionalInt cInit) {
        int[] sent = new int[length()];
        for (UplinkContent content : UplinkContent.values()) {
            int[] bits = coded.apply(content);
            if (bits.length > 0) {
                Sizes.requireCount(content == DATA ? "in" : content.toString(), bits, length(content));
            }
            int[] positions = positions(content);
            for (int k = 0; k < bits.length; k++) {
                if (owner(positions[k]) == content) {
                    sent[positions[k]] = bits[k];
                }
            }
        }
        int[] sequence = GoldSequence.orZeros(cInit, sent.length);
        for (int n = 0; n < sent.length; n++) {
            sent[n] = placeholder(n).sent(sent[n], n, sequence, sent);
        }
        return sent;
    }

    /** The descrambled LLRs of each content, with 0 for its overwritten bits. */
    public Map<UplinkContent, int[]> demultiplex(int[] llrs, OptionalInt cInit) {
        Sizes.requireCount("llr", llrs, length());
        int[] sequence = GoldSequence.orZeros(cInit, llrs.length);
        var parts = new EnumMap<UplinkContent, int[]>(UplinkContent.class);
        for (UplinkContent content : UplinkContent.values()) {
            parts.put(
                    content,
                    Arrays.stream(positions(content))
                            .map(n -> owner(n) == content ? placeholder(n).received(llrs[n], n, sequence) : 0)
                            .toArray());
        }
        return parts;
    }

    private int[] positions(UplinkContent content) {
        List<Integer> own = elements(content);
        int width = grid.width();
        return IntStream.range(0, length(content))
                .map(k -> own.get(k / width) * width + k % width)
                .toArray();
    }

    private UplinkContent owner(int position) {
        return owners[position / grid.width()];
    }

    private Placeholder placeholder(int position) {
        return Placeholder.at(
                shares.bits(owner(position)), position % grid.mod().bits());
    }

    private static List<Integer> without(List<Integer> all, List<Integer> some) {
        var gone = new HashSet<>(some);
        return all.stream().filter(element -> !gone.contains(element)).toList();
    }

    /** The REs that something needs, and those that it has so far. */
    private final class Demand {
        private final String name;
        private final int length;
        private final String room;
        private final List<Integer> taken = new ArrayList<>();

        Demand(String name, int length, String room) {
            this.name = name;
            this.length = length;
            this.room = room;
            if (length < 0 || length % grid.width() != 0) {
                throw new InputException("%s has %d bits, which is no whole number of REs; use a multiple of %d"
                        .formatted(name, length, grid.width()));
            }
        }

        /** All of some REs if it needs that many, and otherwise what it needs at an even distance. */
        List<Integer> take(List<Integer> candidates) {
            int count = Math.min(length / grid.width() - taken.size(), candidates.size());
            List<Integer> chosen = IntStream.range(0, count)
                    .mapToObj(k -> candidates.get(k * (candidates.size() / count)))
                    .toList();
            taken.addAll(chosen);
            return chosen;
        }

        void requireMet() {
            if (taken.size() * grid.width() < length) {
                throw new InputException("%s has %d bits, but there is room for %d in %s; shorten it, or make more room"
                        .formatted(name, length, taken.size() * grid.width(), room));
            }
        }
    }
}
