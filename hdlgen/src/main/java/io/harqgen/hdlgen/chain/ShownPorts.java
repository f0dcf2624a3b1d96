package io.harqgen.hdlgen.chain;

import io.harqgen.hdlgen.core.Declarations;
import io.harqgen.hdlgen.core.Port;
import io.harqgen.model.frame.Field;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** The ports of some stages that show outside. A port or a field whose name is taken gets its stage's name too. */
final class ShownPorts {
    private final Map<Port, Port> ports = new HashMap<>();
    private final Set<String> names = new HashSet<>();

    /** Keeps a name, such as a setting's, from being given to a field. */
    void reserve(String name) {
        names.add(name);
    }

    boolean isShown(Port port) {
        return ports.containsKey(port);
    }

    Port outside(Port port) {
        return Objects.requireNonNull(ports.get(port));
    }

    /** Declares an output of a stage as one of the whole. */
    void adoptOutput(Declarations whole, ChainStage stage, Port port) {
        whole.adoptOutput(show(stage, port));
        port.fields().stream()
                .filter(stage.variant()::isOptional)
                .map(stage.fields()::get)
                .forEach(whole::optional);
    }

    Port show(ChainStage stage, Port port) {
        return show(stage, port, port);
    }

    /** The same where a stage's own port shows in another form. */
    Port show(ChainStage stage, Port form, Port own) {
        own.fields()
                .forEach(field -> stage.fields()
                        .put(
                                field,
                                new Field(
                                        names.add(field.name()) ? field.name() : stage.name() + "-" + field.name(),
                                        field.width(),
                                        field.signed(),
                                        field.labels())));
        String name = names.add(own.name()) ? own.name() : own.name() + "_" + stage.identifier();
        ports.put(
                own,
                form.renamed(
                        name,
                        own.fields().stream()
                                .map(field ->
                                        Objects.requireNonNull(stage.fields().get(field)))
                                .toList(),
                        stage::outer,
                        stage::asked));
        return outside(own);
    }
}
