package io.harqgen.cli;

import io.harqgen.hdlgen.tool.OutputFiles;
import java.nio.file.Files;
import java.nio.file.Path;

/** The folder of {@code -o}, in which no earlier result is lost. */
final class LinkFolder {
    private LinkFolder() {}

    /** Adds what the folder holds of the same link to some results. Those of another link are put aside. */
    static void takeOver(Path folder, LinkResults results, Terminal terminal) {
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
        OutputFiles.write(kept, Reports.text(earlier.json()));
        terminal.note("harqgen: note: %s held results %s; they are now in %s"
                .formatted(
                        folder,
                        results.isOtherRevisionOf(earlier) ? "of another release's decoder" : "with other options",
                        kept));
    }
}
