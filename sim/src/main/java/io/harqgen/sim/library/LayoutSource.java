package io.harqgen.sim.library;

import io.harqgen.hdlgen.core.Port;
import io.harqgen.hdlgen.core.Variant;
import io.harqgen.hdlgen.core.bus.PacketRule;
import io.harqgen.hdlgen.tool.CText;
import io.harqgen.hdlgen.tool.Resources;
import io.harqgen.model.Names;
import io.harqgen.model.frame.Domain;
import io.harqgen.model.frame.Field;
import io.harqgen.model.frame.Frame;
import io.harqgen.model.frame.Setting;
import io.harqgen.sim.verilator.Bench;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The text of {@code core.h}, which tells the library's general code of one variant. {@code layout.h} has its types. */
record LayoutSource(Variant variant, Specimens specimens, List<LibrarySetting<?>> settings) {
    static LayoutSource of(Variant variant) {
        var specimens = new Specimens(variant);
        return new LayoutSource(
                variant,
                specimens,
                variant.format().settings().stream()
                        .<LibrarySetting<?>>map(setting -> LibrarySetting.of(setting, specimens))
                        .toList());
    }

    String text(String top) {
        return Resources.fill(
                LayoutSource.class,
                "core.h",
                Map.of(
                        "top",
                        top,
                        "most_items",
                        Field.MOST_ITEMS,
                        "longest_silence",
                        Bench.LONGEST_SILENCE,
                        "settings_bits",
                        variant.hasSettingsPort() ? variant.channels().get(0).dataWidth() : 0,
                        "settings",
                        rows(settings, this::setting),
                        "inputs",
                        rows(variant.inputs(), this::input),
                        "outputs",
                        rows(variant.outputs(), this::output)));
    }

    /** The settings of a complete frame, as the library takes them. */
    String line(Frame frame) {
        return settings.stream()
                .flatMap(setting -> setting.word(frame).stream())
                .collect(Collectors.joining(" "));
    }

    private String setting(LibrarySetting<?> taken) {
        Setting<?> setting = taken.setting();
        boolean pinned = setting.pin().isPresent();
        return braces(
                CText.string(setting.name()),
                pinned ? 0 : variant.settingsWord().offset(setting),
                pinned ? 0 : setting.domain().width(),
                ranges(taken.codes()),
                taken.values().areCodes(),
                CText.string(taken.values().named().entrySet().stream()
                        .map(value -> " " + Names.canonical(value.getKey()) + "=" + value.getValue())
                        .collect(Collectors.joining())),
                CText.string(taken.legal()),
                taken.defaultCode().map(String::valueOf).orElse("std::nullopt"),
                taken.size()
                        .map(size -> "Size" + braces(CText.string(size.field().name()), size.step(), size.extra()))
                        .orElse("std::nullopt"));
    }

    private String input(Port port) {
        Optional<PacketRule> rule = PacketRule.of(variant, port);
        return braces(
                port.dataWidth(),
                port.lanes(),
                list(port.fields(), field -> field(port, field, specimens.mayLeaveOut(port, field))),
                false,
                CText.string(port.fillSetting().map(Setting::name).orElse("")),
                port.fillSetting().map(setting -> lanesByCode(port, setting)).orElse("{}"),
                variant.needsWholeBeats(port),
                "Packets::"
                        + (rule.isPresent()
                                ? "kByRule"
                                : port.conditionInWords().isPresent() ? "kByData" : "kAlways"),
                rule.map(known -> braces(
                                CText.string(
                                        port.conditionInWords().orElseThrow().replace("`", "")),
                                list(known.settings(), setting -> CText.string(setting.name())),
                                ranges(known.keys())))
                        .orElse("{}"));
    }

    private String output(Port port) {
        return braces(
                port.dataWidth(),
                port.lanes(),
                list(port.fields(), field -> field(port, field, false)),
                port.countWidth() > 0);
    }

    private static String field(Port port, Field field, boolean optional) {
        return braces(CText.string(field.name()), port.offset(field), field.width(), field.signed(), optional);
    }

    private static String lanesByCode(Port port, Setting<?> setting) {
        List<Integer> codes = setting.domain().codes().stream()
                .flatMap(run -> IntStream.rangeClosed(run.first(), run.last()).boxed())
                .toList();
        return list(codes, code -> braces(code, port.itemsPerBeat(setting, code)));
    }

    private static String ranges(List<Domain.Run> runs) {
        return list(runs, run -> braces(run.first(), run.last()));
    }

    private static <T> String rows(List<T> items, Function<T, String> row) {
        return items.stream().map(item -> "        " + row.apply(item) + ",\n").collect(Collectors.joining());
    }

    private static <T> String list(Collection<T> items, Function<T, String> text) {
        return braces(items.stream().map(text).toArray());
    }

    private static String braces(Object... members) {
        return Arrays.stream(members).map(String::valueOf).collect(Collectors.joining(", ", "{", "}"));
    }
}
