package headroom.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import headroom.message.UserException;
import headroom.run.files.StudyFiles;
import headroom.store.disk.FileLimits;
import headroom.store.text.Encodings;
import headroom.store.text.GarbledText;
import headroom.study.Times;
import headroom.table.Problem;
import headroom.table.Studies;
import headroom.table.spelling.Ambiguities;
import headroom.table.spelling.DateOrder;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.ZoneId;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Tables as people type and save them, read as a whole study. */
class SpellingsTest {
    private static final String OUTAGES = "equipment,kind,start,end\n";

    @TempDir
    Path folder;

    private Path study(String table, String text) throws IOException {
        Path study = Files.exists(folder.resolve("study")) ? folder.resolve("study") : Studies.copyIn(folder);
        Files.writeString(study.resolve(table + ".csv"), text);
        return study;
    }

    private static List<String> problems(StudyFiles.Loaded loaded) {
        return loaded.outcome("").problems().stream().map(Problem::text).toList();
    }

    private static List<String> column(StudyFiles.Loaded loaded, String table, String column) {
        return Studies.column(loaded.layers().base(), table, column);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "2027-02-13 17:00",
                "2027/2/13 5:00 PM",
                "13/02/2027 17:00:00",
                "2/13/2027 5 p.m.",
                "13.02.2027 17h00",
                "13 Feb 2027 17:00",
                "Sat, February 13th, 2027 at 5:00 PM",
                "samedi 13 févr. 2027 à 17\u00A0h",
                "20270213T1700",
                "13-FÉV-2027 17:00 HNE",
                "2027-02-13T22:00:00.000Z",
                "2027-02-13 22:00 UTC",
                "2027-02-14T03:30+0530",
                "2027-02-13T17:00-05:00[America/Toronto]",
                "2/13/27 17:00",
                "2027-02-13T17-05"
            })
    void everySpellingIsTheSameTime(String text) {
        assertThat(Times.parse(text, ZoneId.of("America/Toronto"))).isEqualTo("2027-02-13T22:00:00Z");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "03/02/2027",
                "13/02/27",
                "2027-02-30",
                "2027-02-13 25:00",
                "2027-02-13 13:00 PM",
                "3 jui 2027",
                "46405.5",
                "2027-03-14 02:30",
                "2027-02-13 8-9",
                "2027-02-13 17:00 PST"
            })
    void whatIsNoOneTimeIsRefused(String text) {
        assertThatThrownBy(() -> Times.parse(text, ZoneId.of("America/Toronto")))
                .isInstanceOf(UserException.class)
                .hasMessageContaining(text);
    }

    @Test
    void oneDatePastTheTwelfthSettlesItsTableAndElseTheUserDoes() throws IOException {
        StudyFiles.Loaded shown = StudyFiles.read(study("outages", OUTAGES + "UPPER_1,out,03/01/2027,18/01/2027 9:00"));
        assertThat(column(shown.settled(new Ambiguities.Choices(DateOrder.MDY, null)), "outages", "start"))
                .containsExactly("2027-01-03T00:00");

        StudyFiles.Loaded open = StudyFiles.read(study("outages", OUTAGES + "UPPER_1,out,03/02/2027,04/02/2027"));
        assertThat(open.outcome("").study()).isNull();
        assertThat(problems(open).get(0)).contains("row 2, column start", "2027-02-03", "2027-03-02");
        assertThat(column(open.settled(new Ambiguities.Choices(DateOrder.MDY, null)), "outages", "end"))
                .containsExactly("2027-04-02T00:00");

        StudyFiles.Loaded mixed = StudyFiles.read(
                study("outages", OUTAGES + "UPPER_1,out,01/13/2027,13/02/2027\nUPPER_2,out,03/02/2027,2027-12-01"));
        assertThat(problems(mixed)).singleElement().asString().contains("row 3, column start");
    }

    @Test
    void aPointBesideSemicolonsMayMarkThousands() throws IOException {
        StudyFiles.Loaded open = StudyFiles.read(study("series", "time;demand\n2027-01-18;3.900"));
        assertThat(open.outcome("").study()).isNull();
        assertThat(column(open.settled(new Ambiguities.Choices(null, Ambiguities.Mark.THOUSANDS)), "series", "demand"))
                .containsExactly("3900");
        assertThat(column(
                        StudyFiles.read(study("series", "time;demand\n2027-01-18;3.900\n2027-01-19;2.5")),
                        "series",
                        "demand"))
                .containsExactly("3.900", "2.5");
        assertThat(column(
                        StudyFiles.read(study("series", "time,demand\n2027-01-18,\"3,900\"\n2027-01-19,\"4,000.5\"")),
                        "series",
                        "demand"))
                .containsExactly("3900", "4,000.5");
    }

    @ParameterizedTest
    @CsvSource({"(200), -200", "2027-01-18, is a date", "'#N/A', error", "50%, at character"})
    void whatOnlyLooksLikeMegawattsIsRefused(String cell, String cause) throws IOException {
        assertThat(problems(StudyFiles.read(study("zones", "id,load_mw\nNORTH,\nEAST,\nSOUTH," + cell))))
                .singleElement()
                .asString()
                .contains("zones, row 4, column load_mw", cause);
    }

    @Test
    void namesAreFoundInAnyCaseAndSharesMayBePercentages() throws IOException {
        study("series", "TIME,DEMAND,Remarks\n2027-01-18,3900,checked");
        study("limits", "id,quantity,sense,expression\nL,FLOW(north_south),<=,4000-p(Upper)");
        StudyFiles.Loaded loaded = StudyFiles.read(study(
                "links",
                "ID;From;To;Loss;Max (MW)\nNORTH_SOUTH;north;South;1,5 %;6 000\nEAST_SOUTH;EAST;SOUTH;0;2500"));

        assertThat(problems(loaded)).singleElement().asString().contains("Remarks", "ignored");
        assertThat(column(loaded, "links", "from")).containsExactly("NORTH", "EAST");
        assertThat(column(loaded, "links", "loss")).containsExactly("0.015", "0");
        assertThat(column(loaded, "links", "max_mw")).containsExactly("6 000", "2500");
        assertThat(column(loaded, "limits", "quantity")).containsExactly("flow(NORTH_SOUTH)");
        assertThat(column(loaded, "limits", "expression")).containsExactly("4000-P(UPPER)");
    }

    @Test
    void noRowIsLostOrGainedInSilence() throws IOException {
        StudyFiles.Loaded totalled = StudyFiles.read(study("zones", "id,load_mw\nNORTH,1\nEAST,2\nSOUTH,30\nTotal,33"));
        assertThat(column(totalled, "zones", "id")).containsExactly("NORTH", "EAST", "SOUTH");
        assertThat(problems(totalled)).singleElement().asString().contains("row 5", "totals");
        assertThat(problems(StudyFiles.read(study("limits", ""))))
                .anyMatch(text -> text.startsWith("limits: this file"));

        String outage = "UPPER_1,out,2027-01-18,2027-01-19\n";
        assertThatThrownBy(() -> StudyFiles.read(study("outages", outage))).hasMessageContaining("add a header");
        assertThatThrownBy(() -> StudyFiles.read(study("outages", outage + OUTAGES + outage)))
                .hasMessageContaining("outages, row 1: this row holds data");
    }

    @Test
    void misspellingsAndARepeatedHourAreWarnedOf() throws IOException {
        study("rviers", "id\nR");
        assertThat(String.join(
                        "\n",
                        problems(StudyFiles.read(study(
                                "outages",
                                "equipment,kind,start,end,mxa_mw\nUPPER_1,out,2027-11-07 01:30,2027-11-08,")))))
                .contains("\"rivers\"?", "\"max_mw\"?", "taken as 2027-11-07T01:30-04:00");
    }

    @Test
    void aStrayByteSpoilsNothingAndAForeignCodePageIsWarnedOf() {
        byte[] mixed = "Québec, Côte ?".getBytes(StandardCharsets.UTF_8);
        mixed[mixed.length - 1] = (byte) 0xE9;
        assertThat(Encodings.decode(mixed)).isEqualTo("Québec, Côte é");
        assertThat(GarbledText.warning("créée à l'été")).isEmpty();
        assertThat(GarbledText.warning("id,Qu‚bec,x").orElseThrow().text()).contains("Qu‚bec");
    }

    @Test
    void aFilePastALimitIsRefused() throws IOException {
        assertThatThrownBy(() -> StudyFiles.read(study("notes", "1\n".repeat(FileLimits.ROWS + 2))))
                .hasMessageContaining("200,000 rows");
        assertThatThrownBy(() -> StudyFiles.read(study("notes", ("1" + ",".repeat(9999) + "\n").repeat(201))))
                .hasMessageContaining("2,000,000 cells");
        assertThatThrownBy(() -> StudyFiles.read(study("notes", "x".repeat(32 << 20))))
                .hasMessageContaining("32 MB");
    }
}
