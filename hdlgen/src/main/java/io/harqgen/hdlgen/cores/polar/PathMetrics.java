package io.harqgen.hdlgen.cores.polar;

import static java.util.Objects.requireNonNull;

import io.harqgen.hdlgen.dsl.Arithmetic;
import io.harqgen.hdlgen.dsl.Circuit;
import io.harqgen.hdlgen.dsl.Signal;
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.dsl.Vec;
import io.harqgen.hdlgen.stream.Flow;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;

/**
 * Each path's metric, and the choice of the paths that survive a place. A path stays in its slot with the bit that its value
 * suggests. Its rival, the other bit, costs the value's magnitude. The best rival takes the slot of the worst path if it is better,
 * the second best that of the second worst, and so on. That keeps the best of both, with no sorting network.
 */
final class PathMetrics {
    /** From a place's value to its decision: add, compare, rank, match and choose. */
    private static final int CLOCKS = 5;

    private final Circuit m;
    private final ListShape shape;
    private final List<Signal> metrics = new ArrayList<>();
    /** By slot: it has no path yet, which is worse than any metric. */
    private final List<Signal> empty = new ArrayList<>();

    private PathMetrics(Circuit m, ListShape shape) {
        this.m = m;
        this.shape = shape;
        for (int slot = 0; slot < shape.paths(); slot++) {
            metrics.add(m.reg("metric" + slot, shape.width()).init(0));
            empty.add(m.reg("empty" + slot, 1).init(slot == 0 ? 0 : 1));
        }
    }

    /**
     * The beats that decide or sort, with {@link PathStates#PARENTS} and {@link PathStates#BITS}.
     *
     * @param values for each path, the child's values in the stage of the beats
     */
    static Flow decisions(Flow beats, List<Vec> values, PathStates states, ListShape shape) {
        Value sorts = beats.get(TreeStep.SORTS);
        Flow places = beats.filter(beats.get(TreeStep.DECIDES).or(sorts));
        Vec leaves = Vec.of(shape.paths(), path -> values.get(path).get(0).onlyIf(sorts.not()));
        Vec suggested = leaves.map(leaf -> leaf.top().and(magnitude(leaf).ne(0)));
        Vec demanded = Vec.of(shape.paths(), path -> states.parity(path, places.get(PlaceFinder.CHECK)));
        if (!shape.hasList()) {
            return places.with(PathStates.PARENTS, Value.TRUE)
                    .with(PathStates.BITS, places.get(PlaceFinder.PARITY).choose(demanded.get(0), suggested.get(0)));
        }
        var list = new PathMetrics(beats.circuit(), shape);
        list.pay(beats.filter(beats.get(TreeStep.PAYS)), values);
        return list.choose(places, leaves, suggested, demanded);
    }

    /** Adds the magnitudes of a frozen child's negative values, with a register behind each level of adders. */
    private void pay(Flow beats, List<Vec> values) {
        Value span = beats.get(TreeStep.SPAN);
        Value pays = beats.at("cost", beats.stage().later(shape.laneLevel())).valid();
        for (int slot = 0; slot < shape.paths(); slot++) {
            Vec own = values.get(slot);
            Vec costs = Vec.of(
                    shape.lanes(),
                    lane -> magnitude(own.get(lane))
                            .onlyIf(own.get(lane)
                                    .top()
                                    .and(lane == 0 ? Value.TRUE : span.bit(Value.bitsFor(lane) - 1))));
            while (costs.size() > 1) {
                Vec terms = costs.map(cost -> cost.extend(cost.width() + 1));
                String name = "cost%d_of%d_".formatted(slot, terms.size());
                costs = Vec.of(
                        terms.size() / 2,
                        pair -> m.reg(name + pair, terms.get(2 * pair).plus(terms.get(2 * pair + 1))));
            }
            Signal metric = metrics.get(slot);
            Value raised = plus(metric, costs.get(0));
            m.when(pays.and(empty.get(slot).not()), () -> metric.set(raised));
        }
    }

