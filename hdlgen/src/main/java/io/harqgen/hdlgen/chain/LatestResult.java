package io.harqgen.hdlgen.chain;

import io.harqgen.hdlgen.core.Model;
import io.harqgen.hdlgen.core.Variant;
import io.harqgen.model.frame.Frame;
import java.nio.IntBuffer;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A stage's result after reset, kept for its latest frame: a chain asks again for each setting that depends on it. */
final class LatestResult {
    private record Entry(Map<String, Integer> codes, List<IntBuffer> data, Frame result) {}

    private final Variant variant;

    @SuppressWarnings("ThreadLocalUsage") // One for each stage; an entry does not keep its stage alive.
    private final ThreadLocal<@Nullable Entry> latest = new ThreadLocal<>();

    LatestResult(Variant variant) {
        this.variant = variant;
    }

    Frame resultFor(Frame frame) {
        List<IntBuffer> data = variant.format().inputs().stream()
                .map(field -> frame.has(field) ? frame.get(field).clone() : new int[0])
                .map(IntBuffer::wrap)
                .toList();
        Entry entry = latest.get();
        if (entry == null
                || !entry.codes().equals(frame.codes())
                || !entry.data().equals(data)) {
            Model model = variant.newModel();
            entry = new Entry(frame.codes(), data, model.apply(model.asFirstFrame(frame)));
            latest.set(entry);
        }
        return entry.result();
    }
}
