package io.harqgen.sim.link;

import io.harqgen.hdlgen.Catalogue;
import io.harqgen.hdlgen.core.Model;
import io.harqgen.hdlgen.core.Variant;
import io.harqgen.hdlgen.cores.harq.Receiver;
import io.harqgen.model.ctc.CtcSize;
import io.harqgen.model.frame.Field;
import io.harqgen.model.frame.Frame;
import io.harqgen.model.harq.Sources;
import io.harqgen.model.hsdpa.HarqPlan;
import io.harqgen.model.hsdpa.Segmentation;
import io.harqgen.model.turbo.Stopping;
import io.harqgen.model.turbo.TransportDecoder;
import io.harqgen.model.turbo.TurboCode;
import io.harqgen.model.turbo.TurboDecoder;
import io.harqgen.sim.link.LinkSetup.Standard;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;

/** The transmitter and the receiver of a link under one scheme, and the settings of each transmission. */
final class Chain {

    private static final List<String> SCHEDULED =
            List.of("spid", "swap", "mux", "mux-ab", "reverse", "rearrange", "xrv");

    private final LinkSetup setup;
    private final Variant transmitter;
    private final Variant receiver;
    private final List<Frame> transmitterSettings = new ArrayList<>();
    private final List<Frame> receiverSettings = new ArrayList<>();
    private final List<Sources> sources = new ArrayList<>();

    /** Refuses a setup and a scheme that do not go together. */
    Chain(LinkSetup setup, Scheme scheme) {
        this.setup = setup;
        var shared = new LinkedHashMap<>(Map.of("mod", setup.mod().toString()));
        var received = new LinkedHashMap<String, String>();
        var receiverParameters = new HashMap<>(scheme.parameters());
        if (setup.standard() == Standard.CTC) {
            shared.put("length", Integer.toString(setup.length()));
            received.put("n", CtcSize.ofBits(setup.bits()).toString());
        } else {
            int coded = Segmentation.of(setup.bits()).codedBits();
            shared.putAll(Map.of(
                    "codes",
                    Integer.toString(setup.symbols() / HarqPlan.CODE_SYMBOLS),
                    "nir",
                    Integer.toString(setup.nir()),
                    "xrv",
                    "0"));
            received.put("coded", Integer.toString(coded));
            if (Math.min(coded, setup.nir()) > 1 << 16) {
                receiverParameters.put("max-nir", Integer.toString(1 << 17));
            }
        }
        transmitter = Catalogue.find(setup.standard() + "-tx").configure(scheme.parameters());
        receiver = Catalogue.find(setup.standard() + "-rx").configure(receiverParameters);
        received.putAll(shared);
        for (int transmission = 0; transmission < setup.transmissions(); transmission++) {
            received.put("new", transmission == 0 ? "1" : "0");
            transmitterSettings.add(settings(transmitter, shared, scheme, transmission));
            Frame settings = settings(receiver, received, scheme, transmission).with("llr", new int[setup.length()]);
            receiverSettings.add(receiver.format().complete(settings));
            sources.add(((Receiver) receiver.core()).sources(receiverSettings.get(transmission)));
        }
    }

    Variant transmitter() {
        return transmitter;
    }

    Variant receiver() {
        return receiver;
    }

    Sources sources(int transmission) {
        return sources.get(transmission);
    }

    /** Which bits of a transmission are systematic. */
    IntPredicate systematic(int transmission) {
        Sources own = sources(transmission);
        return sent ->
                setup.standard() == Standard.CTC ? own.position(sent) < setup.bits() : own.position(sent) % 3 == 0;
    }

    /** The bits of a transmission, from the open transmitter. */
    int[] send(Model open, int[] payload, int transmission) {
        return open.apply(transmitterSettings.get(transmission).with("in", payload))
                .get("out");
    }

    /** The soft buffer after a transmission, from the open receiver. */
    int[] combine(Model open, int[] llrs, int transmission) {
        Frame buffer = open.apply(receiverSettings.get(transmission).with("llr", llrs));
        int[] sums = new int[sources(transmission).codedBits()];
        int filled = 0;
        for (Field field : receiver.format().outputs()) {
            int[] part = buffer.get(field);
            System.arraycopy(part, 0, sums, filled, part.length);
            filled += part.length;
        }
        return sums;
    }

    /** A decoder from a soft buffer to the payload, for one thread. */
    UnaryOperator<int[]> newDecoder() {
        var stopping = new Stopping(setup.iterations(), true);
        if (setup.standard() == Standard.HSDSCH) {
            return new TransportDecoder(setup.bits(), stopping)::decode;
        }
        var decoder = new TurboDecoder(TurboCode.ctc(CtcSize.ofBits(setup.bits())), stopping);
        int[] bits = new int[setup.bits()];
        return sums -> {
            decoder.decode(sums, bits);
            return bits;
        };
    }

    private static Frame settings(Variant variant, Map<String, String> texts, Scheme scheme, int transmission) {
        Frame frame = Frame.EMPTY;
        for (Map.Entry<String, String> text : texts.entrySet()) {
            frame = variant.format().withText(frame, text.getKey(), text.getValue());
        }
        return scheme.schedule()
                .applyTo(
                        frame,
                        transmission,
                        variant.format().settings().stream()
                                .filter(setting -> SCHEDULED.contains(setting.name()))
                                .toList());
    }
}
