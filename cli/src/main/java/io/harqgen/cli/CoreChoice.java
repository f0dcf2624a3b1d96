package io.harqgen.cli;

import io.harqgen.hdlgen.Catalogue;
import io.harqgen.hdlgen.core.CoreDefinition;
import io.harqgen.hdlgen.core.Variant;
import io.harqgen.model.InputException;
import io.harqgen.model.Names;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The arguments that name a variant. */
final class CoreChoice {
    @Parameters(index = "0", arity = "0..1", paramLabel = "CORE", description = "A core from 'harqgen list'.")
    private @Nullable String name;

    @Option(
            names = {"-p", "--parameter"},
            paramLabel = "KEY=VALUE",
            description = "Sets a build parameter, or pins a setting. Repeatable.")
    private List<String> pairs = new ArrayList<>();

    boolean isGiven() {
        return name != null || !pairs.isEmpty();
    }

    Variant variant() {
        return definition().configure(choices());
    }

    CoreDefinition definition() {
        if (name == null) {
            throw new InputException("no core is named; choose one from 'harqgen list'");
        }
        return Catalogue.find(name);
    }

    Map<String, String> choices() {
        var choices = new LinkedHashMap<String, String>();
        for (String pair : pairs) {
            Map.Entry<String, String> choice = split("-p", pair);
            if (choices.put(choice.getKey(), choice.getValue()) != null) {
                throw new InputException("-p " + Names.quote(choice.getKey()) + " is given twice; keep one");
            }
        }
        return choices;
    }

    static Map.Entry<String, String> split(String option, String pair) {
        int equals = pair.indexOf('=');
        if (equals < 1) {
            throw new InputException(
                    option + " " + Names.quote(pair) + " is not key=value; write it like " + option + " width=8");
        }
        return Map.entry(Names.canonical(pair.substring(0, equals)), pair.substring(equals + 1));
    }
}
