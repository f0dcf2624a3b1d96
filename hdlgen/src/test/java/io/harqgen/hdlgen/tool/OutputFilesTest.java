package io.harqgen.hdlgen.tool;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.harqgen.model.InputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OutputFilesTest {
    @Test
    void aFailedWriteLeavesTheOldFileAndNothingElse(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("core.v"), "old");
        assertThatThrownBy(() -> OutputFiles.write(file, draft -> {
                    Files.writeString(draft, "half");
                    throw new IOException("No space left on device");
                }))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("no space left");
        assertThat(file).hasContent("old");
        assertThat(folder.toFile().list()).containsExactly("core.v");
    }

    @Test
    void aLinkKeepsPointingAtTheReplacedFile(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("core.v"), "old");
        Path link = Files.createSymbolicLink(folder.resolve("link.v"), file);
        OutputFiles.write(link, "new");
        assertThat(link).isSymbolicLink();
        assertThat(file).hasContent("new");
    }
}
