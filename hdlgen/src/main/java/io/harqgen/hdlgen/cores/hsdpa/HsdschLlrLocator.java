package io.harqgen.hdlgen.cores.hsdpa;

import io.harqgen.hdlgen.cores.qam.Llrs;
import io.harqgen.hdlgen.cores.qam.Modulations;
import io.harqgen.hdlgen.dsl.Arithmetic;
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.stream.Pipelines;
import io.harqgen.hdlgen.stream.Stream;
import io.harqgen.hdlgen.stream.StreamField;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/**
 * From an LLR's place in the interval to its place in the soft buffer, where the three streams lie one after another.
 * Sums are clamped, so LLRs must be added in the order of arrival; each is therefore traced back on its own, through the
 * interleaver, the collection and the second stage, by a multiplier and a divider that take one every clock.
 */
final class HsdschLlrLocator {
    private static final StreamField<Value> STREAM = StreamField.bits("stream");
    private static final StreamField<Value> SIZE = StreamField.bits("size");
    private static final StreamField<Value> PHASE = StreamField.bits("phase");
    private static final StreamField<Value> INDEX = StreamField.bits("index");
    private static final StreamField<Value> REACH = StreamField.bits("reach");
    private static final StreamField<Value> SENT = StreamField.bits("sent");
    private static final StreamField<Value> BASE = StreamField.bits("base");
    private static final StreamField<Value> SYMBOL = StreamField.bits("symbol");
    private static final StreamField<Value> ROW = StreamField.bits("row");
    private static final StreamField<Value> TALL = StreamField.flag("tall");
    private static final StreamField<Value> BITS = StreamField.bits("bits");
    private static final StreamField<Value> PARITY_ROW = StreamField.bits("parity_row");
    private static final StreamField<Value> EXTRA = StreamField.bits("extra");
    private static final StreamField<Value> SYSTEMATIC = StreamField.flag("systematic");
    private static final StreamField<Value> ROWS_EACH = StreamField.bits("rows_each");
    private static final StreamField<Value> ABOVE = StreamField.bits("above");
    private static final StreamField<Value> RANK = StreamField.bits("rank");

    private HsdschLlrLocator() {}

    /**
     * The LLRs with {@code place} added. The plan must hold until the last has left.
     *
     * @param llrs beats of {@link SymbolAddressGenerator} that {@link Llrs#oneByOne} has taken apart
     * @param placeBits bits in a place of the buffer
     */
    static Stream of(Stream llrs, HarqPlanner.Plan plan, Modulations mods, int placeBits) {
        Stream sent = inStream(inMatrix(llrs, plan), plan, mods);
        Function<Function<HarqPlanner.Stage, Value>, Value> own = figure ->
                sent.get(STREAM).select(plan.second().stream().map(figure).toList());
        int sizeBits = Math.min(placeBits, plan.second().get(0).size().width());
        Stream known = sent.with(SIZE, own.apply(stage -> stage.size().low(sizeBits)))
                .with(PHASE, own.apply(stage -> stage.phase().low(sizeBits)))
                .delay("known");

        int width = sizeBits + known.get(INDEX).width();
        var terms = new ArrayList<>(Pipelines.partialProducts(known.get(SIZE), known.get(INDEX), width));
        terms.add(known.get(PHASE));
        Stream multiplied = Pipelines.summed("product", known, Map.of(REACH.name(), terms));
        Stream ready = multiplied
                .with(
                        SENT,
                        multiplied
                                .get(STREAM)
                                .select(plan.second().stream()
                                        .map(HarqPlanner.Stage::sent)
                                        .toList()))
                .delay("dividing");
        Stream divided = Pipelines.divided("division", ready, REACH, SENT, sizeBits);
        Stream based = divided.with(
                        BASE,
                        divided.get(STREAM)
                                .select(plan.starts().stream()
                                        .map(start -> start.resize(placeBits))
                                        .toList()))
                .delay("based");
        return based.with(
                CodedBitLocator.PLACE,
                based.get(BASE).plus(based.get(Pipelines.QUOTIENT).extend(placeBits)));
    }

    /** Undoes the interleaver: adds the LLR's {@code row} and {@code symbol} in the collection matrix. */
    private static Stream inMatrix(Stream llrs, HarqPlanner.Plan plan) {
        int width = plan.tallColumns().width();
        Value position = llrs.get(Llrs.POSITION);
        Value line = Value.concat(
                position.bit(0), llrs.get(SymbolAddressGenerator.PAIR), llrs.get(SymbolAddressGenerator.CODE));
        Stream lined = llrs.with(SYMBOL, Arithmetic.scaled(line, CollectionAddressGenerator.LINE_COLUMNS, width))
                .with(ROW, Value.concat(llrs.get(SymbolAddressGenerator.COLUMN).bit(0), position.dropLow(1)))
                .delay("lined");
        return lined.with(
                        SYMBOL,
                        lined.get(SYMBOL)
                                .plus(lined.get(SymbolAddressGenerator.COLUMN)
                                        .dropLow(1)
                                        .extend(width)))
                .delay("cell");
    }

    /** Undoes the collection: adds the LLR's {@code stream} and its {@code index} there. */
    private static Stream inStream(Stream cells, HarqPlanner.Plan plan, Modulations mods) {
        int width = plan.second().get(0).sent().width();
        Stream compared = cells.with(TALL, cells.get(SYMBOL).lt(plan.tallColumns()))
                .with(BITS, mods.bits(cells))
                .delay("compared");
        Value tall = compared.get(TALL);
        Value systematicRows = plan.fullRows().plus(tall.extend(plan.fullRows().width()));
        Stream sorted = compared.with(PARITY_ROW, compared.get(ROW).extend(4).minus(systematicRows.extend(4)))
                .with(EXTRA, tall.choose(compared.get(SYMBOL), plan.tallColumns()))
                .delay("sorted");

        // A cell's index is the cells of its kind in the columns before it, and those above it.
        Value systematic = sorted.get(PARITY_ROW).top();
        Value extra = sorted.get(EXTRA).extend(width);
        Stream counted = sorted.with(SYSTEMATIC, systematic)
                .with(
                        ROWS_EACH,
                        systematic.choose(
                                plan.fullRows(), sorted.get(BITS).extend(3).minus(plan.fullRows())))
                .with(
                        ABOVE,
                        systematic.choose(
                                sorted.get(ROW), sorted.get(PARITY_ROW).low(3)))
                .with(EXTRA, Arithmetic.negatedIf(extra, systematic.not()))
                .delay("counted");
        var terms = new ArrayList<>(Pipelines.partialProducts(counted.get(SYMBOL), counted.get(ROWS_EACH), width));
        terms.addAll(List.of(counted.get(EXTRA), counted.get(ABOVE)));
        Stream summed = Pipelines.summed("rank", counted, Map.of(RANK.name(), terms));
        Value rank = summed.get(RANK);
        Value isSystematic = summed.get(SYSTEMATIC);
        return summed.with(STREAM, Value.concat(rank.bit(0), rank.bit(0).not()).onlyIf(isSystematic.not()))
                .with(INDEX, isSystematic.choose(rank, rank.dropLow(1).extend(width)))
                .delay("traced_back");
    }
}
