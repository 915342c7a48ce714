package headroom.run.files;

import headroom.message.UserException;
import headroom.network.io.ImportChoices;
import headroom.network.io.NetworkFormat;
import headroom.network.io.NetworkOutline;
import headroom.network.io.NetworkOutlines;
import headroom.network.io.NetworkStudy;
import headroom.table.Tables;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.ZoneId;
import java.time.ZonedDateTime;

/** Reads the network files of other programs: PSS/E RAW, MATPOWER, CGMES and XIIDM. Any thread. */
public final class NetworkFiles {
    private NetworkFiles() {}

    /** By its name alone. */
    public static boolean isNetworkFile(Path path) {
        return !Files.isDirectory(path) && NetworkFormat.of(path).isPresent();
    }

    /** @throws UserException if the file cannot be read whole */
    public static Tables tables(Path file) {
        return study(file, NetworkOutlines.ofFile(file), ImportChoices.DEFAULT).tables();
    }

    /** A new study of the present hour, named after the file. */
    public static NetworkStudy study(Path file, NetworkOutline outline, ImportChoices choices) {
        String name = String.valueOf(file.getFileName()).replaceFirst("\\.[^.]*$", "");
        return NetworkStudy.of(outline, choices, name, ZonedDateTime.now(ZoneId.systemDefault()));
    }
}
