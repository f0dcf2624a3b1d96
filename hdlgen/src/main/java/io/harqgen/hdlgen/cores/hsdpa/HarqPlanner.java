package io.harqgen.hdlgen.cores.hsdpa;

import io.harqgen.hdlgen.dsl.Arithmetic;
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.stream.Calculation;
import io.harqgen.hdlgen.stream.Stream;
import io.harqgen.model.hsdpa.HarqPlan;
import io.harqgen.model.qam.Modulation;
import java.util.ArrayList;
import java.util.List;

/**
 * Works out both rate matching stages and the collection from what a scheduler knows.
 *
 * <p>Every stage of every stream has one form: of {@code size} bits it makes {@code sent}, and output j is input
 * floor((j * size + phase) / sent). That equals the standard's loop, and needs neither e_plus nor e_minus.
 *
 * <p>Takes the settings {@code codes}, {@code mod}, {@code nir} and {@code xrv}. It adds no field: its results are the
 * registers of a {@link Plan}.
 */
final class HarqPlanner {
    /** Systematic, parity 1 and parity 2. */
    static final int STREAMS = 3;

    /** The offset of a pattern is a number of sixteenths. */
    private static final int FRACTION_BITS = 4;

    /** One stage of one stream. */
    record Stage(Value size, Value sent, Value phase) {}

    /**
     * The results, which hold until the calculation's beat is taken.
     *
     * @param stored the bits that the first stage leaves
     * @param first the first stage of each stream; that of stream 0 keeps every bit
     * @param starts where each stream starts if the stored bits lie one after another
     * @param fullRows Nr
     * @param tallColumns Nc
     * @param rearrange b
     */
    record Plan(
            Value impossible,
            Value repeats,
            Value stored,
            List<Stage> first,
            List<Stage> second,
            List<Value> starts,
            Value fullRows,
            Value tallColumns,
            Value rearrange) {}

    /**
     * The bits that there are, and the room for them.
     *
     * @param data N_data = N_col * bits a symbol
     * @param stored min(N_IR, 3 * X), what the first stage leaves
     * @param parity N_p1 + N_p2 = stored - X, with a sign bit on top
     * @param repeats whether N_data is more than is stored
     */
    private record Budget(Value data, Value stored, Value parity, Value repeats) {}

    private final Calculation steps;
    private final Stream settings;
    private final HsdschSettings hsdsch;

    private HarqPlanner(Calculation steps, Stream settings, HsdschSettings hsdsch) {
        this.steps = steps;
        this.settings = settings;
        this.hsdsch = hsdsch;
    }

    /** Adds the steps to a calculation, for streams of {@code x} coded bits each. */
    static Plan of(Calculation steps, Stream settings, Value x, HsdschSettings hsdsch) {
        return new HarqPlanner(steps, settings, hsdsch).plan(x);
    }

    /** The first stage of a stream of {@code x} bits. */
    static Stage firstStage(int stream, Value x, Value kept) {
        return new Stage(x, kept, stream == 1 ? x.shiftRight(1) : x.like(0));
    }

    /** The steps take their clocks in the order of these calls. The names of the formulas are those of TS 25.212, 4.5.4. */
    private Plan plan(Value x) {
        Value columns = columns();
        Budget budget = budget(x, columns);
        Value impossible = impossible(budget);
        List<Value> sizes = withHalves("stored", x, budget.parity().low(x.width() + 1));

        Value version = version(budget.data(), budget.stored(), budget.repeats());
        Value systematic = systematicSent(x, budget, version.bit(0));
        List<Value> sent = withHalves("sent", systematic, paritySent(budget.data(), systematic));

        var firstStages = new ArrayList<Stage>();
        var secondStages = new ArrayList<Stage>();
        for (int stream = 0; stream < STREAMS; stream++) {
            Value size = sizes.get(stream);
            Value phase = secondPhase(stream, size, version.slice(3, FRACTION_BITS), budget.repeats());
            firstStages.add(firstStage(stream, x, size));
            secondStages.add(new Stage(size, sent.get(stream), phase));
        }
        // Nr = floor(N_t,sys / N_col), and Nc is the remainder.
        Calculation.Division rows = steps.divide("rows", systematic, columns, 3);
        return new Plan(
                impossible,
                budget.repeats(),
                budget.stored(),
                firstStages,
                secondStages,
                starts(x, sizes.get(1)),
                rows.quotient(),
                rows.remainder(),
                version.slice(1, 2));
    }

    /** N_col = 480 * codes, the symbols of a transmission. */
    private Value columns() {
        int width = Value.bitsFor((long) hsdsch.maxCodes() * HarqPlan.CODE_SYMBOLS);
        return steps.let("columns", Arithmetic.scaled(settings.get(hsdsch.codes()), HarqPlan.CODE_SYMBOLS, width));
    }

