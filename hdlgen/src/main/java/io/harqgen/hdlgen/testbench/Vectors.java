package io.harqgen.hdlgen.testbench;

import io.harqgen.hdlgen.beats.BeatCodec;
import io.harqgen.hdlgen.beats.Beats;
import io.harqgen.hdlgen.core.Channel;
import io.harqgen.hdlgen.core.Exchange;
import io.harqgen.hdlgen.core.Model;
import io.harqgen.hdlgen.core.RandomFrames;
import io.harqgen.hdlgen.core.Variant;
import io.harqgen.model.InputException;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * Some short frames and the model's results, as the beats of each channel.
 *
 * @param frames how many frames there are
 * @param beats for each channel, in the variant's order, each beat as {tuser, tlast, tdata} less what the channel lacks
 */
public record Vectors(int frames, Map<Channel, List<BigInteger>> beats) {
    private static final int DRAWS = 400;

    /**
     * Up to {@code count} random frames, and more if a channel would have no beat. Each has {@code longest} beats at most
     * if the variant has such frames.
     */
    public static Vectors of(Variant variant, int count, int longest) {
        var codec = new BeatCodec(variant);
        var junk = new SplittableRandom(1);
        var beats = new LinkedHashMap<Channel, List<BigInteger>>();
        variant.channels().forEach(channel -> beats.put(channel, new ArrayList<>()));
        Model model = variant.newModel();
        RandomFrames candidates = variant.randomFrames(1, 0);
        int frames = 0;
        boolean leftOut = false;
        for (int draw = 0; draw < DRAWS && (frames < count || idle(beats).isPresent()); draw++) {
            Exchange candidate = candidates.next();
            var packets = new ArrayList<>(codec.inputs(candidate.input(), junk));
            int inputs = packets.size();
            packets.addAll(codec.outputs(candidate.input(), candidate.output()));
            if (packets.stream().anyMatch(packet -> packet.count() > longest)) {
                leftOut = true;
                continue;
            }
            if (frames >= count && packets.get(idle(beats).orElseThrow()).count() == 0) {
                continue;
            }
            try {
                // The frames left out may have changed the result, or made this frame illegal.
                List<Beats> outputs = codec.outputs(candidate.input(), model.apply(candidate.input()));
                packets.subList(inputs, packets.size()).clear();
                packets.addAll(outputs);
            } catch (InputException needsAFrameLeftOut) {
                continue;
            }
            Iterator<Beats> packet = packets.iterator();
            beats.forEach((channel, words) -> append(words, channel, packet.next()));
            frames++;
        }
        OptionalInt idle = idle(beats);
        if (idle.isPresent() && !leftOut) {
            throw new InputException("no frame has a beat on %s with these pins, so it cannot be tested; pin less"
                    .formatted(variant.channels().get(idle.getAsInt()).name()));
        }
        return idle.isPresent() ? of(variant, count, 2 * longest) : new Vectors(frames, beats);
    }

    /** The first channel that has no beat yet. */
    private static OptionalInt idle(Map<Channel, List<BigInteger>> beats) {
        List<List<BigInteger>> all = List.copyOf(beats.values());
        return IntStream.range(0, all.size())
                .filter(index -> all.get(index).isEmpty())
                .findFirst();
    }

    /** Bits in a beat of a channel. */
    public static int width(Channel channel) {
        return channel.dataWidth() + (channel.hasLast() ? 1 : 0) + channel.userWidth();
    }

    /** The Verilog concatenation of a channel's signals that matches a beat. */
    public static String signals(Channel channel) {
        String signals =
                (channel.userWidth() > 0 ? "@_tuser, " : "") + (channel.hasLast() ? "@_tlast, " : "") + "@_tdata";
        return "{" + signals.replace("@", channel.name()) + "}";
    }

    private static void append(List<BigInteger> words, Channel channel, Beats packet) {
        for (int beat = 0; beat < packet.count(); beat++) {
            long control = (long) packet.user(beat) << 1 | (packet.last(beat) ? 1 : 0);
            words.add(BigInteger.valueOf(control).shiftLeft(channel.dataWidth()).or(packet.data(beat)));
        }
    }
}
