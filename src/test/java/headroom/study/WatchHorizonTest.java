package headroom.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import headroom.table.Sketch;
import java.time.Instant;
import java.time.ZoneId;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class WatchHorizonTest {
    private static final ZoneId TORONTO = ZoneId.of("America/Toronto");

    private static List<List<Period>> steps(String now) {
        return Sketch.cityWithPlant().study().planning().horizons().stream()
                .map(horizon -> horizon.steps(Times.parse(now, TORONTO), TORONTO))
                .toList();
    }

    @Test
    void aStudyWithNoTableHasThePapersHorizons() {
        // 2027 has 365 days, of which 33 are gone, and 2028 has 366.
        assertThat(steps("2027-02-03T17:00")).extracting(List::size).containsExactly(1, 24, 24, 33, 192, 480, 332, 366);
        assertThat(WatchHorizon.DEFAULTS)
                .extracting(horizon -> horizon.refresh().toSeconds())
                .containsExactly(30L, 60L, 120L, 300L, 600L, 1200L, 86_400L, 86_400L);
    }

    @ParameterizedTest
    @ValueSource(strings = {"2027-02-03T17:07:41", "2027-03-14T01:55", "2027-11-07T01:25-05:00", "2027-12-31T23:59:59"})
    void stepsLieOnRoundTimesAndLeaveNoGap(String now) {
        Instant reached = Times.parse(now, TORONTO);
        for (List<Period> horizon : steps(now).subList(1, 8)) {
            assertThat(horizon.get(0).start()).isBeforeOrEqualTo(reached);
            assertThat(horizon).allMatch(step -> step.start().getEpochSecond() % 600 == 0);
            reached = Period.span(horizon).end();
        }
        assertThat(reached).isEqualTo(Times.parse("2029-01-01", TORONTO));
    }

    @Test
    void calendarDaysFollowTheClockChanges() {
        assertThat(steps("2027-01-01").get(6).stream().filter(day -> day.hours() != 24))
                .extracting(day -> Times.format(day.start(), TORONTO) + " " + day.hours())
                .containsExactly("2027-03-14T00:00-05:00 23.0", "2027-11-07T00:00-04:00 25.0");
    }

    @ParameterizedTest
    @CsvSource({
        "4,2,60,60,to_hours",
        "0,2,0,60,minutes",
        "0,9000,1,60,minutes",
        "0,2,60,0,refresh_seconds",
        "-1,2,60,60,from_hours"
    })
    void aBadRowNamesItsCell(String from, String to, String minutes, String refresh, String column) {
        Sketch sketch = Sketch.cityWithPlant()
                .add(
                        "horizons",
                        "id,from_hours,to_hours,minutes,refresh_seconds",
                        String.join(",", "H", from, to, minutes, refresh));
        assertThatThrownBy(sketch::study).hasMessageContainingAll("horizons", "row 2", column);
    }
}
