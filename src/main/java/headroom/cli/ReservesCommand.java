package headroom.cli;

import headroom.message.Message;
import headroom.message.Messages;
import headroom.result.RunRecord;
import headroom.result.StepReserves;
import headroom.run.PlanFiles;
import headroom.run.ReserveRequest;
import headroom.run.RunLog;
import headroom.run.Solver;
import headroom.run.StudySession;
import headroom.study.Study;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Both {@code monitor} and {@code restore}. */
@Command(sortOptions = false)
final class ReservesCommand implements Callable<Integer> {
    private final Terminal terminal;
    private final boolean restore;

    @Mixin
    private RunOptions options;

    @Option(names = "--from", paramLabel = "TIME")
    private @Nullable String from;

    @Option(names = "--plan", paramLabel = "PLAN")
    private @Nullable Path plan;

    ReservesCommand(Terminal terminal, boolean restore) {
        this.terminal = terminal;
        this.restore = restore;
    }

    @Override
    public Integer call() {
        try (RunOptions.Prepared run = options.prepare(terminal, from)) {
            Study study = run.study();
            if (study.reserves().isEmpty()) {
                terminal.say("cli.warning", Message.of("cli.noReserves"));
            }
            String basis = plan == null ? "" : StudySession.PLAN_BASIS;
            List<StepReserves> steps = solve(ReserveRequest.of(study)
                    .withSteps(run.steps())
                    .withRestore(restore)
                    .withFormulation(options.formulation())
                    .withPlan(plan == null ? List.of() : PlanFiles.read(plan, study, run.scenario())));
            RunRecord logged = RunLog.of(run.scenario(), steps, options.asTyped());
            if (restore) {
                run.files().writeRestoration(study, steps, logged);
            } else {
                run.files().writeMargins(study, steps, logged);
            }
            int status = Reports.reserves(terminal, study, steps);
            run.store(file -> file.storeReserves(logged, basis, steps));
            return status;
        }
    }

    private List<StepReserves> solve(ReserveRequest request) {
        try (Solver solver = options.solver();
                Progress progress = new Progress(
                        terminal, Messages.text("cli.steps"), request.steps().size())) {
            return solver.reserves(request, step -> progress.step()).await();
        }
    }
}
