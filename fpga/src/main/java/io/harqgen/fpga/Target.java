package io.harqgen.fpga;

import io.harqgen.hdlgen.RamKind;
import io.harqgen.model.Names;
import io.harqgen.model.frame.Domain;
import java.util.List;
import java.util.Optional;

/** An FPGA or family, and what its cells count for. */
public enum Target {
    ICE40_HX8K("synth_ice40", Cells.ICE40, RamKind.ICE40),
    ICE40_UP5K("synth_ice40 -dsp", Cells.ICE40, RamKind.ICE40),
    ECP5("synth_ecp5", Cells.ECP5, RamKind.ECP5),
    XC7("synth_xilinx -family xc7 -flatten -abc9 -noiopad -noclkbuf", Cells.XILINX, RamKind.XC7),
    XCUP("synth_xilinx -family xcup -flatten -abc9 -noiopad -noclkbuf", Cells.XILINX, RamKind.XCUP);

    private final String synthesis;
    private final Cells cells;
    private final RamKind nativeRam;

    Target(String synthesis, Cells cells, RamKind nativeRam) {
        this.synthesis = synthesis;
        this.cells = cells;
        this.nativeRam = nativeRam;
    }

    /** The target with a name such as {@code ice40-hx8k}. */
    public static Target named(String name) {
        return Domain.choice(Target.class).parse(name);
    }

    /** The Yosys command, without its top. */
    String synthesis() {
        return synthesis;
    }

    /** The Yosys commands that map a design with one kind of RAM. */
    String script(RamKind ram, String top) {
        String command = synthesis + " -top " + top;
        if (device().isEmpty()) {
            // Yosys 0.23 connects too few bits to a port of a RAMB36, on which abc9 crashes unless hierarchy pads them.
            return command + " -run :map_luts; hierarchy; " + command + " -run map_luts:";
        }
        // Behind the ECP5's output registers the logic sets the clock rate; docs/estimates.md has the trial.
        return ram == RamKind.ECP5 ? command + " -abc9 -nowidelut" : command;
    }

    /** What some of its cells count for. */
    public Usage usageOf(List<CellNetlist.Cell> some) {
        return cells.count(some.stream().map(CellNetlist.Cell::type).toList());
    }

    /** Its own block RAMs. */
    public RamKind nativeRam() {
        return nativeRam;
    }

    /** The device, where nextpnr can place and route for it. */
    public Optional<Device> device() {
        return switch (this) {
            case ICE40_HX8K -> Optional.of(Device.ice40("hx8k", "ct256"));
            case ICE40_UP5K -> Optional.of(Device.ice40("up5k", "sg48"));
            case ECP5 -> Optional.of(Device.ecp5("85k", "CABGA381", 6));
            case XC7, XCUP -> Optional.empty();
        };
    }

    /** A clock rate that no core reaches on it. */
    public double mostMhz() {
        return switch (this) {
            case ICE40_HX8K -> 275;
            case ICE40_UP5K -> 120;
            case ECP5 -> 400;
            case XC7, XCUP -> 900;
        };
    }

    /** What that device holds. */
    Optional<Usage> capacity() {
        return switch (this) {
            case ICE40_HX8K -> Optional.of(new Usage(7680, 7680, 32, 0));
            case ICE40_UP5K -> Optional.of(new Usage(5280, 5280, 30, 8));
            case ECP5 -> Optional.of(new Usage(83_640, 83_640, 208, 156));
            case XC7, XCUP -> Optional.empty();
        };
    }

    @Override
    public String toString() {
        return Names.canonical(name());
    }
}
