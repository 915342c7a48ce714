package headroom.cli.solve;

import headroom.cli.console.Interruption;
import headroom.cli.console.Progress;
import headroom.cli.console.Subcommand;
import headroom.cli.option.OptionValues;
import headroom.cli.option.RunOptions;
import headroom.message.Message;
import headroom.message.Messages;
import headroom.message.UserException;
import headroom.result.CostTerm;
import headroom.result.RunRecord;
import headroom.result.Schedule;
import headroom.run.solve.Formulation;
import headroom.run.solve.Job;
import headroom.run.solve.RunLog;
import headroom.run.solve.ScheduleRequest;
import headroom.run.solve.ScheduleRequest.Guidance;
import headroom.run.solve.Solver;
import headroom.run.solve.SolverLibraries;
import headroom.study.Study;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Looks for a schedule until it is proven best, time runs out or the user interrupts. */
@Command(name = "schedule")
public final class ScheduleCommand extends Subcommand {
    /** Kept back from the solver, for stopping it and writing the plan. */
    private static final double STOPPING_SECONDS = 0.3;

    private static final double WRITING_SECONDS_PER_ROW = 6e-5;
    private static final double MOST_KEPT_SECONDS = 1.5;

    private static final double LEAST_SOLVING_SECONDS = 0.05;
    private static final long TICK_MILLISECONDS = 100;

    @Mixin
    private RunOptions options;

    @Option(names = "--seconds", paramLabel = "N")
    private @Nullable Double givenSeconds;

    @Option(names = "--work", paramLabel = "N")
    private @Nullable Integer rounds;

    @Option(names = "--ignore-costs", paramLabel = "TERM", split = ",")
    private List<CostTerm> ignoredCosts = new ArrayList<>();

    @Option(names = "--guideline", paramLabel = "MODE")
    private Guidance guidance = Guidance.IGNORE;

    @Option(names = "--start-from", paramLabel = "PLAN")
    private @Nullable Path startFrom;

    @Override
    public Integer call() {
        checkLimits();
        // The time limit counts from the start of Java.
        SolverLibraries.preload();
        try (Interruption interruption = new Interruption(terminal);
                RunOptions.Prepared run = options.prepare(terminal, null, ignoredCosts)) {
            Study study = run.study();
            run.files().foreignFiles().forEach(file -> terminal.warn(Message.of("store.foreignResult", file)));
            if (guidance != Guidance.IGNORE && study.guideline().isEmpty()) {
                throw new UserException("cli.noGuideline");
            }
            ScheduleRequest request = ScheduleRequest.of(study)
                    .withSteps(run.steps())
                    .withFormulation(options.formulation())
                    .withGuidance(guidance)
                    .withStartFrom(run.plan(terminal, startFrom));
            Schedule schedule = solve(request, interruption);
            RunRecord logged = RunLog.of(run.scenario(), schedule, options.asTyped());
            run.files().writeSchedule(study, schedule, terminal.secondsUsed(), logged);
            int status = RunSummary.schedule(terminal, study, schedule);
            if (!schedule.plan().isEmpty()) {
                run.store(file -> file.storeSchedule(logged, schedule));
            }
            return status;
        }
    }

    private void checkLimits() {
        if (givenSeconds != null) {
            OptionValues.requirePositive("--seconds", givenSeconds);
        }
        if (rounds != null && rounds < 0) {
            throw new UserException("cli.badOption", "--work", rounds, Message.of("cli.negative"));
        }
        if (rounds != null && (givenSeconds != null || options.formulation() == Formulation.PAPER)) {
            throw new UserException(givenSeconds != null ? "cli.workOrSeconds" : "cli.workNeedsTuned");
        }
    }

    private Schedule solve(ScheduleRequest request, Interruption interruption) {
        double seconds = givenSeconds == null ? ScheduleRequest.DEFAULT_SECONDS : givenSeconds;
        int units = request.study().units().size();
        double keptSeconds =
                STOPPING_SECONDS + WRITING_SECONDS_PER_ROW * request.steps().size() * units;
        double solvingSeconds =
                seconds - Math.min(keptSeconds, Math.min(MOST_KEPT_SECONDS, seconds / 4)) - terminal.secondsUsed();
        ScheduleRequest limited = rounds == null
                ? request.withSeconds(Math.max(LEAST_SOLVING_SECONDS, solvingSeconds))
                : request.withWork(rounds);
        // A bar with no end only counts the seconds.
        long barSeconds = rounds == null ? (long) Math.ceil(seconds) : -1;
        try (Solver solver = options.source().solver();
                Progress progress = new Progress(terminal, Messages.text("cli.seconds"), barSeconds)) {
            Consumer<Schedule> show = best -> progress.note(
                    Messages.text("cli.best." + best.status(), best.assessment().cost()));
            Job<Schedule> job = interruption.stopping(solver.schedule(limited, show));
            do {
                progress.stepTo((long) terminal.secondsUsed());
            } while (!job.endsWithin(TICK_MILLISECONDS));
            return job.await();
        }
    }
}
