package io.harqgen.hdlgen.core;

import io.harqgen.hdlgen.sheet.Table;
import io.harqgen.model.frame.Setting;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The tables of a data sheet, worked out from what a core declares. */
final class SheetTables {
    private SheetTables() {}

    /** The tables that have rows, by title and in the sheet's order. */
    static Map<String, Table> of(Declarations declared, SettingsWord word, List<Channel.Pin> pins, Notes notes) {
        var tables = new LinkedHashMap<String, Table>();
        tables.put("Build parameters", parameters(declared));
        tables.put("Settings", settings(declared));
        tables.put("Ports", PortTables.ports(pins));
        tables.put("Bit layout", PortTables.layout(word, declared.inputs, declared.outputs));
        declared.memory.ifPresent(port -> tables.put("Memory", PortTables.memory(port)));
        tables.put("Timing", timing(notes, declared.outputs));
        tables.values().removeIf(Table::isEmpty);
        return tables;
    }

    private static Table timing(Notes notes, List<Port> outputs) {
        String end = outputs.size() == 1
                ? "the first output beat"
                : "the first beat of " + outputs.get(0).name();
        return new Table("figure", "at most")
                .add(
                        "rate",
                        notes.period().words() + ". This is for equal frames back to back, with no gaps or stalls.")
                .add(
                        "latency",
                        notes.latency().words() + ". This is from the first input beat to " + end
                                + ", in an idle core that is offered settings and data together, with no gaps."
                                + " Back to back, a frame also waits for those before it.");
    }

    private static Table parameters(Declarations declared) {
        var table = new Table("parameter", "meaning");
        for (Declarations.Parameter parameter : declared.parameters) {
            String value = parameter.value().equals(parameter.byDefault()) ? "" : " Here: " + parameter.value() + ".";
            table.add(
                    parameter.name(),
                    "%s: %s. Default: %s.%s"
                            .formatted(parameter.meaning(), parameter.legal(), parameter.byDefault(), value));
        }
        return table;
    }

    private static Table settings(Declarations declared) {
        var table = new Table("setting", "default", "meaning");
        declared.settings.forEach(setting -> table.add(
                setting.name(),
                defaultOf(setting),
                setting.meaning() + ": " + setting.domain().legal() + "."));
        return table;
    }

    private static <T> String defaultOf(Setting<T> setting) {
        return setting.pin()
                .map(pin -> "pinned to " + setting.domain().format(pin))
                .or(setting::defaultInWords)
                .orElse("required");
    }
}
