package io.harqgen.sim.link;

import static org.assertj.core.api.Assertions.assertThat;

import io.harqgen.hdlgen.tool.Progress;
import io.harqgen.model.nr.LdpcRule;
import io.harqgen.model.qam.Constellation;
import io.harqgen.model.qam.Labelling;
import io.harqgen.model.qam.Modulation;
import io.harqgen.model.turbo.Stopping;
import io.harqgen.sim.link.air.Equalized;
import io.harqgen.sim.link.air.LlrScale;
import io.harqgen.sim.link.air.SoftPath;
import io.harqgen.sim.link.air.TabledDemapper;
import io.harqgen.sim.link.receiver.CodeFamily;
import io.harqgen.sim.link.receiver.DecoderKind;
import io.harqgen.sim.link.standards.GivenSizes;
import io.harqgen.sim.link.standards.LinkKind;
import io.harqgen.sim.link.standards.Standard;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** The shortcuts against the cores' models, with as many frames in the setup as bring in the vector decoders. */
class RoutesTest {
    private static final String GAIN = "--llr-gain";
    private static final String ADJUSTED = " --rule adjusted";

    private static LinkSetup setup(String link, DecoderKind decoder, OptionalDouble doppler, boolean early) {
        List<String> words =
                List.of(link.replace(ADJUSTED, "").split(" " + GAIN, -1)[0].split(" ", -1));
        Standard standard = Standard.all().stream()
                .filter(known -> known.toString().equals(words.get(0)))
                .findFirst()
                .orElseThrow();
        var given = new GivenSizes();
        for (int at = 1; at < words.size(); at += 2) {
            given.with(words.get(at), words.get(at + 1));
        }
        return new LinkSetup(
                standard,
                standard.sizes(given),
                OptionalInt.empty(),
                3,
                doppler,
                8,
                false,
                llrGain(link),
                decoder,
                link.contains(ADJUSTED) ? LdpcRule.ADJUSTED : LdpcRule.OFFSET,
                standard.ownCrc() == LinkKind.OwnCrc.NONE && !early
                        ? Optional.of(AddedCrc.named("0x7"))
                        : Optional.empty(),
                new Stopping(5, early),
                1_000_000,
                Long.MAX_VALUE,
                1);
    }

    private static OptionalDouble llrGain(String link) {
        return link.contains(GAIN)
                ? OptionalDouble.of(Double.parseDouble(link.split(GAIN + " ", -1)[1]))
                : OptionalDouble.empty();
    }

    private static List<LinkPoint> run(LinkSetup setup, String scheme, Route route, double esN0, int frames) {
        return new LinkSimulation(setup, Scheme.parse(scheme, setup.standard(), setup.mod()), route, 1, Progress.NONE)
                .run(esN0, new Share(0, frames, Long.MAX_VALUE), List.of(), 1, sofar -> {});
    }

    /** Among them are repeated bits, sums that saturate or are halved, fillers, two block sizes and limited buffers. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ctc --bits 96 --length 150 --mod 64qam                      | ir+reverse+swap+mux | 11  | 70
            ctc --bits 48 --length 960                                  | chase               | -11 | 70
            ctc --bits 192 --length 400 --mod 16qam                     | ir+b123             | 4   | 70
            ctc --bits 192 --length 400 --mod 16qam                     | closed-loop+ir      | 6   | 40
            hsdsch --bits 7 --codes 1                                   | ir                  | -15 | 70
            hsdsch --bits 5093 --mod 16qam --nir 9000                   | 3gpp                | 6   | 6
            lte --bits 6123 --mod 64qam --length 7938 --nir 15000       | ir                  | 13  | 6
            lte --bits 101 --mod 256qam --length 160                    | ir                  | 19  | 70
            nr --bits 3848 --bg 2 --mod 64qam --length 5022 --nref 5000 | ir                  | 14  | 6
            lte --bits 56 --length 1000 --llr-gain 40                   | ir                  | -9  | 40
            nr --bits 56 --length 4000 --llr-gain 12                    | ir                  | -14 | 40
            nr --bits 200 --mod 256qam --length 320                     | chase               | 18  | 40
            nr --bits 3848 --bg 2 --length 5022 --rule adjusted         | ir                  | 3   | 6
            nr --bits 56 --length 4000 --rule adjusted --llr-gain 12    | ir                  | -14 | 40
            """)
    void theShortcutsGiveTheModelsResults(String link, String scheme, double esN0, int frames) {
        for (DecoderKind decoder : DecoderKind.values()) {
            for (boolean fades : new boolean[] {false, true}) {
                LinkSetup setup =
                        setup(link, decoder, fades ? OptionalDouble.of(0.01) : OptionalDouble.empty(), !fades);
                List<LinkPoint> expected = run(setup, scheme, Route.MODELS, esN0, frames);
                assertThat(expected.get(2).frameErrors())
                        .as("%s, %s, fading %s", link, decoder, fades)
                        .isLessThan(expected.get(0).frameErrors());
                assertThat(run(setup, scheme, Route.SHORTCUTS, esN0, frames)).isEqualTo(expected);
            }
        }
    }

    /** The samples reach far beyond the table, and the gains from 0 to the largest. */
    @ParameterizedTest
    @EnumSource(names = {"WIMAX", "THREE_GPP"})
    void theTableGivesTheDemappersLlrs(Labelling labelling) {
        var random = new Random(1);
        var symbols = new Equalized(3000);
        Arrays.setAll(symbols.i, k -> random.nextGaussian() * Math.pow(2, k % 14));
        Arrays.setAll(symbols.q, k -> random.nextInt(-400, 400) / 16.0);
        Arrays.setAll(symbols.power, k -> Math.pow(2, random.nextDouble(-6, 5)));
        for (Modulation mod : labelling.squares()) {
            assertThat(new TabledDemapper(LlrScale.following(CodeFamily.LDPC), new Constellation(labelling, mod))
                            .demap(symbols, 1))
                    .isEqualTo(new SoftPath.Fixed(
                                    LlrScale.following(CodeFamily.LDPC),
                                    new OpenCores(Optional.empty()),
                                    labelling,
                                    mod)
                            .demap(symbols, 1));
        }
    }

    @Test
    void aRunGoesOnFromAnyResultThatItReported() {
        LinkSetup setup = setup("ctc --length 960", DecoderKind.SOFTWARE, OptionalDouble.empty(), true);
        var simulation = new LinkSimulation(
                setup, Scheme.parse("ir", setup.standard(), setup.mod()), Route.SHORTCUTS, 1, Progress.NONE);
        var share = new Share(1000, 2100, Long.MAX_VALUE);
        var reported = new ArrayList<List<LinkPoint>>();
        List<LinkPoint> whole = simulation.run(0.5, share, List.of(), 2, reported::add);
        assertThat(whole.get(0).frames()).isEqualTo(1100);
        assertThat(reported)
                .hasSizeGreaterThan(1)
                .allSatisfy(earlier -> assertThat(simulation.run(0.5, share, earlier, 1, sofar -> {}))
                        .isEqualTo(whole));
    }
}
