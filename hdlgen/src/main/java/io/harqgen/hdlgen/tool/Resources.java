package io.harqgen.hdlgen.tool;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Text files packed beside a class. */
public final class Resources {
    private Resources() {}

    public static String text(Class<?> owner, String name) {
        try (InputStream in = requireNonNull(owner.getResourceAsStream(name), name)) {
            return new String(in.readAllBytes(), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** A template with each {@code {{key}}} replaced. Replacements are not searched again. */
    public static String fill(Class<?> owner, String name, Map<String, ?> values) {
        return Pattern.compile("\\{\\{([a-z_]+)}}")
                .matcher(text(owner, name))
                .replaceAll(key -> Matcher.quoteReplacement(
                        requireNonNull(values.get(key.group(1)), key.group()).toString()));
    }
}
