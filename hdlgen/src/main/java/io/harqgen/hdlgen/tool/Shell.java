package io.harqgen.hdlgen.tool;

/** Writes commands for users to paste. */
public final class Shell {
    private Shell() {}

    /** One word that a POSIX shell passes on unchanged. */
    public static String quote(String word) {
        return word.matches("[A-Za-z0-9_=,.:/+-]+") ? word : "'" + word.replace("'", "'\\''") + "'";
    }
}
