package io.harqgen.sim.link;

import io.harqgen.hdlgen.core.Model;
import io.harqgen.hdlgen.core.Variant;
import io.harqgen.model.frame.Frame;
import io.harqgen.model.frame.Setting;

/** A core that takes frames, as its model or as its Verilog. */
public record OpenCore(Variant variant, Model engine) {
    public Frame apply(Frame frame) {
        return engine.apply(frame);
    }

    public Setting<?> setting(String name) {
        return variant.format().setting(name);
    }

    /** A frame with one setting. */
    public Frame frame(String name, Object value) {
        return variant.format().withText(Frame.EMPTY, name, value.toString());
    }
}
