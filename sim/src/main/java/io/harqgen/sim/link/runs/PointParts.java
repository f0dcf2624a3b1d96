package io.harqgen.sim.link.runs;

import io.harqgen.sim.link.LinkPoint;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * All that is known of one scheme at one noise level. Parts are added up only if they are different shares of the same cut,
 * so no block counts twice.
 */
public final class PointParts {
    private static final Comparator<LinkPart> FURTHER =
            Comparator.comparing(LinkPart::finished).thenComparingLong(LinkPart::frames);

    private final String scheme;
    private final double esN0Db;
    /** By the number of shares, and by share. */
    private final SortedMap<Integer, SortedMap<Integer, LinkPart>> cuts = new TreeMap<>();

    private List<LinkPoint> whole = List.of();

    PointParts(String scheme, double esN0Db) {
        this.scheme = scheme;
        this.esN0Db = esN0Db;
    }

    public String scheme() {
        return scheme;
    }

    public double esN0Db() {
        return esN0Db;
    }

    public boolean isFinished() {
        return !whole.isEmpty();
    }

    /**
     * Two runs of one share go through the same blocks, so the one that came further holds the other. Of two finished
     * cuts, which differ only if errors ended them, the longer counts.
     */
    void add(LinkPart part) {
        SortedMap<Integer, LinkPart> cut = cuts.computeIfAbsent(part.shard().shares(), shares -> new TreeMap<>());
        cut.merge(part.shard().share(), part, (old, next) -> FURTHER.compare(next, old) > 0 ? next : old);
        if (cut.size() == part.shard().shares()
                && cut.values().stream().allMatch(LinkPart::finished)
                && frames(cut) > (isFinished() ? whole.get(0).frames() : 0)) {
            whole = sum(cut);
        }
    }

    /** The whole point if it is finished, and otherwise each part. */
    List<LinkPart> parts() {
        return isFinished()
                ? List.of(new LinkPart(scheme, esN0Db, Shard.ALONE, true, whole))
                : cuts.values().stream().flatMap(cut -> cut.values().stream()).toList();
    }

    /** What a shard need not run again: the whole point if that is finished, or else its own part. */
    Optional<LinkPart> partFor(Shard shard) {
        return parts().stream()
                .filter(part -> isFinished()
                        || (part.shard().shares() == shard.shares()
                                && part.shard().share() == shard.share()))
                .findFirst();
    }

    /** The results so far, for each number of transmissions. */
    List<LinkPoint> points() {
        return furthestCut().map(PointParts::sum).orElse(whole);
    }

    /** The shards that the results so far lack, or have only some of. */
    List<Shard> missing() {
        return furthestCut().stream()
                .flatMap(cut -> {
                    Shard any = cut.values().iterator().next().shard();
                    return IntStream.range(0, any.shares())
                            .filter(share ->
                                    cut.get(share) == null || !cut.get(share).finished())
                            .mapToObj(share -> any.byBlocks() ? any.sibling(share + 1) : any);
                })
                .toList();
    }

    private Optional<SortedMap<Integer, LinkPart>> furthestCut() {
        return isFinished()
                ? Optional.empty()
                : cuts.values().stream().max(Comparator.comparingLong(PointParts::frames));
    }

    private static long frames(SortedMap<Integer, LinkPart> cut) {
        return cut.values().stream().mapToLong(LinkPart::frames).sum();
    }

    private static List<LinkPoint> sum(SortedMap<Integer, LinkPart> cut) {
        return cut.values().stream().map(LinkPart::points).reduce(List.of(), LinkPoint::sums);
    }
}
