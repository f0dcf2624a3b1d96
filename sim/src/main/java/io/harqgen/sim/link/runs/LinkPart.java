package io.harqgen.sim.link.runs;

import io.harqgen.sim.link.LinkPoint;
import java.util.List;

/**
 * How far one shard has come with its share of a point.
 *
 * @param points one for each number of transmissions, or none before the first block
 */
record LinkPart(String scheme, double esN0Db, Shard shard, boolean finished, List<LinkPoint> points) {
    long frames() {
        return points.isEmpty() ? 0 : points.get(0).frames();
    }

    LinkPart with(boolean nowFinished, List<LinkPoint> nowPoints) {
        return new LinkPart(scheme, esN0Db, shard, nowFinished, nowPoints);
    }
}
