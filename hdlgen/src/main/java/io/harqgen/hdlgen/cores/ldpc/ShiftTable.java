package io.harqgen.hdlgen.cores.ldpc;

import io.harqgen.hdlgen.dsl.Rom;
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.stream.Pipelines;
import io.harqgen.hdlgen.stream.Stream;
import io.harqgen.hdlgen.stream.StreamField;
import io.harqgen.model.nr.GraphEntry;
import java.util.List;
import java.util.function.IntUnaryOperator;

/**
 * The shifts of a list of graph entries. A ROM has those of each set's largest lifting size, which the set's others
 * divide, and a pipelined divider reduces them. All its streams have {@link SizeTables#SIZE}.
 */
public final class ShiftTable {
    /** How far an entry's column is rotated. */
    public static final StreamField<Value> SHIFT = StreamField.bits("shift");

    private static final StreamField<Value> SET = StreamField.bits("set");
    private static final StreamField<Value> DIVISOR = StreamField.bits("divisor");

    private final LdpcCodes codes;
    private final SizeTables tables;

    /** The sets of lifting sizes in use. */
    private final List<Integer> sets;

    public ShiftTable(LdpcCodes codes) {
        this.codes = codes;
        tables = new SizeTables(codes);
        sets = codes.sizes().stream().map(GraphEntry::setOf).distinct().sorted().toList();
    }

    /** Adds what {@link #read} needs. Put a register between the two. */
    public Stream withSet(Stream beats) {
        return beats.with(SET, tables.lookUp("set", beats, this::setIndex));
    }

    /**
     * The beats one delay later, with a {@link #SHIFT} that comes straight from the ROM and may be Zc or more.
     *
     * @param shifts for each entry, its shift at a lifting size
     */
    public Stream read(Stream beats, Value entry, List<IntUnaryOperator> shifts) {
        Rom rom = beats.circuit().rom("shifts", Value.bitsFor(codes.largestZc() - 1L), words(shifts));
        Value address = sets.size() == 1 ? entry : Value.concat(beats.get(SET), entry);
        Value shift = rom.read("shift", address.resize(rom.addressWidth()), beats.ready());
        return beats.delay("read").with(SHIFT, shift);
    }

    /** The beats of {@link #read} some delays later, with a {@link #SHIFT} below Zc. */
    public Stream reduced(Stream read) {
        Stream fetched = read.with(DIVISOR, tables.lookUp("zc", read, zc -> zc)).delay("fetched");
        int laps = codes.most(zc -> largestOfSet(setIndex(zc)) / zc);
        if (laps == 1) {
            return fetched;
        }
        Stream divided = Pipelines.divided("reduce", fetched, SHIFT, DIVISOR, Value.bitsFor(laps - 1L));
        return divided.with(SHIFT, divided.get(Pipelines.REMAINDER));
    }

    private long[] words(List<IntUnaryOperator> shifts) {
        int stride = 1 << (sets.size() == 1 ? 0 : Value.bitsFor(sets.size() - 1L));
        long[] words = new long[shifts.size() * stride];
        for (int set = 0; set < sets.size(); set++) {
            int zc = largestOfSet(set);
            for (int entry = 0; entry < shifts.size(); entry++) {
                words[entry * stride + set] = shifts.get(entry).applyAsInt(zc);
            }
        }
        return words;
    }

    private int setIndex(int zc) {
        return sets.indexOf(GraphEntry.setOf(zc));
    }

    private int largestOfSet(int index) {
        return codes.most(zc -> setIndex(zc) == index ? zc : 0);
    }
}
