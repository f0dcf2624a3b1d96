package io.harqgen.sim.link.receiver;

import io.harqgen.fast.Decoders;
import io.harqgen.hdlgen.Catalogue;
import io.harqgen.hdlgen.core.Model;
import io.harqgen.hdlgen.core.Variant;
import io.harqgen.model.InputException;
import io.harqgen.model.frame.Field;
import io.harqgen.model.frame.Frame;
import io.harqgen.model.frame.Setting;
import io.harqgen.sim.link.Chain;
import io.harqgen.sim.link.LinkSetup;
import io.harqgen.sim.link.OpenCores;
import io.harqgen.sim.link.Route;
import io.harqgen.sim.link.standards.LinkKind;
import io.harqgen.sim.link.standards.SharedChannel;
import io.harqgen.sim.link.standards.Standard;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;

/** Puts a link's {@link LinkReceiver} together, from its standard's cores and from software. */
public final class Receivers {
    private static final String ITERATIONS = "iterations";
    private static final String EARLY = "early";

    private final LinkSetup setup;
    private final Chain chain;
    private final Optional<Standard.DecoderCore> decoderCore;
    /** For {@link DecoderKind#HARDWARE}. */
    private final Optional<Function<OpenCores, LinkReceiver>> ofCores;

    /** Refuses a setup that its decoder cannot serve. */
    public Receivers(LinkSetup setup, Chain chain) {
        this.setup = setup;
        this.chain = chain;
        decoderCore = chain.standard().decoderCore(setup);
        if (setup.decoder() == DecoderKind.SOFTWARE) {
            ofCores = Optional.empty();
        } else if (setup.floatingPoint()) {
            throw new InputException(
                    "the decoder cores have no floating point; leave out --float or --decoder hardware");
        } else {
            ofCores = Optional.of(decoderCore.map(this::ofTwoCores).orElseGet(this::ofOneCore));
        }
    }

    /** Makes receivers for one thread, with the check of an added CRC. They share their decoders. */
    public Supplier<LinkReceiver> open(OpenCores cores, Route route, Decoders decoders) {
        var queues = new CodeQueues(setup.stopping(), setup.floatingPoint(), setup.decoder(), decoders);
        Optional<Function<int[], Decoded>> checker = setup.crc().map(crc -> crc.checker(cores));
        // A decoder copies the sums at once, so only a retransmission needs a buffer of the block's own.
        Optional<SumBuffer> shared = setup.transmissions() == 1 && route == Route.SHORTCUTS
                ? Optional.of(buffer(cores, route))
                : Optional.empty();
        return () -> {
            LinkReceiver receiver = ofCores.filter(opener -> route != Route.SHORTCUTS)
                    .map(opener -> opener.apply(cores))
                    .orElseGet(() -> inSoftware(shared.orElseGet(() -> buffer(cores, route)), queues));
            return checker.map(check -> checked(receiver, check)).orElse(receiver);
        };
    }

    private static LinkReceiver checked(LinkReceiver receiver, Function<int[], Decoded> checker) {
        return (llrs, reception) -> {
            Supplier<Decoded> started = receiver.receive(llrs, reception);
            return () -> checker.apply(started.get().bits());
        };
    }

    /** A receiver core that decodes keeps its sums to itself, so software stands in for its buffer on every route. */
    private SumBuffer buffer(OpenCores cores, Route route) {
        int size = chain.sources(0).codedBits();
        if (setup.floatingPoint()) {
            return SumBuffer.floating(size, chain.standard().family());
        }
        if (chain.standard() instanceof SharedChannel channel) {
            return SumBuffer.halving(
                    size,
                    channel.scaledSums(setup),
                    channel.family() == CodeFamily.LDPC
                            ? Optional.of((sums, scale) -> CodeQueues.ldpcLlrs(setup.decoder(), sums, scale))
                            : Optional.empty());
        }
        return decoderCore.isPresent() && route != Route.SHORTCUTS
                ? SumBuffer.inCore(chain.receiver(), cores)
                : SumBuffer.fixed(size);
    }

    private LinkReceiver inSoftware(SumBuffer buffer, CodeQueues queues) {
        SoftwareDecoder decoder = chain.standard().newDecoder(setup, queues);
        return (llrs, reception) -> decoder.decode(buffer.combine(llrs, reception), reception.fresh());
    }

    private Function<OpenCores, LinkReceiver> ofOneCore() {
        Setting<?> iterations = chain.receiver().format().setting(ITERATIONS);
        Setting<?> early = chain.receiver().format().setting(EARLY);
        Frame stop = withStop(chain.receiver());
        return cores -> {
            Model core = cores.open(chain.receiver());
            return (llrs, reception) -> {
                Frame results = core.apply(reception
                        .frame(llrs)
                        .withCode(iterations, stop.code(iterations))
                        .withCode(early, stop.code(early)));
                return () -> Decoded.checked(results);
            };
        };
    }

    private Function<OpenCores, LinkReceiver> ofTwoCores(Standard.DecoderCore named) {
        Variant decoder = Catalogue.find(named.name()).configure();
        Frame settings = settings(decoder, named.settings());
        return cores -> {
            SumBuffer buffer = SumBuffer.inCore(chain.receiver(), cores);
            Model core = cores.open(decoder);
            return (llrs, reception) -> {
                Frame results =
                        core.apply(withSums(settings, decoder.format().inputs(), buffer.combine(llrs, reception)));
                return () -> chain.standard().ownCrc() == LinkKind.OwnCrc.NONE
                        ? Decoded.unchecked(results.get("out"))
                        : Decoded.checked(results);
            };
        };
    }

    private Frame settings(Variant decoder, Map<String, String> texts) {
        Frame frame = withStop(decoder);
        for (Map.Entry<String, String> text : texts.entrySet()) {
            frame = decoder.format().withText(frame, text.getKey(), text.getValue());
        }
        return frame;
    }

    private Frame withStop(Variant core) {
        try {
            Frame frame =
                    core.format().withText(Frame.EMPTY, EARLY, setup.stopping().early() ? "1" : "0");
            return core.format()
                    .withText(
                            frame, ITERATIONS, Integer.toString(setup.stopping().iterations()));
        } catch (InputException e) {
            throw e.at("--decoder hardware");
        }
    }

    /** A soft buffer is the decoder's inputs one after another, all of one length. */
    private static Frame withSums(Frame settings, List<Field> inputs, int[] sums) {
        int each = sums.length / inputs.size();
        Frame frame = settings;
        for (int index = 0; index < inputs.size(); index++) {
            frame = frame.with(inputs.get(index), Arrays.copyOfRange(sums, index * each, (index + 1) * each));
        }
        return frame;
    }
}
