package io.harqgen.hdlgen.core;

import io.harqgen.model.InputException;
import io.harqgen.model.Internal;
import io.harqgen.model.frame.Domain;
import io.harqgen.model.frame.Field;
import io.harqgen.model.frame.Frame;
import io.harqgen.model.frame.FrameFormat;
import io.harqgen.model.frame.Setting;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The frame that a core's throughput is measured with. A setting that it leaves out takes its default. A pin wins over
 * it, and the name then says so. Immutable.
 */
public final class TypicalFrame {
    private static final long SEED = 1;

    private final String name;
    private final Map<String, String> texts;
    private final Map<Field, Integer> randomLengths;
    private final @Nullable String rotating;

    private TypicalFrame(
            String name, Map<String, String> texts, Map<Field, Integer> randomLengths, @Nullable String rotating) {
        this.name = name;
        this.texts = texts;
        this.randomLengths = randomLengths;
        this.rotating = rotating;
    }

    /** An empty frame with the words that will stand beside its figures, such as "N = 2400, 16QAM, rate 1/2". */
    public static TypicalFrame named(String name) {
        return new TypicalFrame(name, Map.of(), Map.of(), null);
    }

    /** This frame with a setting or a field, written as in a frame file. */
    public TypicalFrame with(String key, Object value) {
        var more = new LinkedHashMap<>(texts);
        more.put(key, value.toString());
        return new TypicalFrame(name, more, randomLengths, rotating);
    }

    /** This frame with {@code length} random items in each of some fields. */
    public TypicalFrame withRandom(int length, Field... fields) {
        var more = new LinkedHashMap<>(randomLengths);
        List.of(fields).forEach(field -> more.put(field, length));
        return new TypicalFrame(name, texts, more, rotating);
    }

    /** This frame with a setting, such as the HARQ process, that takes its next value each time the frame is sent. */
    public TypicalFrame rotating(String setting) {
        return new TypicalFrame(name, texts, randomLengths, setting);
    }

    /** The name, and the pins that overrule it. */
    @Internal
    public String name(FrameFormat format) {
        List<String> overruled = format.settings().stream()
                .flatMap(setting -> overrulingPin(setting).stream())
                .toList();
        return overruled.isEmpty() ? name : name + ", but with " + String.join(" ", overruled);
    }

    /**
     * The complete frames to send in turn: one, unless a setting rotates.
     *
     * @throws InputException if the parameters or pins do not allow it
     */
    @Internal
    public List<Frame> frames(FrameFormat format) {
        Frame frame = withoutRotation(format);
        if (rotating == null || format.setting(rotating).pin().isPresent()) {
            return List.of(format.complete(frame));
        }
        Setting<?> setting = format.setting(rotating);
        Domain.Run codes = setting.domain().codes().get(0);
        return IntStream.rangeClosed(codes.first(), codes.last())
                .mapToObj(code -> format.complete(frame.withCode(setting, code)))
                .toList();
    }

    private Frame withoutRotation(FrameFormat format) {
        Frame frame = Frame.EMPTY;
        for (Map.Entry<String, String> text : texts.entrySet()) {
            boolean pinned = format.settings().stream()
                    .anyMatch(setting -> setting.name().equals(text.getKey())
                            && setting.pin().isPresent());
            frame = pinned ? frame : format.withText(frame, text.getKey(), text.getValue());
        }
        var random = new SplittableRandom(SEED);
        for (Map.Entry<Field, Integer> data : randomLengths.entrySet()) {
            Field field = data.getKey();
            frame = frame.with(
                    field, random.longs(data.getValue()).mapToInt(field::item).toArray());
        }
        return frame;
    }

    private <T> Optional<String> overrulingPin(Setting<T> setting) {
        String wanted = texts.get(setting.name());
        return setting.pin()
                .map(setting.domain()::format)
                .filter(pin -> setting.name().equals(rotating) || (wanted != null && !wanted.equals(pin)))
                .map(pin -> setting.name() + "=" + pin);
    }
}
