package io.harqgen.hdlgen.cores.harq;

import io.harqgen.hdlgen.core.Stimulus;
import io.harqgen.hdlgen.cores.bits.GoldSettings;
import io.harqgen.hdlgen.cores.qam.Luck;
import io.harqgen.model.bits.Crc;
import io.harqgen.model.frame.Field;
import io.harqgen.model.harq.ScaledSums;
import io.harqgen.model.harq.SoftLayout;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/** The data of a receiver's random frames. Each code block has its own luck, so that some pass while others wait. */
public record TransportStimulus(TransportSettings transport, GoldSettings gold) {
    /** Transport blocks whose size is a multiple of this are all zeros. */
    private static final int ZERO_SIZES = 88;

    /** A standard's transmitter, for the settings of one frame. */
    public interface Sender {
        SoftLayout layout();

        /** A transport block's code blocks, each with the bits that the layout gives it. */
        List<int[]> cut(int[] transportBlock);

        /** The bits that are sent of a code block. */
        int[] sent(int block, int[] bits);

        /** The bits at the places that have sums; anything for a place that is never sent. */
        int[] buffered(int block, int[] bits);
    }

    /** Gives a frame with all its settings the LLRs of a transport block of {@code a} bits, and any old records. */
    public void draw(Stimulus stimulus, int a, Sender sender) {
        RandomGenerator random = stimulus.random();
        transport.full().ifPresent(full -> stimulus.choose(full.tag()));
        boolean fresh = stimulus.frame().get(transport.buffers().fresh());
        List<int[]> pieces = sender.cut(transportBlock(a));
        if (fresh && random.nextInt(8) == 0) {
            damage(pieces, random);
        }
        List<int[]> sent = IntStream.range(0, pieces.size())
                .mapToObj(block -> sender.sent(block, pieces.get(block)))
                .toList();
        double rate = (double) sender.layout().total(SoftLayout.Block::bits)
                / sent.stream().mapToInt(bits -> bits.length).sum();
        Field llr = transport.buffers().llr();
        Luck usual = Luck.draw(stimulus);
        int[] llrs = IntStream.range(0, sent.size())
                .mapToObj(block -> (block > 0 && random.nextBoolean() ? Luck.CLEAN : usual)
                        .received(sent.get(block), rate, llr.width(), random))
                .flatMapToInt(Arrays::stream)
                .toArray();
        // Scrambling negates, as its inverse does; both ends of the range stay there.
        stimulus.put(llr, Luck.limited(gold.descrambled(stimulus.frame(), llrs), llr.width()));
        if (!fresh) {
            transport.drawOld(
                    stimulus,
                    sender.layout(),
                    () -> IntStream.range(0, pieces.size())
                            .mapToObj(block -> new SoftLayout.Entry(
                                    usual.received(
                                            sender.buffered(block, pieces.get(block)), rate, llr.width(), random),
                                    pieces.get(block),
                                    random.nextBoolean(),
                                    random.nextBoolean() ? 0 : random.nextInt(ScaledSums.LARGEST_SCALE + 1)))
                            .toList());
        }
    }

    /** It follows from its size, so that a retransmission can find it again. */
    private static int[] transportBlock(int a) {
        return new SplittableRandom(a).ints(a, 0, a % ZERO_SIZES == 0 ? 1 : 2).toArray();
    }

    /** Makes one bit wrong, which half the time only the transport block's CRC can show. */
    private static void damage(List<int[]> pieces, RandomGenerator random) {
        int[] piece = pieces.get(random.nextInt(pieces.size()));
        piece[random.nextInt(piece.length)] ^= 1;
        if (pieces.size() > 1 && random.nextBoolean()) {
            int[] sealed = Crc.CRC24B.append(Arrays.copyOf(piece, piece.length - Crc.CRC24B.width()));
            System.arraycopy(sealed, 0, piece, 0, sealed.length);
        }
    }
}
