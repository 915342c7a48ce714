package headroom.run.series;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import headroom.message.Message;
import headroom.run.series.ImportedSeries.ImportedRow;
import headroom.run.series.WeatherRequest.Scaling;
import headroom.study.Period;
import headroom.study.Series;
import headroom.study.Study;
import headroom.study.read.StudyReader;
import headroom.table.Sketch;
import headroom.table.Tables;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WeatherYearsTest {
    private static final ZoneId TORONTO = ZoneId.of("America/Toronto");
    private static final WeatherRequest PLAIN = new WeatherRequest(Scaling.NONE, 0, false, false);

    private final List<Message> warnings = new ArrayList<>();

    /** Hourly, from the first day up to the second. An hour whose value is NaN has no row. */
    private static ImportedSeries history(String from, String until, ToDoubleFunction<ZonedDateTime> value) {
        List<ImportedRow> lines = new ArrayList<>();
        for (Period hour : new Period(midnight(from), midnight(until)).steps(Duration.ofHours(1))) {
            double number = value.applyAsDouble(hour.start().atZone(TORONTO));
            if (!Double.isNaN(number)) {
                lines.add(new ImportedRow(lines.size() + 2, "", hour, Map.of("demand", number)));
            }
        }
        return new ImportedSeries(List.of("demand"), lines, false, List.of());
    }

    private static Instant midnight(String day) {
        return LocalDate.parse(day).atStartOfDay(TORONTO).toInstant();
    }

    /** Two days from Monday 18 January 2027. */
    private static Sketch study() {
        return Sketch.cityWithPlant().loads(1440, 100, 100);
    }

    private Study laid(ImportedSeries history, WeatherRequest request, Sketch sketch) {
        Tables tables = sketch.tables();
        SeriesMerge merge = SeriesMerge.of(history, request, tables, TORONTO, new AtomicLong(1000)::incrementAndGet);
        warnings.addAll(merge.warnings());
        return StudyReader.read(merge.batch().applyTo(tables)).orThrow();
    }

    /** Each hour of the steps, as risk would see it. */
    private static double[] demand(Study study, String year) {
        Series series = study.series().replaced(study.planning().weather().get(year));
        return study.span().steps(Duration.ofHours(1)).stream()
                .mapToDouble(hour -> series.means(hour).get("demand"))
                .toArray();
    }

    @ParameterizedTest
    @CsvSource({
        // A Monday takes the nearest Monday, three days later or two days earlier.
        "2027-01-18T18:00-05:00, 2019, 2019-01-21T18:00-05:00",
        "2027-01-17T18:00-05:00, 2022, 2022-01-16T18:00-05:00",
        // The next year lends its first days.
        "2027-12-31T00:00-05:00, 2019, 2020-01-03T00:00-05:00",
        // Days follow each other across the history's leap day, and across the study's.
        "2027-02-27T09:00-05:00, 2020, 2020-02-29T09:00-05:00",
        "2027-03-01T09:00-05:00, 2020, 2020-03-02T09:00-05:00",
        "2028-02-29T09:00-05:00, 2022, 2022-03-01T09:00-05:00",
        "2028-03-01T09:00-05:00, 2022, 2022-03-02T09:00-05:00",
        // The clocks went forward a week earlier in 2019, and back a week earlier too.
        "2027-03-07T02:00-05:00, 2019, 2019-03-10T03:00-04:00",
        "2027-03-10T18:00-05:00, 2019, 2019-03-13T18:00-04:00",
        "2027-11-07T01:00-04:00, 2019, 2019-11-10T01:00-05:00",
        "2027-11-07T01:00-05:00, 2019, 2019-11-10T01:00-05:00",
        "2027-11-07T01:00-04:00, 2021, 2021-11-07T01:00-04:00",
        "2027-11-07T01:00-05:00, 2021, 2021-11-07T01:00-05:00"
    })
    void anHourTakesTheSameWeekdayAndClockTime(OffsetDateTime hour, int year, OffsetDateTime past) {
        Period all = new Period(midnight("2019-01-01"), midnight("2023-01-01"));
        ImportedRow row = new ImportedRow(2, "", all, Map.of("demand", 1.0));
        History history = new History(new ImportedSeries(List.of("demand"), List.of(row), true, List.of()), TORONTO);
        assertThat(history.matching(hour.toInstant(), year, 0).start()).isEqualTo(past.toInstant());
    }

    @Test
    void eachYearBecomesASeriesAndARowAndItsGapsAreFilled() {
        ImportedSeries history = history("2019-01-01", "2021-01-19", time -> {
            boolean lostMonth = time.getYear() == 2020 && time.getMonthValue() == 1;
            boolean lostDay = time.toLocalDate().equals(LocalDate.of(2019, 1, 22));
            return lostMonth || lostDay || time.getHour() == 5
                    ? Double.NaN
                    : 100 * time.getDayOfMonth() + time.getHour();
        });
        Study study = laid(history, PLAIN, study().add("weather", "year,series,value", "cold,demand,2*demand"));

        assertThat(study.planning().weather()).containsOnlyKeys("cold", "2019", "2021");
        assertThat(demand(study, "2019"))
                .startsWith(2100, 2101, 2102, 2103, 2104, 2104, 2106)
                .endsWith(1523);
        // The history ends with the first day, so the second is the Tuesday before.
        assertThat(demand(study, "2021")).startsWith(1800).endsWith(1223);
        assertThat(demand(study, "cold")).containsOnly(200);
        assertThat(warnings)
                .extracting(
                        Message::key,
                        message -> message.arguments().get(message.arguments().size() - 1))
                .containsExactly(
                        tuple("weather.filled", "2019-01-22T00:00-05:00"),
                        tuple("weather.leftOut", "2020-01-20T00:00-05:00"),
                        tuple("weather.otherYears", "cold"));
    }

    /** 2019 is 100 MW but for 300 at 18:00, which is 5.2 GWh in two days, and 2020 is twice that. */
    @ParameterizedTest
    @CsvSource({
        "PEAK, 900, false, 900, 900",
        "PEAK, 900, true, 600, 1200",
        "ENERGY, 52, false, 3000, 3000",
        "ENERGY, 78, true, 3000, 6000"
    })
    void yearsAreScaledApartOrTogether(Scaling scaling, double target, boolean together, double first, double second) {
        ImportedSeries history = history(
                "2019-01-10", "2020-01-30", time -> (time.getYear() - 2018) * (time.getHour() == 18 ? 300 : 100));
        Sketch sketch = study().add("weather", "year,series,value", "cold,demand,2*demand", "2019,demand,1");
        Study study = laid(history, new WeatherRequest(scaling, target, together, true), sketch);
        assertThat(study.planning().weather()).containsOnlyKeys("2019", "2020");
        assertThat(demand(study, "2019")[18]).isCloseTo(first, within(1e-6));
        assertThat(demand(study, "2019")[0]).isCloseTo(first / 3, within(1e-6));
        assertThat(demand(study, "2020")[18]).isCloseTo(second, within(1e-6));
    }

    @Test
    void historyThatCannotBeLaidSaysWhy() {
        assertThatThrownBy(() -> laid(history("2019-06-01", "2019-06-20", time -> 1), PLAIN, study()))
                .hasMessageContaining("No year of the file covers the study's dates. 2019 is left out");
        ImportedSeries january = history("2019-01-10", "2019-01-30", time -> 0);
        assertThatThrownBy(() -> laid(january, PLAIN, study().replace("series", "time,load", "@0,1")))
                .hasMessageContainingAll("it has no demand", "one of these: load");
        assertThatThrownBy(() -> laid(january, new WeatherRequest(Scaling.PEAK, 5, false, false), study()))
                .hasMessageContaining("demand_2019 cannot be scaled");
    }
}
