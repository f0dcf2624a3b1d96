package io.harqgen.fast;

import io.harqgen.model.nr.GraphEntry;
import java.util.Arrays;
import java.util.List;

/** A row of the base graph among the {@link Columns}. Place i from each of its offsets belongs to check i. */
final class Layer {
    final int row;
    /** Where each entry's new totals go. */
    final int[] starts;
    /** Its messages lie by vector of checks, and then by entry. */
    final int firstMessage;

    final int endOfMessages;

    private final Columns columns;
    private final int[] entryColumns;
    private final int[] shifts;
    private final int[] offsets;

    Layer(List<GraphEntry> entries, Columns columns, int firstMessage) {
        this.columns = columns;
        this.firstMessage = firstMessage;
        row = entries.get(0).row();
        endOfMessages = firstMessage + entries.size() * columns.stride;
        entryColumns = entries.stream().mapToInt(GraphEntry::column).toArray();
        shifts = entries.stream().mapToInt(entry -> entry.shift(columns.zc)).toArray();
        starts = Arrays.stream(entryColumns).map(columns::start).toArray();
        offsets = new int[starts.length];
    }

    /** Where each entry's totals are. */
    int[] find() {
        for (int entry = 0; entry < offsets.length; entry++) {
            offsets[entry] = columns.find(entryColumns[entry], shifts[entry]);
        }
        return offsets;
    }

    /** As {@link #find}, for a caller that goes on to write all the totals at {@link #starts}. */
    int[] take() {
        for (int entry = 0; entry < offsets.length; entry++) {
            offsets[entry] = columns.find(entryColumns[entry], shifts[entry]);
            columns.turn(entryColumns[entry], shifts[entry]);
        }
        return offsets;
    }
}
