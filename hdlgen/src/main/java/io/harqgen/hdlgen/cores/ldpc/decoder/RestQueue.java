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
import java.util.Optional;
import java.util.function.BinaryOperator;

/**
 * Keeps a group's rests until its minima are known, with all else that their writing needs. Where {@link
 * LdpcShape#lendsQueue}, the spare words of its RAM stand in for the {@link DecisionStore}.
 *
 * @param popped the beats that were asked for, with their rests as {@code data} and the entry's other fields
 * @param decisions what a {@link DecisionStore} would give
 */
record RestQueue(Flow popped, Optional<Value> decisions) {
    /** The stages from a beat to its rests. */
    static final int LATENCY = 2;

    /**
     * Takes the oldest entry for each of some beats.
     *
     * @param rests those of the {@link MinimumFinder}
     * @param lent the reader has the RAM
     */
    static RestQueue of(LdpcShape shape, Flow rests, Flow beats, DecisionStore.Reader reader, Value lent) {
        Circuit m = rests.circuit();
        Flow entries =
                rests.with(EntryFields.ADDRESS, rests.get(EntryFields.ADDRESS).low(shape.coreAddressBits()));
        List<StreamField<Value>> kept = kept(shape);
        Value entry = Value.concat(kept.stream().map(entries::get).toList());
        Value pushes = m.wire("pushes", entries.valid().and(entries.get(MinimumFinder.QUEUED)));
        Value newest = Serial.counter(m, "newest", 1 << EntryFields.INDEX_BITS, pushes);
        Value oldest = Serial.counter(m, "oldest", 1 << EntryFields.INDEX_BITS, beats.valid());
        m.when(pushes, () -> m.assertThat(newest.plus(1).ne(oldest), "the queue of rests has room"));

        Value writeAddress = newest;
        Value readAddress = oldest;
        Value writes = pushes;
        Value moves = Value.TRUE;
        if (shape.lendsQueue()) {
            int bits = Math.max(reader.address().width() - 1, EntryFields.INDEX_BITS);
            BinaryOperator<Value> place = (decides, address) -> Value.concat(address.resize(bits), decides);
            Value decides = DecisionStore.decides(entries);
            writeAddress = place.apply(
                    decides, decides.choose(entries.get(EntryFields.ADDRESS).resize(bits), newest.extend(bits)));
            readAddress = place.apply(lent, lent.choose(reader.address().resize(bits), oldest.extend(bits)));
            writes = pushes.or(decides);
            moves = m.wire("moves", reader.moves().or(lent.not()));
            m.assertThat(lent.and(beats.valid()).not(), "nothing is decoded while the queue holds a block");
        }
        Ram ram = m.ram("rests", entry.width(), 1 << writeAddress.width());
        // In an ECP5's LUTs, it would add a sixth to each lane.
        ram.attribute("ram_style", "block");
        ram.write(writeAddress, entry, writes);
        Value word = m.reg("fetched", ram.read("word", readAddress, moves), moves);

        Flow popped = beats.at("popped", beats.stage().later(LATENCY));
        int low = 0;
        for (StreamField<Value> field : kept) {
            int width = entries.get(field).width();
            popped = popped.with(field, word.slice(low, width));
            low += width;
        }
        return new RestQueue(
                popped,
                shape.lendsQueue()
                        ? Optional.of(DecisionStore.word(shape, popped).timeless())
                        : Optional.empty());
    }

    private static List<StreamField<Value>> kept(LdpcShape shape) {
        var kept = new ArrayList<>(List.of(StreamField.of(Stream.DATA), EntryFields.ADDRESS));
        if (shape.lendsQueue() || !shape.tests()) {
            kept.add(EntrySequencer.ROTATION);
        }
        if (!shape.tests()) {
            kept.addAll(List.of(EntryFields.CLOSES, MinimumFinder.OLD_SIGNS));
        }
        return kept;
    }
}
