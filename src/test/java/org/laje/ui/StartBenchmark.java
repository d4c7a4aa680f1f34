package org.laje.ui;

import java.io.File;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.spi.ToolProvider;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/**
 * From the launch of a process to its first useful frame, for a bare JavaFX window and for Laje. It uses the real display
 * if there is one. "Installed" means with the installer's JVM options and a class-data archive like the one it makes.
 */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.SingleShotTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(1)
@Warmup(iterations = 1)
@Measurement(iterations = 10)
public class StartBenchmark {
    private static final Path FOLDER = Path.of("target/start-benchmark").toAbsolutePath();

    @Param({StartProbe.BARE, "laje"})
    public String window;

    @Param({"false", "true"})
    public boolean installed;

    private final List<String> options = new ArrayList<>();

    @Setup
    public void prepare() throws Exception {
        Files.createDirectories(FOLDER);
        options.addAll(List.of("-cp", classPathOfJars()));
        if (System.getenv("DISPLAY") == null) {
            ManagementFactory.getRuntimeMXBean().getInputArguments().stream()
                    .filter(option -> option.startsWith("-D"))
                    .forEach(options::add);
        }
        if (installed) {
            options.addAll(Files.readAllLines(Path.of("installer/java-options")));
            Path classes = FOLDER.resolve("classes.txt");
            java("-XX:DumpLoadedClassList=" + classes, StartProbe.class.getName(), window);
            options.add("-XX:SharedArchiveFile=" + FOLDER.resolve("classes.jsa"));
            java("-Xshare:dump", "-XX:SharedClassListFile=" + classes);
        }
    }

    @Benchmark
    public void start() throws Exception {
        java(StartProbe.class.getName(), window);
    }

    /** Class-data sharing takes no folders. */
    private static String classPathOfJars() {
        List<String> jars = new ArrayList<>();
        for (String entry : System.getProperty("java.class.path").split(File.pathSeparator, -1)) {
            Path path = Path.of(entry);
            if (Files.isDirectory(path)) {
                path = FOLDER.resolve(path.getFileName() + ".jar");
                ToolProvider.findFirst("jar")
                        .orElseThrow()
                        .run(System.out, System.err, "cf", path.toString(), "-C", entry, ".");
            }
            jars.add(path.toString());
        }
        return String.join(File.pathSeparator, jars);
    }

    private void java(String... arguments) throws Exception {
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.addAll(options);
        command.addAll(List.of(arguments));
        File log = FOLDER.resolve("output.log").toFile();
        ProcessBuilder process =
                new ProcessBuilder(command).redirectErrorStream(true).redirectOutput(log);
        process.environment().put("XDG_CONFIG_HOME", FOLDER.toString());
        process.environment().put("APPDATA", FOLDER.toString());
        if (process.start().waitFor() != 0) {
            throw new IllegalStateException("The window did not start; see " + log);
        }
    }
}
