package io.harqgen.cli.release;

import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Compares what held at a release with what holds now. A fact may be added and never lost; a demand is the reverse. */
final class Facts {
    /** Stands between a subject and what its users have to supply, such as an abstract method or a required flag. */
    static final String DEMANDS = " demands ";

    /** Follows a subject whose users supply something. Only its new demands break anyone. */
    static final String OPEN = " is open to users";

    private Facts() {}

    /** What would break a user of the release. */
    static List<String> breaks(Collection<String> released, Collection<String> now) {
        Set<String> before = Set.copyOf(released);
        Stream<String> lost = released.stream()
                .filter(fact -> !fact.contains(DEMANDS) && !now.contains(fact))
                .map(fact -> "lost: " + fact);
        Stream<String> demanded = now.stream()
                .filter(fact -> fact.contains(DEMANDS) && !before.contains(fact))
                .filter(fact -> before.contains(fact.substring(0, fact.indexOf(DEMANDS)) + OPEN))
                .map(fact -> "new: " + fact);
        return Stream.concat(lost, demanded).toList();
    }
}
