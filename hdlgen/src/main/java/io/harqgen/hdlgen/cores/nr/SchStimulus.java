package io.harqgen.hdlgen.cores.nr;

import io.harqgen.hdlgen.core.Stimulus;
import io.harqgen.hdlgen.cores.harq.TransportSettings;
import io.harqgen.hdlgen.cores.ldpc.decoder.LdpcSettings;
import io.harqgen.hdlgen.cores.qam.Luck;
import io.harqgen.model.bits.Crc;
import io.harqgen.model.frame.Field;
import io.harqgen.model.frame.Frame;
import io.harqgen.model.harq.SoftLayout;
import io.harqgen.model.nr.CodeBlocks;
import io.harqgen.model.nr.NrTransmission;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/** The random frames of {@code nr-sch-rx}. Each code block has its own luck, so that some pass while others wait. */
record SchStimulus(SchSettings sch, LdpcSettings decoding, TransportSettings transport) {
    /** Blocks whose size is a multiple of this are all zeros. */
    private static final int ZERO_SIZES = 88;

    void draw(Stimulus stimulus) {
        Optional<Frame> earlier = transport.buffers().draw(stimulus);
        CodeBlocks blocks = earlier.map(sch::blocks).orElseGet(() -> sch.drawBlocks(stimulus));
        earlier.ifPresent(frame -> {
            stimulus.set(sch.graph(), frame.get(sch.graph()));
            List.of(sch.a(), sch.nref()).forEach(setting -> stimulus.set(setting, frame.get(setting)));
        });
        int length = sch.drawTransmission(stimulus, blocks);
        decoding.draw(stimulus, blocks.count() * blocks.code().codedBits());
        NrTransmission sent = sch.transmission(stimulus.frame());
        RandomGenerator random = stimulus.random();
        List<int[]> pieces = pieces(blocks, earlier.isEmpty() && random.nextInt(8) == 0, random);
        List<int[]> words = pieces.stream().map(blocks.code()::encode).toList();
        double rate = (double) blocks.count() * blocks.blockBits() / length;
        Luck usual = Luck.draw(stimulus);
        int[] llrs = IntStream.range(0, blocks.count())
                .mapToObj(block -> received(
                        sent.rateMatching(block).apply(words.get(block)),
                        block > 0 && random.nextBoolean() ? Luck.CLEAN : usual,
                        rate,
                        random))
                .flatMapToInt(Arrays::stream)
                .toArray();
        Field llr = transport.buffers().llr();
        // Scrambling negates, as its inverse does; both ends of the range stay there.
        stimulus.put(llr, Luck.limited(sch.gold().descrambled(stimulus.frame(), llrs), decoding.llrBits()));
        if (earlier.isPresent()) {
            transport.drawOld(
                    stimulus,
                    SchReception.layoutOf(blocks, sent.ncb()),
                    () -> IntStream.range(0, blocks.count())
                            .mapToObj(block -> new SoftLayout.Entry(
                                    received(Arrays.copyOf(words.get(block), sent.ncb()), usual, rate, random),
                                    pieces.get(block),
                                    random.nextBoolean()))
                            .toList());
        }
    }

    /**
     * The code blocks of a transport block that follows from its size, so that a retransmission can find it again.
     *
     * @param damaged with a wrong bit, which half the time only the transport block's CRC can show
     */
    private static List<int[]> pieces(CodeBlocks blocks, boolean damaged, RandomGenerator random) {
        int[] bits = new SplittableRandom(blocks.a())
                .ints(blocks.a(), 0, blocks.a() % ZERO_SIZES == 0 ? 1 : 2)
                .toArray();
        List<int[]> pieces = blocks.cut(bits);
        if (damaged) {
            int[] piece = pieces.get(random.nextInt(blocks.count()));
            piece[random.nextInt(blocks.blockBits())] ^= 1;
            if (blocks.count() > 1 && random.nextBoolean()) {
                int[] sealed = Crc.CRC24B.append(Arrays.copyOf(piece, blocks.pieceBits()));
                System.arraycopy(sealed, 0, piece, 0, sealed.length);
            }
        }
        return pieces;
    }

    private int[] received(int[] bits, Luck luck, double rate, RandomGenerator random) {
        return luck.received(bits, rate, decoding.llrBits(), random);
    }
}
