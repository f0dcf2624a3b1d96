package io.harqgen.hdlgen.tool;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Semaphore;

/** Makes sure that an interrupt leaves no outside tool running and no temporary file behind. */
final class Cleanup {
    private static final Set<Path> TEMPORARY = ConcurrentHashMap.newKeySet();

    private static final Semaphore STARTING = new Semaphore(1);

    static {
        Runtime.getRuntime().addShutdownHook(new Thread(() -> {
            stop();
            TEMPORARY.forEach(Cleanup::delete);
        }));
    }

    private Cleanup() {}

    /** Starts a process. Once the JVM is shutting down, the caller waits for the end in place of that. */
    static Process start(ProcessBuilder builder) throws IOException {
        STARTING.acquireUninterruptibly();
        try {
            return builder.start();
        } finally {
            STARTING.release();
        }
    }

    /** A child may start another just as it is killed, so this looks until none is left. */
    private static void stop() {
        STARTING.acquireUninterruptibly();
        for (int round = 0;
                round < 100 && ProcessHandle.current().descendants().findAny().isPresent();
                round++) {
            kill(ProcessHandle.current().descendants().toList());
        }
    }

    static void add(Path path) {
        TEMPORARY.add(path);
    }

    /** By its handle, which leaves its output open for whoever is reading it. */
    static void killWithChildren(Process process) {
        List<ProcessHandle> children = process.descendants().toList();
        process.toHandle().destroyForcibly();
        kill(children);
    }

    static void kill(List<ProcessHandle> processes) {
        processes.forEach(ProcessHandle::destroyForcibly);
    }

    static void delete(Path path) {
        deleteTree(path.toFile());
        TEMPORARY.remove(path);
    }

    private static void deleteTree(File file) {
        File[] inside = Files.isSymbolicLink(file.toPath()) ? null : file.listFiles();
        if (inside != null) {
            Arrays.stream(inside).forEach(Cleanup::deleteTree);
        }
        // A temporary file that stays is no reason to fail the work.
        boolean unused = file.delete();
    }
}
