package io.harqgen.fpga.export;

import io.harqgen.hdlgen.core.Port;
import io.harqgen.hdlgen.core.bus.AxiWrapper;
import io.harqgen.hdlgen.core.bus.PacketRule;
import io.harqgen.hdlgen.core.bus.RegisterMap;
import io.harqgen.hdlgen.core.bus.RegisterMap.Bits;
import io.harqgen.hdlgen.core.bus.RegisterMap.Register;
import io.harqgen.hdlgen.tool.CText;
import io.harqgen.hdlgen.tool.Resources;
import io.harqgen.model.frame.Field;
import io.harqgen.model.frame.Setting;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;

/** A C header with a wrapper's registers and a driver. It compiles as C99 and as C++. */
final class DriverHeader {
    private final AxiWrapper wrapper;
    private final String top;
    private final String prefix;
    private final Map<String, String> parts = new HashMap<>();

    private DriverHeader(AxiWrapper wrapper, String top) {
        this.wrapper = wrapper;
        this.top = top;
        prefix = CText.macro(top + "_axi");
        List.of("registers", "entry", "defaults", "checks", "writes", "status", "reads", "rules")
                .forEach(part -> parts.put(part, ""));
    }

    static String of(AxiWrapper wrapper, String top) {
        var header = new DriverHeader(wrapper, top);
        wrapper.registers().all().forEach(header::addRegister);
        wrapper.inputs().forEach(header::addSize);
        header.addSettings();
        wrapper.registers().statusFields().forEach(header::addStatus);
        wrapper.registers().listPorts().forEach(header::addList);
        header.parts.putAll(Map.of(
                "top",
                top,
                "prefix",
                header.prefix,
                "bytes",
                String.valueOf(wrapper.busWidth() / Byte.SIZE),
                "depth",
                String.valueOf(RegisterMap.QUEUE_DEPTH),
                "identity",
                "0x%08xu".formatted(wrapper.registers().identity())));
        return Resources.fill(DriverHeader.class, "driver.h", header.parts);
    }

    /** The member of the result's struct for a status field. */
    static String member(Field status) {
        return "status_" + CText.member(status.name());
    }

    private void addRegister(Register register) {
        add("registers", "\n" + CText.comment(register.meaning()));
        add("registers", "#define %s 0x%03xu".formatted(offset(register), register.offset()));
        int longest = register.bits().stream()
                .mapToInt(bits -> bits.name().length())
                .max()
                .orElse(0);
        for (Bits bits : register.bits()) {
            String define = "#define %s_%s_%s 0x%08xu ".formatted(prefix, register.name(), bits.name(), bits.mask());
            add("registers", define + " ".repeat(longest - bits.name().length()) + CText.comment(bits.meaning()));
        }
    }

    private void addSize(Port input) {
        Register size = wrapper.registers().size(input);
        String member = CText.member(size.name());
        String masks = prefix + "_" + size.name();
        String meaning = "Items in a frame on " + input.name() + "; 0 for a whole packet";
        String illegal = "entry->%s > %s_ITEMS".formatted(member, masks);
        if (input.conditionInWords().isPresent()) {
            meaning += "; or " + masks + "_NO_PACKET";
            illegal += " && entry->%s != %s_NO_PACKET".formatted(member, masks);
        }
        Optional<PacketRule> rule = PacketRule.of(wrapper.variant(), input);
        String written = "entry->" + member;
        if (rule.isPresent()) {
            String has = addRule(input, rule.get()) + "(entry)";
            meaning = "Items in a frame on " + input.name()
                    + "; 0 for a whole packet. Ignored if the settings call for none";
            illegal = "%s && entry->%s > %s_ITEMS".formatted(has, member, masks);
            written = "%s ? entry->%s : %s_NO_PACKET".formatted(has, member, masks);
        }
        add("entry", "    uint32_t %s; %s".formatted(member, CText.comment(meaning)));
        add("defaults", "    entry->%s = 0;".formatted(member));
        add("checks", "    if (%s) return %s_BAD_SIZE;".formatted(illegal, prefix));
        add("writes", "    %s_WRITE(base, %s, %s);".formatted(prefix, offset(size), written));
    }

