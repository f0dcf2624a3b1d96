package io.harqgen.cli.serve;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.IntNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.harqgen.cli.output.Reports;
import io.harqgen.hdlgen.beats.BeatCodec;
import io.harqgen.hdlgen.beats.Beats;
import io.harqgen.hdlgen.core.Channel;
import io.harqgen.hdlgen.core.Port;
import io.harqgen.hdlgen.core.Variant;
import io.harqgen.model.InputException;
import io.harqgen.model.frame.Frame;
import java.math.BigInteger;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/** A variant's packets as JSON: for each port an array of beats, and for each beat tdata in hex, tlast and tuser. */
final class JsonBeats {
    /** Padding is 0, so that the same frame gives the same beats. */
    private static final RandomGenerator NO_JUNK = () -> 0;

    private final Variant variant;
    private final BeatCodec codec;

    JsonBeats(Variant variant) {
        this.variant = variant;
        codec = new BeatCodec(variant);
    }

    ObjectNode inputs(Frame frame) {
        return json(channels(true), codec.inputs(frame, NO_JUNK));
    }

    ObjectNode outputs(Frame frame, Frame result) {
        return json(channels(false), codec.outputs(frame, result));
    }

    String settingsWord(Frame frame) {
        if (!variant.hasSettingsPort()) {
            throw new InputException(variant + " has no settings port; drive its data alone");
        }
        return codec.settings(frame, NO_JUNK).data(0).toString(16);
    }

    /** The fields in one packet from each output. */
    Frame unpack(JsonNode json) {
        List<String> names = channels(false).stream().map(Channel::name).toList();
        if (json.size() != names.size()
                || !names.stream()
                        .allMatch(name ->
                                json.path(name).isArray() && !json.get(name).isEmpty())) {
            throw new InputException(
                    "give one packet for each of " + String.join(", ", names) + ", and for no other port");
        }
        List<Beats> packets = IntStream.range(0, names.size())
                .mapToObj(index -> packet(variant.outputs().get(index), json.get(names.get(index))))
                .toList();
        if (packets.stream().anyMatch(Beats::refused)) {
            throw new InputException(
                    "bit 0 of tuser marks the frame as refused, so it has no result; check the frame's settings and tlast");
        }
        return codec.decode(packets);
    }

    private List<Channel> channels(boolean input) {
        return variant.channels().stream()
                .filter(channel -> channel.input() == input)
                .toList();
    }

    private static ObjectNode json(List<Channel> channels, List<Beats> packets) {
        ObjectNode json = Reports.object();
        for (int index = 0; index < channels.size(); index++) {
            Beats packet = packets.get(index);
            ArrayNode beats = json.putArray(channels.get(index).name());
            for (int beat = 0; beat < packet.count(); beat++) {
                beats.addArray()
                        .add(packet.data(beat).toString(16))
                        .add(packet.last(beat) ? 1 : 0)
                        .add(packet.user(beat));
            }
        }
        return json;
    }

    private static Beats packet(Port port, JsonNode json) {
        Beats packet = Beats.blank(port.dataWidth(), json.size());
        int mostUser = port.countWidth() == 0 ? 1 : 2 * port.lanes() + 1;
        for (int number = 0; number < json.size(); number++) {
            JsonNode beat = json.get(number);
            boolean last = number == json.size() - 1;
            String digits = beat.path(0).isTextual() ? beat.get(0).asText() : "";
            int user = beat.path(2).isInt() ? beat.get(2).asInt() : -1;
            if (digits.length() > port.dataWidth() / 4
                    || !digits.matches("\\p{XDigit}+")
                    || user < 0
                    || user > mostUser) {
                throw new InputException(
                        "beat %d of %s does not fit; give tdata of %d bits, tlast, and tuser of 0 to %d"
                                .formatted(number, port.name(), port.dataWidth(), mostUser));
            }
            if (!beat.get(1).equals(IntNode.valueOf(last ? 1 : 0))) {
                throw new InputException(
                        "beat %d of %s has the wrong tlast; give one whole packet".formatted(number, port.name()));
            }
            packet.set(number, new BigInteger(digits, 16), last, user);
        }
        return packet;
    }
}
