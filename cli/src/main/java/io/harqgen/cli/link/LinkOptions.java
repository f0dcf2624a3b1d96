package io.harqgen.cli.link;

import io.harqgen.cli.command.Subcommand;
import io.harqgen.model.InputException;
import io.harqgen.model.nr.LdpcRule;
import io.harqgen.model.turbo.Stopping;
import io.harqgen.sim.link.AddedCrc;
import io.harqgen.sim.link.LinkSetup;
import io.harqgen.sim.link.receiver.CodeFamily;
import io.harqgen.sim.link.receiver.DecoderKind;
import io.harqgen.sim.link.standards.GivenSizes;
import io.harqgen.sim.link.standards.LinkKind;
import io.harqgen.sim.link.standards.PolarChannelLink;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ArgGroup;
import picocli.CommandLine.Option;

/** The options that describe a link. */
final class LinkOptions {
    @Option(
            names = GivenSizes.MOD,
            paramLabel = "MOD",
            description = "qpsk (the default), 16qam or 64qam; for lte, nr and nr-uci also 256qam.")
    private @Nullable String mod;

    @Option(
            names = GivenSizes.BITS,
            paramLabel = "N",
            description = "Bits in a block, for lte and nr A; with --crc, that included. Default: "
                    + GivenSizes.USUAL_BITS + ", or a usual size for a control channel.")
    private @Nullable Integer bits;

    @Option(
            names = GivenSizes.LENGTH,
            paramLabel = "N",
            description =
                    "All but hsdsch: bits in a transmission, G. Default: three times --bits, or the allocation; a usual one for a control channel.")
    private @Nullable Integer length;

    @Option(names = GivenSizes.LAYERS, paramLabel = "N", description = "lte and nr: 1 (the default) to 4.")
    private @Nullable Integer layers;

    @Option(
            names = PolarChannelLink.LIST,
            paramLabel = "N",
            description = "nr-dci, nr-uci and nr-bch: the decoder's paths, 1, 2, 4 or 8 (the default).")
    private @Nullable Integer list;

    @ArgGroup(
            validate = false,
            heading =
                    "%nSizes for nr; lte takes --mcs, --rb, --data-symbols, and --mcs-table dl (the default), dl256 or ul:%n")
    private NrSizeOptions nrOptions = new NrSizeOptions();

    @Option(
            names = "--codes",
            paramLabel = "N",
            description = "hsdsch: channelization codes. Default: the fewest for a rate of at most 3/4.")
    private @Nullable Integer codes;

    @Option(
            names = GivenSizes.NIR,
            paramLabel = "N",
            description = "hsdsch and lte: the soft buffer, N_IR. Default: room for every coded bit.")
    private @Nullable Integer nir;

    @Option(
            names = "--header-length",
            paramLabel = "N",
            description = "hsdsch: sends xrv in a header of N coded bits, which can be lost. Default: xrv is known.")
    private @Nullable Integer headerLength;

    @Option(
            names = "--transmissions",
            paramLabel = "N",
            description = "The most transmissions of a block. Default: ${DEFAULT-VALUE}.")
    private int transmissions = 1;

    @Option(
            names = "--channel",
            paramLabel = "NAME",
            description = "awgn, or rayleigh. Default: awgn, unless --doppler is given.")
    private @Nullable String channel;

    @Option(
            names = "--doppler",
            paramLabel = "F",
            description = "For rayleigh: the Doppler frequency times the symbol time. Default: 0.001.")
    private @Nullable Double doppler;

    @Option(
            names = "--pilot-spacing",
            paramLabel = "N",
            description = "For schemes with pilots: data symbols after each. Default: ${DEFAULT-VALUE}.")
    private int pilotSpacing = 8;

    @Option(
            names = {"--float", "--floating-point"},
            description = "Receives in floating point, not in the hardware's widths.")
    private boolean floatingPoint;

    @Option(
            names = "--llr-gain",
            paramLabel = "G",
            description =
                    "Fixes the LLRs' scale: G for a symbol's weakest bit without noise, 0.5 to 127 in halves. Default: it follows the noise.")
    private @Nullable Double llrGain;

    @Option(
            names = "--decoder",
            paramLabel = "KIND",
            description = "software (the default), or hardware for the decoder core.")
    private String decoderName = DecoderKind.SOFTWARE.toString();

    @Option(
            names = "--rule",
            paramLabel = "RULE",
            description = "nr with --decoder hardware: the decoder core's rule, offset (the default) or adjusted.")
    private @Nullable String ruleName;

    @Option(
            names = "--crc",
            paramLabel = "NAME",
            description = "ctc: a CRC of crc-attach, such as 16, which ends each block and decides on retransmissions.")
    private @Nullable String crcName;

    @Option(
            names = "--iterations",
            paramLabel = "N",
            description = "The decoder's most iterations. Default: 8, or 10 for nr.")
    private @Nullable Integer iterations;

