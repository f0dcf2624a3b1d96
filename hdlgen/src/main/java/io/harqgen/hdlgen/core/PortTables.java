package io.harqgen.hdlgen.core;

import io.harqgen.hdlgen.sheet.Table;
import io.harqgen.model.frame.Domain;
import io.harqgen.model.frame.Field;
import io.harqgen.model.frame.Setting;
import java.util.List;

/** The tables of a variant's ports and of the bits within them. */
final class PortTables {
    private PortTables() {}

    static Table ports(List<Channel.Pin> pins) {
        var table = new Table("port", "direction", "bits", "meaning")
                .add("clk", "in", "1", "the clock; everything happens on its rising edge")
                .add("rst", "in", "1", "synchronous reset, active high; one clock is enough");
        for (Channel.Pin pin : pins) {
            table.add(pin.name(), pin.input() ? "in" : "out", Integer.toString(pin.width()), meaning(pin));
        }
        return table;
    }

    static Table layout(SettingsWord word, List<Port> inputs, List<Port> outputs) {
        var table = new Table("port", "bits", "holds");
        for (Setting<?> setting : word.fields()) {
            table.add(
                    Channel.SETTINGS + "_tdata",
                    bits(word.offset(setting), setting.domain().width()),
                    setting.name() + ": " + setting.domain().encoding());
        }
        inputs.forEach(port -> addFields(table, port));
        for (Port port : outputs) {
            addFields(table, port);
            table.add(port.name() + "_tuser", bits(0, 1), "1 on the last beat of a refused frame");
            if (port.countWidth() > 0) {
                table.add(
                        port.name() + "_tuser",
                        bits(1, port.countWidth()),
                        "the number of items in this beat; unused lanes are 0");
            }
        }
        return table;
    }

    private static void addFields(Table table, Port port) {
        for (Field field : port.fields()) {
            String item = field.isBits()
                    ? "bit"
                    : field.width() + "-bit " + (field.signed() ? "two's complement " : "") + "word";
            String holds = !field.labels().isEmpty()
                    ? Domain.choice(field.labels(), label -> label).encoding()
                    : port.lanes() == 1
                            ? "one " + item
                            : port.fillInWords().orElse(port.lanes() + " " + item + "s") + ", the earliest lowest";
            table.add(
                    port.name() + "_tdata",
                    bits(port.offset(field), field.width() * port.lanes()),
                    field.name() + ": " + holds
                            + port.conditionInWords()
                                    .map(words -> "; only for " + words)
                                    .orElse(""));
        }
    }

    private static String meaning(Channel.Pin pin) {
        if (pin.name().startsWith(MemoryPort.NAME + "_")) {
            return memoryMeaning(pin.name().substring(MemoryPort.NAME.length() + 1));
        }
        boolean settings = pin.name().startsWith(Channel.SETTINGS);
        return switch (pin.name().substring(pin.name().lastIndexOf('_') + 1)) {
            case "tvalid" -> settings ? "a frame's settings are offered" : "a beat is offered";
            case "tready" -> pin.input() ? "the sink takes the beat" : "the core takes the beat";
            case "tdata" -> "see the bit layout; other bits are " + (pin.input() ? "ignored" : "0");
            case "tlast" -> "the frame's last beat";
            case "tuser" -> "see the bit layout";
            default -> "high for one clock, after the last beat of a refused frame has left";
        };
    }

    private static String memoryMeaning(String signal) {
        return "AXI4: "
                + switch (signal.replaceFirst("^a?[wrb]", "")) {
                    case "valid", "ready" -> "the handshake";
                    case "addr" -> "the burst's first byte";
                    case "len" -> "its words less one, 15 at most";
                    case "size" -> "always a whole word";
                    case "burst" -> "always INCR";
                    case "cache" -> "always 0010, so that only the memory itself answers";
                    case "prot" -> "always 010, non-secure data";
                    case "data" -> "a word, its first byte lowest";
                    case "strb" -> "always all bytes";
                    case "last" -> "the burst's last word";
                    default -> "an error refuses the frame";
                };
    }

    static Table memory(MemoryPort port) {
        return new Table("first byte", "regions", "stride in bytes", "bytes in all")
                .add(
                        "0x%x".formatted(port.base()),
                        Integer.toString(port.regions()),
                        Long.toString(port.stride()),
                        Long.toString(port.bytes()));
    }

    private static String bits(int low, int width) {
        return width == 1 ? "[" + low + "]" : "[" + (low + width - 1) + ":" + low + "]";
    }
}
