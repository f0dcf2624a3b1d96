package io.harqgen.hdlgen.cores.convolutional;

import io.harqgen.hdlgen.core.Declarations;
import io.harqgen.hdlgen.core.Stimulus;
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.stream.Slots;
import io.harqgen.hdlgen.stream.Stream;
import io.harqgen.hdlgen.stream.StreamField;
import io.harqgen.hdlgen.stream.Walk;
import io.harqgen.model.InputException;
import io.harqgen.model.convolutional.FeedforwardCode;
import io.harqgen.model.convolutional.TerminatedCode;
import io.harqgen.model.convolutional.Termination;
import io.harqgen.model.frame.Domain;
import io.harqgen.model.frame.Frame;
import io.harqgen.model.frame.Setting;
import io.harqgen.model.frame.Syntax;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToIntBiFunction;
import java.util.stream.Collectors;

/** The parameters of a general convolutional code, and the setting {@code bits}. */
record CodeSettings(TerminatedCode code, Setting<Integer> bits, int mostBits) {
    private static final int OCTAL = 8;
    private static final int LARGEST = 1 << 16;
    private static final Syntax<List<Integer>> POLYNOMIALS = Syntax.of(
            "2 to 4 octal numbers, with commas",
            CodeSettings::polynomials,
            values -> values.stream().map(Integer::toOctalString).collect(Collectors.joining(",")));

    /** Declares them; {@code measure} gives the bits of a frame's block. */
    static CodeSettings declare(Declarations core, ToIntBiFunction<TerminatedCode, Frame> measure) {
        int constraint = core.parameter("constraint", "The constraint length K", Domain.range(3, 9), 7);
        List<Integer> generators = core.parameter(
                "polys",
                "The polynomials in the order of their outputs; the top one of K bits takes the newest input",
                POLYNOMIALS,
                TerminatedCode.LTE.code().generators());
        if (generators.stream().anyMatch(generator -> generator >> constraint != 0)) {
            throw new InputException(
                    "polys: %s has a polynomial of more than %d bits; give polys that suit constraint=%d"
                            .formatted(POLYNOMIALS.format(generators), constraint, constraint));
        }
        var code = new TerminatedCode(
                new FeedforwardCode(constraint - 1, generators),
                core.parameter(
                        "termination", "How a block ends", Domain.choice(Termination.class), Termination.TAIL_BITING));
        int maxBits =
                core.parameter("max-bits", "The most bits in a block", Domain.range(code.fewestBits(), LARGEST), 512);
        Setting<Integer> bits = core.setting(Setting.of(
                        "bits", "N, the bits in the block without its tail", Domain.range(code.fewestBits(), maxBits))
                .fromData(frame -> measure.applyAsInt(code, frame)));
        return new CodeSettings(code, bits, bits.pin().orElse(maxBits));
    }

    /** A packet cut or filled to a beat for each of its block's bits, and some more. An illegal size counts as the smallest. */
    Stream fitted(Stream settings, Stream packet, int more, StreamField<Value> number) {
        int width = Value.bitsFor(mostBits + more - 1L);
        Value top = settings.get(bits).extend(Integer.SIZE).plus(more).minus(1).low(width);
        Stream jobs = settings.with(number, settings.bad().choose(top.like(code.fewestBits() + more - 1L), top))
                .hold("sized");
        Stream slots = Walk.indices("slots", jobs, number, jobs.get(number), code.fewestBits() + more);
        Stream filled = Slots.fill("filled", slots, packet, Value.TRUE, slots.last(), slots.last());
        return filled.with(Stream.DATA, filled.data().onlyIf(filled.get(Slots.FILLED)))
                .slice("fitted");
    }

    /** What is unwise about the code. */
    List<String> warnings() {
        int common = code.code().generators().stream()
                .map(generator -> generator >> Integer.numberOfTrailingZeros(generator))
                .reduce(CodeSettings::commonFactor)
                .orElseThrow();
        return common == 1
                ? List.of()
                : List.of(
                        "the polynomials share the factor %o, so the code is catastrophic: a few wrong LLRs can spoil a whole block; check polys"
                                .formatted(common));
    }

    int typicalBits() {
        return bits.pin().orElse(Math.min(128, mostBits));
    }

    int draw(Stimulus stimulus) {
        return stimulus.set(bits, stimulus.size(code.fewestBits(), mostBits, 1));
    }

    /** Euclid's algorithm, on polynomials over GF(2). */
    private static int commonFactor(int a, int b) {
        int larger = Math.max(a, b);
        int smaller = Math.min(a, b);
        return smaller == 0
                ? larger
                : commonFactor(
                        smaller,
                        larger
                                ^ (smaller
                                        << (Integer.numberOfLeadingZeros(smaller)
                                                - Integer.numberOfLeadingZeros(larger))));
    }

    private static List<Integer> polynomials(String text) {
        if (!text.matches("\\s*0*[1-7][0-7]{0,5}\\s*(,\\s*0*[1-7][0-7]{0,5}\\s*){1,3}")) {
            throw new InputException("give 2 to 4 octal numbers above 0, such as 133,171,165");
        }
        return Arrays.stream(text.split(",", -1))
                .map(digits -> Integer.parseInt(digits.strip(), OCTAL))
                .toList();
    }
}
