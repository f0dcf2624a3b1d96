package io.harqgen.fpga.board;

import io.harqgen.fpga.Device;
import io.harqgen.fpga.Target;
import io.harqgen.hdlgen.tool.InputFiles;
import io.harqgen.hdlgen.tool.Resources;
import io.harqgen.model.InputException;
import io.harqgen.model.Names;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/**
 * What a self-test must know of a board.
 *
 * @param target what it is synthesized for
 * @param ports those of the self-test that have a pin
 * @param pinFile what nextpnr is given
 */
public record Board(
        Device device, Target target, boolean ledsActiveLow, double mhz, List<String> ports, String pinFile) {
    /** The files in {@code constraints/}. */
    private static final List<String> FILES = List.of("icebreaker.pcf", "hx8k-breakout.pcf", "ulx3s.lpf");

    private static final List<String> BUILT_IN =
            FILES.stream().map(file -> file.substring(0, file.indexOf('.'))).toList();

    /** A built-in board by name, or a user's by its file. */
    public static Board find(String name) {
        int index = BUILT_IN.indexOf(Names.canonical(name));
        if (index >= 0) {
            return BoardFile.parse(name, Resources.text(Board.class, FILES.get(index)));
        }
        if (!name.contains("/") && !name.contains(".") && !Files.exists(Path.of(name))) {
            throw new InputException(
                    Names.unknown("board", name, BUILT_IN).getMessage() + ", or name a .pcf or .lpf file");
        }
        return BoardFile.parse(name, InputFiles.text(Path.of(name)));
    }
}
