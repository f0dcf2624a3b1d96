package io.harqgen.cli.manual;

import io.harqgen.fpga.export.BusSheet;
import io.harqgen.hdlgen.Catalogue;
import io.harqgen.hdlgen.core.CoreDefinition;
import io.harqgen.hdlgen.core.Variant;
import io.harqgen.hdlgen.core.bus.AxiWrapper;
import io.harqgen.hdlgen.tool.OutputFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The files of a checkout that are generated. {@code scripts/regenerate} writes them; a test compares them. */
public final class GeneratedFiles {
    private GeneratedFiles() {}

    /** Rewrites the files of the checkout in the working directory. */
    public static void main(String[] arguments) throws IOException {
        of(Path.of("")).forEach((file, text) -> OutputFiles.write(Path.of(file), text));
    }

    /** Each file's text, by its path from the root of the checkout. */
    public static Map<String, String> of(Path root) throws IOException {
        List<String> resources = Files.readAllLines(root.resolve("docs/resources.md"));
        var files = new LinkedHashMap<String, String>();
        for (CoreDefinition core : Catalogue.all()) {
            Variant variant = core.configure();
            files.put("rtl-out/" + variant.defaultTop() + ".v", variant.verilog(variant.defaultTop()));
            files.put(
                    "docs/cores/" + core.name() + ".md",
                    CorePage.of(variant)
                            + CorePage.errorRates(core.name())
                            + CorePage.resources(core.name(), resources));
        }
        files.put("docs/img/protocol.svg", TimingDiagram.ofProtocol());
        files.put("docs/bus.md", withRegisters(Files.readString(root.resolve("docs/bus.md"))));
        return files;
    }

    /** The page with a fresh table of registers in place of its own. */
    private static String withRegisters(String page) {
        var wrapper = new AxiWrapper(Catalogue.find("crc-check").configure(), Integer.SIZE);
        int start = page.indexOf("| offset |");
        return page.substring(0, start)
                + BusSheet.registers(wrapper.registers()).markdown()
                + page.substring(page.indexOf("\n\n", start) + 1);
    }
}
