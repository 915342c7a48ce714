package headroom.store.sqlite;

import java.io.File;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;

/** Names a file as SQLite wants it. Any thread. */
final class SqliteUri {
    private SqliteUri() {}

    static String of(Path path) {
        return File.separatorChar == '\\'
                ? ofWindows(path.toAbsolutePath().toString())
                : path.toUri().toASCIIString();
    }

    /** Java would make a share's server the URI's authority, which SQLite refuses. It takes the server in the path. */
    static String ofWindows(String absolutePath) {
        String path = URLEncoder.encode(absolutePath, StandardCharsets.UTF_8)
                .replace("+", "%20")
                .replace("%3A", ":")
                .replace("%5C", "/");
        return (path.startsWith("//") ? "file://" : "file:///") + path;
    }
}
