package headroom.store;

import headroom.message.Message;
import headroom.result.Assessment;
import headroom.result.CostTerm;
import headroom.result.Cover;
import headroom.result.Dispatch;
import headroom.result.LimitReading;
import headroom.result.Loss;
import headroom.result.Margin;
import headroom.result.Margin.MarginStatus;
import headroom.result.PlanStep;
import headroom.result.Restoration;
import headroom.result.Restoration.RestorationStatus;
import headroom.result.Schedule;
import headroom.result.Schedule.ScheduleStatus;
import headroom.result.StepOutcome;
import headroom.result.StepReserves;
import headroom.result.Storage;
import headroom.result.UnitOutput;
import headroom.result.Violation;
import headroom.run.session.StudySession;
import headroom.run.solve.RunLog;
import java.time.Instant;
import java.util.List;
import java.util.Map;

/** Results with every field filled. */
public final class StoredResults {
    public static final Instant START = Instant.parse("2027-01-18T05:00:00Z");
    private static final Message NOTE = Message.of("study.above", Double.POSITIVE_INFINITY, "12", 0.1 + 0.2);
    private static final List<LimitReading> LIMITS =
            List.of(new LimitReading("limits", "L", 7, 1.0 / 3, Double.POSITIVE_INFINITY, true, 1));

    private StoredResults() {}

    public static StepReserves step(int hour, int hours, double marginMw) {
        Dispatch dispatch =
                new Dispatch(Map.of("UPPER_1", 450.25), Map.of("PEAKER", 0.0), Map.of("NORTH_SOUTH", -1e-9), 12);
        Margin margin = Margin.of(
                "10S",
                new Margin.Figures(marginMw, 125, new Loss("UPPER_1", 500), Loss.NONE, dispatch, LIMITS),
                List.of());
        return new StepReserves(
                START.plusSeconds(3600L * hour),
                START.plusSeconds(3600L * (hour + hours)),
                "hash",
                List.of(margin, new Margin("HA", MarginStatus.INFEASIBLE, null, List.of(NOTE))),
                marginMw < 0
                        ? new Restoration(RestorationStatus.RESTORED, List.of("SHED"), 2000, List.of(margin), List.of())
                        : null,
                List.of(NOTE));
    }

    public static Schedule schedule() {
        Cover cover = new Cover(110, 100);
        StepOutcome outcome = new StepOutcome(
                cover,
                cover,
                cover,
                cover,
                Map.of("Z", cover),
                Loss.NONE,
                525,
                LIMITS,
                Map.of("BIG_LAKE", new Storage(300.000123456789, 10000.246913578)),
                Map.of(CostTerm.MANEUVER, 500.0, CostTerm.YIELD, 2.5),
                Map.of(),
                Map.of());
        return new Schedule(
                ScheduleStatus.VIOLATED,
                List.of(new PlanStep(
                        START,
                        START.plusSeconds(3600),
                        Map.of("UPPER_1", new UnitOutput(450.25, 490)),
                        Map.of("NORTH_SOUTH", 450.25),
                        Map.of())),
                new Assessment(
                        List.of(outcome),
                        List.of(new Violation(Violation.Rule.BALANCE, "SOUTH", START, 30, NOTE, List.of(NOTE)))),
                null,
                1.5,
                "abc",
                List.of(new Schedule.Departure("UPPER", START, List.of(), List.of("UPPER_1"))),
                List.of(NOTE));
    }

    public static void store(StudySession session, String scenario, List<StepReserves> steps) {
        session.storeReserves(RunLog.of(scenario, steps, ""), "", steps);
    }

    public static void store(StudySession session, String scenario, Schedule schedule) {
        session.storeSchedule(RunLog.of(scenario, schedule, ""), schedule);
    }
}
