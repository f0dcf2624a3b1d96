package io.harqgen.hdlgen.compiler.layout;

import io.harqgen.hdlgen.compiler.netlist.Net;
import io.harqgen.hdlgen.compiler.netlist.Unit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Set;

/**
 * Ports that belong together.
 *
 * @param name empty for those that belong to none
 */
public record PortGroup(String name, List<Net> ports) {
    /** A module's ports by their groups, with the loose ones last. */
    static List<PortGroup> of(Unit unit, List<Net> ports, ModuleNames names) {
        var groups = new LinkedHashMap<String, List<Net>>();
        for (Net port : ports) {
            String group = unit.portGroup(port).orElseGet(() -> streamOf(port, names.of(port)));
            groups.computeIfAbsent(group, name -> new ArrayList<>()).add(port);
        }
        return groups.entrySet().stream()
                .map(group -> new PortGroup(group.getKey(), group.getValue()))
                .sorted(Comparator.comparing(group -> group.name.isEmpty()))
                .toList();
    }

    /** The parts of a stream call its signals NAME_valid, NAME_ready and NAME_ with each field. */
    private static String streamOf(Net port, String nameHere) {
        String name = port.name();
        Set<String> beside = port.owner().names();
        for (int end = name.lastIndexOf('_'); end > 0; end = name.lastIndexOf('_', end - 1)) {
            String stem = name.substring(0, end);
            String rest = name.substring(end);
            if (nameHere.endsWith(rest) && (beside.contains(stem + "_valid") || beside.contains(stem + "_ready"))) {
                return nameHere.substring(0, nameHere.length() - rest.length());
            }
        }
        return "";
    }
}
