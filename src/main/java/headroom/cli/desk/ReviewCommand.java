package headroom.cli.desk;

import headroom.cli.console.Subcommand;
import headroom.cli.option.ByteOrderMarkOption;
import headroom.cli.option.OptionValues;
import headroom.cli.option.StepLimitOption;
import headroom.cli.option.StudyOptions;
import headroom.message.Message;
import headroom.message.UserException;
import headroom.outage.desk.ApprovalDeficit;
import headroom.outage.desk.ApprovalReview;
import headroom.run.export.ResultFiles;
import headroom.run.solve.MarginBatchSolver;
import headroom.study.Period;
import headroom.study.Study;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Judges the approved outages again, and says which could be recalled to cure a deficit. */
@Command(name = "review")
public final class ReviewCommand extends Subcommand {
    @Mixin
    private StudyOptions options;

    @Mixin
    private ByteOrderMarkOption mark;

    @Option(names = "--now", paramLabel = "TIME", descriptionKey = "reviewNow")
    private @Nullable String now;

    @Option(names = "--to", paramLabel = "TIME", descriptionKey = "reviewTo")
    private @Nullable String to;

    @Mixin
    private StepLimitOption stepLimit = new StepLimitOption();

    @Override
    public Integer call() {
        ResultFiles files = ResultFiles.inFolder(options.out(), mark.finishCsv(terminal));
        StudyOptions.Opened opened = options.open(terminal);
        Study study = opened.study();
        Instant present =
                now == null ? Instant.now().truncatedTo(ChronoUnit.MINUTES) : OptionValues.time("--now", now, study);
        ApprovalReview review = to == null
                ? new ApprovalReview(study, opened.tables(), present)
                : new ApprovalReview(study, opened.tables(), new Period(present, end(to, present, study)));
        Function<MarginBatchSolver, ApprovalReview.ReviewResult> work =
                stepLimit.limit().andThen(review::review);
        Optional<ApprovalReview.ReviewResult> solved = options.solve(
                terminal, "cli.steps", review.stepCount(), (solver, onStep) -> solver.marginBatches(0, onStep, work));
        ApprovalReview.ReviewResult found = solved.orElseThrow();

        files.writeTable(
                study,
                "recalls",
                "start,end,reserve,margin_mw,outage,approved_margin_mw,without_mw,back,after_recall_mw,cures",
                found.deficits().stream()
                        .flatMap(deficit -> deficit.causes().stream().map(cause -> row(deficit, cause))));
        terminal.printLine(found.verdict());
        for (ApprovalDeficit deficit : found.deficits()) {
            List<Message> lines = deficit.sentences(study);
            terminal.printLine(lines.get(0));
            lines.stream().skip(1).forEach(line -> terminal.printLine("  " + line));
        }
        found.warnings().forEach(terminal::warn);
        return !found.verified() ? FAILED : found.deficits().isEmpty() ? DONE : RULES_BROKEN;
    }

    private static Instant end(String typed, Instant present, Study study) {
        Instant end = OptionValues.time("--to", typed, study);
        if (!end.isAfter(present)) {
            throw new UserException(
                    "cli.badOption", "--to", typed, Message.of("desk.review.endsFirst", study.format(present)));
        }
        return end;
    }

    private static List<?> row(ApprovalDeficit deficit, ApprovalDeficit.CausingOutage cause) {
        Optional<ApprovalDeficit.Recall> recall = cause.recall();
        boolean withOthers = deficit.cure().stream().anyMatch(cause.work()::isSameRow);
        return List.of(
                deficit.period().start(),
                deficit.period().end(),
                deficit.lowest().margin().reserve(),
                deficit.lowest().margin().marginOrLeastMw(),
                cause.work().id().isEmpty()
                        ? cause.work().label()
                        : cause.work().id(),
                cause.approval()
                        .map(entry -> entry.marginMw().orElse(Double.NaN))
                        .orElse(Double.NaN),
                cause.without().marginOrLeastMw(),
                recall.<Object>map(ApprovalDeficit.Recall::back).orElse(""),
                recall.map(each -> each.after().marginOrLeastMw()).orElse(Double.NaN),
                recall.filter(ApprovalDeficit.Recall::cures).isPresent() ? "alone" : withOthers ? "together" : "no");
    }
}
