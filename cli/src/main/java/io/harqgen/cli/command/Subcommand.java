package io.harqgen.cli.command;

import io.harqgen.cli.files.Design;
import io.harqgen.hdlgen.Catalogue;
import io.harqgen.hdlgen.core.Variant;
import io.harqgen.hdlgen.tool.Options;
import io.harqgen.hdlgen.tool.Shell;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ParentCommand;

/** What every command has. Picocli fills in the annotated fields. */
public abstract class Subcommand implements Callable<Integer> {
    @ParentCommand
    private Invocation parent;

    /** Loads users' jars. */
    protected KnownCores cores() {
        return new KnownCores(parent.jars());
    }

    /** The options that name those jars again. */
    protected String jarOptions() {
        return parent.jars().stream()
                .map(jar -> " --jar " + Shell.quote(jar.toString()))
                .collect(Collectors.joining());
    }

    protected Terminal terminal() {
        return parent.terminal();
    }

    /** The core that some arguments name, once its warnings are shown. */
    protected Design.Entry entry(CoreChoice choice) {
        Design.Entry entry = choice.entry(cores());
        warnOf(entry.variant());
        return entry;
    }

    protected Variant variant(CoreChoice choice) {
        return entry(choice).variant();
    }

    protected void warnOf(Variant variant) {
        terminal().warn(variant.definition().name(), variant.warnings());
    }

    /** The built-in cores have no doubts, and finding them takes a whole elaboration. */
    protected void warnOfHardware(Variant variant) {
        if (cores().all().size() > Catalogue.all().size()) {
            terminal().warn(variant.definition().name(), variant.doubts());
        }
    }

    /** Does the work and returns the exit status. */
    @Override
    public abstract Integer call();

    /** Refuses an option's value unless it lies in a range. */
    public static void requireRange(String option, long value, long min, long max) {
        Options.requireRange(option, value, min, max);
    }

    /** The one of some choices that an option's text names. */
    public static <T> T choice(String option, String text, List<T> choices) {
        return Options.choice(option, text, choices);
    }

    /** An option's number from 0 to {@code max}; 0 if it is not given. */
    protected static int within(String option, @Nullable Integer given, int max) {
        int value = Objects.requireNonNullElse(given, 0);
        requireRange(option, value, 0, max);
        return value;
    }
}