    /** The function that tells whether an entry has a packet on an input. */
    static String ruleName(String top, Port input) {
        return top + "_axi_has_" + CText.member(input.name());
    }

    private String addRule(Port input, PacketRule rule) {
        var key = new StringJoiner(" | ");
        int offset = 0;
        for (Setting<?> setting : rule.settings()) {
            key.add("entry->settings." + SettingsHeader.member(setting) + (offset == 0 ? "" : " << " + offset));
            offset += setting.domain().width();
        }
        var test = new StringJoiner(" || ");
        rule.keys()
                .forEach(run -> test.add(
                        run.size() == 1
                                ? "key == %du".formatted(run.first())
                                : "key - %du <= %du".formatted(run.first(), run.last() - run.first())));
        String name = ruleName(top, input);
        add(
                "rules",
                CText.comment("Whether the frame has a packet on " + input.name() + ": "
                        + input.conditionInWords().orElseThrow()));
        add("rules", "static inline int %s(const struct %s_axi_entry* entry) {".formatted(name, top));
        add(
                "rules",
                rule.settings().isEmpty() || rule.keys().isEmpty()
                        ? "    (void)entry;\n    return %d;\n}\n"
                                .formatted(rule.keys().size())
                        : "    uint32_t key = %s;\n    return %s;\n}\n".formatted(key, test));
        return name;
    }

    private void addSettings() {
        List<Register> words = wrapper.registers().settings();
        if (words.isEmpty()) {
            if (wrapper.inputs().isEmpty()) {
                add("entry", "    uint32_t unused; /* C has no empty struct */");
                add("defaults", "    entry->unused = 0;");
                add("checks", "    (void)entry;");
            }
            return;
        }
        add("entry", "    struct %s_settings settings;".formatted(top));
        wrapper.variant().settingsWord().fields().forEach(this::addDefault);
        add("checks", "    uint8_t word[%d] = {0};".formatted(words.size() * Integer.BYTES));
        add("checks", "    if (%s_pack(&entry->settings, word) != 0) return %s_BAD_SETTING;".formatted(top, prefix));
        for (Register word : words) {
            add(
                    "writes",
                    "    %s_WRITE(base, %s, %s_axi_word(word + %d));"
                            .formatted(prefix, offset(word), top, words.indexOf(word) * Integer.BYTES));
        }
    }

    private void addDefault(Setting<?> setting) {
        String code = setting.defaultCode()
                .map(value ->
                        value + "u; " + CText.comment(setting.defaultInWords().orElseThrow()))
                .orElse(prefix + "_UNSET;");
        add("defaults", "    entry->settings.%s = %s".formatted(SettingsHeader.member(setting), code));
    }

    private void addStatus(Field field) {
        String read =
                "%s_READ(base, %s)".formatted(prefix, offset(wrapper.registers().status(field)));
        add("status", "    %s %s;".formatted(field.signed() ? "int32_t" : "uint32_t", member(field)));
        add("reads", "    result->%s = %s%s;".formatted(member(field), field.signed() ? "(int32_t)" : "", read));
    }

    private void addList(Port port) {
        Field field = port.fields().get(0);
        List<Register> words = wrapper.registers().list(port);
        String meaning = "Up to %d items of %d bit%s, the first lowest in word 0"
                .formatted(port.lanes(), field.width(), field.width() == 1 ? "" : "s");
        add("status", "    uint32_t %s[%d]; %s".formatted(member(field), words.size(), CText.comment(meaning)));
        for (Register word : words) {
            add(
                    "reads",
                    "    result->%s[%d] = %s_READ(base, %s);"
                            .formatted(member(field), words.indexOf(word), prefix, offset(word)));
        }
    }

    private String offset(Register register) {
        return prefix + "_REG_" + register.name();
    }

    private void add(String part, String line) {
        parts.merge(part, line + "\n", String::concat);
    }
}
