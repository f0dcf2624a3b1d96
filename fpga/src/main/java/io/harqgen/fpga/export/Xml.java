package io.harqgen.fpga.export;

import java.util.ArrayList;
import java.util.List;

/** An element of the SPIRIT namespace. Its text and its attributes' values are escaped. */
final class Xml {
    private final String tag;
    private final String text;
    private final StringBuilder attributes = new StringBuilder();
    private final List<Xml> children = new ArrayList<>();

    Xml(String tag) {
        this(tag, "");
    }

    Xml(String tag, Object text) {
        this.tag = "spirit:" + tag;
        this.text = escaped(text.toString());
    }

    /** Characters that XML 1.0 cannot hold become blanks. */
    static String escaped(String text) {
        return text.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;")
                .replaceAll("[\\p{Cc}\\p{Cs}\\x{fffe}\\x{ffff}]", " ");
    }

    Xml attribute(String name, String value) {
        attributes.append(" spirit:%s=\"%s\"".formatted(name, escaped(value)));
        return this;
    }

    Xml add(Xml child) {
        children.add(child);
        return this;
    }

    Xml add(String childTag, Object childText) {
        return add(new Xml(childTag, childText));
    }

    /** Its lines, indented by one level. */
    @Override
    public String toString() {
        var content = new StringBuilder(children.isEmpty() ? text : "\n");
        children.forEach(content::append);
        return ("<" + tag + attributes + (content.isEmpty() ? "/>" : ">" + content + "</" + tag + ">")).indent(2);
    }
}
