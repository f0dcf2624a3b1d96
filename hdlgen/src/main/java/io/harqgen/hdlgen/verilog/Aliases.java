package io.harqgen.hdlgen.verilog;

import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Removes the wires that SpinalHDL puts between a named signal and a memory or an instance. */
final class Aliases {
    private static final Pattern INSTANCE_OUTPUT = Pattern.compile("\\((\\w+)(?:\\[\\d+:0])? *\\),? +//o");
    private static final Pattern READ_REGISTER = Pattern.compile("\\b(\\w+_spinal_port\\d+);");
    private static final Pattern COPY = Pattern.compile("  assign (tmp_\\w+) = (\\w+);\n");

    private Aliases() {}

    static String remove(String module) {
        String text = module;
        for (MatchResult output : INSTANCE_OUTPUT.matcher(module).results().toList()) {
            text = takeNameOfReader(text, output.group(1), "wire");
        }
        for (MatchResult register : READ_REGISTER.matcher(module).results().toList()) {
            text = takeNameOfReader(text, register.group(1), "reg ");
        }
        for (Matcher copy = COPY.matcher(text); copy.find(); copy = COPY.matcher(text)) {
            text = renamed(text.replace(copy.group(), ""), copy.group(1), copy.group(2));
        }
        return text;
    }

    private static String takeNameOfReader(String text, String alias, String kind) {
        Matcher reader =
                Pattern.compile("  assign (\\w+) = " + alias + "(?:\\[0])?;\n").matcher(text);
        if (!reader.find()) {
            return text;
        }
        String name = reader.group(1);
        return renamed(text.replace(reader.group(), ""), alias, name)
                .replaceFirst("wire(?= +(?:\\[\\d+:0] +)?" + name + "\\b)", kind);
    }

    private static String renamed(String text, String alias, String name) {
        return text.replaceFirst("  (?:wire|reg) .* " + alias + ";\n", "")
                .replaceAll("(?<![.\\w])" + alias + "\\b", name);
    }
}
