package headroom.season;

import static headroom.table.Sketch.at;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import headroom.milp.Budget;
import headroom.season.Season.PlacedRequest;
import headroom.season.SeasonGoal.Aim;
import headroom.study.Outage;
import headroom.study.Period;
import headroom.study.read.StudyReader;
import headroom.table.Sketch;
import headroom.table.Tables;
import java.time.Duration;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Three units of 100 MW, and a reserve that needs nothing: the margin is the capacity in service less the load. */
class SeasonTest {
    private static Sketch days(double... loadsMw) {
        return Sketch.cityWithPlant()
                .loads(1440, loadsMw)
                .add("reserves", "id,direction,yield,restore", "R,up,max,yes");
    }

    static Season place(Sketch sketch, Aim aim, boolean avoidUnstudied) {
        return SeasonPlanner.place(
                sketch.study(),
                new SeasonGoal(aim, avoidUnstudied, 600),
                Budget.unlimited(),
                Runnable::run,
                note -> {});
    }

    private static Season place(Sketch sketch) {
        return place(sketch, Aim.MARGINS, false);
    }

    /** In hours; -1 for one that is left out. */
    private static List<Long> starts(Season season) {
        return season.requests().stream()
                .map(each -> each.period()
                        .map(period -> Duration.between(at(0), period.start()).toHours())
                        .orElse(-1L))
                .toList();
    }

    private static String reason(Season season, int request) {
        return season.requests().get(request).reasons().get(0).text();
    }

    @Test
    void theMoreImportantRequestTakesTheOnlyRoomAndTheOtherIsToldItsDeficit() {
        Season season =
                place(days(250, 180, 230).add("requests", "id,equipment,hours,priority", "X,A1,24,2", "Y,A2,24,1"));
        assertThat(starts(season)).containsExactly(-1L, 24L);
        assertThat(reason(season, 0)).contains("Even at its best start, 2027-01-20", "R would be 30 MW short");
        assertThat(season.margins())
                .extracting(step -> Math.round(step.margin().marginOrLeastMw()))
                .containsExactly(50L, 20L, 70L);
        assertThat(season.proven()).isTrue();
    }

    @Test
    void workThatSharesAnOutageIsTakenTogetherUnlessOneCrewDoesBoth() {
        Sketch sketch = days(150, 100, 140).add("requests", "id,equipment,hours,crew", "X,A1,24,ONE", "Y,A1,24,TWO");
        Season together = place(sketch);
        assertThat(starts(together)).containsExactly(24L, 24L);
        assertThat(together.together())
                .singleElement()
                .asString()
                .contains("Y is taken together with X", "A1 in service for 24 more hours");
        assertThat(starts(place(sketch.set("requests", "Y", "crew", "one")))).containsExactlyInAnyOrder(24L, 48L);
    }

    @Test
    void lockedAndApprovedRequestsStayAndBindTheRest() {
        Season season = place(days(50, 60, 70, 80)
                .add(
                        "requests",
                        "id,equipment,hours,crew,after,start,locked,status",
                        "DONE,A1,24,ONE,,@48,,approved",
                        "LOCKED,A2,24,,,@24,yes,",
                        "NEXT,A3,24,ONE,LOCKED,,,",
                        "NO,A1,24,,,,,rejected",
                        "ORPHAN,A2,24,,NO,,,"));
        assertThat(starts(season)).containsExactly(24L, 72L, -1L);
        assertThat(reason(season, 2)).contains("it waits for NO");
    }

    @Test
    void theFewestMovesKeepEachPreferredStartThatMakesNoDeficit() {
        Sketch sketch =
                days(190, 250, 195, 20).add("requests", "id,equipment,hours,preferred", "X,A1,8,@8", "Y,A2,8,@32");
        Season fewest = place(sketch, Aim.FEWEST_MOVES, false);
        assertThat(starts(fewest)).containsExactly(8L, 56L);
        assertThat(fewest.requests()).extracting(PlacedRequest::isMoved).containsExactly(false, true);
        assertThat(reason(fewest, 1)).contains("At its preferred start", "50 MW short");
        Season best = place(sketch);
        assertThat(starts(best)).containsExactly(80L, 80L);
        assertThat(reason(best, 0)).contains("would fall to 10 MW", "lowest margin is 80 MW");
    }

