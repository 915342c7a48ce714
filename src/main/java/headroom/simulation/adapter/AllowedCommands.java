package headroom.simulation.adapter;

import headroom.store.disk.AtomicFiles;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;

/**
 * The commands from studies that this user has seen and allowed. Each is one file in a folder of the user's own, so a
 * study can never bring its permission with it. Any thread.
 */
public final class AllowedCommands {
    private final Path folder;

    public AllowedCommands(Path dataFolder) {
        folder = dataFolder.resolve("allowed-commands");
    }

    /** What the user types to allow this command and no other. */
    public static String code(SimulatorCommand command) {
        try {
            byte[] hash = MessageDigest.getInstance("SHA-256").digest(bytes(command));
            return HexFormat.of().formatHex(hash, 0, 16);
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }

    public boolean allows(SimulatorCommand command) {
        return !command.fromStudy() || Files.isRegularFile(file(command));
    }

    public void allow(SimulatorCommand command) {
        AtomicFiles.write(file(command), bytes(command));
    }

    private Path file(SimulatorCommand command) {
        return folder.resolve(code(command) + ".txt");
    }

    private static byte[] bytes(SimulatorCommand command) {
        return (command.text() + "\n").getBytes(StandardCharsets.UTF_8);
    }
}
