package io.harqgen.hdlgen.cores.ldpc.decoder;

import io.harqgen.hdlgen.dsl.Circuit;
import io.harqgen.hdlgen.dsl.Ram;
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.stream.Flow;
import io.harqgen.hdlgen.stream.Serial;
import io.harqgen.hdlgen.stream.Stream;
import io.harqgen.hdlgen.stream.StreamField;
import java.util.ArrayList;
import java.util.List;

/** Keeps a group's rests until its minima are known, with all else that their writing needs. */
final class RestQueue {
    /** The stages from a beat to its rests. */
    static final int LATENCY = 2;

    private RestQueue() {}

    /**
     * Gives each of some beats the oldest entry's rests as {@code data}, and its other fields.
     *
     * @param rests those of the {@link MinimumFinder}
     */
    static Flow of(LdpcShape shape, Flow rests, Flow beats) {
        Circuit m = rests.circuit();
        Flow entries =
                rests.with(EntryFields.ADDRESS, rests.get(EntryFields.ADDRESS).low(shape.coreAddressBits()));
        var kept = new ArrayList<>(
                List.of(StreamField.of(Stream.DATA), EntryFields.ADDRESS, EntrySequencer.ROTATION, EntryFields.CLOSES));
        if (!shape.tests()) {
            kept.add(MinimumFinder.OLD_SIGNS);
        }
        Value entry = Value.concat(kept.stream().map(entries::get).toList());
        Ram ram = m.ram("rests", entry.width(), 1 << EntryFields.INDEX_BITS);
        // In an ECP5's LUTs, it would add a sixth to each lane.
        ram.attribute("ram_style", "block");
        Value pushes = m.wire(
                "pushes", entries.valid().and(entries.get(EntryFields.OWN).not()));
        Value newest = Serial.counter(m, "newest", 1 << EntryFields.INDEX_BITS, pushes);
        Value oldest = Serial.counter(m, "oldest", 1 << EntryFields.INDEX_BITS, beats.valid());
        m.when(pushes, () -> m.assertThat(newest.plus(1).ne(oldest), "the queue of rests has room"));
        ram.write(newest, entry, pushes);

        Value word = m.reg("fetched", ram.read("word", oldest, Value.TRUE));
        Flow popped = beats.at("popped", beats.stage().later(LATENCY));
        int low = 0;
        for (StreamField<Value> field : kept) {
            int width = entries.get(field).width();
            popped = popped.with(field, word.slice(low, width));
            low += width;
        }
        return popped;
    }
}
