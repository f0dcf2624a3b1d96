package io.harqgen.hdlgen.chain;

import io.harqgen.hdlgen.core.Port;
import io.harqgen.hdlgen.core.Variant;
import io.harqgen.model.InputException;
import io.harqgen.model.Names;
import io.harqgen.model.frame.Field;
import io.harqgen.model.frame.Frame;
import io.harqgen.model.frame.Setting;
import io.harqgen.model.frame.Syntax;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Some items of a core's output that become the code of another core's setting, the first highest.
 *
 * @param first the first item's position in the field
 */
record SteeringWire(String setting, String field, int first, int count) {
    private static final Pattern FORM = Pattern.compile("([\\w.-]+):([\\w.-]+)(?::([0-9]{1,5})(?:-([0-9]{1,5}))?)?");

    static final Syntax<List<SteeringWire>> SYNTAX = Syntax.of(
            "a comma list of SETTING:FIELD:FIRST-LAST, such as xrv:out:0-2,new:out:3",
            text -> Arrays.stream(text.split(",", -1)).map(SteeringWire::parse).toList(),
            wires -> wires.stream().map(SteeringWire::toString).collect(Collectors.joining(",")));

    private static SteeringWire parse(String text) {
        Matcher parts = FORM.matcher(text.strip());
        if (parts.matches()) {
            int first = Integer.parseInt(Objects.requireNonNullElse(parts.group(3), "0"));
            int last = parts.group(4) == null ? first : Integer.parseInt(parts.group(4));
            if (last >= first) {
                return new SteeringWire(
                        Names.canonical(parts.group(1)), Names.canonical(parts.group(2)), first, last - first + 1);
            }
        }
        throw new InputException(Names.quote(text)
                + " is not SETTING:FIELD:FIRST-LAST with rising positions; write it like xrv:out:0-2");
    }

    /** The field that it reads, among a core's outputs. */
    Field source(Variant from) {
        return from.format().outputs().stream()
                .filter(own -> own.name().equals(field))
                .findFirst()
                .orElseThrow(() -> Names.unknown(
                        "output",
                        field,
                        from.format().outputs().stream().map(Field::name).toList()));
    }

    /**
     * The setting that it drives.
     *
     * @throws InputException if that cannot be steered, or by these items
     */
    Setting<?> target(Variant from, Variant to) {
        Setting<?> target = to.format().setting(setting);
        boolean shapesAPort = Stream.concat(to.inputs().stream(), to.outputs().stream())
                .anyMatch(port -> port.fillSetting().map(Setting::name).equals(Optional.of(setting)));
        if (target.pin().isPresent() || target.followsFromData() || shapesAPort) {
            throw new InputException(
                    setting + " is pinned, or decides the form of the data, so it cannot be steered; leave it out");
        }
        if (port(from).fillSetting().isPresent()) {
            throw new InputException(
                    "the beats of " + field + " vary with a setting, so it cannot steer; use another field");
        }
        if ((long) count * source(from).width() > target.domain().width()) {
            throw new InputException("%s has %d bits, but %s has %d; take fewer items"
                    .formatted(
                            this,
                            count * source(from).width(),
                            setting,
                            target.domain().width()));
        }
        return target;
    }

    Port port(Variant from) {
        return from.outputs().stream()
                .filter(own -> own.fields().contains(source(from)))
                .findFirst()
                .orElseThrow();
    }

    /** Its code in a result. */
    int code(Variant from, Frame result) {
        int[] items = result.get(field);
        if (items.length < first + count) {
            throw new InputException("steer reads item %d of %s, which has %d; lengthen it, or change steer"
                    .formatted(first + count - 1, field, items.length));
        }
        int width = source(from).width();
        return Arrays.stream(items, first, first + count)
                .reduce(0, (code, item) -> (code << width) | (item & ((1 << width) - 1)));
    }

    @Override
    public String toString() {
        return setting + ":" + field + ":" + first + (count > 1 ? "-" + (first + count - 1) : "");
    }
}