    @Option(names = "--full-iterations", description = "The decoder never stops early.")
    private boolean fullIterations;

    @Option(
            names = "--frames",
            paramLabel = "N",
            description = "The most blocks at a point. Default: ${DEFAULT-VALUE}.")
    private long frames = 1000;

    @Option(
            names = {"--errors", "--max-errors"},
            paramLabel = "N",
            description = "Ends a point once this many blocks have failed every transmission.")
    private long errors = Long.MAX_VALUE;

    @Option(
            names = "--seed",
            paramLabel = "S",
            description = "What everything random follows from. Default: ${DEFAULT-VALUE}.")
    private long seed = 1;

    LinkSetup setup(LinkKind standard) {
        Subcommand.requireRange("--transmissions", transmissions, 1, 64);
        Subcommand.requireRange("--pilot-spacing", pilotSpacing, 2, 127);
        int mostIterations =
                Objects.requireNonNullElse(iterations, standard.family().usualIterations());
        Subcommand.requireRange("--iterations", mostIterations, 1, 100);
        Subcommand.requireRange("--frames", frames, 1, 1_000_000_000_000L);
        Subcommand.requireRange("--errors", errors, 1, Long.MAX_VALUE);
        DecoderKind decoder = Subcommand.choice("--decoder", decoderName, List.of(DecoderKind.values()));
        return new LinkSetup(
                standard,
                standard.sizes(givenSizes(standard)),
                headerLength == null ? OptionalInt.empty() : OptionalInt.of(headerLength),
                transmissions,
                fading(),
                pilotSpacing,
                floatingPoint,
                fixedGain(),
                decoder,
                rule(standard, decoder),
                Optional.ofNullable(crcName).map(name -> addedCrc(name, standard)),
                new Stopping(mostIterations, !fullIterations),
                frames,
                errors,
                seed);
    }

    private LdpcRule rule(LinkKind standard, DecoderKind decoder) {
        if (ruleName == null) {
            return LdpcRule.OFFSET;
        }
        if (standard.family() != CodeFamily.LDPC) {
            throw new InputException("--rule is for nr, not for %s; leave it out".formatted(standard));
        }
        LdpcRule rule = Subcommand.choice("--rule", ruleName, List.of(LdpcRule.values()));
        if (decoder != DecoderKind.HARDWARE) {
            throw new InputException(
                    "--rule is the decoder core's, and the software decoder has none; add --decoder hardware, or leave out --rule");
        }
        return rule;
    }

    private static AddedCrc addedCrc(String name, LinkKind standard) {
        if (standard.ownCrc() != LinkKind.OwnCrc.NONE) {
            throw new InputException(
                    standard + " has a CRC of its own, which --decoder hardware checks; leave out --crc");
        }
        return AddedCrc.named(name);
    }

    /** Refuses the options of other standards. */
    private GivenSizes givenSizes(LinkKind standard) {
        GivenSizes given = nrOptions
                .addedTo(new GivenSizes()
                        .with(GivenSizes.MOD, mod)
                        .with(GivenSizes.BITS, bits)
                        .with(GivenSizes.LENGTH, length)
                        .with(GivenSizes.LAYERS, layers))
                .with(PolarChannelLink.LIST, list)
                .with("--codes", codes)
                .with(GivenSizes.NIR, nir);
        for (String option : given.options()) {
            List<String> owners = LinkKind.all().stream()
                    .filter(owner -> owner.sizeOptions().contains(option))
                    .map(LinkKind::toString)
                    .toList();
            if (!owners.isEmpty() && !owners.contains(standard.toString())) {
                throw new InputException("%s is for %s, not for %s; leave it out"
                        .formatted(
                                option, String.join(", ", owners).replaceFirst(", ([\\w-]+)$", " and $1"), standard));
            }
        }
        return given;
    }

    /** The demapper's gain is a whole number of halves. */
    private OptionalDouble fixedGain() {
        if (llrGain != null
                && !(llrGain >= 0.5 && llrGain <= Byte.MAX_VALUE && 2 * llrGain == Math.rint(2 * llrGain))) {
            throw new InputException("--llr-gain is " + llrGain + "; use 0.5 to 127, in steps of 0.5");
        }
        return llrGain == null ? OptionalDouble.empty() : OptionalDouble.of(llrGain);
    }

    private OptionalDouble fading() {
        boolean fades = channel == null
                ? doppler != null
                : Subcommand.choice("--channel", channel, List.of("awgn", "rayleigh"))
                        .equals("rayleigh");
        double frequency = Objects.requireNonNullElse(doppler, 0.001);
        if (!fades && doppler != null) {
            throw new InputException("an awgn channel has no Doppler; leave out --channel or --doppler");
        }
        if (!(frequency >= 0 && frequency <= 0.5)) {
            throw new InputException("--doppler is a fraction of the symbol rate; use 0 to 0.5");
        }
        return fades ? OptionalDouble.of(frequency) : OptionalDouble.empty();
    }
}
