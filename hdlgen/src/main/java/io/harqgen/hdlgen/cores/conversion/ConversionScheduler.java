package io.harqgen.hdlgen.cores.conversion;

import io.harqgen.hdlgen.dsl.Circuit;
import io.harqgen.hdlgen.dsl.Signal;
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.stream.FrameQueue;
import io.harqgen.hdlgen.stream.Stream;
import io.harqgen.hdlgen.stream.StreamField;
import io.harqgen.model.conversion.Conversion;
import io.harqgen.model.conversion.ConversionController;
import io.harqgen.model.conversion.ModeLadder;
import java.util.List;
import java.util.function.Function;

/** Chooses the converted symbols: counts a frame's free symbols while it waits in a queue, and then spaces the conversions. */
final class ConversionScheduler {
    static final StreamField<Value> PROTECT = StreamField.bits("protect");

    private static final StreamField<Value> FREE = StreamField.bits("free");
    private static final StreamField<Value> WEIGHT = StreamField.bits("weight");
    private static final StreamField<Value> NET = StreamField.bits("net");
    private static final StreamField<Value> EARNED = StreamField.bits("earned");
    private static final StreamField<Value> FREE_LEFT = StreamField.bits("free_left");

    private ConversionScheduler() {}

    /** How many symbols to convert at a variation. */
    static Value wanted(Value variation, ConversionController rule, int count) {
        int width = Value.bitsFor(Math.max(count, rule.variationsDb().size()));
        return rule.variationsDb().stream()
                .map(threshold -> variation.ge(threshold).extend(width))
                .reduce(Value::plus)
                .orElseThrow();
    }

    /** A mode as data for each beat with index, sinr, protect and the number of conversions {@code wanted}. */
    static Stream of(Stream symbols, ConversionController rule, int count) {
        Circuit m = symbols.circuit();
        Value protect = symbols.get(PROTECT);
        Value sinr = symbols.get(Equalizer.SINR);
        Function<Conversion, Value> may =
                mode -> protect.and(protect.like(mode.mask())).eq(0);
        List<Conversion> ladder = rule.ladder().modes();
        Value mode = Modes.code(ladder.get(0));
        for (int step = 1; step < ladder.size(); step++) {
            Value poor = sinr.lt(rule.sinrsDb().get(ladder.size() - 1 - step));
            mode = may.apply(ladder.get(step)).and(poor).choose(Modes.code(ladder.get(step)), mode);
        }
        Value free = may.apply(ladder.get(0));
        if (rule.ladder() == ModeLadder.PAIRS) {
            Value index = symbols.get(Modes.INDEX);
            free = free.and(index.bit(0).eq((count - 1) % 2)).and(index.ne(0));
        }
        Stream rated = symbols.with(Stream.DATA, Value.concat(free, mode)).stage("rated");

        int rankWidth = symbols.get(SettleTimer.WANTED).width();
        int width = Value.bitsFor((long) Math.max(1, rule.variationsDb().size()) * count * (count + 1) / 2) + 1;
        Value counts = rated.data().bit(0);
        Value rank = m.wire(
                "rank", rated.tally("free_before", counts.extend(rankWidth)).plus(counts.extend(rankWidth)));
        Value weight = (rule.awayFromPilot() ? rank.resize(width) : Value.constant(1, width)).onlyIf(counts);
        Stream queued = FrameQueue.of(
                "queue",
                rated.with(FREE, rank)
                        .with(WEIGHT, rated.tally("weight_before", weight).plus(weight))
                        .stage("counted"),
                count);
        return spaced(queued.slice("known"), rule.awayFromPilot(), width);
    }

    /** Each free symbol earns {@code wanted} times its weight, and a conversion costs the weight of them all. */
    private static Stream spaced(Stream symbols, boolean awayFromPilot, int width) {
        Circuit m = symbols.circuit();
        Value counts = symbols.data().bit(0);
        Value wanted = symbols.get(SettleTimer.WANTED);
        Value share = wanted.resize(width).onlyIf(counts);
        Value earned =
                awayFromPilot ? symbols.tally("share_before", share).plus(share).onlyIf(counts) : share;
        Value later = symbols.get(FREE).minus(symbols.tally("free_passed", counts.extend(wanted.width())));
        Stream rated = symbols.with(NET, earned.minus(symbols.get(WEIGHT)))
                .with(EARNED, earned)
                .with(FREE_LEFT, later)
                .delay("earning");

        Signal chosen = m.wire("chosen", 1);
        Value credit = rated.tally("credit", chosen.choose(rated.get(NET), rated.get(EARNED)));
        Value made = rated.tally("made", chosen.extend(wanted.width()));
        Value missing = m.wire("missing", rated.get(SettleTimer.WANTED).minus(made));
        Value due = credit.plus(rated.get(NET)).top().not();
        chosen.set(rated.data()
                .bit(0)
                .and(missing.ne(0))
                .and(due.or(rated.get(FREE_LEFT).le(missing))));
        return rated.with(Stream.DATA, rated.data().dropLow(1).onlyIf(chosen));
    }
}
