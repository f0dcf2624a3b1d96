package io.harqgen.fpga.export;

import io.harqgen.hdlgen.core.CFunction;
import io.harqgen.hdlgen.core.MemoryPort;
import io.harqgen.hdlgen.core.SettingsWord;
import io.harqgen.hdlgen.core.Variant;
import io.harqgen.hdlgen.tool.CText;
import io.harqgen.hdlgen.tool.Resources;
import io.harqgen.hdlgen.tool.SettingValues;
import io.harqgen.model.frame.Domain;
import io.harqgen.model.frame.Setting;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;

/** A C header that packs a variant's settings word. It compiles as C99 and as C++. */
final class SettingsHeader {
    private static final int MOST_NAMED_VALUES = 64;

    private final String top;
    private final String prefix;
    private final StringBuilder constants = new StringBuilder();
    private final StringBuilder fields = new StringBuilder();
    private final StringBuilder checks = new StringBuilder();
    private final StringBuilder puts = new StringBuilder();

    private SettingsHeader(String top) {
        this.top = top;
        prefix = top.toUpperCase(Locale.ROOT);
    }

    static String of(Variant variant, String top) {
        SettingsWord word = variant.settingsWord();
        var header = new SettingsHeader(top);
        String functions = variant.memory().map(header::memory).orElse("")
                + variant.core().cFunctions().stream()
                        .map(function -> function(top, function) + "\n")
                        .collect(Collectors.joining());
        if (word.fields().isEmpty()) {
            return """
                    /* %1$s has no settings that change from frame to frame. Generated; do not edit. */
                    #ifndef %2$s_H
                    #define %2$s_H
                    #define %2$s_SETTINGS_BYTES 0
                    typedef int %1$s_no_settings;
                    %3$s#endif
                    """.formatted(
                            top, header.prefix, functions.isEmpty() ? "" : "\n#include <stdint.h>\n\n" + functions);
        }
        word.fields().forEach(setting -> header.add(setting, word.offset(setting)));
        return Resources.fill(
                SettingsHeader.class,
                "settings.h",
                Map.of(
                        "top",
                        top,
                        "prefix",
                        header.prefix,
                        "bytes",
                        variant.channels().get(0).dataWidth() / Byte.SIZE,
                        "constants",
                        header.constants,
                        "fields",
                        header.fields,
                        "checks",
                        header.checks,
                        "functions",
                        functions,
                        "puts",
                        header.puts));
    }

    private static String function(String top, CFunction function) {
        String parameters = function.parameters().stream()
                .map(name -> "uint32_t " + CText.member(name))
                .collect(Collectors.joining(", "));
        return "%s\nstatic inline uint32_t %s_%s(%s) {\n%s}\n"
                .formatted(
                        CText.comment(function.meaning()),
                        top,
                        CText.member(function.name()),
                        parameters.isEmpty() ? "void" : parameters,
                        function.body().replace("{{top}}", top).indent(4));
    }

    private String memory(MemoryPort port) {
        return """
            /* The memory behind m_axi. Region n, such as that of HARQ process n, starts at BASE + n * STRIDE. */
            #define %1$s_MEMORY_BASE 0x%2$xull
            #define %1$s_MEMORY_STRIDE 0x%3$xull
            #define %1$s_MEMORY_REGIONS %4$du
            #define %1$s_MEMORY_BYTES 0x%5$xull

            """.formatted(prefix, port.base(), port.stride(), port.regions(), port.bytes());
    }

    private <T> void add(Setting<T> setting, int offset) {
        Domain<T> domain = setting.domain();
        String macro = prefix + "_" + CText.macro(setting.name());
        String field = member(setting);
        constants.append(
                "\n#define %s_OFFSET %d\n#define %s_WIDTH %d\n".formatted(macro, offset, macro, domain.width()));
        var values = SettingValues.of(setting, MOST_NAMED_VALUES);
        values.named()
                .forEach((name, code) ->
                        constants.append("#define %s_IS_%s %du\n".formatted(macro, CText.macro(name), code)));
        boolean many = domain.codes().stream().mapToLong(Domain.Run::size).sum() > MOST_NAMED_VALUES;
        String range = many ? ": " + domain.encoding() : "";
        fields.append("    uint32_t %s; %s\n".formatted(field, CText.comment(setting.meaning() + range)));
        String illegal = domain.codes().stream()
                .map(run -> run.first() == 0
                        ? "settings->%s > %du".formatted(field, run.last())
                        : "settings->%s - %du > %du".formatted(field, run.first(), run.last() - run.first()))
                .collect(Collectors.joining(" && "));
        checks.append("    if (%s) return -1;\n".formatted(illegal));
        puts.append("    %s_put(word, %s_OFFSET, %s_WIDTH, settings->%s);\n".formatted(top, macro, macro, field));
    }

    /** The setting's member in the struct. The suffix keeps names such as "new" clear of keywords. */
    static String member(Setting<?> setting) {
        return CText.member(setting.name()) + "_code";
    }
}
