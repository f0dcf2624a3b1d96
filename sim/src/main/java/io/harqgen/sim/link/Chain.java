package io.harqgen.sim.link;

import io.harqgen.hdlgen.Catalogue;
import io.harqgen.hdlgen.core.Model;
import io.harqgen.hdlgen.core.Variant;
import io.harqgen.hdlgen.cores.qam.Modulations;
import io.harqgen.model.frame.Frame;
import io.harqgen.model.frame.Setting;
import io.harqgen.model.harq.Sources;
import io.harqgen.sim.link.receiver.ReceiverSettings;
import io.harqgen.sim.link.standards.Standard;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;

/** The transmitter and the receiver of a link under one scheme, and the settings of each transmission. */
public final class Chain {
    private final Standard standard;
    private final LinkSetup setup;
    private final Variant transmitter;
    private final Variant receiver;
    private final IntPredicate systematic;
    private final List<Frame> transmitterSettings = new ArrayList<>();
    private final List<ReceiverSettings> receptions = new ArrayList<>();
    private final Map<Announced, ReceiverSettings> announced = new ConcurrentHashMap<>();

    private record Announced(int xrv, boolean fresh) {}

    /** Refuses a setup and a scheme that do not go together. */
    Chain(Standard standard, LinkSetup setup, Scheme scheme) {
        this.standard = standard;
        this.setup = setup;
        var shared = new LinkedHashMap<>(Map.of("mod", setup.mod().toString()));
        shared.putAll(standard.sharedSettings(setup));
        var received = new LinkedHashMap<>(standard.receiverSettings(setup));
        var receiverParameters = new HashMap<>(scheme.parameters());
        receiverParameters.putAll(standard.receiverParameters(setup));
        transmitter = Catalogue.find(standard.corePrefix() + "-tx")
                .configure(Modulations.offering(setup.mod(), scheme.parameters()));
        receiver = Catalogue.find(standard.corePrefix() + "-rx")
                .configure(Modulations.offering(setup.mod(), receiverParameters));
        systematic = standard.systematic(setup);
        received.putAll(shared);
        for (int transmission = 0; transmission < setup.transmissions(); transmission++) {
            received.put("new", transmission == 0 ? "1" : "0");
            transmitterSettings.add(settings(transmitter, shared, scheme, transmission));
            Frame settings = settings(receiver, received, scheme, transmission).with("llr", new int[setup.length()]);
            receptions.add(reception(receiver.format().complete(settings), transmission == 0));
        }
    }

    public Standard standard() {
        return standard;
    }

    Variant transmitter() {
        return transmitter;
    }

    public Variant receiver() {
        return receiver;
    }

    public Sources sources(int transmission) {
        return reception(transmission).sources();
    }

    /** For a receiver that knows the schedule. */
    ReceiverSettings reception(int transmission) {
        return receptions.get(transmission);
    }

    /** For a receiver that has read a header; none if the signalling has no such word. */
    Optional<ReceiverSettings> reception(int xrv, boolean fresh) {
        Setting<?> word = receiver.format().setting(HeaderFormat.XRV);
        if (word.domain().decode(xrv).isEmpty()) {
            return Optional.empty();
        }
        Frame settings = reception(0)
                .settings()
                .withCode(word, xrv)
                .withCode(receiver.format().setting("new"), fresh ? 1 : 0);
        return Optional.of(announced.computeIfAbsent(new Announced(xrv, fresh), key -> reception(settings, fresh)));
    }

    private ReceiverSettings reception(Frame settings, boolean fresh) {
        return new ReceiverSettings(settings, standard.sources(setup, receiver, settings), fresh);
    }

    /** The signalling word of a transmission. */
    int xrv(int transmission) {
        return transmitterSettings.get(transmission).code(transmitter.format().setting(HeaderFormat.XRV));
    }

    /** Which bits of a transmission are systematic. */
    IntPredicate systematic(int transmission) {
        Sources own = sources(transmission);
        return sent -> systematic.test(own.position(sent));
    }

    /** From what the transmitter takes to the bits of each of its transmissions. For one thread. */
    Function<int[], IntFunction<int[]>> openTransmitter(OpenCores cores, Route route) {
        if (route == Route.SHORTCUTS) {
            return block -> {
                int[] word = standard.encode(setup, block);
                return transmission -> select(word, sources(transmission));
            };
        }
        Model core = cores.open(transmitter);
        return block ->
                transmission -> core.apply(transmitterSettings.get(transmission).with("in", block))
                        .get("out");
    }

    private static int[] select(int[] word, Sources sources) {
        int[] bits = new int[sources.sentBits()];
        for (int k = 0; k < bits.length; k++) {
            bits[k] = word[sources.position(k)] ^ (sources.sign(k) >>> (Integer.SIZE - 1));
        }
        return bits;
    }

    private Frame settings(Variant variant, Map<String, String> texts, Scheme scheme, int transmission) {
        Frame frame = Frame.EMPTY;
        for (Map.Entry<String, String> text : texts.entrySet()) {
            frame = variant.format().withText(frame, text.getKey(), text.getValue());
        }
        return scheme.schedule()
                .applyTo(
                        frame,
                        transmission,
                        variant.format().settings().stream()
                                .filter(setting -> standard.scheduledSettings().contains(setting.name()))
                                .toList());
    }
}
