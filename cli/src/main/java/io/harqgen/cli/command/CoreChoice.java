package io.harqgen.cli.command;

import io.harqgen.cli.files.Design;
import io.harqgen.hdlgen.Catalogue;
import io.harqgen.hdlgen.core.CoreDefinition;
import io.harqgen.hdlgen.core.Variant;
import io.harqgen.hdlgen.tool.Options;
import io.harqgen.model.InputException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The arguments that name a variant. */
public final class CoreChoice {
    @Parameters(
            index = "0",
            arity = "0..1",
            paramLabel = "CORE",
            completionCandidates = CoreNames.class,
            description = "A core from 'harqgen list'; a chain such as rearranger+qam-mapper; or DESIGN.yaml[:NAME].")
    private @Nullable String name;

    @Option(
            names = {"-p", "--parameter"},
            paramLabel = "KEY=VALUE",
            description = "Sets a build parameter, or pins a setting. Repeatable.")
    private List<String> pairs = new ArrayList<>();

    /** For shell completion. */
    static final class CoreNames implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return Catalogue.all().stream().map(CoreDefinition::name).iterator();
        }
    }

    public boolean isGiven() {
        return name != null || !pairs.isEmpty();
    }

    /** The core with its top's name and its choices, those of a design file under those of {@code -p}. */
    public Design.Entry entry(KnownCores cores) {
        if (name == null) {
            throw new InputException("no core is named; choose one from 'harqgen list'");
        }
        Optional<Design.Entry> designed = cores.inDesign(name);
        Map<String, String> choices = Options.pairs("-p", pairs);
        Variant variant = designed.isPresent()
                ? designed.get().variant().with(choices)
                : cores.find(name).configure(choices);
        return new Design.Entry(designed.map(Design.Entry::name).orElseGet(variant::defaultTop), variant);
    }
}
