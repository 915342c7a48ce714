package headroom.store.disk;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;

/** Tells whether a file is on another machine, where locks may not hold. Any thread. */
public final class NetworkShare {
    /** As Linux and macOS name them. */
    private static final Pattern FILE_SYSTEMS =
            Pattern.compile("nfs\\d?|cifs|smb\\w*|afpfs|afs|webdav|davfs|9p|fuse\\.(sshfs|rclone|gvfsd-fuse)");

    private NetworkShare() {}

    /** False where the system does not say. */
    public static boolean holds(Path file) {
        try {
            Path real = file.toRealPath();
            return isShare(real.toString(), Files.getFileStore(real).type());
        } catch (IOException e) {
            return isShare(file.toAbsolutePath().toString(), "");
        }
    }

    public static boolean isShare(String absolutePath, String fileSystem) {
        return absolutePath.startsWith("\\\\")
                || FILE_SYSTEMS.matcher(fileSystem).matches();
    }
}
