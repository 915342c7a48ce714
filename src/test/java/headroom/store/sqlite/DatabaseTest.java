package headroom.store.sqlite;

import static org.assertj.core.api.Assertions.assertThat;

import headroom.store.disk.NetworkShare;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DatabaseTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({
        "\\\\server\\share\\a.headroom, file:////server/share/a.headroom",
        "\\\\fs_01\\users$\\Hélène B\\a.headroom, file:////fs_01/users%24/H%C3%A9l%C3%A8ne%20B/a.headroom",
        "C:\\Studies\\50% + #2.headroom, file:///C:/Studies/50%25%20%2B%20%232.headroom"
    })
    void aWindowsPathGivesAUriWithNoAuthority(String path, String uri) {
        assertThat(Database.windowsUri(path)).isEqualTo(uri);
    }

    /** Elsewhere than on Windows, {@code //tmp/a} is a local file, so SQLite can open what a share's URI names. */
    @Test
    @DisabledOnOs(OS.WINDOWS)
    void sqliteOpensTheUriOfAShare() throws SQLException {
        Path file = folder.resolve("50% + #2?.db");
        String share = "\\" + file.toString().replace('/', '\\');
        try (Connection connection = DriverManager.getConnection("jdbc:sqlite:" + Database.windowsUri(share))) {
            assertThat(connection.isValid(1)).isTrue();
        }
        assertThat(file).exists();
    }

    @ParameterizedTest
    @CsvSource({
        "\\\\server\\share\\a.headroom, NTFS, true",
        "C:\\a.headroom, NTFS, false",
        "/Volumes/grid/a.headroom, smbfs, true",
        "/mnt/a.headroom, nfs4, true",
        "/mnt/a.headroom, cifs, true",
        "/home/a.headroom, ext4, false"
    })
    void aShareIsKnownByItsPathOrItsFileSystem(String path, String fileSystem, boolean share) {
        assertThat(NetworkShare.isShare(path, fileSystem)).isEqualTo(share);
    }

    @Test
    void commitsAreFlushedFromTheDrivesCache() {
        try (Database database = open()) {
            assertThat(database.number("PRAGMA fullfsync")).isOne();
        }
    }

    @Test
    void aWriterWaitsLongerForReadersAsTheFileGrows() {
        try (Database database = open()) {
            assertThat(database.number("PRAGMA busy_timeout")).isEqualTo(5_000);
            database.write(() -> database.execute("CREATE TABLE filler AS SELECT zeroblob(10000000)"));
            database.write(
                    () -> assertThat(database.number("PRAGMA busy_timeout")).isBetween(7_000L, 7_100L));
        }
    }

    private Database open() {
        Path file = folder.resolve("a.db");
        return new Database(file, file, true, StoredLimits.STATED);
    }
}
