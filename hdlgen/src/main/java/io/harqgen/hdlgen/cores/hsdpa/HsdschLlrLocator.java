package io.harqgen.hdlgen.cores.hsdpa;

import io.harqgen.hdlgen.cores.qam.Llrs;
import io.harqgen.hdlgen.cores.qam.Modulations;
import io.harqgen.hdlgen.dsl.Arithmetic;
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.stream.Pipelines;
import io.harqgen.hdlgen.stream.Stream;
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
                sent.get("stream").select(plan.second().stream().map(figure).toList());
        int sizeBits = Math.min(placeBits, plan.second().get(0).size().width());
        Stream known = sent.with("size", own.apply(stage -> stage.size().low(sizeBits)))
                .with("phase", own.apply(stage -> stage.phase().low(sizeBits)))
                .delay("known");

        int width = sizeBits + known.get("index").width();
        var terms = new ArrayList<>(Pipelines.partialProducts(known.get("size"), known.get("index"), width));
        terms.add(known.get("phase"));
        Stream multiplied = Pipelines.summed("product", known, Map.of("reach", terms));
        Stream ready = multiplied
                .with(
                        "sent",
                        multiplied
                                .get("stream")
                                .select(plan.second().stream()
                                        .map(HarqPlanner.Stage::sent)
                                        .toList()))
                .delay("dividing");
        Stream divided = Pipelines.divided("division", ready, "reach", "sent", sizeBits);
        Stream based = divided.with(
                        "base",
                        divided.get("stream")
                                .select(plan.starts().stream()
                                        .map(start -> start.resize(placeBits))
                                        .toList()))
                .delay("based");
        return based.with("place", based.get("base").plus(based.get("quotient").extend(placeBits)));
    }

    /** Undoes the interleaver: adds the LLR's {@code row} and {@code symbol} in the collection matrix. */
    private static Stream inMatrix(Stream llrs, HarqPlanner.Plan plan) {
        int width = plan.tallColumns().width();
        Value position = llrs.get(Llrs.POSITION);
        Value line = Value.concat(
                position.bit(0), llrs.get(SymbolAddressGenerator.PAIR), llrs.get(SymbolAddressGenerator.CODE));
        Stream lined = llrs.with("symbol", Arithmetic.scaled(line, CollectionAddressGenerator.LINE_COLUMNS, width))
                .with(
                        "row",
                        Value.concat(llrs.get(SymbolAddressGenerator.COLUMN).bit(0), position.dropLow(1)))
                .delay("lined");
        return lined.with(
                        "symbol",
                        lined.get("symbol")
                                .plus(lined.get(SymbolAddressGenerator.COLUMN)
                                        .dropLow(1)
                                        .extend(width)))
                .delay("cell");
    }

    /** Undoes the collection: adds the LLR's {@code stream} and its {@code index} there. */
    private static Stream inStream(Stream cells, HarqPlanner.Plan plan, Modulations mods) {
        int width = plan.second().get(0).sent().width();
        Stream compared = cells.with("tall", cells.get("symbol").lt(plan.tallColumns()))
                .with("bits", mods.bits(cells))
                .delay("compared");
        Value tall = compared.get("tall");
        Value systematicRows = plan.fullRows().plus(tall.extend(plan.fullRows().width()));
        Stream sorted = compared.with(
                        "parity_row", compared.get("row").extend(4).minus(systematicRows.extend(4)))
                .with("extra", tall.choose(compared.get("symbol"), plan.tallColumns()))
                .delay("sorted");

        // A cell's index is the cells of its kind in the columns before it, and those above it.
        Value systematic = sorted.get("parity_row").top();
        Value extra = sorted.get("extra").extend(width);
        Stream counted = sorted.with("systematic", systematic)
                .with(
                        "rows_each",
                        systematic.choose(
                                plan.fullRows(), sorted.get("bits").extend(3).minus(plan.fullRows())))
                .with(
                        "above",
                        systematic.choose(
                                sorted.get("row"), sorted.get("parity_row").low(3)))
                .with("extra", Arithmetic.negatedIf(extra, systematic.not()))
                .delay("counted");
        var terms = new ArrayList<>(Pipelines.partialProducts(counted.get("symbol"), counted.get("rows_each"), width));
        terms.addAll(List.of(counted.get("extra"), counted.get("above")));
        Stream summed = Pipelines.summed("rank", counted, Map.of("rank", terms));
        Value rank = summed.get("rank");
        Value isSystematic = summed.get("systematic");
        return summed.with(
                        "stream", Value.concat(rank.bit(0), rank.bit(0).not()).onlyIf(isSystematic.not()))
                .with("index", isSystematic.choose(rank, rank.dropLow(1).extend(width)))
                .delay("traced_back");
    }
}
