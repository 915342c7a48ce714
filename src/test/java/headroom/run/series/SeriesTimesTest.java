package headroom.run.series;

import static headroom.store.ForeignWorkbook.date;
import static headroom.store.ForeignWorkbook.number;
import static headroom.store.ForeignWorkbook.text;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import headroom.message.Message;
import headroom.run.series.SeriesRequest.Stamp;
import headroom.store.ForeignWorkbook;
import headroom.study.Period;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;

/** Toronto's clocks go forward at 02:00 on 14 March 2027, and back at 02:00 on 7 November. */
class SeriesTimesTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvFileSource(resources = "/series/periods.txt", delimiter = '|')
    void rowsHoldOverTheirPeriods(
            Stamp stamp, String header, String times, OffsetDateTime first, String minutes, String warnings)
            throws IOException {
        ImportedSeries series = read(header, Arrays.stream(times.split("&", -1)), stamp);

        assertThat(periods(series)).isEqualTo(periods(first, minutes));
        assertThat(series.names()).contains("load");
        assertThat(series.warnings().stream().map(Message::key).collect(Collectors.joining(" ")))
                .isEqualTo(warnings == null ? "" : "series." + warnings);
    }

    /** Each case has the day, the numbers of its periods, and how many of what length it must give from midnight. */
    @ParameterizedTest
    @CsvSource({
        "END, 2027-11-07T00:00-04:00, 1..25, 25, 60",
        "END, 2027-11-07T00:00-04:00, 1 2 25 3..24, 25, 60",
        "END, 2027-11-07T00:00-04:00, 1 2 2 3..24, 25, 60",
        "END, 2027-11-07T00:00-04:00, 01 02 02X 3..24, 25, 60",
        "START, 2027-11-07T00:00-04:00, 0..24, 25, 60",
        "START, 2027-11-07T00:00-04:00, 0 1 1..23, 25, 60",
        "END, 2027-11-07T00:00-04:00, 1..50, 50, 30",
        "END, 2027-03-14T00:00-05:00, 1..23, 23, 60",
        "END, 2027-03-14T00:00-05:00, 1 2 4..24, 23, 60",
        "END, 2027-03-14T00:00-05:00, 1 3..24, 23, 60",
        "START, 2027-03-14T00:00-05:00, 0..22, 23, 60",
        "START, 2027-03-14T00:00-05:00, 0 1 3..23, 23, 60",
        "END, 2027-03-14T00:00-05:00, 1..92, 92, 15",
        "END, 2027-01-15T00:00-05:00, 1..288, 288, 5"
    })
    void numberedPeriodsFillTheirDay(Stamp stamp, OffsetDateTime midnight, String numbers, int count, int minutes)
            throws IOException {
        ImportedSeries series =
                read("Date,Period", numbers(numbers).map(number -> midnight.toLocalDate() + "," + number), stamp);

        assertThat(periods(series)).isEqualTo(periods(midnight, (minutes + " ").repeat(count)));
        assertThat(series.warnings()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        Date,Hour,v&2027-01-15,23,1&2027-01-15,24,1&2027-01-15,25,1|2027-01-15 has no hour or period 25
        Date,Hour,v&2027-01-15,1,1&2027-01-15,2,1&2027-01-15,,1|row 4, column Date + Hour
        Date,Period,v&2027-01-15,1,1&2027-01-15,70,1|numbered up to 70
        t,v&2027-01-15 00:00 - 02:00,1&2027-01-15 01:00 - 03:00,1|row 3, column t: this period starts before
        t,v&2027-01-15 02:00 - 2027-01-15 01:00,1|row 2, column t: this period does not end after
        t,v&2027-01-15 00:00 - 01:00,1&2027-01-15 01:00 - 02:00,1&2027-01-15 02:00,1|is not written like
        name,load&a,46402&b,46403|no column of times
        time,load|is empty
        ''|is empty
        """)
    void whatCannotBeReadIsNamed(String lines, String message) {
        assertThatThrownBy(() -> read(lines.replace('&', '\n'), Stamp.END)).hasMessageContaining(message);
    }

    @Test
    void aFileThatKeepsStandardTimeIsToldItsZone() {
        assertThatThrownBy(() -> read("Date,Hour", numbers("1..24").map(hour -> "2027-03-14," + hour), Stamp.END))
                .hasMessageContaining("give its zone as -05:00");
    }

    @Test
    void anEmptyRowForTheHourThatTheClocksSkipIsLeftOut() throws IOException {
        ImportedSeries series = read(
                "t;v\n2027-03-14 01:00 - 02:00;1\n2027-03-14 02:00 - 03:00;\n2027-03-14 03:00 - 04:00;3", Stamp.START);

        assertThat(periods(series)).isEqualTo(periods(OffsetDateTime.parse("2027-03-14T01:00-05:00"), "60 60"));
        assertThat(series.warnings()).map(Message::key).containsExactly("series.blankHours");
    }

    @Test
    void numbersAloneStillShowTheSeparatorAndTheHeader() throws IOException {
        ImportedSeries areas =
                read("Forecast\n\nYear;Month;Day;Period;1;2\n2020;1;1;1;9,5;7\n2020;1;1;2;8;6", Stamp.END);
        ImportedSeries serials = read("Date;load\n46402,04167;1,5\n46402,08333;2,5", Stamp.END);

        assertThat(areas.names()).containsExactly("series_1", "series_2");
        assertThat(areas.lines().get(0).values()).containsEntry("series_1", 9.5);
        assertThat(periods(serials)).isEqualTo(periods(OffsetDateTime.parse("2027-01-15T00:00-05:00"), "60 60"));
    }

    @Test
    void aWorkbookMayHaveItsDaysAndTimesInTwoColumns() throws IOException {
        Path file = new ForeignWorkbook()
                .sheet(
                        "Load",
                        List.of(
                                List.of(text("Date"), text("Hour ending"), text("MW")),
                                List.of(date(46402), date(23 / 24.0), number(1)),
                                List.of(date(46402), date(1), number(2)),
                                List.of(date(46403), date(1 / 24.0), number(3))))
                .write(folder.resolve("in.xlsx"));

        assertThat(periods(SeriesImportTest.read(file, Stamp.END)))
                .isEqualTo(periods(OffsetDateTime.parse("2027-01-15T22:00-05:00"), "60 60 60"));
    }

    private ImportedSeries read(String header, Stream<String> times, Stamp stamp) throws IOException {
        return read(header + ",load\n" + times.map(time -> time + ",500\n").collect(Collectors.joining()), stamp);
    }

    private ImportedSeries read(String text, Stamp stamp) throws IOException {
        return SeriesImportTest.read(Files.writeString(folder.resolve("in.csv"), text), stamp);
    }

    private static Stream<String> numbers(String list) {
        return Arrays.stream(list.split(" ", -1))
                .map(item -> item.split("\\.\\.", -1))
                .flatMap(ends -> ends.length == 1
                        ? Stream.of(ends[0])
                        : IntStream.rangeClosed(Integer.parseInt(ends[0]), Integer.parseInt(ends[1]))
                                .mapToObj(Integer::toString));
    }

    private static List<Period> periods(ImportedSeries series) {
        return series.lines().stream().map(ImportedSeries.ImportedRow::period).toList();
    }

    private static List<Period> periods(OffsetDateTime first, String minutes) {
        List<Period> periods = new ArrayList<>();
        Instant start = first.toInstant();
        for (String each : minutes.strip().split(" ", -1)) {
            Duration length = Duration.ofMinutes(Long.parseLong(each));
            if (!length.isNegative()) {
                periods.add(new Period(start, start.plus(length)));
            }
            start = start.plus(length.abs());
        }
        return periods;
    }
}
