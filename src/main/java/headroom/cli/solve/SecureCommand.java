package headroom.cli.solve;

import headroom.cli.console.Interruption;
import headroom.cli.console.Subcommand;
import headroom.cli.option.CriteriaOptions;
import headroom.cli.option.OptionValues;
import headroom.cli.option.RunOptions;
import headroom.message.Message;
import headroom.message.UserException;
import headroom.network.security.OverloadLimit;
import headroom.result.RunRecord;
import headroom.run.export.NetworkResultFiles;
import headroom.run.export.ResultFiles;
import headroom.run.session.StudySession;
import headroom.run.solve.NetworkRequest;
import headroom.run.solve.RunLog;
import headroom.run.solve.ScheduleRequest;
import headroom.run.solve.SecurePlan;
import headroom.run.solve.Solver;
import headroom.study.Study;
import headroom.table.edit.Batch;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Plans again and again, with a limit for each overload, until the plan is secure or the reason is known. */
@Command(name = "secure")
public final class SecureCommand extends Subcommand {
    @Mixin
    private RunOptions options;

    @Mixin
    private CriteriaOptions judging;

    @Option(names = "--seconds", paramLabel = "N", descriptionKey = "roundSeconds")
    private double seconds = SecurePlan.ROUND_SECONDS;

    @Option(names = "--work", paramLabel = "N")
    private @Nullable Integer work;

    @Option(names = "--rounds", paramLabel = "N", descriptionKey = "secureRounds")
    private int rounds = SecurePlan.MOST_ROUNDS;

    @Override
    public Integer call() {
        OptionValues.requirePositive("--seconds", seconds);
        OptionValues.requirePositive("--rounds", rounds);
        if (work != null && work < 0) {
            throw new UserException("cli.badOption", "--work", work, Message.of("cli.negative"));
        }
        ResultFiles.inFolder(options.source().out(), UnaryOperator.identity());
        try (Interruption interruption = new Interruption(terminal);
                RunOptions.Prepared run = options.prepare(terminal, null, List.of());
                Solver solver = options.source().solver()) {
            ScheduleRequest timed = ScheduleRequest.of(run.study())
                    .withSteps(run.steps())
                    .withFormulation(options.formulation())
                    .withSeconds(seconds);
            NetworkRequest analysis = NetworkRequest.of(run.study()).withCriteria(judging.criteria());
            SecurePlan plan = interruption
                    .stopping(solver.secure(
                            run.tables(),
                            work == null ? timed : timed.withWork(work),
                            analysis,
                            rounds,
                            note -> terminal.say("study.plain", note)))
                    .await();
            Study study = plan.study();
            RunRecord logged = RunLog.of(run.scenario(), plan.schedule(), options.asTyped());
            run.files().writeSchedule(study, plan.schedule(), terminal.secondsUsed(), logged);
            new NetworkResultFiles(run.files()).writeSecurePlan(run.tables(), plan);
            int status = RunSummary.schedule(terminal, study, plan.schedule());
            print(plan);
            if (plan.whole()) {
                run.store(file -> store(file, run, plan, logged));
            }
            return status != DONE ? status : plan.isSecure() ? DONE : RULES_BROKEN;
        }
    }

    private void print(SecurePlan plan) {
        terminal.printLine(plan.verdict());
        plan.left().stream()
                .limit(SecuritySummary.MOST_LINES)
                .forEach(left -> terminal.print(
                        "security.at",
                        plan.study().format(left.time()),
                        Message.of("security.because", left.finding().message(), left.reason())));
        if (plan.left().size() > SecuritySummary.MOST_LINES) {
            terminal.print("security.more", plan.left().size() - SecuritySummary.MOST_LINES);
        }
        plan.security().stream()
                .flatMap(step -> step.warnings().stream())
                .distinct()
                .forEach(terminal::warn);
    }

    private static void store(StudySession file, RunOptions.Prepared run, SecurePlan plan, RunRecord logged) {
        Batch limits = OverloadLimit.batch(run.tables(), plan.limits(), file::newKey);
        if (!plan.limits().isEmpty()) {
            file.apply(run.scenario(), limits);
        }
        file.storeSchedule(logged, plan.scheduleAfter(limits, run.tables()));
    }
}
