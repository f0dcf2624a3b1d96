package io.harqgen.fpga.export;

import io.harqgen.hdlgen.core.Port;
import io.harqgen.hdlgen.core.bus.AxiWrapper;
import io.harqgen.hdlgen.core.bus.PacketRule;
import io.harqgen.hdlgen.core.bus.RawLayout;
import io.harqgen.hdlgen.testbench.MemoryModel;
import io.harqgen.hdlgen.tool.CText;
import io.harqgen.hdlgen.tool.Resources;
import io.harqgen.hdlgen.tool.SettingValues;
import io.harqgen.model.frame.Field;
import io.harqgen.model.frame.Setting;
import java.util.Map;
import java.util.stream.Collectors;

/** A C++ program that sends files through a Verilated wrapper by its driver. */
final class DmaExample {
    private static final int MOST_NAMED_VALUES = 256;

    private final AxiWrapper wrapper;
    private final String prefix;
    private final StringBuilder usage = new StringBuilder();
    private final StringBuilder arguments = new StringBuilder();
    private final StringBuilder checks = new StringBuilder();
    private final String top;

    DmaExample(AxiWrapper wrapper, String top) {
        this.wrapper = wrapper;
        this.top = top;
        prefix = CText.macro(top + "_axi");
        wrapper.inputs().forEach(this::addInput);
        wrapper.outputs().forEach(this::addOutput);
        wrapper.variant().settingsWord().fields().forEach(this::addSetting);
    }

    /** The program's arguments, each after a blank. */
    String usage() {
        return usage.toString();
    }

    String source() {
        String status = wrapper.registers().statusFields().stream()
                        .map(field -> "    std::cout << %s << result.%s;\n"
                                .formatted(CText.string(" " + field.name() + "="), DriverHeader.member(field)))
                        .collect(Collectors.joining())
                + wrapper.registers().listPorts().stream().map(this::printList).collect(Collectors.joining());
        return Resources.fill(
                DmaExample.class,
                "dma-example.cpp",
                Map.of(
                        "top",
                        top,
                        "prefix",
                        prefix,
                        "usage",
                        CText.string(usage()),
                        "arguments",
                        arguments.toString() + checks,
                        "status",
                        status,
                        "memory",
                        wrapper.variant().memory().isPresent() ? "#include \"" + MemoryModel.FILE + "\"\n" : "",
                        "kept",
                        firstInputHasPackets()));
    }

    /** As one number in hex, whose lowest bits are the first item. */
    private String printList(Port port) {
        Field field = port.fields().get(0);
        return """
            std::cout << %s << std::hex;
            for (int word = %d; word-- > 0;) std::cout << std::setfill('0') << std::setw(8) << result.%s[word];
            std::cout << std::dec;
            """.formatted(
                        CText.string(" " + field.name() + "=0x"),
                        wrapper.registers().list(port).size(),
                        DriverHeader.member(field))
                .indent(4);
    }

    private String firstInputHasPackets() {
        if (wrapper.inputs().isEmpty()) {
            return "false";
        }
        Port first = wrapper.inputs().get(0);
        return first.conditionInWords().isEmpty() ? "true" : "job.entry." + size(first) + " != " + noPacket(first);
    }

    /** The key of its size has the port's name in it, since a core may have a setting named size. */
    private void addInput(Port port) {
        String size = size(port);
        String send = """
                arguments.number("%2$s.size", job.entry.%1$s);
                job.send(arguments.text("%2$s"), STREAM(system.pins.%2$s), uint64_t{job.entry.%1$s} * %3$d);
                """.formatted(size, port.name(), new RawLayout(port.fields()).itemBits());
        if (port.conditionInWords().isEmpty()) {
            usage.append(" %1$s=FILE [%1$s.size=N]".formatted(port.name()));
            add(send);
        } else {
            usage.append(" [%1$s=FILE [%1$s.size=N]]".formatted(port.name()));
            add("if (arguments.has(\"%s\")) {\n%s} else {\n    job.entry.%s = %s;\n}"
                    .formatted(port.name(), send.indent(4), size, noPacket(port)));
            if (PacketRule.of(wrapper.variant(), port).isPresent()) {
                String rule = port.name() + " takes a file with "
                        + port.conditionInWords().orElseThrow().replace("`", "") + ", and only then";
                checks.append(
                        "    if (%s(&job.entry) == (job.entry.%s == %s)) {\n        throw std::invalid_argument(%s);\n    }\n"
                                .formatted(DriverHeader.ruleName(top, port), size, noPacket(port), CText.string(rule)));
            }
        }
    }

    private void addOutput(Port port) {
        usage.append(" ").append(port.name()).append("=FILE");
        add("job.receive(arguments.text(\"%1$s\"), system.add(dma::Sink{STREAM(system.pins.%1$s)}));"
                .formatted(port.name()));
    }

    /** A setting with too many values to list, and whose codes are not those values, is given by its code. */
    private void addSetting(Setting<?> setting) {
        var values = SettingValues.of(setting, MOST_NAMED_VALUES);
        boolean named = !values.named().isEmpty();
        String key = setting.name() + (values.needsCode() ? "-code" : "");
        String target = CText.string(key) + ", job.entry.settings." + SettingsHeader.member(setting);
        String word = key + (named ? "=VALUE" : "=N");
        usage.append(" ").append(setting.defaultCode().isPresent() ? "[" + word + "]" : word);
        if (named) {
            add("arguments.choice(%s, {\n%s});"
                    .formatted(
                            target,
                            values.named().entrySet().stream()
                                    .map(value ->
                                            "    {%s, %d},\n".formatted(CText.string(value.getKey()), value.getValue()))
                                    .collect(Collectors.joining())));
        } else {
            add("arguments.number(" + target + ");");
        }
    }

    private String size(Port input) {
        return CText.member(wrapper.registers().size(input).name());
    }

    private String noPacket(Port input) {
        return prefix + "_" + CText.macro(size(input)) + "_NO_PACKET";
    }

    private void add(String statements) {
        arguments.append(statements.indent(4));
    }
}
