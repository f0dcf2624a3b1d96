package io.harqgen.hdlgen.tool;

/** Hears how long work is getting on. It may be called from any thread. */
@FunctionalInterface
public interface Progress {
    Progress NONE = (activity, done, total) -> {};

    /** Reports {@code done} steps of {@code total}; a total of 0 means that it is not known. */
    void report(String activity, long done, long total);

    default void report(String activity) {
        report(activity, 0, 0);
    }
}
