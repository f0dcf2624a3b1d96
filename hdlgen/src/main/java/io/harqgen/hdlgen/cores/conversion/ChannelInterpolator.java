package io.harqgen.hdlgen.cores.conversion;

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
final class ChannelInterpolator {
    private static final int FRACTION_BITS = ChannelEstimator.RECIPROCAL_BITS;
    private static final int TURNED_BITS = 2 * ChannelEstimator.INPUT_BITS + 3;

    /** Symbols that arrive while one is being decided. */
    private static final int DECISION_SYMBOLS = 8;

    private ChannelInterpolator() {}

    /** Adds {@code channel} to beats with {@code received}, {@code mode} and {@code index}; the pilot has index 0 and mode 4. */
    static Stream of(Stream symbols, int count) {
        Circuit m = symbols.circuit();
        Value isAnchor = m.wire("is_anchor", symbols.get("mode").ne(Modes.code(Conversion.NONE)));
        Value now = symbols.get("index").appendZeros(1);
        Value time = m.wire(
                "anchor_time", now.minus(Modes.isPair(symbols.get("mode")).extend(now.width())));
        Value latestTime =
                m.reg("latest_time", time, symbols.fire().and(isAnchor)).init(0);
        List<Stream> copies = symbols.with("is_anchor", isAnchor)
                .with("closes", isAnchor.or(symbols.last()))
                .with("is_pilot", symbols.get("index").eq(0))
                .fork("symbol", "decision");

        // Symbols wait in one queue until the line that they lie on, which ends at the next anchor, is in the other.
        int depth = Integer.highestOneBit(2 * (count + DECISION_SYMBOLS));
        Stream waiting = Fifo.of(
                "symbols",
                copies.get(0)
                        .with("elapsed", now.minus(latestTime))
                        .only(
                                "received_i",
                                "received_q",
                                "mode",
                                "is_pilot",
                                "elapsed",
                                "closes",
                                Stream.LAST,
                                Stream.BAD),
                depth);
        return interpolated(
                waiting,
                Fifo.of("lines", lines(anchored(decided(copies.get(1).with("span", time.minus(latestTime))))), depth));
    }

    /** Adds {@code observed}, and {@code inverse}, the reciprocal of what was most likely sent. */
    private static Stream decided(Stream symbols) {
        Circuit m = symbols.circuit();
        Phasor received = Phasor.of(symbols, "received").map(value -> value.extend(value.width() + 1));
        Phasor previous = received.held(m, "previous", symbols.fire());
        Value pair = Modes.isPair(symbols.get("mode"));
        // The pilot turned back by the angle at which it was sent; a pilot's own decision does not use it.
        Phasor wide = received.map(value -> value.extend(value.width() + 1));
        Phasor reference = new Phasor(wide.i().plus(wide.q()).negate(), wide.i().minus(wide.q()))
                .held(m, "reference", symbols.fire().and(symbols.get("is_pilot")));
        Stream observed = symbols.with(received.with(previous, (now, before) -> now.plus(before.onlyIf(pair)))
                        .as("observed"))
                .with(reference.as("reference"))
                .stage("observed");

        Stream products = SharedMultipliers.of(
                "turn", observed, Phasor.of(observed, "observed").times(Phasor.of(observed, "reference"), true));
        Phasor direction = Phasor.product(products, "turn").map(value -> value.low(TURNED_BITS));
        Phasor size = direction.map(value -> Arithmetic.negatedIf(value.asUnsigned(), value.top()));
        Stream judged = products.with(
                        "direction",
                        Value.concat(
                                direction.i().top(),
                                direction.q().top(),
                                size.i().lt(size.q())))
                .hold("judged");
        BiFunction<String, ToLongFunction<Complex>, Value> inverse = (name, part) -> m.table(
                        name, Value.concat(judged.get("direction"), judged.get("mode")), FRACTION_BITS, both -> {
                            Conversion mode = Conversion.ALL.get((both >> 3) % Conversion.ALL.size());
                            Complex point =
                                    ChannelEstimator.point(mode, (both & 1) != 0, (both & 2) != 0, (both & 4) != 0);
                            return Math.floorMod(
                                    part.applyAsLong(ChannelEstimator.reciprocal(point)), 1 << FRACTION_BITS);
                        })
                .asSigned();
        return judged.with(new Phasor(inverse.apply("inverse_i", Complex::re), inverse.apply("inverse_q", Complex::im))
                        .as("inverse"))
                .stage("inverted");
    }

    private static Stream anchored(Stream decided) {
        Stream products = SharedMultipliers.of(
                "ratio", decided, Phasor.of(decided, "observed").times(Phasor.of(decided, "inverse"), false));
        int dropped = FRACTION_BITS - Integer.numberOfTrailingZeros(ChannelEstimator.ONE / ChannelEstimator.INPUT_UNIT);
        return products.with(Phasor.product(products, "ratio")
                        .map(value -> Arithmetic.clamped(value.dropLow(dropped), ChannelEstimator.ANCHOR_BITS))
                        .as("anchor"))
                .hold("anchored");
    }

    /** A line for each anchor, and a level one after a frame's last. */
    private static Stream lines(Stream anchored) {
        Value isPilot = anchored.get("is_pilot");
        Value isAnchor = anchored.get("is_anchor");
        Phasor anchor = Phasor.of(anchored, "anchor");
        Phasor latest =
                anchor.held(anchored.circuit(), "latest", anchored.fire().and(isAnchor));
        return anchored.filter(anchored.get("closes"))
                .only("span")
                .with(anchor.with(latest, isPilot::choose).as("from"))
                .with(anchor.minus(latest)
                        .map(rise -> rise.onlyIf(isAnchor.and(isPilot.not())))
                        .as("rise"));
    }

    private static Stream interpolated(Stream waiting, Stream lines) {
        Circuit m = waiting.circuit();
        Stream joined = waiting.with("ends", waiting.last())
                .with(Stream.LAST, waiting.get("closes"))
                .during("on_line", lines);
        Value span = joined.get("span");
        Stream timed = joined.with(Stream.LAST, joined.get("ends"))
                .with("elapsed", Arithmetic.min(joined.get("elapsed"), span))
                .with(
                        "per_half",
                        m.table(
                                "per_half",
                                span,
                                FRACTION_BITS + 1,
                                halves -> ChannelEstimator.reciprocal(new Complex(Math.max(1, halves), 0))
                                        .re()))
                .stage("timed");
        Stream weighed = timed.with(
                        "fraction",
                        timed.get("elapsed")
                                .times(timed.get("per_half"))
                                .low(FRACTION_BITS + 1)
                                .extend(FRACTION_BITS + 2)
                                .asSigned())
                .stage("weighed");

        Value fraction = weighed.get("fraction");
        Phasor rise = Phasor.of(weighed, "rise");
        Stream parts = SharedMultipliers.of(
                "part",
                weighed,
                List.of(SharedMultipliers.Sum.of(rise.i(), fraction), SharedMultipliers.Sum.of(rise.q(), fraction)));
        int width = ChannelEstimator.ANCHOR_BITS + 1;
        Phasor risen = Phasor.product(parts, "part")
                .map(value -> value.dropLow(FRACTION_BITS).low(width));
        return parts.with(risen.with(Phasor.of(parts, "from"), (part, from) -> part.plus(from.extend(width)))
                        .as("channel"))
                .stage("interpolated");
    }
}
