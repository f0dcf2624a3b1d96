package io.harqgen.hdlgen.cores.hsdpa;

import io.harqgen.hdlgen.dsl.Arithmetic;
import io.harqgen.hdlgen.dsl.Circuit;
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.stream.Calculation;
import io.harqgen.model.hsdpa.RedundancyVersion;
import io.harqgen.model.hsdpa.Signalling;
import io.harqgen.model.hsdpa.Situation;
import io.harqgen.model.qam.Modulation;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.ToIntBiFunction;
import java.util.stream.IntStream;

/** Reads a signalling word in hardware. Only the bounds between bands that differ are worked out. */
final class VersionTable {
    /**
     * What decides the {@link Situation}.
     *
     * @param repeats whether more bits are sent than are stored
     */
    record Sizes(Value sent, Value stored, Value repeats) {}

    private VersionTable() {}

    /**
     * Adds the steps that give what a word stands for.
     *
     * @param equallyStrong whether the modulation reads the tables as QPSK does
     * @param code the {@code width} bits that are wanted for a version in a band
     */
    static Value lookUp(
            Calculation steps,
            Circuit m,
            Value word,
            Value equallyStrong,
            Sizes sizes,
            Signalling signalling,
            ToIntBiFunction<RedundancyVersion, Situation> code,
            int width) {
        Function<Situation, List<Integer>> entries = band -> List.of(Modulation.QAM16, Modulation.QPSK).stream()
                .flatMap(mod -> IntStream.range(0, signalling.words())
                        .mapToObj(number -> code.applyAsInt(signalling.decode(number, mod, band), band)))
                .toList();
        Function<Situation, Value> versionIn = band ->
                m.table("version_" + name(band), Value.concat(word, equallyStrong), width, entries.apply(band)::get);
        Situation[] bands = Situation.values();
        Value version = versionIn.apply(bands[bands.length - 1]);
        for (int index = bands.length - 2; index >= 0; index--) {
            Situation band = bands[index];
            if (!entries.apply(band).equals(entries.apply(bands[index + 1]))) {
                version = (band == Situation.LIGHT_PUNCTURING ? sizes.repeats.not() : reaches(steps, band, sizes))
                        .choose(versionIn.apply(band), version);
            }
        }
        return steps.let("version", version);
    }

    private static Value reaches(Calculation steps, Situation band, Sizes sizes) {
        int width = sizes.stored.width() + 4;
        Value sent = steps.let(name(band) + "_sent", Arithmetic.scaled(sizes.sent, band.storedAtBound(), width));
        Value bound = steps.let(name(band) + "_bound", Arithmetic.scaled(sizes.stored, band.sentAtBound(), width));
        return steps.let(name(band), band.includesBound() ? sent.le(bound) : sent.lt(bound));
    }

    private static String name(Situation band) {
        return band.name().toLowerCase(Locale.ROOT);
    }
}