    /** Nothing else moves meanwhile, so only the first registers need an enable. */
    private Flow choose(Flow places, Vec leaves, Vec suggestedNow, Vec demanded) {
        int paths = shape.paths();
        BiFunction<String, Value, Value> held =
                (name, value) -> m.reg(name, value.timeless(), places.valid().timeless());
        Value sorts = held.apply("sorting", places.get(TreeStep.SORTS));
        Value isParity = held.apply("checking", places.get(PlaceFinder.PARITY));
        Value suggested = held.apply("suggested", suggestedNow.toValue());
        Value violates =
                held.apply("violates", suggestedNow.zip(demanded, Value::xor).toValue());
        Vec stays = Vec.of(paths, slot -> Value.concat(metrics.get(slot), empty.get(slot)));
        Vec rivals = Vec.of(
                paths,
                slot -> held.apply(
                        "rival" + slot,
                        Value.concat(
                                plus(metrics.get(slot), magnitude(leaves.get(slot)))
                                        .onlyIf(empty.get(slot).not()),
                                empty.get(slot))));
        Vec stayRanks = ranks("stay", stays);
        Vec rivalRanks = ranks("rival", rivals);
        Value least = m.reg(
                "least", Arithmetic.picked(stayRanks.map(rank -> rank.eq(0)).toValue(), metrics::get));

        Flow choosing = places.at("choice", places.stage().later(CLOCKS - 1));
        Flow decided = choosing.next("decision");
        var parents = new ArrayList<Value>();
        var bits = new ArrayList<Value>();
        for (int slot = 0; slot < paths; slot++) {
            int own = slot;
            Value self = Value.constant(1L << slot, paths);
            // The sort has rivals that cost nothing, and gives slot r the one of rank r.
            Value wanted = m.reg(
                    "wanted" + slot,
                    sorts.choose(
                            stayRanks.get(slot).like(slot), stayRanks.get(slot).not()));
            Value match = m.wire(
                    "match" + slot,
                    isParity.choose(self, rivalRanks.map(wanted::eq).toValue()));
            Value challenger = m.reg("challenger" + slot, Arithmetic.picked(match, rivals::get));
            Value from = m.reg("challenger_slot" + slot, match);
            Value otherBit = m.reg("challenger_bit" + slot, match.and(suggested).eq(0));
            Value replaced = m.wire(
                    "replaced" + slot, sorts.or(isParity.choose(violates.bit(slot), challenger.lt(stays.get(slot)))));
            parents.add(m.reg(
                    "parent" + slot, replaced.and(choosing.valid().timeless()).choose(from, self)));
            bits.add(m.reg("bit" + slot, replaced.choose(otherBit, suggested.bit(slot))));
            Value winner = m.reg("winner" + slot, replaced.choose(challenger, stays.get(slot)));
            m.when(decided.valid(), () -> {
                metrics.get(own)
                        .set(winner.low(shape.width())
                                .minus(least)
                                .onlyIf(winner.top().or(sorts).not()));
                empty.get(own).set(sorts.choose(Value.of(own != 0), winner.top()));
            });
        }
        return decided.with(PathStates.PARENTS, Value.concat(parents)).with(PathStates.BITS, Value.concat(bits));
    }

    /** For each metric, how many come before it, two clocks later. Of equal ones the lower slot comes first. */
    private Vec ranks(String name, Vec of) {
        var leads = new HashMap<List<Integer>, Value>();
        for (int later = 1; later < of.size(); later++) {
            for (int earlier = 0; earlier < later; earlier++) {
                Value overtakes = m.reg(
                        "%s%d_beats%d".formatted(name, later, earlier),
                        of.get(later).lt(of.get(earlier)));
                leads.put(List.of(later, earlier), overtakes);
                leads.put(List.of(earlier, later), overtakes.not());
            }
        }
        return Vec.of(
                of.size(),
                slot -> m.reg(
                        name + "_rank" + slot,
                        count(IntStream.range(0, of.size())
                                .filter(other -> other != slot)
                                .mapToObj(other -> requireNonNull(leads.get(List.of(other, slot))))
                                .toList())));
    }

    /** How many of 1, 3 or 7 flags are set. It is made of full adders as logic, which is faster than carry chains this short. */
    private static Value count(List<Value> flags) {
        if (flags.size() == 1) {
            return flags.get(0);
        }
        int half = flags.size() / 2;
        Value a = count(flags.subList(0, half));
        Value b = count(flags.subList(half, 2 * half));
        Value carry = flags.get(2 * half);
        var sum = new ArrayList<Value>();
        for (int bit = 0; bit < a.width(); bit++) {
            Value differ = a.bit(bit).xor(b.bit(bit));
            sum.add(differ.xor(carry));
            carry = differ.choose(carry, a.bit(bit));
        }
        sum.add(carry);
        return Value.concat(sum);
    }

    private static Value plus(Value metric, Value cost) {
        int width = Math.max(metric.width(), cost.width()) + 1;
        return Arithmetic.saturated(metric.extend(width).plus(cost.extend(width)), metric.width());
    }

    private static Value magnitude(Value value) {
        return value.low(value.width() - 1);
    }
}
