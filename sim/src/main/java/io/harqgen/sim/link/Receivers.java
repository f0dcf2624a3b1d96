package io.harqgen.sim.link;

import io.harqgen.hdlgen.Catalogue;
import io.harqgen.hdlgen.core.Model;
import io.harqgen.hdlgen.core.Variant;
import io.harqgen.model.InputException;
import io.harqgen.model.frame.Field;
import io.harqgen.model.frame.Frame;
import io.harqgen.model.frame.Setting;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** Puts a link's {@link BlockReceiver} together, from its standard's cores and from software. */
final class Receivers {
    private static final String ITERATIONS = "iterations";

    private final LinkSetup setup;
    private final Chain chain;
    private final Optional<Standard.DecoderCore> decoderCore;
    private final Function<Cores, BlockReceiver> opener;

    /** Refuses a setup that its decoder cannot serve. */
    Receivers(LinkSetup setup, Chain chain) {
        this.setup = setup;
        this.chain = chain;
        decoderCore = setup.standard().decoderCore(setup);
        if (setup.decoder() == DecoderKind.SOFTWARE) {
            opener = this::withSoftwareDecoder;
        } else if (setup.floatingPoint()) {
            throw new InputException(
                    "the decoder cores have no floating point; leave out --float or --decoder hardware");
        } else {
            opener = decoderCore.map(this::ofTwoCores).orElseGet(this::ofOneCore);
        }
    }

    /** For one thread, with the check of an added CRC. */
    BlockReceiver open(Cores cores) {
        BlockReceiver receiver = opener.apply(cores);
        return setup.crc()
                .map(crc -> crc.checker(cores))
                .<BlockReceiver>map(checker -> (llrs, reception) ->
                        checker.apply(receiver.receive(llrs, reception).bits()))
                .orElse(receiver);
    }

    /** A receiver core that decodes keeps its sums to itself, so software stands in for its buffer too. */
    private BlockReceiver withSoftwareDecoder(Cores cores) {
        SoftBuffer buffer = decoderCore.isPresent() && !setup.floatingPoint()
                ? SoftBuffer.inCore(chain.receiver(), cores)
                : SoftBuffer.inSoftware(
                        chain.sources(0).codedBits(),
                        setup.floatingPoint() ? Double.POSITIVE_INFINITY : SoftBuffer.CORES_LIMIT);
        SoftwareDecoder decoder = setup.standard().newDecoder(setup);
        return (llrs, reception) -> decoder.decode(buffer.combine(llrs, reception), reception.fresh());
    }

    private Function<Cores, BlockReceiver> ofOneCore() {
        Setting<?> iterations = chain.receiver().format().setting(ITERATIONS);
        int code = withIterations(chain.receiver()).code(iterations);
        return cores -> {
            Model core = cores.open(chain.receiver());
            return (llrs, reception) ->
                    Decoded.checked(core.apply(reception.frame(llrs).withCode(iterations, code)));
        };
    }

    private Function<Cores, BlockReceiver> ofTwoCores(Standard.DecoderCore named) {
        Variant decoder = Catalogue.find(named.name()).configure();
        Frame settings = settings(decoder, named.settings());
        return cores -> {
            SoftBuffer buffer = SoftBuffer.inCore(chain.receiver(), cores);
            Model core = cores.open(decoder);
            return (llrs, reception) -> {
                Frame results =
                        core.apply(withSums(settings, decoder.format().inputs(), buffer.combine(llrs, reception)));
                return setup.standard().ownCrc() == Standard.OwnCrc.NONE
                        ? Decoded.unchecked(results.get("out"))
                        : Decoded.checked(results);
            };
        };
    }

    private Frame settings(Variant decoder, Map<String, String> texts) {
        Frame frame = withIterations(decoder);
        for (Map.Entry<String, String> text : texts.entrySet()) {
            frame = decoder.format().withText(frame, text.getKey(), text.getValue());
        }
        return frame;
    }

    private Frame withIterations(Variant core) {
        try {
            return core.format().withText(Frame.EMPTY, ITERATIONS, Integer.toString(setup.iterations()));
        } catch (InputException e) {
            throw e.at("--decoder hardware");
        }
    }

    /** A soft buffer is the decoder's inputs one after another, all of one length. */
    private static Frame withSums(Frame settings, List<Field> inputs, double[] sums) {
        int each = sums.length / inputs.size();
        Frame frame = settings;
        for (int index = 0; index < inputs.size(); index++) {
            frame = frame.with(
                    inputs.get(index),
                    Arrays.stream(sums, index * each, (index + 1) * each)
                            .mapToInt(sum -> (int) sum)
                            .toArray());
        }
        return frame;
    }
}
