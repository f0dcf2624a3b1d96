package io.harqgen.spinal.backend;

import java.util.IdentityHashMap;
import spinal.core.Nameable;

/**
 * The layout's names. SpinalHDL changes one that is a word of VHDL, or that differs from another only in case. Neither
 * matters in Verilog, so a file of our own gets its names back before it is printed.
 */
public final class WantedNames {
    private final IdentityHashMap<Nameable, String> names = new IdentityHashMap<>();

    <T extends Nameable> T give(T holder, String name) {
        holder.setName(name, true);
        names.put(holder, name);
        return holder;
    }

    void restore() {
        names.forEach((holder, name) -> {
            holder.unsetName().setName(name);
            if (holder instanceof SpinalModule.Blank instance) {
                // The wires that SpinalHDL adds as it prints must not hide the name of their module's instance.
                instance.localNamingScope().allocateName(name);
            }
        });
    }
}
