package io.harqgen.sim.link;

import io.harqgen.hdlgen.Catalogue;
import io.harqgen.hdlgen.core.Model;
import io.harqgen.hdlgen.core.Variant;
import io.harqgen.model.InputException;
import io.harqgen.model.frame.Field;
import io.harqgen.model.frame.Frame;
import io.harqgen.model.turbo.Stopping;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** The end of a link's receiver: its decoder, and the check of an added CRC. */
final class BlockDecoder {
    private final LinkSetup setup;
    private final Function<Cores, Function<int[], Decoded>> opener;

    /** Refuses a setup that its decoder cannot serve. */
    BlockDecoder(LinkSetup setup) {
        this.setup = setup;
        opener = switch (setup.decoder()) {
            case SOFTWARE -> cores -> software(setup);
            case HARDWARE -> hardware(setup);
        };
    }

    /** From a soft buffer to the payload, for one thread. */
    Function<int[], Decoded> open(Cores cores) {
        Function<int[], Decoded> decoder = opener.apply(cores);
        return setup.crc()
                .map(crc -> decoder.andThen(Decoded::bits).andThen(crc.checker(cores)))
                .orElse(decoder);
    }

    private static Function<int[], Decoded> software(LinkSetup setup) {
        return setup.standard()
                .newDecoder(setup.bits(), new Stopping(setup.iterations(), true))
                .andThen(Decoded::unchecked);
    }

    private static Function<Cores, Function<int[], Decoded>> hardware(LinkSetup setup) {
        if (setup.floatingPoint()) {
            throw new InputException(
                    "the decoder cores have no floating point; leave out --float or --decoder hardware");
        }
        Variant core = Catalogue.find(setup.standard() + "-decoder").configure();
        Frame settings = settings(core, setup);
        return cores -> {
            Model open = cores.open(core);
            return sums -> {
                Frame results = open.apply(withSums(settings, core.format().inputs(), sums));
                return setup.standard().hasCrc() ? Decoded.checked(results) : Decoded.unchecked(results.get("out"));
            };
        };
    }

    private static Frame settings(Variant core, LinkSetup setup) {
        Frame frame;
        try {
            frame = core.format().withText(Frame.EMPTY, "iterations", Integer.toString(setup.iterations()));
        } catch (InputException e) {
            throw e.at("--decoder hardware");
        }
        for (Map.Entry<String, String> text :
                setup.standard().decoderSettings(setup).entrySet()) {
            frame = core.format().withText(frame, text.getKey(), text.getValue());
        }
        return frame;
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
