package io.harqgen.hdlgen.cores.ldpc;

import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.stream.Stream;
import io.harqgen.hdlgen.stream.StreamField;
import io.harqgen.hdlgen.stream.Walk;
import io.harqgen.model.circular.BaseGraph;

/**
 * Gives each word of a code block its place, and checks the block's length.
 *
 * <p>It takes jobs with the graph and {@link SizeTables#SIZE}, and a packet for each. It gives exactly the words of the
 * information columns, with {@link #SLOT}, {@link ColumnLayout#WORD}, {@code last}, {@code bad}, and zeros from lane P up.
 */
final class ColumnLoader {
    static final StreamField<Value> SLOT = StreamField.bits("slot");

    private ColumnLoader() {}

    static Stream of(Stream jobs, Stream in, ColumnLayout layout) {
        Value top = layout.codes().ofGraph(jobs, graph -> graph.informationColumns() - 1);
        Stream columns = Walk.indices("column", jobs, SLOT, top, BaseGraph.TWO.informationColumns())
                .keeping(SizeTables.SIZE, SLOT)
                .slice("columns");
        Stream words = in.cutTo("arriving", layout.words(layout.withMask(columns)));
        return words.with(Stream.DATA, layout.masked(words, words.data().low(layout.width())))
                .with(SLOT, words.get(SLOT).extend(EncoderProgram.SLOT_BITS))
                .delay("placed");
    }
}
