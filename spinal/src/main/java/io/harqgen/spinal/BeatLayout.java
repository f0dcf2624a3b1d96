package io.harqgen.spinal;

import io.harqgen.hdlgen.beats.Beats;
import io.harqgen.hdlgen.compiler.netlist.Exprs;
import io.harqgen.hdlgen.core.Channel;
import io.harqgen.hdlgen.core.Port;
import io.harqgen.hdlgen.core.SettingsWord;
import io.harqgen.hdlgen.core.Variant;
import io.harqgen.model.InputException;
import io.harqgen.model.Names;
import io.harqgen.model.frame.Setting;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The named parts of a channel's beats.
 *
 * @param parts where each lies in {tuser, tdata}, lowest first
 */
record BeatLayout(Channel channel, List<Part> parts) {
    record Part(String name, int offset, int width, Optional<Setting<?>> setting) {}

    static BeatLayout ofSettings(Variant variant) {
        if (!variant.hasSettingsPort()) {
            throw noSettings(variant);
        }
        SettingsWord word = variant.settingsWord();
        return new BeatLayout(
                variant.channels().get(0),
                word.fields().stream()
                        .map(setting -> new Part(
                                setting.name(),
                                word.offset(setting),
                                setting.domain().width(),
                                Optional.of(setting)))
                        .toList());
    }

    static InputException noSettings(Variant variant) {
        return new InputException(variant + " has no settings stream, since no setting is left unpinned; leave it out");
    }

    static BeatLayout of(Variant variant, Port port) {
        Channel channel = variant.channels().stream()
                .filter(each -> each.name().equals(port.name()))
                .findFirst()
                .orElseThrow();
        var parts = new ArrayList<Part>();
        port.fields()
                .forEach(field -> parts.add(
                        new Part(field.name(), port.offset(field), field.width() * port.lanes(), Optional.empty())));
        if (!channel.input()) {
            parts.add(new Part(Fields.REFUSED, channel.dataWidth(), 1, Optional.empty()));
            if (port.countWidth() > 0) {
                parts.add(new Part(Fields.COUNT, channel.dataWidth() + 1, port.countWidth(), Optional.empty()));
            }
        }
        return new BeatLayout(channel, parts);
    }

    /** The one of some ports that has a suffix, as {@code a} is of {@code s_axis_a}; with no suffix, the first. */
    static Port find(List<Port> ports, String side, String suffix) {
        List<String> suffixes = ports.stream().map(BeatLayout::suffix).toList();
        int index = suffix.isEmpty() && !ports.isEmpty() ? 0 : suffixes.indexOf(suffix);
        if (index < 0) {
            throw Names.unknown(
                    side,
                    suffix,
                    suffixes.stream().filter(each -> !each.isEmpty()).toList());
        }
        return ports.get(index);
    }

    static String suffix(Port port) {
        return port.name().replaceFirst("^[sm]_axis_?", "");
    }

    List<Beat> split(Beats packet) {
        return IntStream.range(0, packet.count())
                .mapToObj(beat -> {
                    BigInteger bits = BigInteger.valueOf(packet.user(beat))
                            .shiftLeft(channel.dataWidth())
                            .or(packet.data(beat));
                    var values = new LinkedHashMap<String, BigInteger>();
                    parts.forEach(part -> values.put(
                            part.name,
                            Exprs.constant(bits.shiftRight(part.offset), part.width)
                                    .value()));
                    return new Beat(values, packet.last(beat));
                })
                .toList();
    }
}
