package io.harqgen.sim.link.runs;

import io.harqgen.hdlgen.tool.OutputFiles;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Consumer;

/** The folder of {@code -o}, in which no earlier result is lost. */
public final class LinkFolder {
    private LinkFolder() {}

    /** Adds what the folder holds of the same link to some results. Those of another link are put aside. */
    public static void takeOver(Path folder, LinkResults results, Consumer<String> notes) {
        if (!Files.exists(OutputFiles.folder(folder).resolve(LinkResultsFile.NAME))) {
            return;
        }
        LinkResults earlier = LinkResultsFile.read(folder);
        if (results.goesWith(earlier)) {
            results.addAll(earlier);
            return;
        }
        Path kept = folder.resolve(
                "results-" + Integer.toHexString(earlier.json().toString().hashCode()) + ".json");
        OutputFiles.write(kept, earlier.json().toPrettyString() + "\n");
        notes.accept("%s held results %s; they are now in %s"
                .formatted(
                        folder,
                        results.isOtherRevisionOf(earlier) ? "of another release's decoder" : "with other options",
                        kept));
    }
}
