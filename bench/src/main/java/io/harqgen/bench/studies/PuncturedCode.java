package io.harqgen.bench.studies;

import io.harqgen.hdlgen.Catalogue;
import io.harqgen.hdlgen.core.Variant;
import io.harqgen.hdlgen.cores.harq.Receiver;
import io.harqgen.model.circular.LteRateMatching;
import io.harqgen.model.ctc.CtcEncoder;
import io.harqgen.model.ctc.CtcSize;
import io.harqgen.model.frame.Frame;
import io.harqgen.model.harq.Sources;
import io.harqgen.model.hsdpa.TurboEncoder;
import io.harqgen.model.lte.QppInterleaver;
import io.harqgen.model.turbo.TurboCode;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/**
 * A turbo code at one size and rate, with the core that decodes it.
 *
 * @param sent the positions in the code word that a first transmission sends
 * @param input the core's frame for an LLR of each coded bit
 */
record PuncturedCode(
        TurboCode code, UnaryOperator<int[]> encoder, List<Integer> sent, Variant core, Function<int[], Frame> input) {
    static final int LLR_BITS = 6;

    private static final int LTE_STREAMS = 3;

    /** With the bits of redundancy version 0. */
    static PuncturedCode lte(int k, int length, int engines) {
        TurboCode code = TurboCode.lte(k);
        int[][] positions = streams(IntStream.range(0, code.codedBits()).toArray());
        int[] sent = new LteRateMatching(LteRateMatching.bufferSize(positions[0].length), 0, length, 0)
                .apply(positions[0], positions[1], positions[2]);
        var interleaver = QppInterleaver.of(k).permutation();
        Variant core = Catalogue.find("lte-turbo-decoder")
                .configure(Map.of("llr-bits", Integer.toString(LLR_BITS), "engines", Integer.toString(engines)));
        return new PuncturedCode(
                code,
                bits -> TurboEncoder.encode(bits, interleaver),
                Arrays.stream(sent).boxed().toList(),
                core,
                llrs -> frame(core, streams(llrs)));
    }

    /** With every coded bit. */
    static PuncturedCode umts(int k) {
        TurboCode code = TurboCode.umts(k);
        Variant core = decoder("umts-turbo-decoder");
        return new PuncturedCode(
                code,
                TurboEncoder::encode,
                IntStream.range(0, code.codedBits()).boxed().toList(),
                core,
                llrs -> frame(core, new int[][] {llrs}));
    }

    /** With the bits of subpacket 0. */
    static PuncturedCode ctc(int n, int length) {
        Variant receiver = Catalogue.find("ctc-rx").configure();
        Frame transmission = receiver.format()
                .withText(Frame.EMPTY, "n", Integer.toString(n))
                .with("llr", new int[length]);
        Sources sources = ((Receiver) receiver.core()).sources(receiver.format().complete(transmission));
        Variant core = decoder("ctc-decoder");
        return new PuncturedCode(
                TurboCode.ctc(CtcSize.of(n)),
                bits -> Arrays.stream(CtcEncoder.encode(bits))
                        .flatMapToInt(Arrays::stream)
                        .toArray(),
                IntStream.range(0, length).mapToObj(sources::position).toList(),
                core,
                llrs -> frame(
                        core,
                        IntStream.range(0, CtcEncoder.SUBBLOCKS.size())
                                .mapToObj(part -> Arrays.copyOfRange(llrs, part * n, (part + 1) * n))
                                .toArray(int[][]::new)));
    }

    double rate() {
        return (double) code.payloadBits() / sent.size();
    }

    private static Variant decoder(String name) {
        return Catalogue.find(name).configure(Map.of("llr-bits", Integer.toString(LLR_BITS)));
    }

    /** LTE's d0, d1 and d2 take the coded bits in turn. */
    private static int[][] streams(int[] word) {
        int[][] streams = new int[LTE_STREAMS][word.length / LTE_STREAMS];
        IntStream.range(0, word.length).forEach(at -> streams[at % LTE_STREAMS][at / LTE_STREAMS] = word[at]);
        return streams;
    }

    private static Frame frame(Variant core, int[][] inputs) {
        Frame frame = Frame.EMPTY;
        for (int index = 0; index < inputs.length; index++) {
            frame = frame.with(core.format().inputs().get(index), inputs[index]);
        }
        return frame;
    }
}
