package io.harqgen.bench.studies;

import io.harqgen.hdlgen.tool.Parallel;
import io.harqgen.hdlgen.tool.Progress;
import io.harqgen.model.nr.LdpcRule;
import io.harqgen.model.turbo.Stopping;
import io.harqgen.sim.link.LinkPoint;
import io.harqgen.sim.link.LinkSetup;
import io.harqgen.sim.link.LinkSimulation;
import io.harqgen.sim.link.Route;
import io.harqgen.sim.link.Scheme;
import io.harqgen.sim.link.Share;
import io.harqgen.sim.link.receiver.DecoderKind;
import io.harqgen.sim.link.standards.BlockCode;
import io.harqgen.sim.link.standards.GivenSizes;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;

/** The errors of a {@link BlockCode}'s link with the receiver core's model, in white noise. */
final class LinkCurve {
    private final LinkSimulation simulation;

    LinkCurve(String link, GivenSizes sizes) {
        BlockCode code = BlockCode.all().stream()
                .filter(each -> each.toString().equals(link))
                .findFirst()
                .orElseThrow();
        var setup = new LinkSetup(
                code,
                code.sizes(sizes),
                OptionalInt.empty(),
                1,
                OptionalDouble.empty(),
                0,
                false,
                OptionalDouble.empty(),
                DecoderKind.HARDWARE,
                LdpcRule.OFFSET,
                Optional.empty(),
                new Stopping(1, true),
                Integer.MAX_VALUE,
                Long.MAX_VALUE,
                1);
        simulation =
                new LinkSimulation(setup, Scheme.parse("chase", code, setup.mod()), Route.SHORTCUTS, 1, Progress.NONE);
    }

    /** The point at an Es/N0, which ends at some frames or some errors. */
    ErrorCurve.Point at(double esN0Db, int frames, int errors) {
        LinkPoint point = simulation
                .run(esN0Db, new Share(0, frames, errors), List.of(), Parallel.threads(), sofar -> {})
                .get(0);
        return new ErrorCurve.Point(esN0Db, (int) point.frameErrors(), (int) point.frames());
    }
}
