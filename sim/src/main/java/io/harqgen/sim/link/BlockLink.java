package io.harqgen.sim.link;

import io.harqgen.fast.Decoders;
import io.harqgen.hdlgen.core.Variant;
import io.harqgen.hdlgen.tool.Progress;
import io.harqgen.model.InputException;
import io.harqgen.sim.link.air.Air;
import io.harqgen.sim.link.air.LlrScale;
import io.harqgen.sim.link.standards.BlockCode;
import io.harqgen.sim.verilator.VerilatedCore;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.LongFunction;

/** The link of a {@link BlockCode}, which sends each block once. */
final class BlockLink implements Link {
    private final BlockCode code;
    private final LinkSetup setup;
    private final Medium medium;
    private final Optional<Function<Variant, VerilatedCore>> builds;

    BlockLink(BlockCode code, LinkSetup setup, Scheme scheme, Route route, Progress progress) {
        this.code = code;
        this.setup = setup;
        refuse(setup.transmissions() > 1, "--transmissions");
        refuse(!scheme.name().equals("chase"), "--scheme");
        refuse(setup.headerLength().isPresent(), "--header-length");
        refuse(setup.llrGain().isPresent(), "--llr-gain");
        refuse(setup.stopping().iterations() > 1, "--iterations");
        refuse(!setup.stopping().early(), "--full-iterations");
        try (var models = new OpenCores(Optional.empty())) {
            code.open(setup, models);
        }
        medium = new Medium(setup, scheme, route, LlrScale.following(code.family()));
        builds = route == Route.RTL ? Optional.of(OpenCores.builds(progress)) : Optional.empty();
    }

    @Override
    public boolean overlaps() {
        return true;
    }

    @Override
    public int batch() {
        return 1;
    }

    @Override
    public void send(long first, long end, double esN0, Decoders decoders, LongFunction<List<Tally>> tallies) {
        try (var cores = new OpenCores(builds)) {
            Air air = medium.air(cores, esN0);
            BlockCode.Codec codec = code.open(setup, cores);
            var process = new HarqProcess(
                    setup,
                    payload -> transmission -> codec.encoder().apply(payload),
                    (bits, block, transmission, random, tally) -> {
                        int[] llrs = air.carry(bits, sent -> false, random, tally);
                        return Optional.of(() -> codec.decoder().apply(llrs));
                    });
            for (long block = first; block < end; block++) {
                Link.stopIfInterrupted();
                process.start(block, tallies.apply(block));
                process.goesOn();
            }
        }
    }

    private void refuse(boolean isGiven, String option) {
        if (isGiven) {
            throw new InputException(
                    "%s sends each block once, and decodes it in one go; leave out %s".formatted(code, option));
        }
    }
}
