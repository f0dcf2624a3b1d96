package io.harqgen.hdlgen.tool;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** Makes sure that an interrupt leaves no outside tool running and no temporary file behind. */
final class Cleanup {
    private static final Set<Path> TEMPORARY = ConcurrentHashMap.newKeySet();

    static {
        Runtime.getRuntime().addShutdownHook(new Thread(() -> {
            kill(ProcessHandle.current().descendants().toList());
            TEMPORARY.forEach(Cleanup::delete);
        }));
    }

    private Cleanup() {}

    static void add(Path path) {
        TEMPORARY.add(path);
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
