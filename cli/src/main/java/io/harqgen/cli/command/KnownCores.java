package io.harqgen.cli.command;

import io.harqgen.cli.files.Design;
import io.harqgen.hdlgen.Catalogue;
import io.harqgen.hdlgen.CoreProvider;
import io.harqgen.hdlgen.core.CoreDefinition;
import io.harqgen.hdlgen.tool.InputFiles;
import io.harqgen.model.InputException;
import io.harqgen.model.Names;
import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The cores that a command can name: the catalogue, those of users' jars, chains of them, and those of design files. */
public final class KnownCores {
    private static final Pattern DESIGN_ENTRY = Pattern.compile("(?is)(.*\\.ya?ml)(?::(\\w+))?");

    private final List<CoreDefinition> all = new ArrayList<>(Catalogue.all());

    /** Loads the jars, which run their own code, and those in {@code HARQGEN_JARS}. */
    KnownCores(List<Path> named) {
        var jars = new ArrayList<>(named);
        Arrays.stream(Objects.toString(System.getenv("HARQGEN_JARS"), "").split(File.pathSeparator, -1))
                .filter(entry -> !entry.isEmpty())
                .map(Path::of)
                .forEach(jars::add);
        if (!jars.isEmpty()) {
            load(jars);
        }
    }

    public List<CoreDefinition> all() {
        return all;
    }

    /** The core for a name, or the chain for names joined by {@code +}. */
    public CoreDefinition find(String name) {
        return Catalogue.find(name, all);
    }

    /** The entry that {@code FILE.yaml} or {@code FILE.yaml:NAME} stands for, if the name has that form. */
    Optional<Design.Entry> inDesign(String name) {
        Matcher match = DESIGN_ENTRY.matcher(name);
        return match.matches()
                ? Optional.of(Design.read(Path.of(match.group(1)), this::find)
                        .entry(match.group(1), Optional.ofNullable(match.group(2))))
                : Optional.empty();
    }

    private void load(List<Path> jars) {
        // It stays open, since cores load their classes as they run.
        var loader = new URLClassLoader(
                jars.stream().map(KnownCores::url).toArray(URL[]::new), KnownCores.class.getClassLoader());
        try {
            List<CoreDefinition> found = ServiceLoader.load(CoreProvider.class, loader).stream()
                    .flatMap(provider -> provider.get().cores().stream())
                    .toList();
            if (found.isEmpty()) {
                throw new InputException(jars + " holds no cores; name a CoreProvider in META-INF/services/"
                        + CoreProvider.class.getName());
            }
            for (CoreDefinition core : found) {
                if (!core.name().matches("[a-z][a-z0-9-]{0,39}")
                        || all.stream().anyMatch(known -> known.name().equals(core.name()))) {
                    throw new InputException("a core in " + jars + " is named " + Names.quote(core.name())
                            + "; give it a name of its own, of small letters, digits and -");
                }
                all.add(core);
            }
        } catch (ServiceConfigurationError | LinkageError e) {
            throw new InputException(
                    "cannot load the cores of " + jars + ": " + e.getMessage()
                            + "; build them for Java 17 and this harqgen, and add the jars that they need",
                    e);
        }
    }

    private static URL url(Path jar) {
        try {
            return jar.toRealPath().toUri().toURL();
        } catch (IOException e) {
            throw InputFiles.unreadable(jar.toString(), e);
        }
    }
}
