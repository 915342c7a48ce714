package headroom.run.files;

import headroom.message.UserException;
import headroom.network.NetworkText;
import headroom.network.io.ImportChoices;
import headroom.network.io.NetworkFormat;
import headroom.network.io.NetworkOutline;
import headroom.network.io.NetworkOutlines;
import headroom.network.io.NetworkStudy;
import headroom.store.disk.AtomicFiles;
import headroom.study.StoredNetwork;
import headroom.table.Tables;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.ZoneId;
import java.time.ZonedDateTime;

/** Reads the network files of other programs: PSS/E RAW, MATPOWER, CGMES and XIIDM. Any thread. */
public final class NetworkFiles {
    public static final String XIIDM = ".xiidm";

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

    /**
     * Writes a study's network as XIIDM, as it was imported.
     *
     * @throws UserException if the study holds none
     */
    public static void export(Tables tables, Path file) {
        String xml = new String(NetworkText.xiidm(StoredNetwork.dataOf(tables.get("network"))), StandardCharsets.UTF_8);
        AtomicFiles.write(file, (xml.replace("><", ">\n<") + "\n").getBytes(StandardCharsets.UTF_8));
    }
}
