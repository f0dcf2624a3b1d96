package io.harqgen.sim.link.standards;

import io.harqgen.fast.Decision;
import io.harqgen.fast.DecoderQueue;
import io.harqgen.hdlgen.Catalogue;
import io.harqgen.hdlgen.cores.ctc.CtcSchedule;
import io.harqgen.model.ctc.CtcEncoder;
import io.harqgen.model.ctc.CtcSize;
import io.harqgen.model.ctc.CtcSubpacket;
import io.harqgen.model.ctc.CtcTransmitter;
import io.harqgen.model.ctc.SwapPattern;
import io.harqgen.model.harq.Schedule;
import io.harqgen.model.qam.Labelling;
import io.harqgen.model.qam.Modulation;
import io.harqgen.model.turbo.TurboCode;
import io.harqgen.sim.link.LinkSetup;
import io.harqgen.sim.link.Scheme;
import io.harqgen.sim.link.receiver.CodeFamily;
import io.harqgen.sim.link.receiver.CodeQueues;
import io.harqgen.sim.link.receiver.Decoded;
import io.harqgen.sim.link.receiver.SoftwareDecoder;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.function.Supplier;

/** IEEE 802.16e with its convolutional turbo code. */
public record CtcStandard() implements Standard {
    private static final String PATTERN = "pattern";

    @Override
    public List<String> sizeOptions() {
        return List.of(GivenSizes.LENGTH);
    }

    @Override
    public LinkSizes sizes(GivenSizes given) {
        Modulation mod = given.mod(Modulation.USUAL);
        List<Integer> payloads =
                Arrays.stream(CtcSize.values()).map(size -> 2 * size.n()).toList();
        int bits = given.choice(GivenSizes.BITS, payloads, GivenSizes.USUAL_BITS);
        int sent = given.number(GivenSizes.LENGTH, mod.bits(), CtcSubpacket.MAX_LENGTH, 3 * bits);
        return new LinkSizes(mod, bits, mod.symbols(sent) * mod.bits(), 0, Map.of());
    }

    @Override
    public Map<String, String> schemes(Modulation mod) {
        return CtcSchedule.named(mod);
    }

    @Override
    public Map<String, String> schemeParameters(List<String> schemes) {
        return schemes.contains("swap") ? Map.of(PATTERN, SwapPattern.BY_MOD.toString()) : Map.of();
    }

    /** A scheme whose cores have another pattern, for blocks of {@code bits}. */
    public static Scheme withPattern(Scheme scheme, SwapPattern pattern, int bits) {
        var parameters = new TreeMap<>(scheme.parameters());
        parameters.put(PATTERN, pattern.toString());
        parameters.put("sizes", CtcSize.ofBits(bits).toString());
        return new Scheme(scheme.name(), scheme.schedule(), scheme.labelling(), parameters, scheme.piloting());
    }

    /** The pattern in use, if it acts and is not the cores' default. Release 0.1.0 had no other, and recorded none. */
    @Override
    public List<String> distinctions(Scheme scheme, Modulation mod) {
        boolean swaps = scheme.schedule().transmissions().stream().anyMatch(settings -> settings.containsKey("swap"));
        return Optional.ofNullable(scheme.parameters().get(PATTERN))
                .map(text -> SwapPattern.parse(text).of(mod))
                .filter(pattern -> swaps && !pattern.equals(CtcTransmitter.DEFAULT.pattern()))
                .map(pattern -> PATTERN + "=" + pattern)
                .stream()
                .toList();
    }

    /** Those of a {@code ctc-harq-tx} that sends the same. Plain 802.16e is the yardstick, and gets none. */
    @Override
    public List<String> warnings(LinkSetup setup, Scheme scheme) {
        List<Map<String, String>> sent = scheme.schedule().transmissions().stream()
                .limit(setup.transmissions())
                .toList();
        if (sent.stream().allMatch(settings -> Set.of("spid").containsAll(settings.keySet()))) {
            return List.of();
        }
        var choices = new TreeMap<>(scheme.parameters());
        choices.put("schedule", new Schedule(sent).toString());
        choices.put("max-tx", Integer.toString(setup.transmissions()));
        choices.put("labelling", scheme.labelling().toString());
        choices.put("mod", setup.mod().toString());
        choices.put("sizes", CtcSize.ofBits(setup.bits()).toString());
        return Catalogue.find("ctc-harq-tx").configure(choices).warnings();
    }

    /** The b and c rearrangements are made for the 3gpp labelling. */
    @Override
    public Labelling labelling(Schedule schedule) {
        boolean threeGpp = schedule.transmissions().stream()
                .anyMatch(settings -> settings.getOrDefault("rearrange", "").matches("[bc][1-4](-alt)?"));
        return threeGpp ? Labelling.THREE_GPP : Labelling.WIMAX;
    }

    @Override
    public List<String> scheduledSettings() {
        return List.of("spid", "swap", "mux", "mux-ab", "reverse", "rearrange");
    }

    @Override
    public Map<String, String> sharedSettings(LinkSetup setup) {
        return Map.of("length", Integer.toString(setup.length()));
    }

    @Override
    public Map<String, String> receiverSettings(LinkSetup setup) {
        return Map.of("n", CtcSize.ofBits(setup.bits()).toString());
    }

    /** Sub-blocks A and B come first. */
    @Override
    public IntPredicate systematic(LinkSetup setup) {
        return position -> position < setup.bits();
    }

    @Override
    public OwnCrc ownCrc() {
        return OwnCrc.NONE;
    }

    @Override
    public CodeFamily family() {
        return CodeFamily.TURBO;
    }

    @Override
    public Optional<DecoderCore> decoderCore(LinkSetup setup) {
        return Optional.of(new DecoderCore("ctc-decoder", Map.of()));
    }

    @Override
    public int[] encode(LinkSetup setup, int[] block) {
        return Words.joined(List.of(CtcEncoder.encode(block)));
    }

    @Override
    public SoftwareDecoder newDecoder(LinkSetup setup, CodeQueues queues) {
        DecoderQueue queue = queues.turbo(setup.bits(), bits -> TurboCode.ctc(CtcSize.ofBits(bits)), Optional.empty());
        return (sums, fresh) -> {
            Supplier<Decision> started = queue.submit(sums);
            return () -> Decoded.unchecked(started.get().bits());
        };
    }

    @Override
    public String toString() {
        return "ctc";
    }
}
