package io.harqgen.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Assumptions;

/** The results of outside implementations, which are kept outside the repository. */
final class OutsideVectors {
    private OutsideVectors() {}

    /** A file or folder of them. Without them the test is skipped, or fails in CI. */
    static Path path(String name) {
        Path folder = Optional.ofNullable(System.getenv("HARQGEN_VECTORS"))
                .map(Path::of)
                .orElse(Cli.ROOT.resolve("../shared/vectors"));
        if (!"true".equals(System.getenv("CI"))) {
            Assumptions.assumeTrue(Files.isDirectory(folder), "no outside vectors; set HARQGEN_VECTORS");
        }
        assertThat(folder.resolve(name)).exists();
        return folder.resolve(name);
    }

    /** The words of each line of a table. */
    static List<List<String>> rows(String table) throws IOException {
        return rows(path("tables/" + table));
    }

    private static List<List<String>> rows(Path file) throws IOException {
        List<List<String>> rows = Files.readAllLines(file).stream()
                .filter(line -> !line.isBlank() && !line.startsWith("#"))
                .map(line -> List.of(line.strip().split(" +", -1)))
                .toList();
        assertThat(rows).isNotEmpty();
        return rows;
    }

    /** The key=value fields of each line of a table. */
    static List<Map<String, String>> records(String table) throws IOException {
        return records(path("tables/" + table));
    }

    static List<Map<String, String>> records(Path file) throws IOException {
        return rows(file).stream()
                .map(row -> row.stream()
                        .map(pair -> pair.split("=", 2))
                        .collect(Collectors.toMap(pair -> pair[0], pair -> pair[1])))
                .toList();
    }

    static int[] numbers(String commaList) {
        return Arrays.stream(commaList.split(",", -1))
                .mapToInt(Integer::parseInt)
                .toArray();
    }
}
