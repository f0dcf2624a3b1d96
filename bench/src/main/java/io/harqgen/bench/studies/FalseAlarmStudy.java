package io.harqgen.bench.studies;

import io.harqgen.hdlgen.cores.qam.Luck;
import io.harqgen.hdlgen.sheet.Table;
import io.harqgen.model.bits.Crc;
import io.harqgen.model.control.ShortCode;
import io.harqgen.model.nr.control.NrControlCode;
import io.harqgen.model.nr.control.NrDci;
import io.harqgen.model.nr.control.NrUci;
import io.harqgen.model.polar.ListDecoder;
import io.harqgen.model.polar.PolarCode;
import io.harqgen.model.qam.Modulation;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** How often the control receivers pass what was not sent to them, in docs/control.md, for {@code scripts/study}. */
public final class FalseAlarmStudy {
    private static final Path PAGE = Path.of("docs/control.md");
    private static final int WIDTH = 6 + ListDecoder.HEADROOM;
    private static final double NOISE = 8;
    private static final int TRIALS = 100_000;
    private static final int FEW_TRIALS = 10_000;
    private static final int RNTI = 17_921;
    private static final int GRANT_BITS = 40;
    private static final int GRANT_LENGTH = 432;
    /** An Es/N0 at which even a list of 1 seldom fails. */
    private static final double GRANT_DB = -2;

    private FalseAlarmStudy() {}

    /** Rewrites the page of the checkout in the working directory. */
    public static void main(String[] arguments) {
        var alarms = new Table("what arrives", "receiver", "`list=1`", "2", "4", "8");
        row(alarms, "noise", "UCI, A = 16 in 108, CRC of 6 bits", decoder -> passing(uci(16, 108, 0), decoder, TRIALS));
        row(
                alarms,
                "noise",
                "UCI, A = 64 in 216, CRC of 11 bits",
                decoder -> passing(uci(64, 216, 0), decoder, TRIALS));
        row(alarms, "noise", "DCI, A = 40 in 432", FalseAlarmStudy::passingAnyRnti);
        row(
                alarms,
                "a grant for `rnti` XOR 0x8000",
                "the same",
                decoder -> passingNearRnti(decoder, List.of(NrDci.RNTI_BITS - 1), true));
        List<Integer> otherBits =
                IntStream.range(0, NrDci.RNTI_BITS - 1).boxed().toList();
        row(
                alarms,
                "a grant whose `rnti` differs in one other bit, with the same `c-init`",
                "the same",
                decoder -> passingNearRnti(decoder, otherBits, false));
        RateTables.write(PAGE, "alarms", alarms);

        var thresholds = new Table(Stream.concat(
                        Stream.of("A"),
                        IntStream.rangeClosed(1, ShortCode.MOST_BITS).mapToObj(Integer::toString))
                .toArray(String[]::new));
        for (int length : List.of(32, 256)) {
            thresholds.add(Stream.concat(
                            Stream.of(length + " LLRs"),
                            IntStream.rangeClosed(1, ShortCode.MOST_BITS)
                                    .mapToObj(a -> Integer.toString(threshold(a, length))))
                    .toArray(String[]::new));
        }
        RateTables.write(PAGE, "dtx", thresholds);
    }

    private static void row(Table table, String signal, String receiver, ToDoubleFunction<ListDecoder> rate) {
        Stream<String> rates = ListDecoder.SIZES.stream()
                .map(paths -> rate.applyAsDouble(new ListDecoder(paths, WIDTH)))
                .map(value -> value == 0 ? "0" : String.format(Locale.ROOT, "%.2g", value));
        table.add(Stream.concat(Stream.of(signal, receiver), rates).toArray(String[]::new));
    }

    private static NrUci uci(int a, int length, int dtx) {
        return new NrUci(a, length, Modulation.PI2_BPSK, OptionalInt.empty(), dtx);
    }

    private static double passing(NrControlCode code, ListDecoder decoder, int trials) {
        var random = new SplittableRandom(1);
        return (double) IntStream.range(0, trials)
                        .filter(trial -> code.decode(noise(code.length(), random), decoder)
                                .ok())
                        .count()
                / trials;
    }

    /** The mean over all RNTIs. A path passes for exactly one of them if the 8 bits of its CRC that have no mask hold. */
    private static double passingAnyRnti(ListDecoder decoder) {
        PolarCode code = new NrDci(GRANT_BITS, GRANT_LENGTH, 0, OptionalInt.empty())
                .blocks()
                .get(0);
        int crcBits = Crc.CRC24C.width();
        int unmasked = GRANT_BITS + crcBits - NrDci.RNTI_BITS;
        var random = new SplittableRandom(1);
        var passes = new AtomicLong();
        for (int trial = 0; trial < TRIALS; trial++) {
            decoder.decode(code, noise(GRANT_LENGTH, random), bits -> {
                int[] covered = IntStream.concat(
                                IntStream.generate(() -> 1).limit(crcBits), Arrays.stream(bits, 0, GRANT_BITS))
                        .toArray();
                passes.addAndGet(
                        Arrays.equals(bits, 0, unmasked, Crc.CRC24C.append(covered), crcBits, crcBits + unmasked)
                                ? 1
                                : 0);
                return false;
            });
        }
        return (double) passes.get() / TRIALS / (1 << NrDci.RNTI_BITS);
    }

    /** The mean over some bits in which the RNTIs may differ. The LLRs are 4 times the true ones. */
    private static double passingNearRnti(ListDecoder decoder, List<Integer> bits, boolean seedHasRnti) {
        IntFunction<NrDci> channel = rnti -> new NrDci(
                GRANT_BITS,
                GRANT_LENGTH,
                rnti,
                OptionalInt.of(((seedHasRnti ? rnti << NrDci.RNTI_BITS : 0) + 500) & Integer.MAX_VALUE));
        List<NrDci> senders =
                bits.stream().map(bit -> channel.apply(RNTI ^ (1 << bit))).toList();
        NrDci receiver = channel.apply(RNTI);
        double esN0 = Math.pow(10, GRANT_DB / 10);
        var random = new SplittableRandom(1);
        return (double) IntStream.range(0, FEW_TRIALS)
                        .filter(trial -> {
                            int[] sent = senders.get(trial % senders.size())
                                    .encode(random.ints(GRANT_BITS, 0, 2).toArray());
                            int[] llrs = Arrays.stream(sent)
                                    .map(bit -> (int) Math.round(
                                            8 * (esN0 * (1 - 2 * bit) + Math.sqrt(esN0) * random.nextGaussian())))
                                    .toArray();
                            return receiver.decode(Luck.limited(llrs, WIDTH - ListDecoder.HEADROOM), decoder)
                                    .ok();
                        })
                        .count()
                / FEW_TRIALS;
    }

    /** The least dtx that passes 1% of noise at most. */
    private static int threshold(int a, int length) {
        var unused = new ListDecoder(1, WIDTH);
        int dtx = 0;
        for (int step = 64; step > 0; step /= 2) {
            dtx += passing(uci(a, length, dtx + step), unused, FEW_TRIALS) > 0.01 ? step : 0;
        }
        return dtx + 1;
    }

    private static int[] noise(int length, RandomGenerator random) {
        return Luck.limited(
                IntStream.range(0, length)
                        .map(bit -> (int) Math.round(NOISE * random.nextGaussian()))
                        .toArray(),
                WIDTH - ListDecoder.HEADROOM);
    }
}
