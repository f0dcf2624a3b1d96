package io.harqgen.hdlgen.cores.hop;

import io.harqgen.hdlgen.core.Core;
import io.harqgen.hdlgen.core.CoreIo;
import io.harqgen.hdlgen.core.Declarations;
import io.harqgen.hdlgen.core.Model;
import io.harqgen.hdlgen.core.Notes;
import io.harqgen.hdlgen.core.Port;
import io.harqgen.hdlgen.core.Stimulus;
import io.harqgen.hdlgen.core.TypicalFrame;
import io.harqgen.hdlgen.stream.Stream;
import io.harqgen.model.frame.Domain;
import io.harqgen.model.frame.Field;
import io.harqgen.model.frame.Frame;
import io.harqgen.model.hop.HopSequence;
import java.util.Map;
import java.util.Optional;

/** The definition of {@code hop-sequencer}. */
public final class HopSequencerCore implements Core {
    private static final String PURPOSE = """
            Lays hop ports, which are logical subcarriers, on the OFDM grid of a whole superframe, ready for an IFFT. One
            frame of this core is a superframe: `preamble` OFDM symbols, then `frames` radio frames of `symbols` each.
            Runs of `forward` and of `reverse` radio frames alternate (TDD), or all are forward with `reverse=0` (FDD).
            `in` has a word for each port of each forward symbol, and there are `subcarriers` - `guard` ports. `out` has
            `subcarriers` words for every symbol, with 0 in the guards, the preamble and the reverse frames. Built with
            `inverse=1`, the core takes that grid and gives the ports' words, and ignores what lies elsewhere.

            With `preamble-words=1`, `in` begins with a word for each port of each preamble symbol, such as pilots and
            broadcast words. They do not hop: port k lies on subcarrier `guard` / 2 + k. With `runs` above 1, pairs of a forward and a
            reverse run take turns. The first has `forward`, `reverse` and `symbols`, the second `forward2`, `reverse2` and
            `symbols2`, and so on; after the last the first comes again.""";

    private static final String RULES = """
            The published scheme has the preamble, the alternating runs, the two kinds of hopping and parameters for each
            carrier. It does not say how the seed changes. Our choices: a forward run comes first, half of `guard` lies
            at each edge, and seeds and subcarriers follow these rules.

            | | `hopping=symbol` | `hopping=block` |
            | --- | --- | --- |
            | t begins at `start` and counts, mod 2^18 | forward symbols | forward frames |
            | g, the subcarriers that hop together | 1 | `block` |

            For each t, A is what `hop-permutation` gives for `m = (subcarriers - guard) / g` and
            `seed = floor(((sector * 2^20 + carrier * 2^18 + t + 1) * 2654435761 mod 2^32) / 2^12)`.
            `sector` does not reach the seed's 8 low bits, so [give neighbouring sectors different `start`s](../scheme-parts.md#frequency-hopping).
            Port k uses subcarrier `guard / 2 + g * A[floor(k / g)] + k mod g`. A superframe is refused if `guard` is odd
            or leaves no port, if m is not whole, or if `in` has another length.""";

    private static final String USE = """
            `tlast` ends the superframe, and nothing marks an OFDM symbol. To find a symbol's boundary, count the grid's
            beats modulo `subcarriers`, and clear the count on reset and after each `tlast`, since a refused superframe
            may end anywhere. Subcarriers come from one edge of the band to the other, so an IFFT that takes DC first
            needs the two halves exchanged. No subcarrier is kept free for DC. The core keeps nothing from one superframe
            to the next: for the hopping to run on, add the number of permutations used to `start`.""";

    private final Field in;
    private final Field out;
    private final boolean inverse;
    private final SuperframeSettings settings;
    private final Port input;
    private final Port output;

    public HopSequencerCore(Declarations core) {
        int width = core.parameter("width", "Bits in a word", Domain.range(1, 32), 16);
        inverse = core.parameter("inverse", "1 takes the grid and gives the ports' words", Domain.flag(), false);
        settings = new SuperframeSettings(core);
        in = Field.words("in", width);
        out = Field.words("out", width);
        input = core.input(Port.of(in));
        output = core.output(Port.of(out));
        core.checksLength();
    }

    @Override
    public Model model() {
        return frame -> {
            HopSequence sequence = settings.sequence(frame);
            return Frame.of(out, inverse ? sequence.toPorts(frame.get(in)) : sequence.toGrid(frame.get(in)));
        };
    }

    @Override
    public void build(CoreIo io) {
        Stream jobs = io.settings();
        Stream words = io.input(input);
        io.output(
                output,
                inverse ? HopSequencer.toPorts(jobs, words, settings) : HopSequencer.toGrid(jobs, words, settings));
    }

    @Override
    public void draw(Stimulus stimulus) {
        HopSequence sequence = settings.draw(stimulus);
        stimulus.fill(in, inverse ? sequence.gridWords() : sequence.portWords());
    }

    @Override
    public Optional<TypicalFrame> typicalFrame() {
        int symbols = 8;
        return Optional.of(TypicalFrame.named("%d symbols of %d, hopping=symbol".formatted(symbols, settings.widest))
                .with("subcarriers", settings.widest)
                .with("symbols", symbols)
                .withRandom(symbols * settings.widest, in));
    }

    @Override
    public Notes notes() {
        String grid = "0,1,2,7,6,8,5,4,3,0,0,12,14,18,11,17,15,16,13,0";
        String ports = "1,2,3,4,5,6,7,8,11,12,13,14,15,16,17,18";
        return new Notes(
                String.join(
                        "\n\n",
                        PURPOSE,
                        SuperframePicture.of(settings.shuffle),
                        RULES,
                        HopSettings.CHOICES,
                        USE,
                        SuperframeClocks.RATES),
                "sector=5 subcarriers=10 guard=2 symbols=2 in=" + (inverse ? grid : ports),
                SuperframeClocks.period(settings),
                SuperframeClocks.latency(settings, inverse));
    }

    @Override
    public Map<String, String> smallConfiguration() {
        return Map.of("max-m", "4", "width", "2");
    }
}
