package io.harqgen.cli.files;

import io.harqgen.fpga.Target;
import io.harqgen.hdlgen.Catalogue;
import io.harqgen.hdlgen.core.CoreDefinition;
import io.harqgen.hdlgen.core.Variant;
import io.harqgen.hdlgen.ir.Identifiers;
import io.harqgen.model.InputException;
import io.harqgen.model.frame.Domain;
import io.harqgen.sim.Verification;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A design file: cores to generate, verify and estimate.
 *
 * @param entries its cores, whose names differ
 * @param targets where to estimate each
 * @param frames random frames to verify each with
 * @param seed the seed of those frames
 */
public record Design(List<Entry> entries, List<Target> targets, int frames, int seed) {
    private static final int FORMAT_VERSION = 1;

    /** A variant and the name of its top module. */
    public record Entry(String name, Variant variant) {}

    /** Reads and checks a whole file, so that no work starts on a design with a mistake. */
    public static Design read(Path file) {
        Yaml root = Yaml.read(file);
        Map<String, Yaml> keys = root.entries("version", "target", "frames", "seed", "cores");
        Optional.ofNullable(keys.get("version")).ifPresent(Design::requireKnownVersion);
        var entries = new LinkedHashMap<String, Entry>();
        for (Yaml item : root.required("cores").items()) {
            Entry entry = entry(item);
            // Some file systems do not tell letter case apart.
            if (entries.put(entry.name().toLowerCase(Locale.ROOT), entry) != null) {
                throw item.refuse("two cores are named " + entry.name() + "; give each its own 'name'");
            }
        }
        if (entries.isEmpty()) {
            throw root.required("cores").refuse("the list is empty; add a core");
        }
        return new Design(
                List.copyOf(entries.values()),
                Optional.ofNullable(keys.get("target"))
                        .map(targets -> targets.items().stream()
                                .map(target -> target.as(Target::named))
                                .distinct()
                                .toList())
                        .orElse(List.of(Target.ICE40_HX8K)),
                number(keys.get("frames"), 1, Verification.DEFAULT_FRAMES),
                number(keys.get("seed"), 0, 1));
    }

    private static void requireKnownVersion(Yaml version) {
        if (number(version, 1, FORMAT_VERSION) > FORMAT_VERSION) {
            throw version.refuse("this harqgen reads version " + FORMAT_VERSION + "; use a newer harqgen");
        }
    }

    private static Entry entry(Yaml item) {
        if (item.isScalar()) {
            Variant variant = item.as(Catalogue::find).configure();
            return new Entry(variant.defaultTop(), variant);
        }
        Map<String, Yaml> keys = item.entries("core", "name", "parameters");
        Variant variant = configured(item.required("core").as(Catalogue::find), item);
        Yaml name = keys.get("name");
        return new Entry(name == null ? variant.defaultTop() : name.as(Identifiers::requireModuleName), variant);
    }

    private static Variant configured(CoreDefinition core, Yaml item) {
        Map<String, Yaml> parameters = Optional.ofNullable(item.entries().get("parameters"))
                .map(Yaml::entries)
                .orElse(Map.of());
        var choices = new LinkedHashMap<String, String>();
        parameters.forEach((key, value) -> choices.put(key, value.text()));
        try {
            return core.configure(choices);
        } catch (InputException e) {
            // A refusal starts with the key that it is about, or quotes an unknown one.
            throw parameters.entrySet().stream()
                    .filter(entry -> e.getMessage()
                            .matches("(?s)(unknown [a-z ]+')?" + Pattern.quote(entry.getKey()) + "[:='].*"))
                    .map(Map.Entry::getValue)
                    .findFirst()
                    .orElse(item)
                    .refuseUnnamed(e.getMessage());
        }
    }

    private static int number(@Nullable Yaml value, int min, int byDefault) {
        return value == null ? byDefault : value.as(Domain.range(min, Integer.MAX_VALUE)::parse);
    }
}
