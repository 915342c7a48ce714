package headroom.watch;

import static headroom.outage.DeskSketch.hours;
import static headroom.outage.DeskSketch.mw;
import static headroom.outage.DeskSketch.solve;
import static headroom.table.Sketch.at;
import static org.assertj.core.api.Assertions.assertThat;

import headroom.message.Message;
import headroom.result.StepReserves;
import headroom.run.solve.ReserveRequest;
import headroom.study.Outage;
import headroom.study.Period;
import headroom.study.Study;
import java.util.List;
import org.junit.jupiter.api.Test;

class WatchedRequestsTest {
    private final Study study = hours(0, 0, 0, 0, 100)
            .add("requests", "id,equipment,hours,start,recall_hours,status", "JOB,A1 A2,2,@0,1,started")
            .study();

    private List<String> out(Feed feed, double nowHour, double hour) {
        return feed.over(study, at(nowHour)).outages().stream()
                .filter(outage -> outage.period().contains(at(hour)))
                .map(Outage::equipment)
                .toList();
    }

    @Test
    void workThatIsOverdueStaysOutAndIsSpokenOf() {
        assertThat(out(Feed.NONE, 1, 4)).isEmpty();
        assertThat(out(Feed.NONE, 2, 4)).containsExactly("A1", "A2");

        Study present = Feed.NONE.over(study, at(2));
        StepReserves last =
                solve(solver -> solver.solve(ReserveRequest.of(present))).get(4);
        assertThat(mw(last.margins().get(0))).isEqualTo(-50);
        assertThat(new RequestNotices(present, Feed.NONE, at(2)).warnings(last))
                .extracting(Message::key)
                .containsExactly("requests.overdue", "requests.recallable");
        assertThat(new RequestNotices(present, Feed.NONE, at(3.5)).warnings(last))
                .hasSize(1);
    }

    @Test
    void aDroppedRowEndsOnlyThePieceThatItNames() {
        Outage piece = Outage.of("A1", new Period(at(0), at(1)));
        Outage back =
                new Outage("JOB", "A1", piece.kind(), piece.period(), piece.rangeMw(), piece.status(), piece.place());
        Feed feed = Feed.NONE.withOutages(List.of(back), study, at(1));

        assertThat(out(feed, 1, 1.5)).containsExactly("A2");
        assertThat(out(feed, 3, 4)).containsExactly("A2");
    }
}