    @Test
    void firstComeFirstServedCanShutOutALaterRequest() {
        Sketch sketch = days(150, 150).add("requests", "id,equipment,hours,latest", "X,A1,24,", "Y,A2,24,@24");
        assertThat(starts(place(sketch, Aim.FIRST_COME, false))).containsExactly(0L, -1L);
        assertThat(starts(place(sketch))).containsExactly(24L, 0L);
    }

    @Test
    void aDeficitAtAnotherHourThanThePeakIsFound() {
        Sketch sketch = days(100, 150)
                .replace(
                        "series",
                        "time,demand,cap",
                        "@0,100,100",
                        "@3,60,20",
                        "@4,100,100",
                        "@24,150,100",
                        "@36,150,100")
                .set("units", "A[23]", "min_mw,opt_mw,max_mw", "0,10,cap")
                .add("requests", "id,equipment,hours", "X,A1,24");
        assertThat(starts(place(sketch))).containsExactly(24L);
        assertThat(starts(place(sketch, Aim.FIRST_COME, false))).containsExactly(24L);
    }

    @Test
    void aTopologyThatWasNotStudiedIsFlaggedOrAvoided() {
        Sketch sketch = days(100, 150)
                .add("equipment", "id", "L1", "L2")
                .add(
                        "limits",
                        "id,quantity,sense,expression,when",
                        "T,P(A),<=,300,",
                        "T,P(A),<=,250,L1",
                        "T,P(A),<=,250,L2")
                .add("requests", "id,equipment,hours", "X,L1,24", "Y,L2,24");
        Season flagged = place(sketch);
        assertThat(starts(flagged)).containsExactly(0L, 0L);
        assertThat(flagged.requests()).allMatch(each -> each.unstudied().size() == 1);
        Season avoided = place(sketch, Aim.MARGINS, true);
        assertThat(starts(avoided)).containsExactlyInAnyOrder(0L, 24L);
        assertThat(avoided.requests()).allMatch(each -> each.unstudied().isEmpty());
    }

    @Test
    void aRequestThatCannotFitSaysSo() {
        assertThat(reason(place(days(100, 100).add("requests", "id,equipment,hours", "X,A1,60")), 0))
                .contains("60 hours of work do not fit");
        assertThatThrownBy(() -> place(days(100))).hasMessageContaining("nothing to place");
    }

    /** Twelve days of rising load have room for twelve single days, and the best margins put two on each of the lightest. */
    @Test
    void aSeasonTooLargeToEnumerateIsLevelled() {
        Sketch sketch = days(IntStream.range(0, 12)
                        .mapToDouble(day -> 100 + 100 * (day / 4))
                        .toArray())
                .plant("B", "CITY", 12, "0,80,100,100");
        IntStream.rangeClosed(1, 12)
                .forEach(unit -> sketch.add("requests", "id,equipment,hours", "W" + unit + ",B" + unit + ",24"));
        Season season = place(sketch);
        assertThat(season.proven()).isFalse();
        assertThat(season.margins()).allMatch(step -> Math.round(step.margin().marginOrLeastMw()) == 1200);
    }

    /** The limit holds plant A to 150 MW, so losing one of its units costs no margin, whatever its size suggests. */
    @Test
    void aUnitThatIsBottledUpCanGoOutOnAThinMargin() {
        Sketch sketch = days(140).limit("T", "P(A)", "<=", "150").add("requests", "id,equipment,hours", "X,A1,24");
        assertThat(starts(place(sketch, Aim.FIRST_COME, false))).containsExactly(0L);
    }

    /** The load falls day by day, so the first job would like the very end, where the second could not follow it. */
    @Test
    void aRequestLeavesTimeForTheOneThatWaitsForIt() {
        Sketch sketch = days(IntStream.range(0, 60).mapToDouble(day -> 90 - day).toArray())
                .add(
                        "requests",
                        "id,equipment,hours,after,latest",
                        "X,A1,24,,",
                        "Y,A2,24,X,@240",
                        "P,A3,24,,",
                        "Q,A3,24,,",
                        "S,A3,24,,");
        assertThat(starts(place(sketch))).startsWith(192L, 216L);
    }

    @Test
    void itsEditMakesThePlacedRequestsCount() {
        Sketch sketch = days(150, 100).add("requests", "id,equipment,hours", "X,A1,24");
        Tables edited = place(sketch)
                .batch(sketch.tables(), sketch.study(), true, () -> 99)
                .applyTo(sketch.tables());
        assertThat(StudyReader.read(edited).orThrow().outages())
                .extracting(Outage::period)
                .containsExactly(new Period(at(24), at(48)));
    }
}
