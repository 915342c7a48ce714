package headroom.cli.solve;

import headroom.cli.console.Subcommand;
import headroom.cli.option.ByteOrderMarkOption;
import headroom.cli.option.OptionValues;
import headroom.cli.option.StudyOptions;
import headroom.message.Message;
import headroom.result.Margin;
import headroom.run.export.ResultFiles;
import headroom.run.export.SeasonFiles;
import headroom.run.session.StudySession;
import headroom.run.solve.Solver;
import headroom.run.solve.SolverLibraries;
import headroom.season.Season;
import headroom.season.SeasonGoal;
import headroom.study.Study;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Places the open requests for outages together. */
@Command(name = "season")
public final class SeasonCommand extends Subcommand {
    @Mixin
    private StudyOptions options;

    @Mixin
    private ByteOrderMarkOption mark;

    @Option(names = "--seconds", paramLabel = "N", descriptionKey = "seasonSeconds")
    private double seconds = SeasonGoal.DEFAULT_SECONDS;

    @Option(names = "--goal", paramLabel = "margins|fewest_moves|first_come", descriptionKey = "seasonGoal")
    private SeasonGoal.Aim aim = SeasonGoal.Aim.MARGINS;

    @Option(names = "--avoid-unstudied")
    private boolean avoidUnstudied;

    @Option(names = "--store-as", paramLabel = "SCENARIO")
    private @Nullable String scenario;

    @Override
    public Integer call() {
        OptionValues.requirePositive("--seconds", seconds);
        SolverLibraries.preload();
        ResultFiles files = ResultFiles.inFolder(options.out(), mark.finishCsv(terminal));
        StudyOptions.Opened opened = options.open(terminal);
        Study study = opened.study();
        String name = scenario;
        try (StudySession file = name == null ? null : options.writableSession();
                Solver solver = options.solver()) {
            // The time limit counts from the start of Java.
            SeasonGoal goal =
                    new SeasonGoal(aim, avoidUnstudied, Math.max(seconds / 2, seconds - terminal.secondsUsed()));
            Consumer<Message> show =
                    note -> (terminal.interactive() ? terminal : terminal.quiet()).say("study.plain", note);
            Season season = solver.season(study, goal, show).await().orElseThrow();
            SeasonFiles.write(files, study, season, terminal.secondsUsed());
            print(study, season);
            if (file != null && name != null) {
                file.refresh();
                file.createScenario(name, opened.scenario());
                file.apply(name, season.batch(file.tables(name), study, true, file::newKey));
                terminal.print("season.stored", name);
            }
            boolean unknown =
                    season.margins().stream().anyMatch(step -> step.margin().status() == Margin.MarginStatus.UNKNOWN);
            return unknown ? FAILED : season.leftOut().isEmpty() ? DONE : RULES_BROKEN;
        }
    }

    private void print(Study study, Season season) {
        int count = season.requests().size();
        terminal.print(
                "season.placed",
                count - season.leftOut().size(),
                count,
                season.requests().stream().filter(Season.PlacedRequest::isMoved).count());
        terminal.print(
                "season.lowest",
                RunSummary.margin(season.lowest().margin()),
                study.format(season.lowest().hour()));
        if (season.proven()) {
            terminal.print("season.proven");
        }
        season.leftOut()
                .forEach(each -> terminal.print(
                        "season.leftOut", each.request().id(), each.reasons().get(0)));
        season.together().forEach(terminal::printLine);
        long unstudied = season.requests().stream()
                .filter(each -> !each.unstudied().isEmpty())
                .count();
        if (unstudied > 0) {
            terminal.warn("season.unstudied", unstudied);
        }
        season.warnings().forEach(terminal::warn);
        RunSummary.explainMargins(terminal, study);
    }
}
