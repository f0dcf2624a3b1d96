package io.harqgen.cli.measure;

import io.harqgen.fpga.Estimate;
import io.harqgen.fpga.Target;
import io.harqgen.fpga.Timing;
import io.harqgen.hdlgen.compiler.netlist.Net;
import io.harqgen.hdlgen.compiler.netlist.Unit;
import io.harqgen.hdlgen.compiler.passes.Simplifier;
import io.harqgen.hdlgen.core.Variant;
import io.harqgen.model.frame.Field;
import io.harqgen.sim.throughput.Throughput;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;

/**
 * Finds the variant with the fewest LUTs that reaches a rate. It goes from the smallest netlist up. Each variant is simulated
 * first, which tells the clock that it needs, and is placed only if that clock is within reach.
 */
final class FitSearch {
    /** No variant is expected to be this much faster than the fastest that has been placed. */
    private static final double CLOCK_HEADROOM = 1.3;

    /** Nor to have fewer LUTs than one whose netlist is smaller by this factor. */
    private static final double SIZE_DOUBT = 1.25;

    /** What is known of a variant. With no estimate, it was not worth one. */
    record Candidate(
            Variant variant,
            long size,
            Throughput.Measured throughput,
            double bitsAClock,
            Optional<Estimate> estimate) {
        Optional<Double> placedMhz() {
            return estimate.flatMap(Estimate::median).map(Timing::fmaxMhz);
        }

        int luts() {
            return estimate.orElseThrow().usage().luts();
        }
    }

    /** The measurements, which take minutes. */
    interface Instruments {
        Throughput.Measured simulate(Variant variant);

        Estimate estimate(Variant variant);
    }

    private final Target target;
    private final double mbps;
    private final OptionalDouble clock;
    private final Instruments instruments;
    private final List<Candidate> tried = new ArrayList<>();

    /** @param clock in MHz, that of the user's design; with none, each variant runs as fast as it can */
    FitSearch(Target target, double mbps, OptionalDouble clock, Instruments instruments) {
        this.target = target;
        this.mbps = mbps;
        this.clock = clock;
        this.instruments = instruments;
    }

    /** Whether a core's rate is that of its output: it takes soft values, and gives bits. */
    static boolean isDecoder(Variant variant) {
        return variant.format().inputs().stream().anyMatch(Field::signed)
                && variant.format().outputs().get(0).isBits();
    }

    void run(List<Variant> variants) {
        Map<Variant, Long> sizes = variants.stream().collect(Collectors.toMap(variant -> variant, FitSearch::size));
        for (Variant variant :
                variants.stream().sorted(Comparator.comparing(sizes::get)).toList()) {
            long size = sizes.getOrDefault(variant, 0L);
            if (winner().filter(best -> size > SIZE_DOUBT * best.size).isPresent()) {
                return;
            }
            Throughput.Measured throughput = instruments.simulate(variant);
            double bits = isDecoder(variant) || throughput.bitsIn() == 0 ? throughput.mbpsOut(1) : throughput.mbpsIn(1);
            var candidate = new Candidate(variant, size, throughput, bits, Optional.empty());
            tried.add(mightReach(candidate, mbps) ? estimated(candidate) : candidate);
        }
        if (winner().isEmpty()) {
            findClosest();
        }
    }

    /** In the order of their size. Those that could not be smaller than the winner are not among them. */
    List<Candidate> tried() {
        return tried;
    }

    Optional<Candidate> winner() {
        return tried.stream().filter(this::wins).min(Comparator.comparingInt(Candidate::luts));
    }

    /** The fastest of those that fit. */
    Optional<Candidate> closest() {
        return tried.stream()
                .filter(candidate -> rate(candidate).isPresent())
                .max(Comparator.comparing(candidate -> rate(candidate).orElseThrow()));
    }

    double neededMhz(Candidate candidate) {
        return mbps / candidate.bitsAClock;
    }

    /** In Mbit/s, at the user's clock or at its own, whichever is slower. */
    Optional<Double> rate(Candidate candidate) {
        return candidate
                .estimate
                .filter(estimate -> estimate.shortage().isEmpty())
                .map(fits -> candidate.bitsAClock
                        * Math.min(
                                clock.orElse(Double.MAX_VALUE),
                                candidate.placedMhz().orElse(Double.MAX_VALUE)));
    }

    boolean wins(Candidate candidate) {
        return rate(candidate).filter(rate -> rate >= mbps).isPresent()
                && candidate.placedMhz().filter(mhz -> mhz < clock.orElse(0)).isEmpty();
    }

    private void findClosest() {
        List<Candidate> fastestFirst = tried.stream()
                .filter(candidate -> candidate.estimate.isEmpty())
                .sorted(Comparator.comparingDouble(candidate -> -candidate.bitsAClock))
                .toList();
        for (Candidate candidate : fastestFirst) {
            if (mightReach(candidate, Math.nextUp(closest().flatMap(this::rate).orElse(0.0)))) {
                tried.set(tried.indexOf(candidate), estimated(candidate));
            }
        }
    }

    private boolean mightReach(Candidate candidate, double rate) {
        double expected = tried.stream()
                .flatMap(each -> each.placedMhz().stream())
                .max(Comparator.naturalOrder())
                .map(fastest -> CLOCK_HEADROOM * fastest)
                .orElseGet(target::mostMhz);
        return candidate.bitsAClock * clock.orElse(expected) >= rate;
    }

    private Candidate estimated(Candidate candidate) {
        return new Candidate(
                candidate.variant,
                candidate.size,
                candidate.throughput,
                candidate.bitsAClock,
                Optional.of(instruments.estimate(candidate.variant)));
    }

    /** The bits of its signals, which is quick to find and grows with its LUTs. */
    private static long size(Variant variant) {
        Unit netlist = variant.elaborate(variant.defaultTop());
        Simplifier.simplify(netlist);
        return netlist.all().stream()
                .flatMap(unit -> unit.nets().stream())
                .mapToLong(Net::width)
                .sum();
    }
}
