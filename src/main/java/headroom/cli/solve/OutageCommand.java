package headroom.cli.solve;

import headroom.cli.console.Subcommand;
import headroom.cli.option.ByteOrderMarkOption;
import headroom.cli.option.OptionValues;
import headroom.cli.option.StepLimitOption;
import headroom.cli.option.StudyOptions;
import headroom.message.UserException;
import headroom.outage.OutageFiles;
import headroom.outage.OutageWindow;
import headroom.outage.WindowFinder;
import headroom.result.Margin.MarginStatus;
import headroom.run.export.ResultFiles;
import headroom.run.solve.MarginBatchSolver;
import headroom.study.Outage;
import headroom.study.OutageRequest;
import headroom.study.OutageWork;
import headroom.study.Period;
import headroom.study.Study;
import headroom.study.read.StudyReader;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Finds the best windows for an outage. */
@Command(name = "outage")
public final class OutageCommand extends Subcommand {

    @Mixin
    private StudyOptions options;

    @Mixin
    private ByteOrderMarkOption mark;

    @Option(names = "--equipment", paramLabel = "ID")
    private @Nullable String equipment;

    @Option(names = "--hours", paramLabel = "N", descriptionKey = "outageHours")
    private @Nullable Double hours;

    @Option(names = "--outage", paramLabel = "ID", descriptionKey = "outageToMove")
    private @Nullable String outage;

    @Option(names = "--from", paramLabel = "TIME", descriptionKey = "outageFrom")
    private @Nullable String from;

    @Option(names = "--to", paramLabel = "TIME", descriptionKey = "outageTo")
    private @Nullable String to;

    @Option(names = "--step-minutes", paramLabel = "N")
    private @Nullable Integer stepMinutes;

    @Mixin
    private StepLimitOption stepLimit = new StepLimitOption();

    @Override
    public Integer call() {
        if ((outage == null) == (equipment == null) || (equipment == null) != (hours == null)) {
            throw new UserException("requests.equipmentOrOutage");
        }
        OptionValues.requirePositive("--hours", Objects.requireNonNullElse(hours, 1.0));
        OptionValues.requirePositive("--step-minutes", Objects.requireNonNullElse(stepMinutes, 1));
        OutageFiles files = new OutageFiles(ResultFiles.inFolder(options.out(), mark.finishCsv(terminal)));
        StudyOptions.Opened opened = options.open(terminal);
        Study study = opened.study();
        WindowFinder finder = finder(opened);
        Function<MarginBatchSolver, List<OutageWindow>> work = stepLimit.limit().andThen(finder::find);
        Optional<List<OutageWindow>> found = options.solve(
                terminal, "cli.steps", finder.stepCount(), (solver, onStep) -> solver.marginBatches(0, onStep, work));
        List<OutageWindow> windows = found.orElseThrow();
        files.writeWindows(study, windows);
        OutageWindow best = windows.get(0);
        String start = study.format(best.period().start());
        String end = study.format(best.period().end());
        terminal.print("planning.best", windows.size(), start, end, RunSummary.margin(study, best.lowest()));
        best.warnings().forEach(terminal::warn);
        if (!best.clashes().isEmpty()) {
            terminal.warn("requests.windowClashes", best.clashLabels());
        }
        long warned =
                windows.stream().filter(window -> !window.warnings().isEmpty()).count();
        if (warned > 0) {
            terminal.warn("planning.warnedWindows", warned);
        }
        RunSummary.explainMargins(terminal, study);
        long unverified = windows.stream()
                .filter(window -> window.lowest().status() == MarginStatus.UNKNOWN)
                .count();
        if (unverified > 0) {
            terminal.error("planning.unverifiedWindows", unverified);
        }
        return unverified > 0 ? FAILED : DONE;
    }

    private WindowFinder finder(StudyOptions.Opened opened) {
        Study study = opened.study();
        Optional<Duration> step = Optional.ofNullable(stepMinutes).map(Duration::ofMinutes);
        if (equipment != null && hours != null) {
            String id = StudyReader.requireEquipment(opened.tables(), equipment);
            return new WindowFinder(
                    study, Outage.of(id, OptionValues.period(study, from, to, study.span())), hours, step);
        }
        OutageWork work = OutageWork.named(study, Objects.requireNonNull(outage));
        OutageRequest request = work.request();
        Period allowed = request == null ? study.span() : request.window();
        return new WindowFinder(study, work, OptionValues.period(study, from, to, allowed), step);
    }
}
