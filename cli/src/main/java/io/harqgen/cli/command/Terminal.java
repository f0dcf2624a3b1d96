package io.harqgen.cli.command;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.harqgen.hdlgen.tool.Progress;
import java.io.BufferedWriter;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.Writer;
import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.Timer;
import java.util.TimerTask;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;

/** Standard input, results, and messages. Progress shows among the messages once work has taken a while. */
public final class Terminal implements Progress, AutoCloseable {
    private static final Duration QUIET_AT_FIRST = Duration.ofMillis(1500);
    private static final Duration REDRAW = Duration.ofMillis(250);
    private static final Duration LOG_SPACING = Duration.ofSeconds(5);
    private static final int BAR_WIDTH = 20;

    private final InputStream input;
    private final PrintWriter results;
    private final PrintWriter messages;
    private final boolean interactive;
    private final long start = System.nanoTime();
    private final Set<String> warned = new HashSet<>();
    private @Nullable Timer ticker;
    private String status = "";
    private String logged = "";

    public Terminal(InputStream input, Writer results, Writer messages, boolean interactive) {
        this.input = input;
        this.results = new PrintWriter(results);
        this.messages = new PrintWriter(messages, true);
        this.interactive = interactive;
    }

    /** The process's own streams. The launcher tells whether standard error is a terminal, which Java cannot. */
    public static Terminal system() {
        return new Terminal(
                System.in,
                new BufferedWriter(new OutputStreamWriter(new StandardOutput(), UTF_8), 1 << 16),
                new OutputStreamWriter(System.err, UTF_8),
                Boolean.getBoolean("harqgen.interactive"));
    }

    /** A reader such as head that has seen enough ends the command quietly, with the status that SIGPIPE gives. */
    private static final class StandardOutput extends FileOutputStream {
        private static final int BROKEN_PIPE_STATUS = 141;

        private final AtomicBoolean exiting = new AtomicBoolean();

        StandardOutput() {
            super(FileDescriptor.out);
        }

        @Override
        public void write(byte[] bytes, int offset, int length) throws IOException {
            try {
                super.write(bytes, offset, length);
            } catch (IOException e) {
                if (!"Broken pipe".equals(e.getMessage())) {
                    throw e;
                }
                // From a thread of its own, since shutdown hooks print too and this one holds the terminal.
                if (exiting.compareAndSet(false, true)) {
                    new Thread(() -> System.exit(BROKEN_PIPE_STATUS)).start();
                }
            }
        }
    }

    public InputStream input() {
        return input;
    }

    public PrintWriter results() {
        return results;
    }

    public PrintWriter messages() {
        return messages;
    }

    /** Shows a result at once. */
    public synchronized void print(String text) {
        clearStatus();
        if (!text.isEmpty()) {
            results.println(text.stripTrailing());
        }
        results.flush();
    }

    public synchronized void note(String text) {
        clearStatus();
        results.flush();
        messages.println(text);
    }

    public void error(String text) {
        note("harqgen: " + text);
    }

    /** Shows each warning about a subject, unless it has been shown. */
    public synchronized void warn(String subject, List<String> warnings) {
        warnings.stream()
                .map(warning -> "harqgen: warning: " + subject + ": " + warning)
                .filter(warned::add)
                .forEachOrdered(this::note);
    }

    /** Flushes the results, and tells whether some could not be written. */
    public boolean outputLost() {
        return results.checkError();
    }

    @Override
    public synchronized void report(String activity, long done, long total) {
        int filled = total == 0 ? 0 : (int) (BAR_WIDTH * Math.min(1.0, (double) done / total));
        String bar = " [" + "#".repeat(filled) + ".".repeat(BAR_WIDTH - filled) + "] " + done + "/" + total;
        status = activity + (total > 0 ? bar : done > 0 ? ": " + done : "");
        if (ticker == null) {
            ticker = new Timer("progress", true);
            ticker.schedule(
                    new TimerTask() {
                        @Override
                        public void run() {
                            showStatus();
                        }
                    },
                    QUIET_AT_FIRST.toMillis(),
                    (interactive ? REDRAW : LOG_SPACING).toMillis());
        }
    }

    @Override
    public synchronized void close() {
        if (ticker != null) {
            ticker.cancel();
        }
        clearStatus();
        results.flush();
    }

    private synchronized void showStatus() {
        String line =
                status + " (" + Duration.ofNanos(System.nanoTime() - start).toSeconds() + " s)";
        if (status.isEmpty()) {
            return;
        }
        if (interactive) {
            messages.print("\r" + line + "\033[K");
            messages.flush();
        } else if (!status.equals(logged)) {
            messages.println(line);
        }
        logged = status;
    }

    public synchronized void clearStatus() {
        if (interactive && !logged.isEmpty()) {
            messages.print("\r\033[K");
            messages.flush();
        }
        status = "";
        logged = "";
    }
}
