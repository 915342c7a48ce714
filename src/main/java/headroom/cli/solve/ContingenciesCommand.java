package headroom.cli.solve;

import headroom.cli.console.Interruption;
import headroom.cli.console.Subcommand;
import headroom.cli.option.CriteriaOptions;
import headroom.cli.option.NetworkOptions;
import headroom.cli.option.SparkOption;
import headroom.result.StepSecurity;
import headroom.run.export.NetworkResultFiles;
import headroom.run.solve.NetworkRequest;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** ÉPOPÉ: the contingency analysis of each step. */
@Command(name = "contingencies")
public final class ContingenciesCommand extends Subcommand {
    @Mixin
    private NetworkOptions options;

    @Mixin
    private CriteriaOptions judging;

    @Mixin
    private SparkOption spark = new SparkOption();

    @Override
    public Integer call() {
        NetworkResultFiles files = options.files(terminal);
        NetworkRequest request = options.request(terminal).withCriteria(judging.criteria());
        int count = request.periods().size();
        try (Interruption interruption = new Interruption(terminal)) {
            List<StepSecurity> steps = options.source()
                    .solve(
                            terminal,
                            "cli.steps",
                            count,
                            (solver, onStep) -> interruption.stopping(
                                    spark.on(solver, terminal).contingencies(request, onStep)));
            files.writeFindings(request.study(), steps);
            SecuritySummary.print(terminal, request.study(), steps);
            if (steps.size() < count) {
                terminal.error("security.notJudged", count - steps.size());
                return FAILED;
            }
            return steps.stream().allMatch(StepSecurity::isSolved) ? DONE : RULES_BROKEN;
        }
    }
}
