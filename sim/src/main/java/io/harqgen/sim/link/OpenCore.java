package io.harqgen.sim.link;

import io.harqgen.hdlgen.core.Model;
import io.harqgen.hdlgen.core.Variant;
import io.harqgen.model.frame.Frame;
import io.harqgen.model.frame.Setting;

/** A core that takes frames, as its model or as its Verilog. */
record OpenCore(Variant variant, Model engine) {
    Frame apply(Frame frame) {
        return engine.apply(frame);
    }

    Setting<?> setting(String name) {
        return variant.format().setting(name);
    }

    /** A frame with one setting. */
    Frame frame(String name, Object value) {
        return variant.format().withText(Frame.EMPTY, name, value.toString());
    }
}
