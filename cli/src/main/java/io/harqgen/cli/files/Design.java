package io.harqgen.cli.files;

import io.harqgen.fpga.Target;
import io.harqgen.hdlgen.Backend;
import io.harqgen.hdlgen.RamKind;
import io.harqgen.hdlgen.compiler.netlist.Identifiers;
import io.harqgen.hdlgen.core.CoreDefinition;
import io.harqgen.hdlgen.core.Variant;
import io.harqgen.model.InputException;
import io.harqgen.model.Names;
import io.harqgen.model.frame.Domain;
import io.harqgen.sim.Verification;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A design file: cores to generate, verify and estimate.
 *
 * @param entries its cores, whose names differ
 * @param targets where to estimate each, by its name
 * @param frames random frames to verify each with
 * @param seed the seed of those frames
 */
public record Design(List<Entry> entries, Map<String, List<Target>> targets, int frames, int seed) {
    private static final int FORMAT_VERSION = 1;

    /** A variant and the name of its top module. */
    public record Entry(String name, Variant variant) {}

    /** Reads and checks a whole file, so that no work starts on a design with a mistake. */
    public static Design read(Path file, Function<String, CoreDefinition> cores) {
        Yaml root = Yaml.read(file);
        Map<String, Yaml> keys = root.entries("version", "backend", "ram", "target", "frames", "seed", "cores");
        Optional.ofNullable(keys.get("version")).ifPresent(Design::requireKnownVersion);
        var entries = new LinkedHashMap<String, Entry>();
        var targets = new HashMap<String, List<Target>>();
        List<Target> usual = targets(keys).orElse(List.of(Target.ICE40_HX8K));
        for (Yaml item : root.required("cores").items()) {
            Entry entry = entry(item, cores, backend(keys).orElse(Backend.DIRECT));
            Map<String, Yaml> own = item.isScalar() ? Map.of() : item.entries();
            targets.put(entry.name(), targets(own).orElse(usual));
            Yaml ram = own.getOrDefault("ram", keys.get("ram"));
            RamKind kind =
                    ram == null ? RamKind.INFERRED : ramKind(ram, targets(own).orElse(usual));
            // Some file systems do not tell letter case apart.
            if (entries.put(
                            entry.name().toLowerCase(Locale.ROOT),
                            new Entry(entry.name(), entry.variant().withRam(kind)))
                    != null) {
                throw item.refuse("two cores are named " + entry.name() + "; give each its own 'name'");
            }
        }
        if (entries.isEmpty()) {
            throw root.required("cores").refuse("the list is empty; add a core");
        }
        return new Design(
                List.copyOf(entries.values()),
                Map.copyOf(targets),
                number(keys.get("frames"), 1, Verification.DEFAULT_FRAMES),
                number(keys.get("seed"), 0, 1));
    }

    /** The entry with a name, which may be left out if there is only one. */
    public Entry entry(String file, Optional<String> name) {
        List<String> names = entries.stream().map(Entry::name).toList();
        if (name.isEmpty() && entries.size() > 1) {
            throw new InputException("%s has several cores; name one as %s:NAME, from %s"
                    .formatted(file, file, String.join(", ", names)));
        }
        String wanted = name.orElse(names.get(0));
        return entries.stream()
                .filter(entry -> entry.name().equalsIgnoreCase(wanted))
                .findFirst()
                .orElseThrow(() -> Names.unknown("name", wanted, names).at(file));
    }

    /** Where to estimate an entry. */
    public List<Target> targetsOf(Entry entry) {
        return Objects.requireNonNull(targets.get(entry.name()));
    }

    /** The entries that have one of these names, or are of a core that has; all of them if there are no names. */
    public List<Entry> named(List<String> names) {
        Function<Entry, List<String>> namesOf =
                entry -> List.of(entry.name(), entry.variant().definition().name());
        List<String> known = entries.stream()
                .flatMap(entry -> namesOf.apply(entry).stream())
                .distinct()
                .toList();
        names.stream().filter(name -> !known.contains(name)).forEach(name -> {
            throw Names.unknown("name or core in the design", name, known);
        });
        return entries.stream()
                .filter(entry -> names.isEmpty() || !Collections.disjoint(names, namesOf.apply(entry)))
                .toList();
    }

    private static Optional<List<Target>> targets(Map<String, Yaml> keys) {
        return Optional.ofNullable(keys.get("target"))
                .map(targets -> targets.items().stream()
                        .map(target -> target.as(Domain.choice(Target.class)::parse))
                        .distinct()
                        .toList());
    }

    private static RamKind ramKind(Yaml ram, List<Target> targets) {
        if (ram.as(Domain.choice(RamStyle.class)::parse) == RamStyle.INFERRED) {
            return RamKind.INFERRED;
        }
        List<RamKind> kinds = targets.stream().map(Target::nativeRam).distinct().toList();
        if (kinds.size() != 1) {
            throw ram.refuse("native RAMs are those of one family; give each core with them one 'target'");
        }
        return kinds.get(0);
    }

    private static Optional<Backend> backend(Map<String, Yaml> keys) {
        return Optional.ofNullable(keys.get("backend")).map(name -> name.as(Domain.choice(Backend.class)::parse));
    }

    private static void requireKnownVersion(Yaml version) {
        if (number(version, 1, FORMAT_VERSION) > FORMAT_VERSION) {
            throw version.refuse("this harqgen reads version " + FORMAT_VERSION + "; use a newer harqgen");
        }
    }

    private static Entry entry(Yaml item, Function<String, CoreDefinition> cores, Backend usual) {
        Map<String, Yaml> keys = item.isScalar()
                ? Map.of()
                : item.entries("core", "chain", "name", "parameters", "backend", "ram", "target");
        Yaml chain = keys.get("chain");
        if (chain != null && keys.containsKey("core")) {
            throw item.refuse("there is both a 'core' and a 'chain'; keep one");
        }
        Variant variant = chain == null ? configured(core(item, cores), item) : chained(chain, item, cores);
        Yaml name = keys.get("name");
        return new Entry(
                name == null ? variant.defaultTop() : name.as(Identifiers::requireModuleName),
                variant.withBackend(backend(keys).orElse(usual)));
    }

    private static CoreDefinition core(Yaml item, Function<String, CoreDefinition> cores) {
        return (item.isScalar() ? item : item.required("core")).as(cores);
    }

    private static Variant chained(Yaml chain, Yaml item, Function<String, CoreDefinition> cores) {
        var names = new ArrayList<String>();
        var choices = new LinkedHashMap<String, String>();
        parameters(item).forEach((key, value) -> choices.put(key, value.text()));
        for (Yaml stage : chain.items()) {
            if (!stage.isScalar()) {
                stage.entries("core", "parameters");
            }
            Variant alone = configured(core(stage, cores), stage);
            String name = alone.definition().name();
            int earlier = Collections.frequency(names, name);
            alone.choices()
                    .forEach((key, value) -> choices.put(name + (earlier == 0 ? "" : earlier + 1) + "." + key, value));
            names.add(name);
        }
        try {
            return CoreDefinition.chain(names.stream().map(cores).toArray(CoreDefinition[]::new))
                    .configure(choices);
        } catch (InputException e) {
            throw chain.refuse(e.getMessage());
        }
    }

    private static Map<String, Yaml> parameters(Yaml item) {
        return item.isScalar()
                ? Map.of()
                : Optional.ofNullable(item.entries().get("parameters"))
                        .map(Yaml::entries)
                        .orElse(Map.of());
    }

    private static Variant configured(CoreDefinition core, Yaml item) {
        Map<String, Yaml> parameters = parameters(item);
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
