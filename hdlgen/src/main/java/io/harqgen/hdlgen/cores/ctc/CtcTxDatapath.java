package io.harqgen.hdlgen.cores.ctc;

import io.harqgen.hdlgen.cores.bits.StreamScrambler;
import io.harqgen.hdlgen.cores.qam.BitCrossbar;
import io.harqgen.hdlgen.dsl.Circuit;
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.dsl.Vec;
import io.harqgen.hdlgen.stream.Fork;
import io.harqgen.hdlgen.stream.Framer;
import io.harqgen.hdlgen.stream.MultiBuffer;
import io.harqgen.hdlgen.stream.Stream;
import io.harqgen.model.bits.Scrambler;

/** The transmitter: five blocks can be under way, one in each step that needs a whole block. */
final class CtcTxDatapath {
    private CtcTxDatapath() {}

    /** The rearranged symbols for each block of couples. */
    static Stream of(Stream settings, Stream couples, CtcSettings ctc) {
        Circuit m = couples.circuit();
        // The settings wait in a chain of registers until their block reaches each step.
        var encode = new Fork(settings);
        Stream encodeJob = encode.branch("encode_job");
        Stream afterEncoding = encode.branch("after_encoding");
        var interleave = new Fork(afterEncoding.hold("loading").hold("circulating"));
        Stream interleaveJob = interleave.branch("interleave_job");
        Stream afterInterleaving = interleave.branch("after_interleaving");
        var group = new Fork(afterInterleaving.hold("encoding"));
        Stream groupJob = group.branch("group_job");
        Stream afterGrouping = group.branch("after_grouping");
        Stream select = afterGrouping.hold("grouping").hold("selecting");

        Stream coded = encoded(encodeJob, couples, ctc).skid("coded");
        Stream interleaved = m.module(
                "subblocks",
                "Interleaves the six sub-blocks side by side.",
                () -> SubblockAddressGenerator.interleaved(interleaveJob, Value.FALSE, coded, ctc.sizes())
                        .delay("interleaved")
                        .skid("out"));
        Stream words = m.module(
                "grouping",
                "Swaps and multiplexes the sub-blocks into the words of the codeword.",
                () -> CtcBitGrouper.of(groupJob, interleaved.only(Stream.DATA, Stream.LAST, Stream.BAD), ctc));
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
        var jobs = new Fork(settings);
        Stream randomizeJob = jobs.branch("randomize_job");
        Stream blockJob = jobs.branch("block_job");
        Stream framed = new Framer(randomizeJob.hold("randomizing")).attach("framed", couples);
        Stream randomized = StreamScrambler.of("randomizer", framed, Scrambler.CTC, framed.get(ctc.randomize()))
                .slice("randomized");
        return CtcTurboEncoder.of(blockJob, randomized, ctc.sizes());
    }
}
