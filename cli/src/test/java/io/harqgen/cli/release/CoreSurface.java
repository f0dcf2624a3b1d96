package io.harqgen.cli.release;

import io.harqgen.hdlgen.Catalogue;
import io.harqgen.hdlgen.beats.BeatCodec;
import io.harqgen.hdlgen.beats.Beats;
import io.harqgen.hdlgen.core.Port;
import io.harqgen.hdlgen.core.Variant;
import io.harqgen.model.frame.Domain;
import io.harqgen.model.frame.Frame;
import io.harqgen.model.frame.Setting;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What a design that holds a core relies on, a fact a line. */
public final class CoreSurface {
    private static final Pattern PORT =
            Pattern.compile("\\b(input|output)\\s+(?:wire|reg)?\\s*(?:\\[(\\d+):0])?\\s*(\\w+)");
    private static final int ALL_CODES_UP_TO = 32;
    private static final int FIRST_BEATS = 4;

    private final String name;
    private final SortedSet<String> facts = new TreeSet<>();

    private CoreSurface(String name) {
        this.name = name;
    }

    /** The variant that is named as on a command line. */
    public static Variant variant(String name) {
        List<String> words = List.of(name.split(" -p ", -1));
        return Catalogue.find(words.get(0))
                .configure(words.stream()
                        .skip(1)
                        .map(pair -> pair.split("=", 2))
                        .collect(Collectors.toMap(pair -> pair[0], pair -> pair[1])));
    }

    /** A variant's ports, parameters and layouts, and the beats of the frame on one line of a frame file. */
    static SortedSet<String> of(String name, Variant variant, String line) {
        var surface = new CoreSurface(name);
        surface.ports(variant);
        variant.parameters()
                .forEach(parameter -> surface.add("parameter " + parameter.name() + "=" + parameter.value()));
        surface.settings(variant);
        Stream.concat(variant.inputs().stream(), variant.outputs().stream()).forEach(surface::layout);
        surface.beats(variant, variant.format().parse(line).orElseThrow());
        return surface.facts;
    }

    /** One fact, so that a new port breaks it too. Their order counts, since an instance may connect by position. */
    private void ports(Variant variant) {
        String top = variant.defaultTop();
        String verilog = variant.verilog(top).replaceAll("//.*", "");
        String header = verilog.split("\\bmodule\\s+" + top + "\\s*\\(", 2)[1].split("\\);", 2)[0];
        add("module " + top
                + PORT.matcher(header)
                        .results()
                        .map(port -> port.group(1) + " " + port.group(3)
                                + (port.group(2) == null || port.group(2).equals("0")
                                        ? ""
                                        : "[" + port.group(2) + ":0]"))
                        .collect(Collectors.joining(", ", " (", ")")));
    }

    /** The word is one fact too: a new field would give a meaning to padding that a design may fill with anything. */
    private void settings(Variant variant) {
        List<Setting<?>> fields = variant.settingsWord().fields();
        add("settings word"
                + fields.stream()
                        .map(setting -> " %s[%d+:%d]"
                                .formatted(
                                        setting.name(),
                                        variant.settingsWord().offset(setting),
                                        setting.domain().width()))
                        .collect(Collectors.joining()));
        fields.forEach(this::codes);
    }

    /** Of a long range, the codes at the ends and the middle of its width. */
    private <T> void codes(Setting<T> setting) {
        Domain<T> domain = setting.domain();
        long count = domain.codes().stream().mapToLong(Domain.Run::size).sum();
        IntStream codes = count <= ALL_CODES_UP_TO
                ? domain.codes().stream().flatMapToInt(run -> IntStream.rangeClosed(run.first(), run.last()))
                : IntStream.of(0, 1, 1 << (domain.width() - 1), (int) ((1L << domain.width()) - 1));
        codes.forEach(code -> domain.decode(code)
                .ifPresent(value -> add("code " + code + " is " + setting.name() + "=" + domain.format(value))));
    }

    private void layout(Port port) {
        add(port.name() + "_tdata"
                + port.fields().stream()
                        .map(field -> " %s[%d+:%d*%d]%s"
                                .formatted(
                                        field.name(),
                                        port.offset(field),
                                        port.lanes(),
                                        field.width(),
                                        field.signed() ? " signed" : ""))
                        .collect(Collectors.joining()));
    }

    /** These hold the order of lanes, the defaults of settings, and tuser. Other tests hold the Verilog to the codec. */
    private void beats(Variant variant, Frame frame) {
        var codec = new BeatCodec(variant);
        var packets = new ArrayList<>(codec.inputs(frame, () -> 0));
        packets.addAll(codec.outputs(frame, variant.newModel().apply(frame)));
        for (int index = 0; index < packets.size(); index++) {
            Beats packet = packets.get(index);
            String shown = IntStream.range(0, packet.count())
                    .filter(beat -> beat < FIRST_BEATS || beat == packet.count() - 1)
                    .mapToObj(beat -> " %d:%x/%x".formatted(beat, packet.data(beat), packet.user(beat)))
                    .collect(Collectors.joining());
            add("beats of " + variant.channels().get(index).name() + shown);
        }
    }

    private void add(String fact) {
        facts.add(name + ": " + fact);
    }
}
