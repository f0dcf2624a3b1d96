package io.harqgen.hdlgen.cores.ctc;

import io.harqgen.hdlgen.cores.bits.StreamScrambler;
import io.harqgen.hdlgen.cores.qam.BitCrossbar;
import io.harqgen.hdlgen.dsl.Circuit;
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.dsl.Vec;
import io.harqgen.hdlgen.stream.Framer;
import io.harqgen.hdlgen.stream.MultiBuffer;
import io.harqgen.hdlgen.stream.Stream;
import io.harqgen.model.bits.Scrambler;
import java.util.List;

/** The transmitter: five blocks can be under way, one in each step that needs a whole block. */
final class CtcTxDatapath {
    private CtcTxDatapath() {}

    /** The rearranged symbols for each block of couples. */
    static Stream of(Stream settings, Stream couples, CtcSettings ctc) {
        Circuit m = couples.circuit();
        // The settings wait in a chain of registers until their block reaches each step.
        List<Stream> encode = settings.fork("encode_job", "after_encoding");
        List<Stream> interleave =
                encode.get(1).hold("loading").hold("circulating").fork("interleave_job", "after_interleaving");
        List<Stream> group = interleave.get(1).hold("encoding").fork("group_job", "after_grouping");
        Stream select = group.get(1).hold("grouping").hold("selecting");

        Stream coded = encoded(encode.get(0), couples, ctc).skid("coded");
        Stream interleaved = m.module(
                "subblocks",
                "Interleaves the six sub-blocks side by side.",
                () -> SubblockAddressGenerator.interleaved(interleave.get(0), Value.FALSE, coded, ctc.sizes())
                        .delay("interleaved")
                        .skid("out"));
        Stream words = m.module(
                "grouping",
                "Swaps and multiplexes the sub-blocks into the words of the codeword.",
                () -> CtcBitGrouper.of(group.get(0), interleaved.only(Stream.DATA, Stream.LAST, Stream.BAD), ctc));
        Stream places = m.module(
                "selection",
                "Finds each symbol of the subpacket in the codeword.",
                () -> CtcSymbolSelector.of(select, ctc).skid("out"));

        Stream fetched = MultiBuffer.of("codeword", words, places, ctc.codewordWords(), 2)
                .delay("fetched");
        Stream turned = fetched.with(
                        Stream.DATA,
                        fetched.get(ctc.reverse()).choose(fetched.data().reversed(), fetched.data()))
                .delay("turned");
        int lanes = ctc.mods().lanes();
        Value padded = turned.data().extend(CtcSettings.WORD + lanes);
        Stream symbols = turned.with(
                Stream.DATA,
                Vec.of(CtcSettings.WORD / 2, offset -> padded.slice(2 * offset, lanes))
                        .get(turned.get(CtcSymbolSelector.OFFSET)));
        return BitCrossbar.of(
                "rearrange",
                symbols,
                ctc.mods(),
                ctc.rearrange().all(),
                symbols.get(ctc.rearrange().setting()),
                Value.FALSE);
    }

    private static Stream encoded(Stream settings, Stream couples, CtcSettings ctc) {
        if (!ctc.randomize().allows(true)) {
            return CtcTurboEncoder.of(settings, couples, ctc.sizes());
        }
        List<Stream> jobs = settings.fork("randomize_job", "block_job");
        Stream framed = new Framer(jobs.get(0).hold("randomizing")).attach("framed", couples);
        Stream randomized = StreamScrambler.of("randomizer", framed, Scrambler.CTC, framed.get(ctc.randomize()))
                .slice("randomized");
        return CtcTurboEncoder.of(jobs.get(1), randomized, ctc.sizes());
    }
}
