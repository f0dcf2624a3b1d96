package io.harqgen.hdlgen.core.bus;

import io.harqgen.hdlgen.core.CoreIo;
import io.harqgen.hdlgen.core.Port;
import io.harqgen.hdlgen.core.Variant;
import io.harqgen.hdlgen.dsl.Arithmetic;
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.stream.Stream;
import io.harqgen.model.Internal;
import io.harqgen.model.frame.Domain;
import io.harqgen.model.frame.Frame;
import io.harqgen.model.frame.Setting;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;

/**
 * Which frames have a packet on an input, as a table over the settings that decide it. The wrapper and its driver follow
 * that, so an entry cannot leave the core waiting for a packet that never comes, or the reverse.
 *
 * @param settings those that decide it and are not pinned; their codes side by side, the first lowest, make a key
 * @param keys the keys of frames with a packet
 */
@Internal
public record PacketRule(List<Setting<?>> settings, List<Domain.Run> keys) {
    private static final int WIDEST_KEY = 16;
    private static final int MOST_RUNS = 64;

    /** None for an input that always has a packet, or whose test reads data or too many bits of the settings. */
    public static Optional<PacketRule> of(Variant variant, Port input) {
        if (input.conditionInWords().isEmpty()) {
            return Optional.empty();
        }
        // A test may read a further setting only at some codes of the others, so this repeats until it has read no new
        // one.
        var read = new LinkedHashSet<Setting<?>>();
        var readsData = new AtomicBoolean();
        while (true) {
            List<Setting<?>> known = List.copyOf(read);
            int width =
                    known.stream().mapToInt(setting -> setting.domain().width()).sum();
            if (width > WIDEST_KEY || readsData.get()) {
                return Optional.empty();
            }
            var carrying = new BitSet();
            for (int key = 0; key < 1 << width; key++) {
                int own = key;
                carrying.set(
                        key,
                        input.carries(Frame.asking(
                                variant.format(),
                                setting -> CoreIo.pinnedCode(setting).or(() -> {
                                    read.add(setting);
                                    return Optional.of(codeIn(own, known, setting));
                                }),
                                field -> {
                                    readsData.set(true);
                                    return Optional.of(new int[1]);
                                })));
            }
            if (read.size() == known.size() && !readsData.get()) {
                return Optional.of(new PacketRule(known, runs(carrying))).filter(rule -> rule.keys.size() <= MOST_RUNS);
            }
        }
    }

    /** Whether an entry, with its settings as fields, has a packet. */
    Value holdsFor(Stream entries) {
        if (settings.isEmpty() || keys.isEmpty()) {
            return Value.of(!keys.isEmpty());
        }
        Value key = Value.concat(settings.stream().map(entries::get).toList());
        return Arithmetic.any(keys.stream()
                .map(run -> key.ge(run.first()).and(key.le(run.last())))
                .toList());
    }

    private static int codeIn(int key, List<Setting<?>> settings, Setting<?> wanted) {
        int rest = key;
        for (Setting<?> setting : settings) {
            if (setting.equals(wanted)) {
                return rest & ((1 << setting.domain().width()) - 1);
            }
            rest >>= setting.domain().width();
        }
        return 0;
    }

    private static List<Domain.Run> runs(BitSet keys) {
        var runs = new ArrayList<Domain.Run>();
        for (int first = keys.nextSetBit(0); first >= 0; first = keys.nextSetBit(keys.nextClearBit(first))) {
            runs.add(new Domain.Run(first, keys.nextClearBit(first) - 1));
        }
        return runs;
    }
}
