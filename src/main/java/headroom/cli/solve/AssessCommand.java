package headroom.cli.solve;

import headroom.cli.console.Subcommand;
import headroom.cli.option.ByteOrderMarkOption;
import headroom.cli.option.OptionValues;
import headroom.cli.option.StepLimitOption;
import headroom.cli.option.StudyOptions;
import headroom.outage.Assessor;
import headroom.outage.NetworkAssessment;
import headroom.outage.OutageAssessment;
import headroom.outage.OutageFiles;
import headroom.result.StepMargin;
import headroom.result.StepReserves;
import headroom.run.export.ResultFiles;
import headroom.run.solve.Solver;
import headroom.study.Study;
import java.util.List;
import java.util.function.Function;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** Assesses one outage of the study. */
@Command(name = "assess")
public final class AssessCommand extends Subcommand {

    @Spec
    private CommandSpec command;

    @Mixin
    private StudyOptions options;

    @Mixin
    private ByteOrderMarkOption mark;

    @Option(names = "--outage", paramLabel = "ID", required = true)
    private String id;

    @Mixin
    private StepLimitOption stepLimit = new StepLimitOption();

    @Override
    public Integer call() {
        OutageFiles files = new OutageFiles(ResultFiles.inFolder(options.out(), mark.finishCsv(terminal)));
        StudyOptions.Opened opened = options.open(terminal);
        Study study = opened.study();
        Assessor assessor = new Assessor(study, opened.outage(id));
        OutageAssessment found;
        try (Solver solver = options.solver()) {
            var work = stepLimit.limit().andThen(each -> assessor.assess(List.of(), each));
            found = solver.marginBatches(0, () -> {}, work).await().orElseThrow();
        }
        files.writeAssessment(study, opened.scenario(), found, OptionValues.asTyped(command));
        for (String reserve : study.reserves().keySet()) {
            Function<List<StepReserves>, String> lowest = steps -> RunSummary.margin(
                    study,
                    StepMargin.lowest(steps, reserve::equals).orElseThrow().margin());
            terminal.print("planning.withAndWithout", lowest.apply(found.with()), lowest.apply(found.without()));
        }
        terminal.print(
                "planning.counts",
                found.forced().size(),
                found.with().size(),
                found.clashes().size(),
                found.neighbours().size());
        found.network().verdict().ifPresent(terminal::printLine);
        SecuritySummary.printWorst(
                terminal,
                study,
                found.network().caused().stream()
                        .map(NetworkAssessment.Caused::found)
                        .toList());
        found.network().warnings().forEach(terminal::warn);
        if (found.unjudgedHours() > 0) {
            terminal.warn("planning.unjudged", found.unjudgedHours());
        }
        RunSummary.explainMargins(terminal, study);
        int status = RunSummary.notices(terminal, study, found.with());
        found.unverified().ifPresent(terminal::warn);
        return status == DONE && found.unverified().isPresent() ? FAILED : status;
    }
}
