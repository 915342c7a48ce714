package headroom.run.series;

import static headroom.store.ForeignWorkbook.date;
import static headroom.store.ForeignWorkbook.number;
import static headroom.store.ForeignWorkbook.text;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import headroom.message.Message;
import headroom.run.series.SeriesRequest.Stamp;
import headroom.store.ForeignWorkbook;
import headroom.study.Times;
import headroom.study.read.StudyReader;
import headroom.table.Studies;
import headroom.table.Tables;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.ZoneId;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SeriesImportTest {
    private static final ZoneId TORONTO = ZoneId.of("America/Toronto");

    @TempDir
    Path folder;

    static ImportedSeries read(Path file, Stamp stamp) {
        SeriesSource source = SeriesSource.read(file, null);
        SeriesRequest guess = source.suggestion(source.sheetNamed(null), TORONTO);
        return ImportedSeries.read(
                source,
                new SeriesRequest(guess.sheet(), guess.timeColumn(), guess.names(), TORONTO, stamp, guess.choices()));
    }

    private ImportedSeries read(String text, Stamp stamp) throws IOException {
        return read(Files.writeString(folder.resolve("in.csv"), text), stamp);
    }

    private static String starts(ImportedSeries series) {
        return series.lines().stream()
                .map(line -> Times.format(line.period().start(), TORONTO).substring(11))
                .collect(Collectors.joining(" "));
    }

    private static List<String> keys(List<Message> messages) {
        return messages.stream().map(Message::key).toList();
    }

    private Tables merged(String text, String... warnings) throws IOException {
        Tables study = Studies.threeZones();
        SeriesMerge merge =
                SeriesMerge.of(read(text, Stamp.START), study, TORONTO, new AtomicLong(1000)::incrementAndGet);
        assertThat(keys(merge.warnings())).containsExactly(warnings);
        return merge.batch().applyTo(study);
    }

    @ParameterizedTest
    @CsvSource({
        "2027-03-14, START, 00:00 01:00 03:00, 00:00-05:00 01:00-05:00 03:00-04:00",
        "2027-03-14, MIDDLE, 00:30 01:30 03:30, 00:00-05:00 01:00-05:00 03:00-04:00",
        "2027-03-14, END, 01:00 03:00 04:00, 00:00-05:00 01:00-05:00 03:00-04:00",
        "2027-03-14, END, 01:00 02:00 04:00 05:00, 00:00-05:00 01:00-05:00 03:00-04:00 04:00-04:00",
        "2027-11-07, START, 00:00 01:00 01:00 02:00, 00:00-04:00 01:00-04:00 01:00-05:00 02:00-05:00",
        "2027-11-07, MIDDLE, 00:30 01:30 01:30 02:30, 00:00-04:00 01:00-04:00 01:00-05:00 02:00-05:00",
        "2027-11-07, END, 01:00 01:00 02:00 03:00, 00:00-04:00 01:00-04:00 01:00-05:00 02:00-05:00",
        "2027-11-07, END, 01:00 02:00 02:00 03:00, 00:00-04:00 01:00-04:00 01:00-05:00 02:00-05:00",
        "2027-11-07, END, 01:30 02:00 01:30 02:00, 01:00-04:00 01:30-04:00 01:00-05:00 01:30-05:00",
        "2027-11-07, START, 02:00 01:00 01:00 00:00, 00:00-04:00 01:00-04:00 01:00-05:00 02:00-05:00",
        "2027-01-18, END, 23:30 23:45 24:00, 23:15-05:00 23:30-05:00 23:45-05:00"
    })
    void stampsBecomeTheStartsOfTheirPeriods(String day, Stamp stamp, String clocks, String starts) throws IOException {
        String rows = Arrays.stream(clocks.split(" "))
                .map(clock -> day + " " + clock + ",1\n")
                .collect(Collectors.joining());
        ImportedSeries series = read("t,v\n" + rows, stamp);

        assertThat(starts(series)).isEqualTo(starts);
        assertThat(series.warnings()).isEmpty();
    }

    @Test
    void aWorkbookOfInexactHourEndingDatesCrossesTheAutumnChange() throws IOException {
        Path file = new ForeignWorkbook()
                .sheet("Notes", List.of(List.of(text("Invented"))))
                .sheet(
                        "Feuil1",
                        List.of(
                                List.of(text("Date"), text("Moyenne (MW)")),
                                List.of(date(44871.041666666664), number(10.25)),
                                List.of(date(44871.041666666664), number(11)),
                                List.of(date(44871.083333333336), number(12))))
                .write(folder.resolve("in.xlsx"));
        ImportedSeries series = read(file, Stamp.END);

        assertThat(SeriesSource.read(file, null).sheets()).containsOnlyKeys("Feuil1");
        assertThat(starts(series)).isEqualTo("00:00-04:00 01:00-04:00 01:00-05:00");
        assertThat(series.lines().get(0).values()).isEqualTo(Map.of("moyenne_mw", 10.25));
    }

    @Test
    void titlesUnitsFootersAndGapsAreSteppedOverAndSaid() throws IOException {
        ImportedSeries series = read(
                "\uFEFFExport;Production\r\n\r\nDate;Éolien;Total \r\n;MW;MW\r\n2027-01-18 00:30;-1,5;1 200\r\n"
                        + "2027-01-18 01:30;;1300\r\n2027-01-18 02:30;3;1\r\n2027-01-18 04:30;4;1\r\n;;\r\n;4;",
                Stamp.MIDDLE);

        assertThat(series.lines().get(0).values()).isEqualTo(Map.of("éolien", -1.5, "total", 1200.0));
        assertThat(series.warnings())
                .extracting(Message::text)
                .satisfiesExactly(
                        skipped -> assertThat(skipped).contains("2 (row 4, 10)"),
                        gap -> assertThat(gap).contains("before row 8"),
                        empty -> assertThat(empty).contains("Éolien: 1 (row 6)"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "2027-01-18 00:00,1|row 4, column t: this time is not after",
                "2027-01-18 02:00,n/a|row 4, column v",
                "2027-01-81 02:00,1|row 4, column t",
                "2027-01-18 02:00,1,5|row 4: this row has 3 cells",
                "02/03/2027 00:00,1|more than one way"
            })
    void aRowThatCannotBeReadIsNamed(String row, String message) {
        assertThatThrownBy(() -> read(
                        "t,v\n2027-01-18 00:00,1\n2027-01-18 01:00,1\n" + row + "\n2027-05-01 00:00,1", Stamp.START))
                .hasMessageContaining(message);
    }

    @Test
    void anImportReplacesItsOwnPeriodAlone() throws IOException {
        Tables tables = merged(
                "t,DEMAND\n2027-01-18 00:30,10\n2027-01-18 00:45,\n2027-01-18 01:00,30",
                "series.replaces",
                "series.endsEarly");

        assertThat(Studies.column(tables, "series", "demand")).startsWith("3900", "10", "10", "30", "3800", "3750");
        assertThat(Studies.column(tables, "series", "time").get(4)).isEqualTo("2027-01-18T01:15-05:00");
    }

    @Test
    void aFirstValueReachesBackOnlyWhereNoStepUsesIt() throws IOException {
        Tables earlier = merged("t,wind\n2027-01-17,5\n2027-01-18,6", "series.reachesBack");
        assertThat(Studies.column(earlier, "series", "demand")).startsWith("3900", "3900", "3800");
        assertThat(Studies.column(earlier, "series", "wind"))
                .startsWith("5", "6", "6")
                .endsWith("6");

        Tables later = merged("t,wind\n2027-01-18 01:00,5", "series.leftEmpty", "series.endsEarly");
        assertThat(Studies.column(later, "series", "wind")).startsWith("", "5");
        assertThat(StudyReader.read(later).study()).isNull();
    }
}
