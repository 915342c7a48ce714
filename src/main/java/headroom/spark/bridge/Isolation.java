package headroom.spark.bridge;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URISyntaxException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Supplier;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.jspecify.annotations.Nullable;

/** Finds the class loaders of Headroom and of Spark, making the one that did not start the process. Any thread. */
public final class Isolation {
    /** The folder of the jar for Spark that holds Headroom's own jars, where Spark does not look. */
    public static final String NESTED = "nested/";

    private static @Nullable ClassLoader headroom;
    private static @Nullable ClassLoader spark;
    private static boolean submitted;

    private Isolation() {}

    /** Under {@code spark-submit}. */
    public static synchronized void startedBySpark() {
        spark = Isolation.class.getClassLoader();
        submitted = true;
    }

    public static synchronized boolean wasStartedBySpark() {
        return submitted;
    }

    /** @param jars Spark's, and the jar for Spark; asked for only if Headroom started the process, and only once */
    public static synchronized ClassLoader spark(Supplier<List<Path>> jars) {
        if (spark == null) {
            // A master such as local[2] runs its tasks here, and a native library can belong to one loader only.
            headroom = Isolation.class.getClassLoader();
            spark = over(jars.get());
        }
        return spark;
    }

    /** @param scratch takes a folder for Headroom's jars, if Spark started the process */
    public static synchronized ClassLoader headroom(Path scratch) {
        if (headroom == null) {
            try {
                headroom = over(unpack(Files.createTempDirectory(scratch, "headroom")));
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
        return headroom;
    }

    /** The jar that this class came from. */
    public static Path ownJar() {
        try {
            URL place = Isolation.class.getProtectionDomain().getCodeSource().getLocation();
            return new File(place.toURI().getSchemeSpecificPart()).toPath().toAbsolutePath();
        } catch (URISyntaxException e) {
            throw new IllegalStateException(e);
        }
    }

    private static List<Path> unpack(Path folder) throws IOException {
        folder.toFile().deleteOnExit();
        List<Path> jars = new ArrayList<>();
        try (ZipFile zip = new ZipFile(ownJar().toFile())) {
            for (ZipEntry entry : Collections.list(zip.entries())) {
                if (entry.getName().startsWith(NESTED)) {
                    Path jar = folder.resolve(Path.of(entry.getName()).getFileName());
                    jar.toFile().deleteOnExit();
                    try (InputStream in = zip.getInputStream(entry)) {
                        Files.copy(in, jar);
                    }
                    jars.add(jar);
                }
            }
        }
        return jars;
    }

    /** It sees those jars, the JDK and this package, and nothing else. */
    private static ClassLoader over(List<Path> jars) {
        ClassLoader shared = new ClassLoader(ClassLoader.getPlatformClassLoader()) {
            @Override
            protected Class<?> findClass(String name) throws ClassNotFoundException {
                return name.startsWith(Isolation.class.getPackageName() + ".")
                        ? Isolation.class.getClassLoader().loadClass(name)
                        : super.findClass(name);
            }
        };
        try {
            List<URL> urls = new ArrayList<>();
            for (Path jar : jars) {
                urls.add(jar.toUri().toURL());
            }
            return new URLClassLoader(urls.toArray(URL[]::new), shared);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
