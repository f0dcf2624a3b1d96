package io.harqgen.hdlgen.chain;

import static java.util.Objects.requireNonNull;

import io.harqgen.hdlgen.core.CoreDefinition;
import io.harqgen.hdlgen.core.CoreIo;
import io.harqgen.hdlgen.core.Declarations;
import io.harqgen.hdlgen.core.Port;
import io.harqgen.hdlgen.core.Variant;
import io.harqgen.model.InputException;
import io.harqgen.model.TooLargeException;
import io.harqgen.model.frame.Field;
import io.harqgen.model.frame.Frame;
import io.harqgen.model.frame.Setting;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * One core of a chain.
 *
 * @param name the core's name, with a number if the chain has it more than once
 * @param settings for each of its settings, the chain's that gives it its code
 * @param fields for each of its fields that shows outside the chain, the chain's
 */
record ChainStage(
        String name,
        Variant variant,
        Map<Setting<?>, Setting<?>> settings,
        Map<Field, Field> fields,
        LatestResult latest) {
    /** Configures each core. A choice {@code STAGE.key} is for that stage, and a plain key for all that have it.
     * A stage that is {@code joined} to the one before learns what that gives.
     */
    static List<ChainStage> of(List<CoreDefinition> cores, Declarations chain, boolean joined) {
        var stages = new ArrayList<ChainStage>();
        for (CoreDefinition core : cores) {
            long earlier = stages.stream()
                    .filter(stage -> stage.variant.definition().equals(core))
                    .count();
            String name = core.name().replace('+', '-') + (earlier == 0 ? "" : earlier + 1);
            var choices = new LinkedHashMap<String, String>();
            Supplier<Variant> configured = () -> stages.isEmpty() || !joined
                    ? core.configure(choices)
                    : core.configureAfter(stages.get(stages.size() - 1).variant, choices);
            choose(chain, name, core.configure().keys(), choices);
            try {
                // A parameter may bring further keys, as soft=memory brings memory-base.
                Variant variant = configured.get();
                while (choose(chain, name, variant.keys(), choices)) {
                    variant = configured.get();
                }
                stages.add(new ChainStage(
                        name, variant, new LinkedHashMap<>(), new LinkedHashMap<>(), new LatestResult(variant)));
            } catch (InputException e) {
                throw e.at(name);
            }
            stages.get(stages.size() - 1)
                    .variant
                    .parameters()
                    .forEach(parameter -> chain.adopt(new Declarations.Parameter(
                            name + "." + parameter.name(),
                            parameter.meaning(),
                            parameter.legal(),
                            parameter.byDefault(),
                            parameter.value())));
        }
        return stages;
    }

    /** Adds the chain's choices for some keys of a stage, and tells whether any is new. */
    private static boolean choose(Declarations chain, String stage, List<String> keys, Map<String, String> choices) {
        int before = choices.size();
        for (String key : keys) {
            Optional<String> shared = chain.passOn(key);
            // The data sheet shows a setting whose name is taken as STAGE-key.
            chain.passOn(stage + "." + key)
                    .or(() -> chain.passOn(stage + "-" + key))
                    .or(() -> shared)
                    .ifPresent(value -> choices.put(key, value));
        }
        return choices.size() > before;
    }

    /** Its name in the Verilog. */
    String identifier() {
        return name.replace('-', '_');
    }

    /** The chain's setting for one of its own. */
    Setting<?> outer(Setting<?> own) {
        return requireNonNull(settings.get(own));
    }

    /**
     * Its own frame, with the settings that a frame of the chain has so far.
     *
     * @param arriving the items of each field of its first input, unless it is the first stage
     */
    Frame frame(Frame chain, List<int[]> arriving) {
        return frame(chain, arriving, Frame.EMPTY);
    }

    /** The same on top of some settings that it does not share with the whole. */
    Frame frame(Frame chain, List<int[]> arriving, Frame steered) {
        Frame own = steered;
        for (Setting<?> setting : settings.keySet()) {
            own = chain.has(outer(setting)) && !setting.followsFromData()
                    ? own.withCode(setting, chain.code(outer(setting)))
                    : own;
        }
        for (Field field : variant.format().inputs()) {
            Field outside = fields.get(field);
            own = outside != null && chain.has(outside) ? own.with(field, chain.get(outside)) : own;
        }
        for (int k = 0; k < arriving.size(); k++) {
            own = own.with(variant.inputs().get(0).fields().get(k), arriving.get(k));
        }
        Frame given = own;
        return blamed(() -> variant.format().complete(given));
    }

    /** What it passes to the next stage. */
    List<int[]> passOn(Frame output) {
        return variant.outputs().get(0).fields().stream().map(output::get).toList();
    }

    /** Its outputs but the first. */
    List<Port> otherOutputs() {
        return variant.outputs().subList(1, variant.outputs().size());
    }

    /** A result of the chain, with those fields of its own result that show outside. */
    Frame withShownFields(Frame chain, Frame output) {
        Frame shown = chain;
        for (Field field : variant.format().outputs()) {
            Field outside = fields.get(field);
            shown = outside == null ? shown : shown.with(outside, output.get(field));
        }
        return shown;
    }

    <T> T blamed(Supplier<T> work) {
        try {
            return work.get();
        } catch (TooLargeException e) {
            throw e;
        } catch (InputException e) {
            throw e.at(name);
        }
    }

    /** What a frame of the chain has of this stage's settings and fields, under the stage's own names. */
    Frame asked(Frame frame) {
        return Frame.asking(
                variant().format(),
                setting -> CoreIo.pinnedCode(setting)
                        .or(() -> Optional.<Setting<?>>ofNullable(settings.get(setting))
                                .filter(frame::has)
                                .map(frame::code)),
                field -> Optional.ofNullable(fields().get(field))
                        .filter(frame::has)
                        .map(frame::get));
    }
}
