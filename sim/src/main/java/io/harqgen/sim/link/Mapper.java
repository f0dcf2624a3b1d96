package io.harqgen.sim.link;

import io.harqgen.hdlgen.Catalogue;
import io.harqgen.hdlgen.core.Model;
import io.harqgen.hdlgen.core.Variant;
import io.harqgen.model.frame.Frame;
import io.harqgen.model.frame.FrameFormat;
import io.harqgen.model.qam.Constellation;
import io.harqgen.model.qam.Labelling;
import io.harqgen.model.qam.Modulation;
import io.harqgen.model.qam.Symbols;
import java.util.Map;

/** An open {@code qam-mapper} that gives odd integers. */
final class Mapper {
    private final Constellation constellation;
    private final FrameFormat format;
    private final Frame settings;
    private final Model core;

    Mapper(Cores cores, Labelling labelling, Modulation mod) {
        Variant variant = Catalogue.find("qam-mapper").configure(Map.of("labelling", labelling.toString()));
        constellation = new Constellation(labelling, mod);
        format = variant.format();
        settings = format.withText(Frame.EMPTY, "mod", mod.toString());
        core = cores.open(variant);
    }

    Constellation constellation() {
        return constellation;
    }

    Symbols map(int[] bits) {
        Frame symbols = core.apply(settings.with(format.inputs().get(0), bits));
        return new Symbols(symbols.get(format.outputs().get(0)), symbols.get(format.outputs().get(1)));
    }
}
