package io.harqgen.cli.release;

import io.harqgen.hdlgen.Catalogue;
import io.harqgen.hdlgen.core.CoreDefinition;
import io.harqgen.hdlgen.core.Variant;
import io.harqgen.model.frame.Frame;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Stream;

/** The folder that {@code scripts/record-release} writes for one release. */
public record Release(Path folder) {
    /** Beside each core at its defaults: parameters and pins that change the ports. */
    private static final List<String> MORE_VARIANTS = List.of(
            "ctc-tx -p output=iq",
            "ctc-tx -p sizes=24,240 -p swap=nnnnnn -p mux=1",
            "ctc-rx -p processes=4 -p llr-bits=5 -p soft-bits=10",
            "hsdsch-tx -p output=iq",
            "partial-swap -p lanes=24",
            "qam-mapper -p iq-bits=12",
            "hop-mapper -p width=12",
            "rearranger+qam-mapper");

    /** Records the harqgen on the class path in the folder that is named. */
    public static void main(String[] arguments) throws IOException, ReflectiveOperationException {
        var release = new Release(Path.of(arguments[0]));
        List<String> frames = Stream.concat(Catalogue.all().stream().map(CoreDefinition::name), MORE_VARIANTS.stream())
                .map(name -> name + ": " + example(name))
                .toList();
        Files.write(release.file("frames.txt"), frames);
        Files.write(release.file("cores.txt"), release.coresNow());
        Files.write(release.file("java.txt"), JavaSurface.ofProduct());
        Files.write(release.file("commands.txt"), CommandSurface.ofProduct());
    }

    public Path file(String name) {
        return folder.resolve(name);
    }

    /** For each variant as it is named on a command line, a line of a frame file with its expected values. */
    public Map<String, String> frames() {
        var frames = new LinkedHashMap<String, String>();
        lines("frames.txt").stream().map(line -> line.split(": ", 2)).forEach(pair -> frames.put(pair[0], pair[1]));
        return frames;
    }

    public List<String> javaBreaks() {
        return Facts.breaks(lines("java.txt"), JavaSurface.ofProduct());
    }

    public List<String> commandBreaks() throws ReflectiveOperationException {
        return Facts.breaks(lines("commands.txt"), CommandSurface.ofProduct());
    }

    public List<String> coreBreaks() {
        return Facts.breaks(lines("cores.txt"), coresNow());
    }

    public List<String> lines(String name) {
        try {
            return Files.readAllLines(file(name));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public String toString() {
        return folder.getFileName().toString();
    }

    private SortedSet<String> coresNow() {
        var facts = new TreeSet<String>();
        frames().forEach((name, line) -> facts.addAll(CoreSurface.of(name, CoreSurface.variant(name), line)));
        return facts;
    }

    /** The example on the first core's data sheet, and its result. */
    private static String example(String name) {
        Variant variant = CoreSurface.variant(name);
        String line = CoreSurface.variant(name.split("\\+| ", 2)[0]).notes().example();
        Frame frame = variant.format().parse(line).orElseThrow();
        return line + " " + variant.format().formatOutput(variant.newModel().apply(frame));
    }
}
