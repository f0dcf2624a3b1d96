package io.harqgen.model.harq;

import io.harqgen.model.InputException;
import io.harqgen.model.Names;
import io.harqgen.model.frame.Frame;
import io.harqgen.model.frame.FrameFormat;
import io.harqgen.model.frame.Setting;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The settings of each transmission of a block; after the last they start again. It is written with {@code /} between
 * transmissions, as in {@code swap:ssssss/swap:ffffff,rearrange:reverse}. An empty one leaves every setting as it is.
 *
 * @param transmissions for each, the text of some settings by name
 */
public record Schedule(List<Map<String, String>> transmissions) {
    private static final int LONGEST = 16;

    /** The transmissions for which joined schedules are spelled out: whole rounds of those with up to four. */
    private static final int JOINED_LENGTH = 12;

    public Schedule {
        transmissions = transmissions.stream()
                .map(settings -> Collections.unmodifiableMap(new TreeMap<>(settings)))
                .toList();
    }

    public static Schedule parse(String text) {
        String[] entries = text.split("[/;]", LONGEST + 1);
        if (entries.length > LONGEST) {
            throw new InputException("the schedule is too long; use at most " + LONGEST + " transmissions");
        }
        return new Schedule(Arrays.stream(entries).map(Schedule::settings).toList());
    }

    /**
     * Several schedules of up to four transmissions at once.
     *
     * @throws InputException if two give a setting different values
     */
    public static Schedule joined(List<Schedule> parts) {
        if (parts.size() == 1) {
            return parts.get(0);
        }
        return new Schedule(IntStream.range(0, JOINED_LENGTH)
                .mapToObj(transmission -> {
                    Map<String, String> settings = new TreeMap<>();
                    parts.forEach(part -> part.transmissions()
                            .get(transmission % part.transmissions().size())
                            .forEach((key, value) -> {
                                if (!settings.computeIfAbsent(key, unset -> value)
                                        .equals(value)) {
                                    throw new InputException(
                                            "two of the names joined by + both set " + key + "; keep one of them");
                                }
                            }));
                    return settings;
                })
                .toList());
    }

    /**
     * A frame with the settings of one transmission, counted from 0.
     *
     * @throws InputException if the schedule has a key that is none of {@code settings}, or an illegal value
     */
    public Frame applyTo(Frame frame, int transmission, List<Setting<?>> settings) {
        var format = new FrameFormat(settings, List.of(), List.of());
        Frame result = frame;
        for (var setting :
                transmissions.get(transmission % transmissions.size()).entrySet()) {
            result = format.withText(result, setting.getKey(), setting.getValue());
        }
        return result;
    }

    @Override
    public String toString() {
        return transmissions.stream()
                .map(settings -> settings.entrySet().stream()
                        .map(entry -> entry.getKey() + ":" + entry.getValue())
                        .collect(Collectors.joining(",")))
                .collect(Collectors.joining("/"));
    }

    private static Map<String, String> settings(String entry) {
        var settings = new TreeMap<String, String>();
        for (String pair : entry.isBlank() ? new String[0] : entry.strip().split("[,\\s]+", -1)) {
            String[] parts = pair.split("[:=]", 2);
            if (parts.length < 2 || settings.put(Names.canonical(parts[0]), Names.canonical(parts[1])) != null) {
                throw new InputException(
                        Names.quote(pair)
                                + " is not key:value with a key of its own; write a schedule like spid:0/spid:1,rearrange:reverse");
            }
        }
        return settings;
    }
}
