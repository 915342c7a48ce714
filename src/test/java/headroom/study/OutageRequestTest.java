package headroom.study;

import static headroom.table.Sketch.at;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import headroom.table.Sketch;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Hour 0 is midnight on a Monday. */
class OutageRequestTest {
    private static Sketch with(String columns, String cells) {
        return Sketch.cityWithPlant().add("requests", "id,equipment," + columns, "R,A1," + cells);
    }

    private static List<Period> periods(Sketch sketch) {
        return sketch.study().planning().requests().get(0).periods();
    }

    private static Period hours(double from, double to) {
        return new Period(at(from), at(to));
    }

    @Test
    void dailyWorkRestsAtNightOnWeekendsAndOnHolidays() {
        Sketch thursdayNoon = with("hours,pattern,start", "15,daily,@84").add("holidays", "day", "2027-01-25");
        assertThat(periods(thursdayNoon)).containsExactly(hours(84, 88), hours(104, 112), hours(200, 203));
    }

    @Test
    void recurringWorkKeepsItsLocalHourOverAClockChange() {
        assertThat(periods(with("hours,occurrences,every_days,start", "2,2,7,2027-03-08T09:00")))
                .extracting(period -> period.start().toString())
                .containsExactly("2027-03-08T14:00:00Z", "2027-03-15T13:00:00Z");
    }

    @Test
    void actualTimesReplaceThePlannedOnes() {
        assertThat(periods(with("hours,preferred,start,actual_start", "4,@1,@2,@3")))
                .containsExactly(hours(3, 7));
        assertThat(periods(with("hours,start,actual_end", "4,@2,@9"))).containsExactly(hours(2, 9));
        assertThat(periods(with("hours,pattern,start,actual_end", "24,daily,@0,@34")))
                .containsExactly(hours(8, 16), hours(32, 34));
    }

    @ParameterizedTest
    @CsvSource({
        "requested,no,0",
        "studied,yes,1",
        "approved,no,1",
        "started,no,1",
        "ended,no,1",
        "rejected,yes,0",
        "cancelled,yes,0"
    })
    void onlySomeStatesCount(String status, String countPlaced, int outages) {
        assertThat(with("hours,start,status", "4,@0," + status)
                        .setting("count_placed", countPlaced)
                        .study()
                        .outages())
                .hasSize(outages);
    }

    @Test
    void aDeratedPlantHasEachUnitRestricted() {
        assertThat(with("hours,start,status,derated_mw", "4,@0,approved,60")
                        .set("requests", "R", "equipment", "A")
                        .study()
                        .outages())
                .extracting(Outage::equipment, outage -> outage.rangeMw().high())
                .containsExactly(tuple("A1", 60.0), tuple("A2", 60.0), tuple("A3", 60.0));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "hours | 0 | above 0", "hours,status | 4,approved | needs a start", "hours,after | 4,R | in a circle",
                "hours,occurrences | 4,3 | every_days", "hours,earliest,latest | 4,@5,@2 | must end after",
                        "hours,to_hour | 4,7 | working day"
            })
    void aBadRequestIsNamed(String columns, String cells, String cause) {
        assertThatThrownBy(with(columns, cells)::study)
                .hasMessageContaining("requests")
                .hasMessageContaining(cause);
    }
}
