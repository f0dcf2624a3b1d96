package io.harqgen.hdlgen.cores.turbo;

import io.harqgen.model.turbo.TurboCode;
import io.harqgen.model.turbo.WindowedDecoder;
import io.harqgen.model.turbo.WindowedDesign;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;

/** A core's model decoder for the latest block size, since a link sends many blocks of one size. For one thread. */
public final class DecoderCache {
    private final WindowedDesign design;
    private final IntFunction<TurboCode> code;
    private final Map<Integer, WindowedDecoder> latest = new HashMap<>();

    public DecoderCache(WindowedDesign design, IntFunction<TurboCode> code) {
        this.design = design;
        this.code = code;
    }

    public WindowedDecoder of(int size) {
        latest.keySet().retainAll(Set.of(size));
        return latest.computeIfAbsent(size, key -> new WindowedDecoder(design, code.apply(size)));
    }
}
