package io.harqgen.hdlgen.cores.turbo;

import io.harqgen.hdlgen.dsl.Circuit;
import io.harqgen.hdlgen.dsl.Signal;
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.dsl.Vec;
import io.harqgen.hdlgen.stream.Flow;
import io.harqgen.hdlgen.stream.Stream;
import io.harqgen.hdlgen.stream.StreamField;
import io.harqgen.model.turbo.WindowedDesign;
import java.util.List;

/**
 * Checks a block's CRC as the engines decide its bits, so that stopping costs no pass of its own.
 *
 * <p>The CRC holds if the bits, each times x to the minus its position, add up to 0 modulo the polynomial. The engines are at
 * the same offset of their segments, so each bit gets its segment's weight, which is worked out during loading. Windows
 * come in rising order and their steps in falling order: one register sums a window, and another the windows before.
 */
public final class CrcMonitor {
    /** A job's polynomial without its highest term; 0 if the block has no CRC. */
    public static final StreamField<Value> POLYNOMIAL = StreamField.bits("polynomial");

    static final StreamField<Value> WEIGHTS = StreamField.bits("weights");

    private static final StreamField<Value> TERM = StreamField.bits("term");

    private CrcMonitor() {}

    /** Whether blocks with these jobs can have a CRC. */
    static boolean isIn(Stream jobs) {
        return jobs.has(POLYNOMIAL);
    }

    /** Whether this block has one. */
    static Value checks(Stream block) {
        return isIn(block) ? block.get(POLYNOMIAL).bit(0) : Value.FALSE;
    }

    /** For the job of a block that has been loaded. */
    static Value weights(DecoderShape shape, Stream loading) {
        Circuit m = loading.circuit();
        Value polynomial = loading.get(POLYNOMIAL);
        Place place = Place.of(loading);
        Signal weight = m.reg("weight", polynomial.width()).init(1);
        m.when(loading.valid(), () -> weight.set(loading.last().choose(weight.like(1), overX(weight, polynomial))));
        // A segment's weight follows the running one until that segment begins.
        Vec weights = Vec.of(
                WindowedDesign.TURNS * shape.engines(),
                segment -> segment == 0
                        ? weight.like(1)
                        : m.reg(
                                "weight" + segment,
                                weight,
                                m.reg(
                                        "before" + segment,
                                        loading.valid()
                                                .and(place.segment().eq(segment - 1))
                                                .and(loading.get(BlockLoader.IS_TAIL)
                                                        .not()))));
        return weights.toValue();
    }

    /** Whether the CRC holds on the latest pass's decisions, if that was in natural order. It has the stage in which a result has counted. */
    static Value holds(Pass pass, List<Flow> results) {
        Circuit m = pass.block().circuit();
        Value polynomial = pass.block().get(POLYNOMIAL);
        Vec weights = Vec.split(pass.block().get(WEIGHTS), WindowedDesign.TURNS * results.size());
        Vec terms = Vec.of(results.size(), engine -> {
            Flow result = results.get(engine);
            Value isOne = Steps.isValidAnd(result, Steps.DECISION).and(TurboBlock.usesEngine(pass.block(), engine));
            Value weight = m.reg(
                    "weight" + engine,
                    result.get(Steps.TURN).choose(weights.get(2 * engine + 1), weights.get(2 * engine)));
            return m.reg(
                    "term" + engine,
                    weight.stage().fetch("is_one" + engine, isOne).choose(weight, weight.like(0)));
        });
        Flow control = results.get(0);
        Flow steps = control.with(Steps.OPENING, Steps.isValidAnd(control, Steps.OPENING))
                .awaiting("weighted", TERM, terms.reduce(Value::xor))
                .next("joined");

        // Both go on stepping after a short first window, which makes up for its missing steps.
        Signal window = m.reg("window", polynomial.width());
        Signal earlier = m.reg("earlier", polynomial.width());
        Value opening = steps.get(Steps.OPENING);
        m.when(pass.starting(), () -> {
                    window.set(0);
                    earlier.set(0);
                })
                .elseWhen(steps.get(Steps.TURN), () -> window.set(window.xor(steps.get(TERM))))
                .otherwise(() -> {
                    window.set(overX(window, polynomial).onlyIf(opening.not()).xor(steps.get(TERM)));
                    earlier.set(timesX(earlier.xor(window.onlyIf(opening)), polynomial));
                });
        Flow summed = steps.next("summed");
        return summed.stage().later(1).own(m.reg("holds", window.eq(earlier), summed.valid()));
    }

    private static Value timesX(Value remainder, Value polynomial) {
        return remainder.shiftLeft(1).xor(polynomial.onlyIf(remainder.top()));
    }

    /** Every CRC polynomial has its lowest term, so adding it makes an odd remainder even. */
    private static Value overX(Value remainder, Value polynomial) {
        return Value.concat(remainder.xor(polynomial.onlyIf(remainder.bit(0))).dropLow(1), remainder.bit(0));
    }
}
