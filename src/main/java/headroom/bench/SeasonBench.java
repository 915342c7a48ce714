package headroom.bench;

import headroom.message.Message;
import headroom.run.solve.Solver;
import headroom.season.Season;
import headroom.season.SeasonGoal;
import headroom.study.Study;
import java.util.List;
import java.util.Optional;

/** Places a season for the best margins, beside first come, first served. */
final class SeasonBench {
    private SeasonBench() {}

    static void run(Study study, double seconds, Solver solver, BenchReport report) {
        for (SeasonGoal.Aim aim : List.of(SeasonGoal.Aim.MARGINS, SeasonGoal.Aim.FIRST_COME)) {
            Measured<Optional<Season>> run =
                    Measured.of(() -> solver.season(study, new SeasonGoal(aim, false, seconds), note -> {}));
            Season season = run.result().orElseThrow();
            int count = season.requests().size();
            double whileOutMw = season.requests().stream()
                    .flatMap(each -> each.lowest().stream())
                    .mapToDouble(step -> step.margin().marginOrLeastMw())
                    .min()
                    .orElse(Double.NaN);
            report.line(
                    "season.bench",
                    Message.of("season.benchAim." + aim),
                    count - season.leftOut().size(),
                    count,
                    season.lowest().margin().marginOrLeastMw(),
                    whileOutMw,
                    run.seconds(),
                    run.peakMb());
        }
    }
}
