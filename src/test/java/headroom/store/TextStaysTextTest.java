package headroom.store;

import static headroom.table.edit.Scenario.BASE;
import static org.assertj.core.api.Assertions.assertThat;

import headroom.result.RunRecord;
import headroom.run.files.StudyFiles;
import headroom.run.session.StudySession;
import headroom.table.Studies;
import headroom.table.edit.Edit;
import headroom.table.edit.Layers;
import headroom.ui.ScriptedPicker;
import headroom.ui.report.Reports;
import headroom.ui.workspace.Preferences;
import headroom.ui.workspace.Workspace;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Names that a spreadsheet, a browser or SQL could take for code. */
class TextStaysTextTest {
    private static final List<String> NAMES = List.of(
            "=1+1",
            "<b>",
            "'; --",
            "\"); DROP TABLE units; --",
            "+1+1",
            "-1+1",
            "@SUM(A1)",
            "'=1+1",
            "&amp;",
            "{0}",
            "007",
            "1e5",
            "TRUE",
            "2027-01-18",
            "_x0041_",
            "a\nb",
            "é😀%s\\");

    @TempDir
    Path folder;

    @Test
    void namesComeBackUnchangedThroughEveryForm() throws IOException {
        Path file = named();
        Layers typed = StudyFiles.read(file).layers();
        assertThat(Sql.query(file, "select name from actions where id glob 'E[0-9]*' and typeof(name) = 'text'"))
                .isEqualTo(NAMES);
        assertThat(Sql.query(file, "select count(*) from units")).doesNotContain("0");
        Path from = file;
        for (String form : List.of("tables", "book.xlsx", "back.headroom")) {
            Studies.convert(from, folder.resolve(form));
            from = folder.resolve(form);
            Layers read = StudyFiles.read(from).layers();
            assertThat(read.names()).as(form).isEqualTo(typed.names());
            assertThat(Studies.column(read.base(), "actions", "name")).as(form).containsSequence(NAMES);
            for (String name : NAMES.subList(0, 4)) {
                assertThat(Studies.column(read.tables(name), "actions", name))
                        .as(form)
                        .contains(name);
            }
        }
        for (String table : List.of("actions", "scenarios", "scenario_edits")) {
            assertThat(folder.resolve("tables/" + table + ".csv"))
                    .content()
                    .doesNotContainPattern("(?m)(^|,)\"?[-=+@]");
        }
        try (ZipFile book = new ZipFile(folder.resolve("book.xlsx").toFile())) {
            for (ZipEntry part : Collections.list(book.entries())) {
                assertThat(new String(book.getInputStream(part).readAllBytes(), StandardCharsets.UTF_8))
                        .doesNotContain("<f>", "<f ");
            }
        }
    }

    @Test
    void aReportShowsThemAsText() {
        StudySession session = StudySession.open(named());
        session.apply(BASE, Studies.batch(Studies.set("study", 1, "value", "<b>=1+1'; --")));
        session.storeReserves(
                new RunRecord(BASE, "<b>", StoredResults.START, "<b>", "<b>", "<b>", 1, null, null, "<b>"),
                "",
                List.of(StoredResults.step(99, 1, 5)));
        Workspace workspace = new Workspace(session, new Preferences(folder), new ScriptedPicker(), Runnable::run);
        String page = new String(Reports.run(workspace.study.snapshot()), StandardCharsets.UTF_8);
        workspace.close().join();
        assertThat(page).doesNotContain("<b>").contains("&lt;b&gt;=1+1&apos;; --", "<td>&lt;b&gt;</td>");
    }

    /** The names are in cells, and the first four also name a scenario and a column of it. */
    private Path named() {
        Path file = folder.resolve("named.headroom");
        try (StudySession session = StudySession.importFrom(Studies.THREE_ZONES, file)) {
            long firstKey = session.newKey();
            session.apply(
                    BASE,
                    Studies.batch(IntStream.range(0, NAMES.size())
                            .mapToObj(i -> Studies.insert("actions", firstKey + i, "id", "E" + i, "name", NAMES.get(i)))
                            .toArray(Edit[]::new)));
            for (String name : NAMES.subList(0, 4)) {
                session.createScenario(name, BASE);
                session.apply(name, Studies.batch(Studies.set("actions", firstKey, name, name)));
                StoredResults.store(session, name, StoredResults.schedule());
            }
            session.apply(BASE, Studies.batch(Studies.set("zones", 1, NAMES.get(3), NAMES.get(2))));
        }
        return file;
    }
}