    private Budget budget(Value x, Value columns) {
        int sentWidth = Value.bitsFor(
                (long) hsdsch.maxCodes() * HarqPlan.CODE_SYMBOLS * hsdsch.mods().lanes());
        int width = Math.max(
                x.width() + 2, Math.max(sentWidth, hsdsch.nir().domain().width()));
        Value nir = settings.get(hsdsch.nir()).extend(width);
        Value bitsPerSymbol = steps.let("bits", hsdsch.mods().bits(settings));
        Value data = steps.multiply("data", columns, bitsPerSymbol).resize(sentWidth);
        Value coded = steps.let("coded", Arithmetic.scaled(x, 3, width));
        Value limited = steps.let("limited", nir.lt(coded));
        Value stored = steps.let("stored", limited.choose(nir, coded));
        Value parity = steps.let("parity", stored.extend(width + 1).minus(x.extend(width + 1)));
        Value repeats = steps.let("repeats", stored.lt(data.extend(width)));
        return new Budget(data, stored, parity, repeats);
    }

    /** N_IR is below X; or it is X + 1 with repetition, where the standard's formulas contradict each other. */
    private Value impossible(Budget budget) {
        Value parity = budget.parity();
        return steps.let("impossible", parity.top().or(budget.repeats().and(parity.eq(1))));
    }

    /** N_t,sys: its share with repetition, and with puncturing first or last in line as {@code s} says. */
    private Value systematicSent(Value x, Budget budget, Value s) {
        Value share = systematicShare(x, budget);
        Value first = systematicFirst(x, budget);
        Value last = systematicLast(budget);
        return steps.let("systematic", budget.repeats().choose(share, s.choose(first, last)));
    }

    /** floor(N_sys * N_data / (N_sys + 2 * N_p1)). The divisor is the stored bits, less one if parity 2 has one more. */
    private Value systematicShare(Value x, Budget budget) {
        int sentWidth = budget.data().width();
        Value stored = budget.stored();
        Value product = steps.multiply("share", x, budget.data());
        Value odd = budget.parity().bit(0).extend(stored.width());
        Value weight = steps.let("weight", stored.minus(odd).resize(sentWidth));
        return steps.divide("share_of", product, weight, sentWidth).quotient();
    }

    /** min(N_sys, N_data). */
    private Value systematicFirst(Value x, Budget budget) {
        Value data = budget.data();
        int width = budget.stored().width();
        Value allFit = steps.let("all_fit", x.extend(width).lt(data.extend(width)));
        return steps.let("first", allFit.choose(x.resize(data.width()), data));
    }

    /** max(N_data - N_p1 - N_p2, 0). */
    private Value systematicLast(Budget budget) {
        Value data = budget.data();
        Value rest = steps.let("rest", data.extend(budget.parity().width()).minus(budget.parity()));
        return rest.low(data.width()).onlyIf(rest.top().not());
    }

    /** N_t,p1 + N_t,p2 = N_data - N_t,sys. */
    private Value paritySent(Value data, Value systematic) {
        return steps.let("parity_sent", data.minus(systematic)).extend(data.width() + 1);
    }

    /** What stands for e_ini: offset = floor(size * fraction) with puncturing, and size - 1 - offset with repetition. */
    private Value secondPhase(int stream, Value size, Value fraction, Value repeats) {
        // Parity 1 runs half a period behind the others.
        Value lag = Value.constant(stream == 1 ? 1 << (FRACTION_BITS - 1) : 0, FRACTION_BITS);
        Value offset =
                steps.multiply("offset" + stream, size, fraction.xor(lag)).dropLow(FRACTION_BITS);
        return steps.let("phase" + stream, repeats.choose(size.plus(offset.not()), offset));
    }

    /** 0, N_sys and N_sys + N_p1. */
    private List<Value> starts(Value x, Value parity1) {
        int width = x.width() + 1;
        return List.of(x.like(0), x, steps.let("start2", x.extend(width).plus(parity1.extend(width))));
    }

    /** A figure for the systematic stream, and one that is shared between the parities, the larger half to parity 2. */
    private List<Value> withHalves(String name, Value systematic, Value parity) {
        Value half = parity.dropLow(1);
        return List.of(
                systematic, half, steps.let(name + "2", half.plus(parity.bit(0).extend(half.width()))));
    }

    /** s in bit 0, then b, then the pattern's offset. */
    private Value version(Value data, Value stored, Value repeats) {
        return VersionTable.lookUp(
                steps,
                settings.circuit(),
                settings.get(hsdsch.xrv()),
                hsdsch.mods().is(settings, Modulation.QPSK),
                new VersionTable.Sizes(data, stored, repeats),
                hsdsch.signalling(),
                (version, band) -> {
                    int halves = 2 * version.r() + (band.punctures() ? 0 : version.s());
                    return version.s() | (version.b() << 1) | (((halves << FRACTION_BITS) / (2 * version.rMax())) << 3);
                },
                3 + FRACTION_BITS);
    }
}
