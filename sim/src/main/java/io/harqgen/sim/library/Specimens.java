package io.harqgen.sim.library;

import io.harqgen.hdlgen.core.Port;
import io.harqgen.hdlgen.core.RandomFrames;
import io.harqgen.hdlgen.core.Variant;
import io.harqgen.model.frame.Domain;
import io.harqgen.model.frame.Field;
import io.harqgen.model.frame.Frame;
import io.harqgen.model.frame.Setting;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.TreeSet;

/**
 * Some legal frames of a variant. A core says in Java how its sizes follow from its data, and which fields a frame may
 * leave out. C cannot run that, so the rules are read off these frames.
 */
final class Specimens {
    private static final int RANDOM = 32;
    private static final int EXTREME = 8;

    private final Variant variant;
    private final List<Frame> frames = new ArrayList<>();

    /** A field has {@code step * value + extra} items, where the value is a setting's. */
    record Size(Field field, long step, long extra) {}

    private record Point(long items, long value) {}

    Specimens(Variant variant) {
        this.variant = variant;
        RandomFrames source = variant.randomFrames(0, 0);
        while (frames.size() < RANDOM + EXTREME) {
            frames.add((frames.size() < RANDOM ? source.next() : source.nextAtExtremes()).input());
        }
    }

    /** The rule that every frame keeps, for a setting that follows from one field's length. */
    Optional<Size> sizeOf(Setting<?> setting) {
        return variant.format().inputs().stream()
                .filter(field -> setting.followsFromData())
                .flatMap(field -> fit(setting, field).stream())
                .findFirst();
    }

    /** Whether some frame has a packet on a port, but no items for one of its fields. */
    boolean mayLeaveOut(Port port, Field field) {
        return frames.stream().anyMatch(frame -> port.carries(frame) && items(frame, field) == 0);
    }

    private <T> Optional<Size> fit(Setting<T> setting, Field field) {
        var points = new TreeSet<>(Comparator.comparingLong(Point::items).thenComparingLong(Point::value));
        for (Frame frame : frames) {
            String value = setting.domain().format(frame.get(setting));
            if (!value.matches("[0-9]{1,10}")) {
                return Optional.empty();
            }
            if (items(frame, field) > 0) {
                points.add(new Point(items(frame, field), Long.parseLong(value)));
            }
        }
        if (points.isEmpty()) {
            return Optional.empty();
        }
        Point first = points.first();
        long rise = points.last().value() - first.value();
        long step = rise > 0 ? (points.last().items() - first.items()) / rise : 1;
        var size = new Size(field, step, first.items() - step * first.value());
        // One point lies on any line, so it shows a rule only where no other size is legal, or the rule is the
        // plainest.
        boolean telling = points.size() > 1 || size.extra() == 0 || hasOneValue(setting);
        boolean fits = points.stream().allMatch(point -> point.items() == step * point.value() + size.extra());
        return step > 0 && telling && fits ? Optional.of(size) : Optional.empty();
    }

    private static boolean hasOneValue(Setting<?> setting) {
        return setting.pin().isPresent()
                || setting.domain().codes().stream().mapToLong(Domain.Run::size).sum() == 1;
    }

    private static int items(Frame frame, Field field) {
        return frame.has(field) ? frame.get(field).length : 0;
    }
}
