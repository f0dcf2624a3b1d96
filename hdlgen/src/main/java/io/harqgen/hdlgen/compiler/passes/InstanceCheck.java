package io.harqgen.hdlgen.compiler.passes;

import io.harqgen.hdlgen.HdlException;
import io.harqgen.hdlgen.compiler.header.ModuleHeader;
import io.harqgen.hdlgen.compiler.netlist.Foreign;
import io.harqgen.hdlgen.compiler.netlist.Foreign.Connection;
import io.harqgen.hdlgen.compiler.netlist.Foreign.DeclaredPort;
import io.harqgen.hdlgen.compiler.netlist.Foreign.Direction;
import io.harqgen.model.Names;
import java.util.Map;

/** Holds an instance's connections against its module's ports, since Verilog would cut or extend them in silence. */
final class InstanceCheck {
    private InstanceCheck() {}

    static void requireFit(Foreign instance) {
        instance.knownPorts()
                .or(() -> ModuleHeader.ports(instance.source(), instance.module(), instance.parameters()))
                .ifPresent(
                        ports -> instance.connections().forEach(connection -> requireFit(instance, connection, ports)));
        // A Verilog module may give an open input a value of its own.
        instance.knownPorts()
                .ifPresent(ports -> ports.forEach((name, port) -> {
                    if (port.direction() == Direction.INPUT
                            && instance.connections().stream()
                                    .noneMatch(connection -> connection.port().equals(name))) {
                        throw new HdlException(
                                instance.origin(),
                                "nothing drives '%s' of instance '%s'; connect it with input()"
                                        .formatted(name, instance.name()));
                    }
                }));
    }

    private static void requireFit(Foreign instance, Connection connection, Map<String, DeclaredPort> ports) {
        DeclaredPort port = ports.get(connection.port());
        if (port == null) {
            throw new HdlException(
                    connection.origin(),
                    "instance '%s' has no port '%s'; its ports are %s"
                            .formatted(instance.name(), connection.port(), String.join(", ", ports.keySet())));
        }
        String subject = "'%s' of instance '%s'".formatted(connection.port(), instance.name());
        if (port.direction() != Direction.EITHER && port.direction() != connection.direction()) {
            String side = Names.canonical(port.direction().name());
            throw new HdlException(
                    connection.origin(), "%s is an %s; connect it with %s()".formatted(subject, side, side));
        }
        int width = port.width().orElse(connection.width());
        if (width != connection.width()) {
            throw new HdlException(
                    connection.origin(),
                    "width mismatch: %s has a width of %d, but is connected with %d; make them equal"
                            .formatted(subject, width, connection.width()));
        }
    }
}
