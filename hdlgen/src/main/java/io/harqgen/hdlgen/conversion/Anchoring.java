package io.harqgen.hdlgen.conversion;

import io.harqgen.hdlgen.dsl.Arithmetic;
import io.harqgen.hdlgen.dsl.Circuit;
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.stream.Fifo;
import io.harqgen.hdlgen.stream.SharedMultipliers;
import io.harqgen.hdlgen.stream.Stream;
import io.harqgen.model.conversion.ChannelEstimator;
import io.harqgen.model.conversion.Complex;
import io.harqgen.model.conversion.Conversion;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.ToLongFunction;

/** The estimator's first half: tentative decisions, anchors, and the straight lines between them. */
final class Anchoring {
    private static final int FRACTION_BITS = ChannelEstimator.RECIPROCAL_BITS;
    private static final int TURNED_BITS = 2 * ChannelEstimator.INPUT_BITS + 3;

    private Anchoring() {}

    /** Adds {@code channel} to beats with {@code received}, {@code mode} and {@code index}; the pilot has index 0 and mode 4. */
    static Stream of(Stream symbols, int count) {
        return interpolated(anchored(decided(symbols)), count);
    }

    /** Adds {@code observed}, and {@code inverse}, the reciprocal of what was most likely sent. */
    private static Stream decided(Stream symbols) {
        Circuit m = symbols.circuit();
        Phasor received = Phasor.of(symbols, "received").map(value -> value.extend(value.width() + 1));
        Phasor previous = received.held(m, "previous", symbols.fire());
        Value pair = Modes.isPair(symbols.get("mode"));
        // The pilot turned back by the angle at which it was sent; a pilot's own decision does not use it.
        Phasor wide = received.map(value -> value.extend(value.width() + 1));
Phasor reference = new Phasor(wide.i().plus(wide.q()).negate(), wide.i().minus(wide.q())).held(m, "reference", symbols.fire().and(symbols.get("index").eq(0)));
        Stream observed = symbols.with(received.with(previous, (now, before) -> now.plus(before.onlyIf(pair))).as("observed")).with(reference.as("reference")).stage("observed");

        Stream products = SharedMultipliers.of("turn", observed, Phasor.of(observed, "observed").factors(Phasor.of(observed, "reference")));
        Stream turned = products.with(Phasor.product(products, "turn", 0, true).map(value -> value.low(TURNED_BITS)).as("turned")).hold("turned");
        Phasor direction = Phasor.of(turned, "turned");
        Phasor size = direction.map(value -> Arithmetic.negatedIf(value.asUnsigned(), value.top()));
Stream judged = turned.with("direction", Value.concat(direction.i().top(), direction.q().top(), size.i().lt(size.q()))).hold("judged");
        BiFunction<String, ToLongFunction<Complex>, Value> inverse = (name, part) -> m.table(name, Value.concat(judged.get("direction"), judged.get("mode")), FRACTION_BITS, both -> {
            Conversion mode = Conversion.ALL.get((both >> 3) % Conversion.ALL.size());
            Complex point = ChannelEstimator.point(mode, (both & 1) != 0, (both & 2) != 0, (both & 4) != 0);
            return Math.floorMod(part.applyAsLong(ChannelEstimator.reciprocal(point)), 1 << FRACTION_BITS);
        }).asSigned();
        return judged.with(new Phasor(inverse.apply("inverse_i", Complex::re), inverse.apply("inverse_q", Complex::im)).as("inverse")).stage("inverted");
    }

    private static Stream anchored(Stream decided) {
        Stream products = SharedMultipliers.of("ratio", decided, Phasor.of(decided, "observed").factors(Phasor.of(decided, "inverse")));
        int dropped = FRACTION_BITS - Integer.numberOfTrailingZeros(ChannelEstimator.ONE / ChannelEstimator.INPUT_UNIT);
        Stream exact = products.with(Phasor.product(products, "ratio", 0, false).map(value -> value.dropLow(dropped)).as("anchor")).hold("exact");
        return exact.with(Phasor.of(exact, "anchor").map(value -> Arithmetic.clamped(value, ChannelEstimator.ANCHOR_BITS)).as("anchor")).hold("anchored");
    }

    /** Symbols wait in one queue until the line that they lie on, which ends at the next anchor, is in the other. */
    private static Stream interpolated(Stream anchored, int count) {
        Circuit m = anchored.circuit();
        Value isPilot = anchored.get("index").eq(0);
        Value isAnchor = m.wire("is_anchor", anchored.get("mode").ne(Modes.code(Conversion.NONE)));
        Value now = anchored.get("index").appendZeros(1);
        Value time = m.wire("anchor_time", now.minus(Modes.isPair(anchored.get("mode")).extend(now.width())));
        Phasor anchor = Phasor.of(anchored, "anchor");
        Phasor latest = anchor.held(m, "latest", anchored.fire().and(isAnchor));
        Value latestTime = m.reg("latest_time", time, anchored.fire().and(isAnchor)).init(0);
        Value closes = isAnchor.or(anchored.last());

        List<Stream> copies = anchored.fork("symbol", "line");
        int depth = Integer.highestOneBit(2 * count + 7);
        Stream waiting = Fifo.of("symbols", copies.get(0).with("elapsed", now.minus(latestTime)).with("closes", closes)
                .only("received_i", "received_q", "mode", "index", "elapsed", "closes", Stream.LAST, Stream.BAD), depth);
        Stream lines = Fifo.of("lines", copies.get(1).filter(closes).only()
                .with(anchor.with(latest, isPilot::choose).as("from"))
                .with(anchor.minus(latest).map(rise -> rise.onlyIf(isAnchor.and(isPilot.not()))).as("rise"))
                .with("span", time.minus(latestTime)), depth);
        Stream joined = waiting.with("ends", waiting.last()).with(Stream.LAST, waiting.get("closes")).during("on_line", lines);
        Value span = joined.get("span");
        Stream timed = joined.with(Stream.LAST, joined.get("ends"))
                .with("elapsed", Arithmetic.min(joined.get("elapsed"), span))
                .with("per_half", m.table("per_half", span, FRACTION_BITS + 1, halves -> ChannelEstimator.reciprocal(new Complex(Math.max(1, halves), 0)).re()))
                .stage("timed");
Stream weighed = timed.with("fraction", timed.get("elapsed").times(timed.get("per_half")).low(FRACTION_BITS + 1).extend(FRACTION_BITS + 2).asSigned()).stage("weighed");

        Value fraction = weighed.get("fraction");
        Phasor rise = Phasor.of(weighed, "rise");
        Stream parts = SharedMultipliers.of("part", weighed, rise.factors(new Phasor(fraction, fraction)).subList(0, 2));
        int width = ChannelEstimator.ANCHOR_BITS + 1;
        Phasor risen = new Phasor(parts.get("part0"), parts.get("part1")).map(value -> value.dropLow(FRACTION_BITS).low(width));
        return parts.with(risen.with(Phasor.of(parts, "from"), (part, from) -> part.plus(from.extend(width))).as("channel")).stage("interpolated");
    }
}
