package headroom.watch;

import static headroom.table.Sketch.at;
import static org.assertj.core.api.Assertions.assertThat;

import headroom.result.Margin;
import headroom.result.StepReserves;
import headroom.study.Period;
import headroom.study.WatchHorizon;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** A deficit at 04:00 is seen from afar at 01:00. By 03:00 it lies in the span of the near horizon. */
class DeficitsTest {
    private final Deficits deficits = new Deficits();

    @BeforeEach
    void foresee() {
        assertThat(near(1, true)).isEmpty();
        assertThat(far(1)).hasSize(1);
    }

    @Test
    void itIsNotNewIfTheNearHorizonEndsFirst() {
        assertThat(near(3, true)).isEmpty();
        assertThat(far(3)).isEmpty();
    }

    @Test
    void itIsNotNewIfTheFarHorizonEndsFirst() {
        assertThat(far(3)).isEmpty();
        assertThat(near(3, true)).isEmpty();
    }

    @Test
    void itIsNewOnceTheNearHorizonHasClearedItAfterTheFar() {
        far(3);
        near(3, false);
        assertThat(near(3, true)).hasSize(1);
    }

    @Test
    void itIsNewOnceTheNearHorizonHasClearedItBeforeTheFar() {
        near(3, false);
        far(3);
        assertThat(near(3, true)).hasSize(1);
    }

    private List<Deficits.DeficitPeriod> near(int nowHour, boolean isShort) {
        return deficits.update(result("near", nowHour, 2, isShort), List.of());
    }

    private List<Deficits.DeficitPeriod> far(int nowHour) {
        return deficits.update(result("far", nowHour, 12, true), List.of(new Period(at(nowHour), at(nowHour + 2))));
    }

    private static HorizonResult result(String id, int nowHour, int hours, boolean isShort) {
        WatchHorizon horizon = WatchTestBase.sketch().study().planning().horizons().stream()
                .filter(each -> each.id().equals(id))
                .findFirst()
                .orElseThrow();
        Margin noDispatch = new Margin("R", Margin.MarginStatus.INFEASIBLE, null, List.of());
        List<StepReserves> steps = IntStream.range(nowHour, nowHour + hours)
                .mapToObj(hour -> new StepReserves(
                        at(hour),
                        at(hour + 1),
                        "",
                        isShort && hour == 4 ? List.of(noDispatch) : List.of(),
                        null,
                        List.of()))
                .toList();
        return new HorizonResult(horizon, at(nowHour), steps, List.of(), Optional.empty(), 0, List.of());
    }
}
