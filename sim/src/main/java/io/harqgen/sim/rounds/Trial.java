package io.harqgen.sim.rounds;

import io.harqgen.hdlgen.beats.BeatCodec;
import io.harqgen.hdlgen.beats.Beats;
import io.harqgen.hdlgen.core.Port;
import io.harqgen.hdlgen.core.Variant;
import io.harqgen.model.frame.Frame;
import io.harqgen.model.frame.FrameFormat;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * One frame of a verification.
 *
 * @param frame the legal frame that it was made from
 * @param inputs its packet on each input channel
 * @param output the model's result; none if the hardware must refuse the frame
 * @param expected the packet for each output; none if the frame is refused
 * @param fault what is wrong with the frame on purpose; empty if nothing is
 */
record Trial(Frame frame, List<Beats> inputs, Optional<Frame> output, List<Beats> expected, String fault) {
    boolean isLegal() {
        return output.isPresent();
    }

    /** The beats on a channel; 0 where it has no packet, or one of undefined length. */
    int beats(int channel) {
        return channel < inputs.size()
                ? inputs.get(channel).count()
                : isLegal() ? expected.get(channel - inputs.size()).count() : 0;
    }

    /** The beats on all channels. */
    long beats() {
        return inputBeats() + outputBeats();
    }

    long inputBeats() {
        return count(inputs);
    }

    long outputBeats() {
        return count(expected);
    }

    private static long count(List<Beats> packets) {
        long beats = 0;
        for (Beats packet : packets) {
            beats += packet.count();
        }
        return beats;
    }

    /** How the packets that came out depart from the model, if they do. */
    Optional<String> judge(Variant variant, BeatCodec codec, List<Beats> packets) {
        if (output.isEmpty()) {
            return packets.stream().allMatch(Beats::refused)
                    ? Optional.empty()
                    : Optional.of("not refused, despite " + fault);
        }
        if (packets.stream().anyMatch(Beats::refused)) {
            return Optional.of("refused, although it is legal");
        }
        for (int port = 0; port < packets.size(); port++) {
            int word = Arrays.mismatch(
                    expected.get(port).words(), packets.get(port).words());
            if (word >= 0) {
                Port differing = variant.outputs().get(port);
                int beat = word / Beats.stride(differing.dataWidth());
                return variant.format()
                        .firstDifference(output.get(), codec.decode(packets))
                        .or(() -> Optional.of(
                                "the items are right, but beat %d of %s has a wrong count, or unused bits that are not 0"
                                        .formatted(beat, differing.name())));
            }
        }
        return Optional.empty();
    }

    /** Its line in a frame file. A fault cannot be written there, so such a frame is a comment. */
    String line(FrameFormat format) {
        return output.map(result -> format.formatInput(frame) + " " + format.formatOutput(result))
                .orElseGet(() -> "# with " + fault + ": " + format.formatInput(frame));
    }
}
