package io.harqgen.hdlgen.core;

import io.harqgen.hdlgen.chain.ChainCore;
import io.harqgen.hdlgen.chain.SteeredCore;
import io.harqgen.model.InputException;
import io.harqgen.model.Internal;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;

/**
 * One line of the catalogue.
 *
 * @param name the name on the command line
 * @param summary what the core does, in a line
 * @param factory declares the core's parameters, settings and ports, and returns the core
 */
public record CoreDefinition(String name, String summary, Function<Declarations, Core> factory) {
    private static final int LONGEST_CHAIN = 16;

    /**
     * Cores one after another, with width adapters between them. A parameter or pin {@code CORE.key} is for one of them,
     * and a plain key for all that have it. Configuring the chain refuses a pair that cannot be joined.
     */
    public static CoreDefinition chain(CoreDefinition... cores) {
        if (cores.length < 2
                || cores.length > LONGEST_CHAIN
                || Arrays.stream(cores).anyMatch(CoreDefinition::isComposed)) {
            throw new InputException(
                    "a chain has 2 to " + LONGEST_CHAIN + " cores, none of them a chain or steered itself");
        }
        List<CoreDefinition> stages = List.of(cores);
        return new CoreDefinition(
                stages.stream().map(CoreDefinition::name).collect(Collectors.joining("+")),
                "A chain of " + cores.length + " cores",
                chain -> new ChainCore(chain, stages));
    }

    /**
     * This core or chain with some settings from the results of another, as the parameter {@code steer} says. If that has an {@code ok},
     * a frame where it is 0 leaves this one alone.
     */
    public CoreDefinition steeredBy(CoreDefinition source) {
        if (name.contains("@") || source.name.contains("@")) {
            throw new InputException("a core is steered by one source, which is not steered itself; keep one @");
        }
        return new CoreDefinition(
                name + "@" + source.name,
                "A core with settings from another's results",
                core -> new SteeredCore(core, this, source));
    }

    /** Whether it is made of other cores. */
    @Internal
    public boolean isComposed() {
        return name.contains("+") || name.contains("@");
    }

    /** The core at its default parameters. */
    public Variant configure() {
        return configure(Map.of());
    }

    /**
     * The core with some build parameters set, or settings pinned, each given as on the command line.
     *
     * @throws InputException if a key is unknown or a value is illegal
     */
    public Variant configure(Map<String, String> choices) {
        return new Variant(this, choices, Map.of());
    }

    /** The same for a stage of a chain, which learns what the stage before it gives. */
    @Internal
    public Variant configureAfter(Variant before, Map<String, String> choices) {
        return new Variant(this, choices, before.leaving());
    }
}
