package headroom.system;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** Keeps an unpacked copy of a jar's native libraries, which every process of the user shares. Any thread. */
public final class NativeJar {
    private NativeJar() {}

    /**
     * Unpacks those files of the jar's folder that are missing or damaged in the target. A file takes its name only once
     * it is whole, and is checked at every call, so a kill or a power cut half-way does no harm.
     *
     * @param inside the folder in the jar, with its closing slash
     * @throws headroom.message.UserException if the target cannot take them
     */
    public static synchronized void unpack(Path jar, String inside, Path target) {
        try (ZipFile zip = new ZipFile(jar.toFile())) {
            List<? extends ZipEntry> entries = zip.stream()
                    .filter(entry -> !entry.isDirectory() && entry.getName().startsWith(inside))
                    .toList();
            Files.createDirectories(target);
            try (FileChannel turn =
                    FileChannel.open(target.resolve(".lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
                turn.lock();
                for (ZipEntry entry : entries) {
                    Path file = target.resolve(Path.of(entry.getName()).getFileName());
                    if (!isWhole(file, entry)) {
                        copy(zip, entry, file);
                    }
                }
            }
        } catch (IOException e) {
            throw NativeFolder.refusal(NativeFolder.unwritable(target, e), e);
        }
    }

    private static boolean isWhole(Path file, ZipEntry entry) throws IOException {
        if (!Files.isRegularFile(file) || Files.size(file) != entry.getSize()) {
            return false;
        }
        try (CheckedInputStream in = new CheckedInputStream(Files.newInputStream(file), new CRC32())) {
            in.transferTo(OutputStream.nullOutputStream());
            return in.getChecksum().getValue() == entry.getCrc();
        }
    }

    private static void copy(ZipFile zip, ZipEntry entry, Path file) throws IOException {
        Path part = file.resolveSibling(".part");
        try (InputStream in = zip.getInputStream(entry)) {
            Files.copy(in, part, StandardCopyOption.REPLACE_EXISTING);
            Files.move(part, file, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(part);
        }
    }
}
