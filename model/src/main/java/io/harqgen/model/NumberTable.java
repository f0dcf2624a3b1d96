package io.harqgen.model;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;

/** Reads the resources beside a class: lines of numbers, and comments that start with #. */
@Internal
public final class NumberTable {
    private NumberTable() {}

    public static List<List<Integer>> read(Class<?> beside, String name) {
        try (InputStream table = beside.getResourceAsStream(name)) {
            return new String(Objects.requireNonNull(table).readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .filter(line -> !line.startsWith("#"))
                    .map(line -> Arrays.stream(line.strip().split(" +", -1))
                            .map(Integer::valueOf)
                            .toList())
                    .toList();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
