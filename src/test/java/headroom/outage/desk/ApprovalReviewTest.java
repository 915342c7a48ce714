package headroom.outage.desk;

import static headroom.outage.DeskSketch.hours;
import static headroom.outage.DeskSketch.mw;
import static headroom.outage.DeskSketch.solve;
import static headroom.table.Sketch.at;
import static org.assertj.core.api.Assertions.assertThat;

import headroom.study.OutageWork;
import headroom.study.Period;
import headroom.table.Sketch;
import java.util.List;
import org.junit.jupiter.api.Test;

class ApprovalReviewTest {
    private static ApprovalReview.ReviewResult review(double nowHour, double lastLoadMw, String... requests) {
        Sketch sketch = hours(1, 1, 1, 1, lastLoadMw)
                .add("requests", "id,equipment,hours,start,recall_hours,status,priority", requests);
        return solve(new ApprovalReview(sketch.study(), sketch.tables(), at(nowHour))::review);
    }

    private static List<String> recalls(ApprovalDeficit deficit) {
        return deficit.causes().stream()
                .map(cause -> cause.work().id() + " " + mw(cause.without()) + " "
                        + cause.recall()
                                .map(recall -> mw(recall.after()) + " " + recall.cures())
                                .orElse("late"))
                .toList();
    }

    @Test
    void onlyARecallThatComesInTimeCuresADeficit() {
        ApprovalDeficit deficit = review(1, 80, "FAST,A1,5,@0,3,started,", "SLOW,A2,5,@0,3.5,started,")
                .deficits()
                .get(0);

        assertThat(deficit.period()).isEqualTo(new Period(at(4), at(5)));
        assertThat(mw(deficit.lowest().margin())).isEqualTo(-30);
        assertThat(recalls(deficit)).containsExactly("FAST 70 70 true", "SLOW 70 late");
    }

    @Test
    void whereNoSingleRecallIsEnoughTheWorkThatMattersMostIsSpared() {
        ApprovalDeficit deficit = review(
                        1, 120, "X,A1,5,@0,1,started,3", "VITAL,A2,5,@0,1,started,1", "AHEAD,A3,2,@3,,approved,2")
                .deficits()
                .get(0);

        assertThat(deficit.cure()).extracting(OutageWork::id).containsExactly("X", "AHEAD");
        assertThat(mw(deficit.afterAll())).isEqualTo(30);
    }

    @Test
    void twoOutagesOfOneUnitAreBothBlamed() {
        ApprovalDeficit deficit = review(1, 200, "X,A1,5,@0,1,started,", "Y,A1,5,@0,,started,")
                .deficits()
                .get(0);

        assertThat(recalls(deficit)).containsExactly("X -50 -50 false", "Y -50 late");
        assertThat(deficit.isCurable()).isFalse();
    }

    @Test
    void hoursWithNoDataAreNotPassedOverInSilence() {
        assertThat(review(1, 1, "LONG,A1,7,@0,1,started,").warnings())
                .singleElement()
                .asString()
                .contains("LONG A1: 2 h");
    }

    @Test
    void overdueWorkStillCountsAndWorkThatIsOverDoesNot() {
        ApprovalReview.ReviewResult found = review(3, 200, "LATE,A1,2,@0,1,started,", "DONE,A2,2,@0,1,approved,");

        assertThat(recalls(found.deficits().get(0))).containsExactly("LATE 50 50 true");
        assertThat(found.warnings()).singleElement().asString().contains("LATE A1 was to end");
        assertThat(review(3, 200, "DONE,A2,2,@0,1,approved,").deficits()).isEmpty();
    }
}
