package io.harqgen.hdlgen.cores.control;

import io.harqgen.model.frame.Frame;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;

/** A code that is slow to construct, kept while the frames' settings stay the same. For one thread. */
public final class LatestCode<T> implements Function<Frame, T> {
    private final Function<Frame, T> construction;
    private final Map<Map<String, Integer>, T> latest = new HashMap<>();

    public LatestCode(Function<Frame, T> construction) {
        this.construction = construction;
    }

    @Override
    public T apply(Frame frame) {
        if (!latest.containsKey(frame.codes())) {
            latest.clear();
        }
        return latest.computeIfAbsent(frame.codes(), settings -> construction.apply(frame));
    }
}
