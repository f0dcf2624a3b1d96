package io.harqgen.hdlgen.compiler.netlist;

import io.harqgen.hdlgen.HdlException;
import io.harqgen.model.Names;

/**
 * A hint to synthesis on a signal or a memory.
 *
 * @param value a {@code String} or an {@code Integer}
 */
public record Attribute(String name, Object value) {
    public Attribute {
        if (!Identifiers.isFree(name)) {
            throw new HdlException(Names.quote(name) + " cannot name an attribute; use letters, digits and _");
        }
        if (value instanceof String text && !text.matches("[\\w ,.:-]*")) {
            throw new HdlException("the attribute '" + name + "' cannot have the value " + Names.quote(text)
                    + "; use letters, digits, blanks and _ , . : -");
        }
    }

    /** As Verilog has it between its brackets. */
    @Override
    public String toString() {
        return name + " = " + (value instanceof String ? "\"" + value + "\"" : value);
    }
}
