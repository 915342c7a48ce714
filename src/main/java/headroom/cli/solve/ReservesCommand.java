package headroom.cli.solve;

import headroom.cli.console.Subcommand;
import headroom.cli.option.OptionValues;
import headroom.cli.option.RunOptions;
import headroom.cli.option.StepLimitOption;
import headroom.cli.option.StudyOptions;
import headroom.message.UserException;
import headroom.result.GeodeStep;
import headroom.result.RunRecord;
import headroom.result.StepReserves;
import headroom.run.session.StudySession;
import headroom.run.solve.ReserveRequest;
import headroom.run.solve.RunLog;
import headroom.study.Study;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Both {@code monitor} and {@code restore}. */
public final class ReservesCommand extends Subcommand {
    private static final int GEODE_ROUNDS = 5;

    private final boolean restore;

    @Mixin
    private RunOptions options;

    @Option(names = "--from", paramLabel = "TIME")
    private @Nullable String from;

    @Option(names = "--plan", paramLabel = "PLAN")
    private @Nullable Path plan;

    @Option(names = "--rounds", paramLabel = "N")
    private @Nullable Integer rounds;

    @Mixin
    private StepLimitOption stepLimit = new StepLimitOption();

    public ReservesCommand(boolean restore) {
        this.restore = restore;
    }

    @Override
    public Integer call() {
        if (rounds != null && !options.isGeode()) {
            throw new UserException("geode.roundsNeedGeode");
        }
        try (RunOptions.Prepared run = options.prepare(terminal, from, List.of())) {
            Study study = run.study();
            RunSummary.warnIfNoReserves(terminal, study);
            String basis = plan == null ? "" : StudySession.PLAN_BASIS;
            ReserveRequest request = ReserveRequest.of(study)
                    .withSteps(run.steps())
                    .withRestore(restore)
                    .withStepSeconds(stepLimit.seconds())
                    .withFormulation(options.formulation())
                    .withPlan(run.plan(terminal, plan));
            StudyOptions source = options.source();
            int count = request.steps().size();
            if (options.isGeode()) {
                return geode(run, request, rounds == null ? GEODE_ROUNDS : rounds);
            }
            List<StepReserves> steps = source.solve(
                    terminal, "cli.steps", count, (solver, onStep) -> solver.reserves(request, step -> onStep.run()));
            RunRecord logged = RunLog.of(run.scenario(), steps, options.asTyped());
            if (restore) {
                run.files().writeRestoration(study, steps, logged);
            } else {
                run.files().writeMargins(study, steps, logged);
            }
            int status = RunSummary.reserves(terminal, study, steps);
            run.store(file -> file.storeReserves(logged, basis, steps));
            return status;
        }
    }

    private int geode(RunOptions.Prepared run, ReserveRequest request, int mostRounds) {
        OptionValues.requirePositive("--rounds", mostRounds);
        StudyOptions source = options.source();
        int count = request.steps().size();
        List<GeodeStep> steps = source.solve(
                terminal, "cli.steps", count, (solver, onStep) -> solver.geode(request, mostRounds, onStep));
        List<StepReserves> truth = steps.stream().map(GeodeStep::truth).toList();
        run.files().writeGeode(run.study(), steps, RunLog.of(run.scenario(), truth, options.asTyped()));
        return GeodeReport.print(terminal, run.study(), steps);
    }
}
