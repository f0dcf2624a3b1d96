package io.harqgen.hdlgen.beats;

import io.harqgen.hdlgen.core.Channel;
import io.harqgen.hdlgen.core.Port;
import io.harqgen.hdlgen.core.Variant;
import io.harqgen.model.frame.Field;
import io.harqgen.model.frame.Frame;
import io.harqgen.model.frame.Setting;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;

/** Turns a variant's frames into beats and back, as its data sheet lays them out. */
public final class BeatCodec {
    private final Variant variant;
    private final List<Channel> channels;

    public BeatCodec(Variant variant) {
        this.variant = variant;
        channels = variant.channels();
    }

    /** One packet for each input channel. Padding and unused lanes hold junk, which the core must ignore. */
    public List<Beats> inputs(Frame frame, RandomGenerator junk) {
        var packets = new ArrayList<Beats>();
        if (variant.hasSettingsPort()) {
            packets.add(settings(frame, junk));
        }
        for (Port port : variant.inputs()) {
            Beats beats = port.carries(frame) ? blank(port, frame, frame) : Beats.blank(port.dataWidth(), 0);
            beats.scramble(port.dataWidth(), junk);
            packets.add(pack(port, frame, frame, beats, false));
        }
        return packets;
    }

    /** The beat on the settings port. The frame's codes need not be legal. */
    public Beats settings(Frame frame, RandomGenerator junk) {
        int width = channels.get(0).dataWidth();
        Beats beat = Beats.blank(width, 1);
        beat.scramble(width, junk);
        int offset = 0;
        for (Setting<?> setting : variant.settingsWord().fields()) {
            beat.setBits(0, offset, setting.domain().width(), frame.code(setting));
            offset += setting.domain().width();
        }
        return beat;
    }

    /** The packet that each output must send for a frame whose result is {@code output}. */
    public List<Beats> outputs(Frame frame, Frame output) {
        return variant.outputs().stream()
                .map(port -> pack(port, frame, output, blank(port, frame, output), port.countWidth() > 0))
                .toList();
    }

    /** The fields in one packet from each output. */
    public Frame decode(List<Beats> packets) {
        Frame frame = Frame.EMPTY;
        for (int index = 0; index < packets.size(); index++) {
            Port port = variant.outputs().get(index);
            Beats beats = packets.get(index);
            for (Field field : port.fields()) {
                int offset = port.offset(field);
                int[] items = new int[beats.count() * port.lanes()];
                int length = 0;
                int width = field.width();
                int perWord = Long.SIZE / width;
                for (int beat = 0, end = beats.count(); beat < end; beat++) {
                    int count = port.countWidth() == 0 ? 1 : Math.min(port.lanes(), beats.user(beat) >> 1);
                    for (int lane = 0; lane < count; lane += perWord) {
                        long word = beats.bits(beat, offset + lane * width);
                        for (int left = Math.min(perWord, count - lane); left > 0; left--) {
                            items[length++] = field.item(word);
                            word >>>= width;
                        }
                    }
                }
                frame = frame.with(field, length == items.length ? items : Arrays.copyOf(items, length));
            }
        }
        return frame;
    }

    private static Beats blank(Port port, Frame settings, Frame data) {
        return Beats.blank(
                port.dataWidth(), port.beats(settings, items(data, port.fields().get(0)).length));
    }

    private static Beats pack(Port port, Frame settings, Frame data, Beats beats, boolean counted) {
        int perBeat = port.itemsPerBeat(settings);
        for (Field field : port.fields()) {
            // A field that a frame leaves out goes as zeros.
            int[] given = items(data, field);
            int[] items =
                    given.length > 0 ? given : new int[items(data, port.fields().get(0)).length];
            int offset = port.offset(field);
            int width = field.width();
            int perWord = Long.SIZE / width;
            long mask = -1L >>> -width;
            for (int beat = 0, last = beats.count() - 1; beat <= last; beat++) {
                int start = beat * perBeat;
                int count = Math.min(perBeat, items.length - start);
                for (int lane = 0; lane < count; lane += perWord) {
                    int lanes = Math.min(perWord, count - lane);
                    long word = 0;
                    for (int i = start + lane + lanes - 1; i >= start + lane; i--) {
                        word = word << width | (items[i] & mask);
                    }
                    beats.setBits(beat, offset + lane * width, lanes * width, word);
                }
                beats.setControl(beat, beat == last, counted ? count << 1 : 0);
            }
        }
        return beats;
    }

    /** A field that the model did not ask for may be absent; its packet is then one beat of junk. */
    private static int[] items(Frame frame, Field field) {
        return frame.has(field) ? frame.get(field) : new int[0];
    }
}
