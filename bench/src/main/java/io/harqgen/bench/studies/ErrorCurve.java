package io.harqgen.bench.studies;

import io.harqgen.cli.output.Plot;
import io.harqgen.sim.link.LinkPoint;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;

/** Frame errors against Eb/N0. */
record ErrorCurve(List<Point> points) {
    static final ErrorCurve NONE = of();

    record Point(double ebN0Db, int errors, int frames) {
        double fer() {
            return (double) errors / frames;
        }
    }

    static ErrorCurve of(Point... points) {
        return new ErrorCurve(List.of(points));
    }

    /** The Eb/N0 at which it falls through a frame error rate, found as for a link with a bit for each symbol. */
    OptionalDouble crossing(double fer) {
        return LinkPoint.crossing(
                points.stream()
                        .map(point -> new LinkPoint(
                                "",
                                point.ebN0Db,
                                point.ebN0Db,
                                1,
                                point.frames,
                                point.errors,
                                OptionalLong.empty(),
                                point.errors,
                                point.frames,
                                1,
                                OptionalDouble.empty(),
                                Optional.empty()))
                        .toList(),
                fer);
    }

    void addTo(Plot plot, String name, int colour, int dash) {
        if (!points.isEmpty()) {
            Plot.Series series = plot.series(name, colour, dash);
            points.stream().filter(point -> point.errors > 0).forEach(point -> series.add(point.ebN0Db, point.fer()));
        }
    }
}
