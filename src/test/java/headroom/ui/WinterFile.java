package headroom.ui;

import headroom.result.PlanStep;
import headroom.result.Schedule;
import headroom.result.StepReserves;
import headroom.run.files.Sample;
import headroom.run.session.StudySession;
import headroom.run.solve.ReserveRequest;
import headroom.run.solve.ScheduleRequest;
import headroom.run.solve.Solver;
import headroom.store.StoredResults;
import headroom.study.Study;
import headroom.table.edit.Scenario;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** The winter sample with both its scenarios solved, kept in the build folder so that it is solved once. */
final class WinterFile {
    private static final double SCHEDULE_SECONDS = 10;

    private WinterFile() {}

    /** A copy that may be changed. */
    static Path copyIn(Path folder) throws IOException {
        Path kept = Path.of(System.getProperty("headroom.solved", "target/solved-winter.headroom"));
        if (!Files.exists(kept)) {
            Path file = Sample.WINTER.workingCopy(Files.createTempDirectory(folder, "solving"));
            solve(file);
            Files.move(file, kept);
        }
        return Files.copy(kept, folder.resolve("quebec-winter.headroom"));
    }

    private static void solve(Path file) {
        try (StudySession session = StudySession.open(file);
                Solver solver = new Solver()) {
            List<StepReserves> known = List.of();
            List<PlanStep> plan = List.of();
            for (String scenario : Stream.concat(Stream.of(Scenario.BASE), session.snapshot().layers().names().stream())
                    .toList()) {
                Study study = session.outcome(scenario).orThrow();
                known = solver.reserves(ReserveRequest.of(study).withKnown(known), step -> {})
                        .await();
                StoredResults.store(session, scenario, known);
                Schedule schedule = solver.schedule(
                                ScheduleRequest.of(study)
                                        .withSeconds(SCHEDULE_SECONDS)
                                        .withStartFrom(plan),
                                better -> {})
                        .await();
                StoredResults.store(session, scenario, schedule);
                plan = schedule.plan();
            }
        }
    }
}
