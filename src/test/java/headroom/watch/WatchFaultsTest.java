package headroom.watch;

import static headroom.table.Sketch.at;
import static org.assertj.core.api.Assertions.assertThat;

import headroom.result.Alarm;
import headroom.result.Margin;
import headroom.result.Margin.MarginStatus;
import headroom.result.StepReserves;
import headroom.run.session.StudySession;
import headroom.run.solve.MarginBatchSolver;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.assertj.core.api.Assertions;
import org.junit.jupiter.api.Test;

/** A watch that cannot see says so. */
class WatchFaultsTest extends WatchTestBase {
    @Test
    void aFirstRefreshThatNeverEndsIsStale() throws IOException {
        holdFar = true;
        open(sketch(), List.of(), Optional.empty());
        watch.tick();
        now.set(at(1).plusSeconds(1200));
        watch.tick();
        assertThat(alarms(Alarm.Cause.STALE)).extracting(Alarm::horizon).doesNotContain("far");
        now.set(at(1).plusSeconds(1201));
        watch.tick();
        assertThat(alarms(Alarm.Cause.STALE)).extracting(Alarm::horizon).containsOnlyOnce("far");
    }

    @Test
    void aHorizonThatStaysTooSlowIsOneFaultAndIsNewAgainOnceItHasKeptUp() throws IOException {
        open();
        for (int solvingSeconds : new int[] {70, 40, 70, 0, 70}) {
            realTimeSolver = solver -> {
                now.updateAndGet(time -> time.plusSeconds(solvingSeconds));
                return solver;
            };
            after(30);
        }
        assertThat(alarms(Alarm.Cause.STALE))
                .filteredOn(alarm -> alarm.horizon().equals("real"))
                .hasSize(2);
    }

    @Test
    void aFailureIsToldOnceWhileItLastsAndAgainWhenItReturns() throws IOException {
        open();
        UnaryOperator<MarginBatchSolver> exhausted = solver -> request -> {
            throw new OutOfMemoryError();
        };
        for (boolean failing : new boolean[] {true, true, false, true}) {
            realTimeSolver = failing ? exhausted : UnaryOperator.identity();
            after(30);
            assertThat(standing("real").failure().isPresent()).isEqualTo(failing);
        }
        assertThat(alarms(Alarm.Cause.FAILED))
                .extracting(Alarm::horizon, Alarm::raisedAt)
                .containsExactly(
                        Assertions.tuple("real", at(1).plusSeconds(30)),
                        Assertions.tuple("real", at(1).plusSeconds(120)));
        assertThat(watch.state().events())
                .hasSize(2)
                .allMatch(event -> event.text().contains("memory"));
    }

    @Test
    void anUnknownMarginRaisesAnAlarmEachTimeThatItAppears() throws IOException {
        open();
        UnaryOperator<MarginBatchSolver> unsure = solver -> request -> solver.solve(request).stream()
                .map(step -> new StepReserves(
                        step.start(),
                        step.end(),
                        step.inputHash(),
                        List.of(new Margin("R", MarginStatus.UNKNOWN, null, List.of())),
                        null,
                        List.of()))
                .toList();
        for (boolean unknown : new boolean[] {true, true, false, true}) {
            realTimeSolver = unknown ? unsure : UnaryOperator.identity();
            after(30);
        }
        assertThat(alarms(Alarm.Cause.UNKNOWN)).extracting(Alarm::horizon).containsExactly("real", "real");
    }

    @Test
    void dataThatRunsOutAgainRaisesANewAlarmButARestartDoesNot() throws IOException {
        try (StudySession log = StudySession.create(folder.resolve("log.headroom"), "Log")) {
            open(sketch(), List.of(), Optional.of(log));
            after(0);
            drop("time,demand\n2027-01-18T12:00,100\n2027-01-18T14:00,100\n");
            after(600);
            assertThat(result("far").count(HorizonResult.Source.NO_DATA)).isZero();
            after(3600);
            after(600);
            watch.close();
            open(sketch(), List.of(), Optional.of(log));
            after(0);
            assertThat(alarms(Alarm.Cause.NO_DATA)).extracting(Alarm::start).containsExactly(at(12), at(16));
        }
    }

    @Test
    void aFolderThatGoesTwiceRaisesTwoAlarms() throws IOException {
        open();
        for (int time = 0; time < 2; time++) {
            Files.delete(drops);
            watch.look();
            watch.look();
            Files.createDirectory(drops);
            watch.look();
        }
        assertThat(alarms(Alarm.Cause.NO_FOLDER)).hasSize(2);
        assertThat(watch.state().events()).hasSize(2);
    }

    @Test
    void aBadFileThatIsDroppedAgainIsReportedAgain() throws IOException {
        open();
        Path file = drop("colour\nred\n");
        Files.writeString(file, "colour\ngreen\n");
        watch.look();
        watch.look();
        assertThat(watch.state().events()).extracting(WatchState.Event::failure).containsExactly(true, true);
    }
}
