package headroom.cli.desk;

import headroom.cli.console.Subcommand;
import headroom.cli.option.OptionValues;
import headroom.cli.option.StepLimitOption;
import headroom.message.Message;
import headroom.message.UserException;
import headroom.outage.Assessor;
import headroom.outage.OutageAssessment;
import headroom.outage.desk.Decision;
import headroom.outage.desk.Decisions;
import headroom.result.Margin;
import headroom.result.StepMargin;
import headroom.run.files.StudyFiles;
import headroom.run.solve.MarginBatchSolver;
import headroom.run.solve.Solver;
import headroom.study.OutageRequest.RequestStatus;
import headroom.study.OutageWork;
import headroom.study.Study;
import headroom.table.edit.Batch;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Gives outages or requests a new status, and enters the decision in the study's log. */
@Command(name = "decide")
public final class DecideCommand extends Subcommand {
    @Parameters(index = "0", paramLabel = "STUDY", descriptionKey = "study")
    private Path path;

    @Parameters(index = "1", paramLabel = "STATUS", descriptionKey = "decideStatus")
    private RequestStatus status;

    @Parameters(index = "2..*", arity = "1..*", paramLabel = "ID", descriptionKey = "decideIds")
    private List<String> names = new ArrayList<>();

    @Option(names = "--reason", paramLabel = "TEXT", required = true, descriptionKey = "decideReason")
    private String reason;

    @Option(names = "--by", paramLabel = "NAME", descriptionKey = "decideBy")
    private @Nullable String by;

    @Option(names = "--actual", paramLabel = "TIME", descriptionKey = "decideActual")
    private @Nullable String actual;

    @Option(names = "--anyway", descriptionKey = "decideAnyway")
    private boolean anyway;

    @Option(names = "--unassessed", descriptionKey = "decideUnassessed")
    private boolean unassessed;

    @Mixin
    private StudyTarget target = new StudyTarget();

    @Mixin
    private StepLimitOption stepLimit = new StepLimitOption();

    @Override
    public Integer call() {
        if (actual != null && status != RequestStatus.STARTED && status != RequestStatus.ENDED) {
            throw new UserException("desk.actualOnly");
        }
        StudyFiles.Loaded loaded = StudyFiles.read(path);
        target.requireWritable(path);
        Study study = terminal.accept(loaded.outcome(target.scenario(loaded)));
        List<OutageWork> works = names.stream()
                .map(name -> OutageWork.named(study, name))
                .distinct()
                .toList();
        works.forEach(work -> Decisions.requireAllowed(work, status));

        List<OutageAssessment> assessments = assess(study, works);
        boolean doubtful = false;
        for (OutageAssessment found : assessments) {
            Margin lowest = StepMargin.lowest(found.with(), study::isRestored)
                    .orElseThrow()
                    .margin();
            terminal.print("desk.lowest", found.work().label(), Decisions.words(lowest));
            for (Message doubt : Decisions.doubts(study, found)) {
                terminal.warn("desk.about", found.work().label(), doubt);
                doubtful = true;
            }
        }
        if (doubtful && status == RequestStatus.APPROVED && !anyway) {
            terminal.error("desk.notApproved");
            return RULES_BROKEN;
        }

        Decision usual = Decision.now(status, reason);
        Instant happened = actual == null ? null : OptionValues.time("--actual", actual, study);
        Decision decision =
                new Decision(status, Objects.requireNonNullElse(by, usual.by()), usual.at(), reason, happened);
        Batch batch = Decisions.decide(study, works, decision, assessments);
        target.write(path, loaded, batch);
        terminal.printLine(batch.label());
        return DONE;
    }

    private List<OutageAssessment> assess(Study study, List<OutageWork> works) {
        if (unassessed
                || !Set.of(RequestStatus.STUDIED, RequestStatus.APPROVED, RequestStatus.REJECTED)
                        .contains(status)) {
            return List.of();
        }
        Function<MarginBatchSolver, List<OutageAssessment>> work = each -> status == RequestStatus.APPROVED
                ? Decisions.assessTogether(study, works, List.of(), each)
                : works.stream()
                        .filter(one -> status == RequestStatus.STUDIED
                                || !Assessor.steps(study, one).isEmpty())
                        .map(one -> new Assessor(study, one).assess(List.of(), each))
                        .toList();
        try (Solver solver = new Solver(Runtime.getRuntime().availableProcessors())) {
            return solver.marginBatches(0, () -> {}, stepLimit.limit().andThen(work))
                    .await()
                    .orElseThrow();
        }
    }
}
