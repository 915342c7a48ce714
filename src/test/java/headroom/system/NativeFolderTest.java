package headroom.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import headroom.message.UserException;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NativeFolderTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({
        "Windows 11, LOCALAPPDATA, named/Headroom/native",
        "Windows 11, APPDATA, home/AppData/Local/Headroom/native",
        "Mac OS X, HOME, named/Library/Caches/Headroom/native",
        "Linux, XDG_CACHE_HOME, named/headroom/native",
        "Linux, OTHER, home/.cache/headroom/native"
    })
    void theUsersCacheComesBeforeTheTemporaryFolder(String system, String variable, String expected) {
        assertThat(candidates(system, variable, folder.resolve("home").toString()))
                .containsExactly(folder.resolve(expected), folder.resolve("tmp"));
    }

    @Test
    void aNamedFolderIsTheOnlyOneTriedAndAUserWithNoHomeGetsTheTemporaryOne() {
        assertThat(candidates("Linux", "HEADROOM_NATIVE_DIR", "/home/me")).containsExactly(folder.resolve("named"));
        assertThat(candidates("Linux", "OTHER", "?")).containsExactly(folder.resolve("tmp"));
    }

    @Test
    void anUnusableFolderIsPassedOverAndAMissingOneIsMade() throws IOException {
        Path blocked = Files.createFile(folder.resolve("file"));
        Path missing = folder.resolve("a/b");
        assertThat(NativeFolder.firstUsable(List.of(blocked, missing)))
                .isEqualTo(missing)
                .isEmptyDirectory();
        assertThatThrownBy(() -> NativeFolder.firstUsable(List.of(blocked, blocked.resolve("under"))))
                .isInstanceOf(UserException.class)
                .hasMessageContainingAll("in the way of the folder " + blocked, "under", "HEADROOM_NATIVE_DIR");
    }

    @Test
    void onlyWhatIsMissingOrDamagedIsUnpackedAgain() throws IOException {
        Path jar = jarOf("libs/whole", "libs/cut", "libs/garbled", "libs/gone", "META-INF/other");
        Path target = folder.resolve("libs-1.0");
        NativeJar.unpack(jar, "libs/", target);
        FileTime longAgo = FileTime.fromMillis(1_000_000);
        Files.setLastModifiedTime(target.resolve("whole"), longAgo);
        Files.writeString(target.resolve("cut"), "libs");
        Files.writeString(target.resolve("garbled"), "libs/GARBLED");
        Files.move(target.resolve("gone"), target.resolve(".part"));

        NativeJar.unpack(jar, "libs/", target);

        assertThat(target.toFile().list()).containsExactlyInAnyOrder(".lock", "whole", "cut", "garbled", "gone");
        for (String name : List.of("whole", "cut", "garbled", "gone")) {
            assertThat(target.resolve(name)).hasContent("libs/" + name);
        }
        assertThat(Files.getLastModifiedTime(target.resolve("whole"))).isEqualTo(longAgo);
    }

    @Test
    void aFailureToUnpackNamesTheFolderAndTheWayToChooseAnother() throws IOException {
        Path jar = jarOf("libs/one");
        assertThatThrownBy(() -> NativeJar.unpack(jar, "libs/", jar.resolve("under")))
                .isInstanceOf(UserException.class)
                .hasMessageContainingAll(jar.resolve("under").toString(), "HEADROOM_NATIVE_DIR");
    }

    @Test
    void onlyOldCopiesOfSqliteAreRemoved() throws IOException {
        for (String old :
                List.of("sqlite-3.54-a1-libsqlitejdbc.so", "sqlite-3.54-a1-libsqlitejdbc.so.lck", "sqlite-notes.txt")) {
            Files.setLastModifiedTime(Files.createFile(folder.resolve(old)), FileTime.fromMillis(0));
        }
        Files.createFile(folder.resolve("sqlite-3.54-b2-sqlitejdbc.dll"));
        NativeFolder.removeLeftovers(folder, Instant.ofEpochSecond(1000));
        assertThat(folder.toFile().list())
                .containsExactlyInAnyOrder("sqlite-notes.txt", "sqlite-3.54-b2-sqlitejdbc.dll");
    }

    private List<Path> candidates(String system, String variable, String home) {
        return NativeFolder.candidates(
                system, Map.of(variable, folder.resolve("named").toString()), home, folder.resolve("tmp"));
    }

    /** Each file holds its own name. */
    private Path jarOf(String... names) throws IOException {
        Path jar = folder.resolve("libs.jar");
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(jar))) {
            for (String name : names) {
                zip.putNextEntry(new ZipEntry(name));
                zip.write(name.getBytes(StandardCharsets.UTF_8));
            }
        }
        return jar;
    }
}
