package io.harqgen.fpga;

import io.harqgen.model.Names;
import io.harqgen.model.frame.Domain;
import java.util.Optional;

/** An FPGA or family, and what its cells count for. */
public enum Target {
    ICE40_HX8K("synth_ice40", Cells.ICE40),
    ICE40_UP5K("synth_ice40 -dsp", Cells.ICE40),
    ECP5("synth_ecp5", Cells.ECP5),
    XC7("synth_xilinx -family xc7 -flatten -noiopad -noclkbuf", Cells.XC7);

    private final String synthesis;
    private final Cells cells;

    Target(String synthesis, Cells cells) {
        this.synthesis = synthesis;
        this.cells = cells;
    }

    /** The target with a name such as {@code ice40-hx8k}. */
    public static Target named(String name) {
        return Domain.choice(Target.class).parse(name);
    }

    /** The Yosys command, without its top. */
    String synthesis() {
        return synthesis;
    }

    Cells cells() {
        return cells;
    }

    /** The device, where nextpnr can place and route for it. */
    public Optional<Device> device() {
        return switch (this) {
            case ICE40_HX8K -> Optional.of(Device.ice40("hx8k", "ct256"));
            case ICE40_UP5K -> Optional.of(Device.ice40("up5k", "sg48"));
            case ECP5 -> Optional.of(Device.ecp5("85k", "CABGA381", 6));
            case XC7 -> Optional.empty();
        };
    }

    /** What that device holds. */
    Optional<Usage> capacity() {
        return switch (this) {
            case ICE40_HX8K -> Optional.of(new Usage(7680, 7680, 32, 0));
            case ICE40_UP5K -> Optional.of(new Usage(5280, 5280, 30, 8));
            case ECP5 -> Optional.of(new Usage(83_640, 83_640, 208, 156));
            case XC7 -> Optional.empty();
        };
    }

    @Override
    public String toString() {
        return Names.canonical(name());
    }
}
