package io.harqgen.hdlgen.cores.polar;

import io.harqgen.hdlgen.dsl.Arithmetic;
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.stream.Stream;
import io.harqgen.hdlgen.stream.StreamField;
import io.harqgen.hdlgen.stream.Walk;
import io.harqgen.model.polar.PolarCode;
import io.harqgen.model.polar.PolarTables;
import java.util.function.IntUnaryOperator;

/** Between an index of the code word and its position in the order of sending (TS 38.212 5.4.1.1). The beats need a plan. */
final class SubBlocks {
    static final StreamField<Value> INDEX = StreamField.bits("index");
    static final StreamField<Value> POSITION = StreamField.bits("sent_at");
    /** The bit is punctured or shortened. */
    static final StreamField<Value> UNSENT = StreamField.flag("unsent");

    private static final int BITS = Integer.numberOfTrailingZeros(PolarTables.SUB_BLOCKS.size());
    private static final StreamField<Value> SUB_BLOCK = StreamField.bits("sub_block", BITS);

    private SubBlocks() {}

    /** Beats for each index of a plan's code word, in rising order. */
    static Stream everyIndex(String name, Stream plans) {
        return Walk.indices(name, plans, INDEX, plans.get(CodePlanner.MASK), PolarCode.SMALLEST_SIZE);
    }

    /** Adds the {@link #INDEX} of each {@link #POSITION}, three delays later. */
    static Stream indexed(Stream beats) {
        return moved("indexed", beats, POSITION, INDEX, PolarTables.SUB_BLOCKS::get);
    }

    /** Adds the {@link #POSITION} of each {@link #INDEX}, and {@link #UNSENT}, four delays later. */
    static Stream located(Stream beats) {
        Stream located = moved("located", beats, INDEX, POSITION, PolarTables.SUB_BLOCKS::indexOf);
        Value position = located.get(POSITION);
        return located.with(
                        UNSENT,
                        position.lt(located.get(CodePlanner.FIRST_SENT))
                                .or(position.gt(located.get(CodePlanner.TOP_SENT))))
                .delay("ranged");
    }

    /** The sub-block is the top five of the bits that N gives an index. */
    private static Stream moved(
            String name, Stream beats, StreamField<Value> from, StreamField<Value> to, IntUnaryOperator order) {
        Stream cut = beats.with(
                        SUB_BLOCK,
                        Arithmetic.picked(sizes(beats), low -> beats.get(from).slice(low, BITS)))
                .delay(name + "_cut");
        Stream turned = cut.with(
                        SUB_BLOCK, cut.circuit().table(name + "_order", cut.get(SUB_BLOCK), BITS, order::applyAsInt))
                .delay(name + "_turned");
        Value within = turned.get(from).and(turned.get(CodePlanner.MASK).shiftRight(BITS));
        Value start = Arithmetic.picked(
                sizes(turned), low -> turned.get(SUB_BLOCK).appendZeros(low).extend(within.width()));
        return turned.with(to, start.or(within)).delay(name);
    }

    private static Value sizes(Stream beats) {
        return Thermometer.power(beats.get(CodePlanner.MASK)).dropLow(BITS);
    }
}
