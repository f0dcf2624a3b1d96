package io.harqgen.spinal.backend;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** SpinalHDL's errors, which come with stack traces and rows of stars, as one line. */
final class SpinalMessage {
    private static final Pattern FRAME = Pattern.compile("\\s*(?:at )?(\\S+)\\((\\w+\\.(?:scala|java):\\d+)\\)\\s*");
    private static final Pattern LIBRARY =
            Pattern.compile("(?:spinal|scala|java|jdk)\\..*|io\\.harqgen\\.spinal\\.(?:backend\\..*|SpinalPart\\..*)");

    private SpinalMessage() {}

    /** The first error, with the author's line if it has one. */
    static String plain(Throwable failure) {
        List<String> first = Objects.toString(
                        failure.getMessage(), failure.getClass().getSimpleName())
                .lines()
                .dropWhile(line -> line.isBlank() || line.startsWith("***") || line.contains("Error detected in phase"))
                .takeWhile(line -> !line.startsWith("***"))
                .toList();
        String words = first.stream()
                .filter(line -> !FRAME.matcher(line).matches())
                .collect(Collectors.joining(" "))
                .replaceAll("\\s+", " ")
                .replace("???", "")
                .strip()
                .replaceFirst("[ ,]*((defined )?at ?:?)?$", "");
        Stream<String> trace = Arrays.stream(failure.getStackTrace())
                .map(frame -> "%s.%s(%s:%d)"
                        .formatted(
                                frame.getClassName(),
                                frame.getMethodName(),
                                frame.getFileName(),
                                frame.getLineNumber()));
        return words
                + Stream.concat(first.stream(), trace)
                        .map(FRAME::matcher)
                        .filter(frame -> frame.matches()
                                && !LIBRARY.matcher(frame.group(1)).matches())
                        .findFirst()
                        .map(frame -> " (" + frame.group(2) + ")")
                        .orElse("");
    }
}
