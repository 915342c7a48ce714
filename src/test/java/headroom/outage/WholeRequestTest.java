package headroom.outage;

import static headroom.outage.DeskSketch.hours;
import static headroom.outage.DeskSketch.mw;
import static headroom.outage.DeskSketch.solve;
import static headroom.table.Sketch.at;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import headroom.study.Outage;
import headroom.study.OutageWork;
import headroom.study.Period;
import headroom.study.Study;
import headroom.table.Sketch;
import java.util.List;
import java.util.Optional;
import org.assertj.core.groups.Tuple;
import org.junit.jupiter.api.Test;

class WholeRequestTest {
    private static OutageAssessment assess(Study study, String name) {
        return solve(solver -> new Assessor(study, OutageWork.named(study, name)).assess(List.of(), solver));
    }

    private static List<OutageWindow> windows(Study study, String name) {
        return solve(new WindowFinder(study, OutageWork.named(study, name), study.span(), Optional.empty())::find);
    }

    @Test
    void allPiecesAreOutTogetherAndANeighbourIsListedOnce() {
        Study study = hours(10, 20, 30, 40)
                .add(
                        "requests",
                        "id,ticket,equipment,hours,preferred,derated_mw,crew,after",
                        "TWO,T-1,A1 A2,2,@1,,North,",
                        "LOW,T-2,A,3,@0,70,north,",
                        "NEXT,T-3,A3,1,@0,,,TWO")
                .study();

        OutageAssessment found = assess(study, "t-1");

        assertThat(found.with()).extracting(step -> mw(step.margins().get(0))).containsExactly(30L, 20L);
        assertThat(found.neighbours())
                .extracting(other -> other.work().id() + " " + other.clashes() + " " + Math.round(other.costMw()))
                .containsExactly("LOW [DEFICIT, SAME_EQUIPMENT, SAME_CREW] 30", "NEXT [ORDER] 0");
        assertThat(assess(study, "LOW").with())
                .extracting(step -> mw(step.margins().get(0)))
                .containsExactly(150L, 140L, 130L);
    }

    @Test
    void dailyWorkIsJudgedOnlyInItsWorkingHours() {
        double[] loadsMw = new double[40];
        loadsMw[20] = 200;
        loadsMw[33] = 60;
        Study study = hours(loadsMw)
                .add("requests", "id,equipment,hours,preferred,pattern", "DAY,A1,10,@0,daily")
                .study();

        OutageAssessment found = assess(study, "DAY");

        assertThat(found.steps()).hasSize(10).noneMatch(step -> step.contains(at(20)));
        assertThat(found.unjudgedHours()).isZero();
        assertThat(windows(study, "DAY"))
                .extracting(OutageWindow::period, window -> mw(window.lowest()))
                .containsExactly(Tuple.tuple(new Period(at(8), at(34)), 90L));
    }

    @Test
    void aWindowThatClashesIsMarkedAndComesAfterThoseThatAreClearButBeforeADeficit() {
        Study study = hours(0, 10, 100, 200)
                .add("equipment", "id", "L1")
                .add(
                        "requests",
                        "id,equipment,hours,preferred,crew,status",
                        "NEW,A1,1,,East,",
                        "YES,L1,1,@0,East,approved",
                        "ASK,L1,1,@1,East,",
                        "OFF,L1,1,@2,East,cancelled")
                .study();

        assertThat(windows(study, "NEW"))
                .extracting(window -> mw(window.lowest()) + " " + window.clashLabels())
                .containsExactly("50 ", "140 ASK L1", "150 YES L1", "-50 ");
        assertThatThrownBy(() -> assess(study, "NEW")).hasMessageContaining("no dates");
    }

    @Test
    void windowsKeepTheirTimeOfDayOverAClockChange() {
        Study study = Sketch.cityWithPlant()
                .setting("time_zone", "America/Toronto")
                .replace("steps", "start,minutes,count", "2027-03-12T00:00,1440,5")
                .add("reserves", "id,direction,yield,requirement,restore", "R,up,max,50,yes")
                .add(
                        "outages",
                        "id,equipment,kind,start,end,status",
                        "O,A1,out,2027-03-12T08:00,2027-03-12T17:00,requested")
                .study();
        Outage sought = study.planning().outages().get(0).over(study.span());

        assertThat(solve(new WindowFinder(study, sought, 9, Optional.empty())::find))
                .extracting(window -> study.format(window.period().start()))
                .containsExactly(
                        "2027-03-12T08:00-05:00",
                        "2027-03-13T08:00-05:00",
                        "2027-03-14T08:00-04:00",
                        "2027-03-15T08:00-04:00",
                        "2027-03-16T08:00-04:00");
    }
}
