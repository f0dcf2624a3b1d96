package io.harqgen.hdlgen.cores.lte;

import io.harqgen.hdlgen.dsl.Circuit;
import io.harqgen.hdlgen.dsl.Rom;
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.stream.Calculation;
import io.harqgen.hdlgen.stream.Stream;
import io.harqgen.hdlgen.stream.StreamField;
import io.harqgen.model.lte.QppInterleaver;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.ToIntFunction;

/** Looks up what an encoder or a decoder needs to know of a block size, and refuses a K that is none. */
final class QppTable {
    /** The sizes below this are 8 apart; the distance doubles with each octave from there, up to 64. */
    private static final int FIRST_OCTAVE = 512;

    private static final int OCTAVES = 3;
    private static final int SIZES_AN_OCTAVE = 32;
    private static final int INDEX_BITS = 8;

    /** A field to look up. The columns of a table have 64 bits at most. */
    record Column(StreamField<Value> field, int width, ToIntFunction<QppInterleaver> figure) {}

    private QppTable() {}

    /** The sizes up to some K. */
    static List<QppInterleaver> upTo(int k) {
        return QppInterleaver.ALL.stream().filter(size -> size.k() <= k).toList();
    }

    /** Adds the columns to jobs that come from a hold. A bad job gets those of the first size. */
    static Stream of(Stream jobs, Value k, List<Column> columns, List<QppInterleaver> sizes) {
        Circuit m = jobs.circuit();
        var steps = new Calculation("size", jobs);
        Value size = k.extend(Value.bitsFor(QppInterleaver.MAX_K));
        Value bad = steps.let("bad", jobs.bad().or(isBetweenSizes(size)));
        Value found = steps.let("found", index(size));
        Value index =
                steps.let("index", bad.choose(found.like(index(sizes.get(0).k())), found));

        int depth = index(sizes.get(sizes.size() - 1).k()) + 1;
        long[] entries = new long[depth];
        // Unused words repeat a size, so that bits which are the same in all sizes stay constant.
        Arrays.fill(entries, entry(columns, sizes.get(0)));
        sizes.forEach(each -> entries[index(each.k())] = entry(columns, each));
        Rom table = m.rom("sizes", columns.stream().mapToInt(Column::width).sum(), entries);
        Value word = table.read("size_word", index.resize(table.addressWidth()), Value.TRUE);
        steps.pause("looking_up");
        Value entry = steps.let("entry", word);
        Stream sized = steps.finish().with(Stream.BAD, bad);
        int low = 0;
        for (Column column : columns) {
            sized = sized.with(column.field(), entry.slice(low, column.width()));
            low += column.width();
        }
        return sized;
    }

    private static long entry(List<Column> columns, QppInterleaver size) {
        long entry = 0;
        for (int index = columns.size() - 1; index >= 0; index--) {
            Column column = columns.get(index);
            entry = (entry << column.width()) | (column.figure().applyAsInt(size) & ((1L << column.width()) - 1));
        }
        return entry;
    }

    /** K over the distance between sizes runs from 32 to 63 in each octave, so the octaves follow each other. */
    private static int index(int k) {
        int spacing = QppInterleaver.spacing(k);
        return k / spacing + SIZES_AN_OCTAVE * Integer.numberOfTrailingZeros(spacing / QppInterleaver.spacing(0));
    }

    private static Value index(Value k) {
        return byOctave(
                k, (octave, shift) -> k.dropLow(shift).resize(INDEX_BITS).plus((long) SIZES_AN_OCTAVE * octave));
    }

    private static Value isBetweenSizes(Value k) {
        return byOctave(k, (octave, shift) -> k.low(shift).ne(0));
    }

    /** {@code figure} takes the octave of K, and the bits of the distance between its sizes. */
    private static Value byOctave(Value k, BiFunction<Integer, Integer, Value> figure) {
        int leastShift = Integer.numberOfTrailingZeros(QppInterleaver.spacing(0));
        Value chosen = figure.apply(0, leastShift);
        for (int octave = 1; octave <= OCTAVES; octave++) {
            Value reached = k.dropLow(Integer.numberOfTrailingZeros(FIRST_OCTAVE) + octave - 1)
                    .ne(0);
            chosen = reached.choose(figure.apply(octave, leastShift + octave), chosen);
        }
        return chosen;
    }
}
