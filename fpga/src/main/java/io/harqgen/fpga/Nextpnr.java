package io.harqgen.fpga;

import io.harqgen.hdlgen.tool.Tool;
import java.util.List;

/** How each family's nextpnr is called, and what packs its result into a bitstream. */
public enum Nextpnr {
    ICE40(Tool.NEXTPNR_ICE40, "pcf", "--asc", Tool.ICEPACK, "bin"),
    ECP5(Tool.NEXTPNR_ECP5, "lpf", "--textcfg", Tool.ECPPACK, "bit");

    private final Tool tool;
    private final String pinFormat;
    private final String configurationFlag;
    private final Tool packer;
    private final String bitstreamFormat;

    Nextpnr(Tool tool, String pinFormat, String configurationFlag, Tool packer, String bitstreamFormat) {
        this.tool = tool;
        this.pinFormat = pinFormat;
        this.configurationFlag = configurationFlag;
        this.packer = packer;
        this.bitstreamFormat = bitstreamFormat;
    }

    public Tool tool() {
        return tool;
    }

    Tool packer() {
        return packer;
    }

    /** The extension of a pin file. */
    public String pinFormat() {
        return pinFormat;
    }

    /** The extension of a bitstream. */
    public String bitstreamFormat() {
        return bitstreamFormat;
    }

    /** The flags that read a pin file, and write the configuration that the packer reads. */
    List<String> boardFlags(String pinFile, String configuration) {
        return List.of("--" + pinFormat, pinFile, configurationFlag, configuration);
    }

    /** The flag that lets a port with no pin go anywhere. */
    String freePinsFlag() {
        return "--" + pinFormat + "-allow-unconstrained";
    }
}
