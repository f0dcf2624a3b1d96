package io.harqgen.cli.release;

import io.harqgen.cli.Harqgen;
import java.lang.reflect.Constructor;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;

/** The commands and their flags, a fact a line. */
final class CommandSurface {
    private CommandSurface() {}

    static SortedSet<String> ofProduct() throws ReflectiveOperationException {
        // No command runs, so none needs a terminal.
        Constructor<?> constructor = Harqgen.class.getDeclaredConstructors()[0];
        constructor.setAccessible(true);
        return of(constructor.newInstance(new Object[constructor.getParameterCount()]));
    }

    static SortedSet<String> of(Object command) {
        var facts = new TreeSet<String>();
        CommandSpec spec = new CommandLine(command).getCommandSpec();
        describe(spec.name(), spec, facts);
        return facts;
    }

    private static void describe(String path, CommandSpec command, SortedSet<String> facts) {
        facts.add(path + Facts.OPEN);
        command.options().forEach(option -> {
            Stream.of(option.names()).forEach(name -> describe(path, name, option, facts));
            if (option.required()) {
                facts.add(path + Facts.DEMANDS + option.longestName());
            }
        });
        command.positionalParameters().forEach(argument -> {
            String name = "argument " + argument.index().min();
            describe(path, name, argument, facts);
            if (argument.required()) {
                facts.add(path + Facts.DEMANDS + name);
            }
        });
        command.subcommands().forEach((name, sub) -> describe(path + " " + name, sub.getCommandSpec(), facts));
    }

    private static void describe(String path, String name, ArgSpec argument, SortedSet<String> facts) {
        boolean hasValue = argument.isOption() && argument.arity().max() > 0;
        String fact = path + " takes " + name + (hasValue ? " VALUE" : "");
        facts.add(fact);
        if (argument.isMultiValue()) {
            facts.add(fact + ", many times");
        }
    }
}
