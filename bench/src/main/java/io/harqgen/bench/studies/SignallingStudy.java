package io.harqgen.bench.studies;

import io.harqgen.hdlgen.core.Stimulus;
import io.harqgen.hdlgen.sheet.Table;
import io.harqgen.model.harq.Sources;
import io.harqgen.model.hsdpa.OffsetChoice;
import io.harqgen.model.hsdpa.SignalledChannel;
import io.harqgen.model.hsdpa.Signalling;
import io.harqgen.model.hsdpa.StreamRateMatching;
import io.harqgen.model.hsdpa.TurboEncoder;
import io.harqgen.model.qam.Constellation;
import io.harqgen.model.qam.Labelling;
import io.harqgen.model.qam.Modulation;
import io.harqgen.model.turbo.Stopping;
import io.harqgen.model.turbo.TurboCode;
import io.harqgen.model.turbo.TurboDecoder;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/** What signalling words and a chosen e-ini gain over equal transmissions: the table of docs/scheme-parts.md. */
public final class SignallingStudy {
    private static final TurboCode CODE = TurboCode.umts(480);
    private static final int EACH = CODE.codedBits() / SignalledChannel.STREAMS;
    private static final int HIGH_RATE_LENGTH = 648;
    private static final int LOW_RATE_LENGTH = 1200;
    private static final int BLOCKS = 200;
    private static final int LLR_BITS = 10;
    private static final double LLR_GAIN = 16;

    private SignallingStudy() {}

    /** Rewrites the page of the checkout in the working directory. */
    public static void main(String[] arguments) {
        var table = new Table(
                "modulation",
                "transmissions differ by",
                "rate 0.74: after 2",
                "after 4",
                "rate 0.4: after 2",
                "after 4");
        addWords(table, Modulation.BPSK, 0, 1, 2, 3);
        addWords(table, Modulation.PSK8, 0, 1, 2, 3);
        addWords(table, Modulation.PSK8, 0, 3, 5, 6);
        addWords(table, Modulation.PSK8, 0, 4, 5, 6);
        for (Modulation mod : List.of(Modulation.PSK8, Modulation.QAM16)) {
            table.add(
                    name(mod),
                    "The best e-ini",
                    gain(mod, offsets(mod, HIGH_RATE_LENGTH)),
                    "",
                    gain(mod, offsets(mod, LOW_RATE_LENGTH)),
                    "");
        }
        RateTables.write(Path.of("docs/scheme-parts.md"), "signalling", table);
    }

    private static void addWords(Table table, Modulation mod, int... words) {
        List<Sources> high = signalled(mod, HIGH_RATE_LENGTH, words);
        List<Sources> low = signalled(mod, LOW_RATE_LENGTH, words);
        table.add(
                name(mod),
                "Words " + Arrays.toString(words).replaceAll("[\\[\\]]", ""),
                gain(mod, high.subList(0, 2)),
                gain(mod, high),
                gain(mod, low.subList(0, 2)),
                gain(mod, low));
    }

    private static String name(Modulation mod) {
        return mod.toString().toUpperCase(Locale.ROOT);
    }

    private static List<Sources> signalled(Modulation mod, int length, int[] words) {
        return Arrays.stream(words)
                .mapToObj(word -> Sources.of(
                        CODE.codedBits(), new SignalledChannel(Signalling.THREE_GPP, mod, EACH, length, word)::apply))
                .toList();
    }

    private static List<Sources> offsets(Modulation mod, int length) {
        List<Integer> lengths = SignalledChannel.lengths(EACH, length, true);
        return IntStream.of(EACH, OffsetChoice.ranked(lengths, EACH, mod).get(0).eIni())
                .mapToObj(eIni -> Sources.of(
                        CODE.codedBits(),
                        labels -> Arrays.stream(StreamRateMatching.sources(lengths, EACH, eIni))
                                .map(at -> labels[at])
                                .toArray()))
                .toList();
    }

    private static String gain(Modulation mod, List<Sources> transmissions) {
        List<Sources> equal = Collections.nCopies(transmissions.size(), transmissions.get(0));
        return RateTables.decibels(OptionalDouble.of(needed(mod, equal) - needed(mod, transmissions)));
    }

    private static double needed(Modulation mod, List<Sources> transmissions) {
        var constellation = new Constellation(Labelling.THREE_GPP, mod);
        var decoder = new TurboDecoder(CODE, Stopping.USUAL);
        return IntStream.range(0, BLOCKS)
                .mapToDouble(block -> NoisyLink.threshold(
                        level -> passes(constellation, transmissions, decoder, Stimulus.generator(1, block), level)))
                .average()
                .orElseThrow();
    }

    private static boolean passes(
            Constellation constellation,
            List<Sources> transmissions,
            TurboDecoder decoder,
            RandomGenerator random,
            double esN0Db) {
        int[] bits = random.ints(CODE.payloadBits(), 0, 2).toArray();
        int[] coded = TurboEncoder.encode(bits);
        int[] sums = new int[coded.length];
        for (Sources sources : transmissions) {
            int[] sent = IntStream.range(0, sources.sentBits())
                    .map(at -> coded[sources.position(at)] ^ (sources.sign(at) < 0 ? 1 : 0))
                    .toArray();
            int[] llrs = NoisyLink.received(constellation, sent, esN0Db, LLR_GAIN, LLR_BITS, random);
            IntStream.range(0, llrs.length).forEach(at -> sums[sources.position(at)] += sources.sign(at) * llrs[at]);
        }
        int[] decoded = new int[bits.length];
        decoder.decode(sums, decoded);
        return Arrays.equals(decoded, bits);
    }
}
