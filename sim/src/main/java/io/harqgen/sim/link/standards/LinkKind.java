package io.harqgen.sim.link.standards;

import io.harqgen.model.harq.Schedule;
import io.harqgen.model.qam.Labelling;
import io.harqgen.model.qam.Modulation;
import io.harqgen.sim.link.LinkSetup;
import io.harqgen.sim.link.Scheme;
import io.harqgen.sim.link.receiver.CodeFamily;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * What {@code link} can simulate: a {@link Standard} with HARQ, or a {@link BlockCode}. Its {@code toString} is its name on
 * the command line and in saved results.
 */
public sealed interface LinkKind permits Standard, BlockCode {
    /** Who checks the standard's own CRC. */
    enum OwnCrc {
        /** It has none. */
        NONE,
        CORE_ONLY,
        BOTH_DECODERS
    }

    static List<LinkKind> all() {
        return Stream.<LinkKind>concat(Standard.all().stream(), BlockCode.all().stream())
                .toList();
    }

    /** The options that size its link beside {@code --mod} and {@code --bits}, such as {@code --length}. */
    List<String> sizeOptions();

    /** Fills in the options that are not given, and refuses sizes that the standard lacks. */
    LinkSizes sizes(GivenSizes given);

    /** Its named schemes beside {@code chase}, each with its schedule, in the order in which a message lists them. */
    Map<String, String> schemes(Modulation mod);

    /** The build parameters of both cores for some named schemes at once. Refuses those that cannot be joined. */
    default Map<String, String> schemeParameters(List<String> schemes) {
        return Map.of();
    }

    /** What beside its name and its schedule tells a scheme's results from those of another, as key=value. */
    default List<String> distinctions(Scheme scheme, Modulation mod) {
        return List.of();
    }

    /** What is legal but unwise about a scheme. */
    default List<String> warnings(LinkSetup setup, Scheme scheme) {
        return List.of();
    }

    /** The labelling that a schedule is made for. */
    default Labelling labelling(Schedule schedule) {
        return Labelling.THREE_GPP;
    }

    /** The settings that a schedule may change from one transmission to the next. */
    List<String> scheduledSettings();

    OwnCrc ownCrc();

    /** What its decoders want of the demapper, and their usual iterations. */
    CodeFamily family();

    /** Whether enough LLRs meet in one sum that the receiver could halve it. */
    default boolean mayHalveSums(LinkSetup setup) {
        return false;
    }
}
