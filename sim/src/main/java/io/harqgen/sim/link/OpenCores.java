package io.harqgen.sim.link;

import io.harqgen.hdlgen.Catalogue;
import io.harqgen.hdlgen.core.Model;
import io.harqgen.hdlgen.core.Variant;
import io.harqgen.hdlgen.tool.Progress;
import io.harqgen.sim.RtlEngine;
import io.harqgen.sim.verilator.VerilatedCore;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;

/** Opens the cores of a link, all as models or all as Verilog. For one thread. */
public final class OpenCores implements AutoCloseable {
    private final Optional<Function<Variant, VerilatedCore>> builds;
    private final List<RtlEngine> engines = new ArrayList<>();

    OpenCores(Optional<Function<Variant, VerilatedCore>> builds) {
        this.builds = builds;
    }

    /** Builds each variant once, for all threads. */
    static Function<Variant, VerilatedCore> builds(Progress progress) {
        var built = new ConcurrentHashMap<String, VerilatedCore>();
        return variant -> built.computeIfAbsent(
                variant.toString(), key -> VerilatedCore.of(variant, variant.verilog(variant.defaultTop()), progress));
    }

    /** A core of the catalogue after reset. */
    public OpenCore open(String name, Map<String, String> parameters) {
        Variant variant = Catalogue.find(name).configure(parameters);
        return new OpenCore(variant, open(variant));
    }

    /** A core after reset, which takes frames with settings left out. */
    public Model open(Variant variant) {
        if (builds.isEmpty()) {
            return variant.newModel();
        }
        var engine = new RtlEngine(variant, builds.get().apply(variant));
        engines.add(engine);
        return frame -> engine.apply(variant.format().complete(frame));
    }

    @Override
    public void close() {
        engines.forEach(RtlEngine::close);
    }
}
