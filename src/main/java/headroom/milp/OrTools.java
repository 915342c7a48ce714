package headroom.milp;

import com.sun.jna.Platform;
import headroom.message.Message;
import headroom.message.UserException;
import headroom.system.NativeFolder;
import headroom.system.NativeJar;
import headroom.system.VisualCppRuntime;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.net.JarURLConnection;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.Path;
import java.util.List;
import java.util.Properties;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Loads OR-Tools' native libraries. Its own loader unpacks them anew for each process, and says nothing when that
 * fails. A platform is named as JNA names it, such as {@code win32-x86-64}. Any thread.
 */
final class OrTools {
    private static @Nullable Path folder;

    private OrTools() {}

    /**
     * Returns the folder of the libraries.
     *
     * @throws UserException if they cannot be loaded; the next call tries again
     */
    static synchronized Path load() {
        if (folder == null) {
            VisualCppRuntime.load();
            Path unpacked = unpack(Platform.RESOURCE_PREFIX);
            try {
                for (String file : loadOrder(Platform.RESOURCE_PREFIX)) {
                    System.load(unpacked.resolve(file).toString());
                }
            } catch (UnsatisfiedLinkError e) {
                throw new UserException(Message.of("native.notLoaded", unpacked, String.valueOf(e.getMessage())), e);
            }
            folder = unpacked;
        }
        return folder;
    }

    /** Windows does not look beside a library for those that it needs, so there each comes after them. */
    static List<String> loadOrder(String platform) {
        if (platform.startsWith("win32")) {
            return Stream.of(
                            "zlib1",
                            "bz2",
                            "abseil_dll",
                            "re2",
                            "libutf8_validity",
                            "libprotobuf",
                            "highs",
                            "libscip",
                            "ortools",
                            "jniortools")
                    .map(name -> name + ".dll")
                    .toList();
        }
        return List.of(platform.startsWith("darwin") ? "libjniortools.dylib" : "libjniortools.so");
    }

    static String highsFile(String platform) {
        if (platform.startsWith("win32")) {
            return "highs.dll";
        }
        return platform.startsWith("darwin") ? "libhighs.1.dylib" : "libhighs.so.1";
    }

    private static Path unpack(String platform) {
        String artifact = "ortools-" + platform;
        URL description =
                OrTools.class.getResource("/META-INF/maven/com.google.ortools/" + artifact + "/pom.properties");
        if (description == null) {
            throw new UserException(Message.of("native.otherPlatform", platform));
        }
        try (InputStream in = description.openStream()) {
            Properties properties = new Properties();
            properties.load(in);
            Path target = NativeFolder.prepare().resolve(artifact + "-" + properties.getProperty("version"));
            NativeJar.unpack(jarOf(description), artifact + "/", target);
            return target;
        } catch (IOException | URISyntaxException e) {
            throw new UserException(Message.of("native.notLoaded", description, e.toString()), e);
        }
    }

    private static Path jarOf(URL entry) throws IOException, URISyntaxException {
        // Unlike Path.of, this takes both of the ways that a URL spells a Windows share.
        URL jar = ((JarURLConnection) entry.openConnection()).getJarFileURL();
        return new File(jar.toURI().getSchemeSpecificPart()).toPath();
    }
}
