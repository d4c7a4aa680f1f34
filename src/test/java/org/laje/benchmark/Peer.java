package org.laje.benchmark;

import java.io.IOException;
import java.nio.charset.StandardCharsets;

/** Another program that solves the clamped slab. It lives outside the project and times itself. */
final class Peer {
    private Peer() {}

    /** Runs a shell command whose last line of output is its mean time per slab, in milliseconds. */
    static double milliseconds(String command) throws IOException, InterruptedException {
        boolean windows = System.getProperty("os.name", "").startsWith("Windows");
        Process process = new ProcessBuilder(windows ? "cmd" : "sh", windows ? "/c" : "-c", command)
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        process.getOutputStream().close();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8).strip();
        if (process.waitFor() != 0) {
            throw new IOException("The peer's command ended with status " + process.exitValue() + ": " + command);
        }
        String last = output.substring(output.lastIndexOf('\n') + 1).strip();
        if (!last.matches("\\d+(\\.\\d+)?") || Double.parseDouble(last) == 0) {
            throw new IOException("The peer's last line must be its milliseconds per slab, such as 41.5, not: " + last);
        }
        return Double.parseDouble(last);
    }
}
