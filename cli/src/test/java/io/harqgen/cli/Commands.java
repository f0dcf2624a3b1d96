package io.harqgen.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Shell commands in a folder. */
record Commands(Path folder) {
    /** What one prints on its standard output. */
    String run(int status, String command) throws IOException, InterruptedException {
        Path errors = folder.resolve("errors.txt");
        Process process = new ProcessBuilder("sh", "-c", command)
                .directory(folder.toFile())
                .redirectError(errors.toFile())
                .start();
        String output = new String(process.getInputStream().readAllBytes(), UTF_8);
        int actual = process.waitFor();
        assertThat(actual).as(command + "\n" + Files.readString(errors)).isEqualTo(status);
        return output;
    }
}
