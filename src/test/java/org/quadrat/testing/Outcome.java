package org.quadrat.testing;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** What a process printed, and its exit status. */
public record Outcome(int status, String out, String err) {

    /** Runs the process to its end, with no input. */
    public static Outcome of(ProcessBuilder command) {
        try {
            Path out = Files.createTempFile("quadrat", ".out");
            Path err = Files.createTempFile("quadrat", ".err");
            try {
                Process process = command.redirectOutput(out.toFile())
                        .redirectError(err.toFile())
                        .start();
                process.getOutputStream().close();
                int status = process.onExit().join().exitValue();
                return new Outcome(status, Files.readString(out), Files.readString(err));
            } finally {
                Files.delete(out);
                Files.delete(err);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public Outcome orThrow() {
        if (status != 0) {
            throw new IllegalStateException("Exit status " + status + ":\n" + err);
        }
        return this;
    }
}
