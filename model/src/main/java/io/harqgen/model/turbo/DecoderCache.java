package io.harqgen.model.turbo;

import java.util.HashMap;
import java.util.Map;
import java.util.function.IntFunction;

/** A decoder core's models for the latest block sizes, since a link sends many blocks of one or two. For one thread. */
public final class DecoderCache {
    private static final int SIZES_KEPT = 2;

    private final WindowedDesign design;
    private final IntFunction<TurboCode> code;
    private final Map<Integer, WindowedDecoder> latest = new HashMap<>();

    public DecoderCache(WindowedDesign design, IntFunction<TurboCode> code) {
        this.design = design;
        this.code = code;
    }

    public WindowedDecoder of(int size) {
        if (latest.size() == SIZES_KEPT && !latest.containsKey(size)) {
            latest.clear();
        }
        return latest.computeIfAbsent(size, key -> new WindowedDecoder(design, code.apply(size)));
    }
}
