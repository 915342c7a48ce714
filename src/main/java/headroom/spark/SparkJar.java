package headroom.spark;

import headroom.message.UserException;
import headroom.spark.bridge.Isolation;
import headroom.store.disk.AtomicFiles;
import headroom.store.disk.Failures;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.jar.Attributes;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.regex.Pattern;
import java.util.zip.Deflater;
import org.jspecify.annotations.Nullable;

/**
 * Writes the jar that Spark is given. Its classes are only those of {@code host} and {@code bridge}, and Headroom's own
 * jars lie whole inside it. It is made from the running program, so the executors cannot have another version. Any thread.
 */
public final class SparkJar {
    private static final Pattern SEEN_BY_SPARK = Pattern.compile("headroom/spark/(host|bridge)/.+");

    /** With no settings of its own, Spark would print hundreds of lines. */
    private static final String LOG_SETTINGS = """
            rootLogger = error, console
            appender.console.type = Console
            appender.console.name = console
            appender.console.target = SYSTEM_ERR
            appender.console.layout.type = PatternLayout
            appender.console.layout.pattern = spark: %maxLen{%m}{200}%n
            appender.console.layout.alwaysWriteExceptions = false
            """;

    private static @Nullable Path temporary;

    private SparkJar() {}

    /** @throws UserException if it cannot be written, or if Headroom does not run from its jar */
    public static void write(Path file) {
        if (!Files.isRegularFile(Isolation.ownJar()) || Isolation.wasStartedBySpark()) {
            throw new UserException("spark.needsJar");
        }
        AtomicFiles.replace(file, part -> {
            try {
                copy(Isolation.ownJar(), part);
            } catch (IOException e) {
                throw Failures.writing(file, e);
            }
        });
    }

    /** It lasts as long as the process. */
    static synchronized Path temporary() {
        if (temporary == null) {
            try {
                Path folder = Files.createTempDirectory("headroom");
                Path file = folder.resolve("headroom-spark.jar");
                folder.toFile().deleteOnExit();
                file.toFile().deleteOnExit();
                write(file);
                temporary = file;
            } catch (IOException e) {
                throw Failures.writing(Path.of(System.getProperty("java.io.tmpdir")), e);
            }
        }
        return temporary;
    }

    private static void copy(Path ownJar, Path file) throws IOException {
        Manifest manifest = new Manifest();
        manifest.getMainAttributes().put(Attributes.Name.MANIFEST_VERSION, "1.0");
        manifest.getMainAttributes().put(Attributes.Name.MAIN_CLASS, "headroom.spark.host.SubmitMain");
        try (JarFile own = new JarFile(ownJar.toFile());
                JarOutputStream out =
                        new JarOutputStream(new BufferedOutputStream(Files.newOutputStream(file)), manifest)) {
            out.setLevel(Deflater.NO_COMPRESSION);
            for (JarEntry entry : Collections.list(own.entries())) {
                if (SEEN_BY_SPARK.matcher(entry.getName()).matches()) {
                    out.putNextEntry(new JarEntry(entry.getName()));
                    own.getInputStream(entry).transferTo(out);
                }
            }
            out.putNextEntry(new JarEntry("log4j2.properties"));
            out.write(LOG_SETTINGS.getBytes(StandardCharsets.UTF_8));
            String libraries = own.getManifest().getMainAttributes().getValue(Attributes.Name.CLASS_PATH);
            for (String name : (ownJar.getFileName() + " " + libraries).split(" ", -1)) {
                Path jar = ownJar.resolveSibling(name);
                out.putNextEntry(new JarEntry(Isolation.NESTED + jar.getFileName()));
                Files.copy(jar, out);
            }
        }
    }
}
