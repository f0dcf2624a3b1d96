package io.harqgen.sim.link;

import io.harqgen.model.qam.Constellation;
import io.harqgen.model.qam.Labelling;
import io.harqgen.sim.link.air.Air;
import io.harqgen.sim.link.air.AwgnAir;
import io.harqgen.sim.link.air.LlrScale;
import io.harqgen.sim.link.air.Mapper;
import io.harqgen.sim.link.air.PilotedAir;
import io.harqgen.sim.link.air.RadioChannel;
import io.harqgen.sim.link.air.SoftPath;
import io.harqgen.sim.link.air.TabledDemapper;
import java.util.Optional;

/** Chooses what lies between a link's bits and their LLRs. All threads share it. */
final class Medium {
    private final LinkSetup setup;
    private final Scheme scheme;
    private final LlrScale scale;
    private final Optional<TabledDemapper> tabled;

    Medium(LinkSetup setup, Scheme scheme, Route route, LlrScale scale) {
        this.setup = setup;
        this.scheme = scheme;
        this.scale = scale;
        tabled = route == Route.SHORTCUTS
                        && (!setup.floatingPoint() || setup.llrGain().isPresent())
                        && scheme.labelling() != Labelling.RING
                ? Optional.of(new TabledDemapper(scale, new Constellation(scheme.labelling(), setup.mod())))
                : Optional.empty();
    }

    Air air(OpenCores cores, double esN0) {
        Air air = atOwnScale(cores, esN0);
        if (!setup.floatingPoint() || setup.llrGain().isEmpty()) {
            return air;
        }
        double noise = RadioChannel.noise(new Constellation(scheme.labelling(), setup.mod()).meanPower(), esN0);
        return (bits, systematic, random, tally) ->
                SoftPath.atTrueScale(air.carry(bits, systematic, random, tally), scale, noise);
    }

    private Air atOwnScale(OpenCores cores, double esN0) {
        if (tabled.isPresent() && setup.doppler().isEmpty() && scheme.piloting().isEmpty()) {
            return new AwgnAir(scale, tabled.get(), esN0);
        }
        var mapper = new Mapper(cores, scheme.labelling(), setup.mod());
        SoftPath path = tabled.isPresent() ? tabled.get() : SoftPath.of(setup, scale, scheme.labelling(), cores);
        return scheme.piloting()
                .<Air>map(piloting -> new PilotedAir(setup, piloting, cores, mapper, path, esN0))
                .orElseGet(() -> Air.known(setup, mapper, path, esN0));
    }
}
