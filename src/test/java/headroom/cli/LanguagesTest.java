package headroom.cli;

import static org.assertj.core.api.Assertions.assertThat;

import headroom.message.Language;
import headroom.message.Message;
import headroom.run.session.StudySession;
import headroom.table.Studies;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** People read their own language, and programs read the same bytes everywhere. */
class LanguagesTest {
    /** What two runs differ by in any case. */
    private static final String OF_THIS_RUN = "\"(seconds|at|options)\" : .*";

    @TempDir
    Path folder;

    private String out = "";
    private String err = "";

    @AfterEach
    void backToEnglish() {
        Language.ENGLISH.choose();
    }

    @Test
    void filesAndValuesAreTheSameInEveryLanguageAndLocale() throws IOException {
        Path study = studyThatBreaksARule();
        Map<String, String> english = everythingWritten(study, "english");
        assertThat(english.get("schedule/summary.json"))
                .contains("An override stops every unit of", "(overrides, row 2)");
        assertThat(english.get("limit"))
                .startsWith("min(0.25*I + 1000.5, 1234.5)")
                .contains("Nodes: ");

        for (String system : List.of("fr-CA", "tr-TR")) {
            Locale.setDefault(Locale.forLanguageTag(system));
            assertThat(differing(everythingWritten(study, system), english))
                    .as(system)
                    .isEmpty();
        }
        Language.FRENCH.choose();
        assertThat(differing(everythingWritten(study, "french"), english)).isEmpty();
    }

    @Test
    void aStoredMessageIsReadInTheReadersLanguage() throws IOException {
        Path file = folder.resolve("study.headroom");
        run("convert", studyThatBreaksARule(), file);
        run("schedule", file, "--work", 0, "--store", "--out", folder.resolve("out"), "--language", "fr");
        assertThat(err).contains("(overrides, ligne 2)");

        try (StudySession session = StudySession.open(file)) {
            List<Message> involved = session.schedule("")
                    .orElseThrow()
                    .assessment()
                    .violations()
                    .get(0)
                    .involved();
            assertThat(involved.get(0).text()).endsWith("(overrides, ligne 2)");
            Language.ENGLISH.choose();
            assertThat(involved.get(0).text()).endsWith("(overrides, row 2)");
        }
    }

    @Test
    void theOptionStandsAnywhereAndReachesTheHelp() {
        assertThat(run("--language", "fr", "monitor", "--help")).isZero();
        assertThat(out).contains("Calculer la marge");
        assertThat(run("monitor", "--language=en", "--help")).isZero();
        assertThat(out).contains("Work out each reserve's margin");
        assertThat(run("limit", "1", "--language", "de")).isEqualTo(2);
        assertThat(err).contains("--language de: \"de\" is not one of: en, fr");
    }

    @Test
    void theSystemsLanguageIsFrenchOrElseEnglish() {
        Locale.setDefault(Locale.FRANCE);
        assertThat(Language.ofSystem()).isEqualTo(Language.FRENCH);
        Locale.setDefault(Locale.forLanguageTag("tr-TR"));
        assertThat(Language.ofSystem()).isEqualTo(Language.ENGLISH);
    }

    private Path studyThatBreaksARule() throws IOException {
        Path study = Studies.copyIn(folder);
        Files.writeString(study.resolve("steps.csv"), "start,minutes,count\n2027-01-18T17:00,60,2\n");
        StringBuilder pins = new StringBuilder("plant,start,end,units\n");
        for (String line : Files.readAllLines(study.resolve("plants.csv"))) {
            if (line.contains("controllable")) {
                pins.append(line, 0, line.indexOf(',')).append(",2027-01-18T18:00,2027-01-18T19:00,\n");
            }
        }
        Files.writeString(study.resolve("overrides.csv"), pins);
        return study;
    }

    private Map<String, String> everythingWritten(Path study, String name) throws IOException {
        Path into = Files.createDirectory(folder.resolve(name));
        Map<String, String> written = new TreeMap<>();
        List<Integer> statuses = List.of(
                run(
                        "restore",
                        Studies.THREE_ZONES,
                        "--from",
                        "2027-01-18T18:00",
                        "--to",
                        "2027-01-18T19:00",
                        "--out",
                        into.resolve("restore")),
                run("schedule", study, "--work", 0, "--out", into.resolve("schedule")),
                run("export", study, into.resolve("model.mps")),
                run("convert", study, folder.resolve(name + ".headroom")),
                run("convert", folder.resolve(name + ".headroom"), into.resolve("tables")),
                run("limit", "MIN(1234.5, 0.25*I + J)", "--at", "J=1000.5", "--stages"));
        assertThat(statuses).containsExactly(0, 3, 0, 0, 0, 0);
        written.put("limit", out);
        try (Stream<Path> files = Files.walk(into)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                written.put(
                        into.relativize(file).toString().replace('\\', '/'),
                        Files.readString(file).replaceAll(OF_THIS_RUN, ""));
            }
        }
        return written;
    }

    private static Stream<String> differing(Map<String, String> one, Map<String, String> other) {
        return Stream.concat(one.keySet().stream(), other.keySet().stream())
                .filter(name -> !Objects.equals(one.get(name), other.get(name)))
                .distinct();
    }

    private int run(Object... arguments) {
        Console console = new Console();
        int status = console.run(arguments);
        out = console.out();
        err = console.err();
        return status;
    }
}
