package io.harqgen.sim.link.air;

import io.harqgen.hdlgen.cores.qam.Modulations;
import io.harqgen.model.frame.Frame;
import io.harqgen.model.qam.Constellation;
import io.harqgen.model.qam.Labelling;
import io.harqgen.model.qam.Modulation;
import io.harqgen.model.qam.Symbols;
import io.harqgen.sim.link.OpenCore;
import io.harqgen.sim.link.OpenCores;
import java.util.Map;

/** An open {@code qam-mapper} that gives odd integers. */
public final class Mapper {
    private final Constellation constellation;
    private final OpenCore core;
    private final Frame settings;

    public Mapper(OpenCores cores, Labelling labelling, Modulation mod) {
        constellation = new Constellation(labelling, mod);
        core = cores.open("qam-mapper", Modulations.offering(mod, Map.of("labelling", labelling.toString())));
        settings = core.frame("mod", mod);
    }

    Constellation constellation() {
        return constellation;
    }

    Symbols map(int[] bits) {
        Frame symbols = core.apply(settings.with("in", bits));
        return new Symbols(symbols.get("i"), symbols.get("q"));
    }
}
