package headroom.cli.engineering;

import headroom.cli.console.Subcommand;
import headroom.cli.option.OptionValues;
import headroom.engineering.fit.CaseList;
import headroom.run.files.EngineerFiles;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Lists the stability simulations to run. */
@Command(name = "cases")
public final class CasesCommand extends Subcommand {

    @Option(names = "--contingencies", paramLabel = "NAMES", required = true, descriptionKey = "casesContingencies")
    private String contingencies = "";

    @Option(names = "--study-types", paramLabel = "NAMES", descriptionKey = "casesStudyTypes")
    private String studyTypes = "";

    @Option(names = "--generation", paramLabel = "NAMES", descriptionKey = "casesGeneration")
    private String generation = "";

    @Option(names = "--loads", paramLabel = "MW", descriptionKey = "casesLoads")
    private String loads = "";

    @Option(names = "--outages", paramLabel = "IDS", descriptionKey = "casesOutages")
    private String outages = "";

    @Option(names = "--together", paramLabel = "N", descriptionKey = "casesTogether")
    private String together = "1";

    @Option(names = "--parameter", paramLabel = "NAME=VALUES", descriptionKey = "casesParameter")
    private List<String> parameters = new ArrayList<>();

    @Option(names = "--transfers", paramLabel = "MW", descriptionKey = "casesTransfers")
    private String transfers = "";

    @Option(names = "--out", paramLabel = "FILE", descriptionKey = "casesOut")
    private @Nullable Path out;

    @Override
    public Integer call() {
        List<List<String>> rows = new CaseList(
                        CaseList.names(contingencies),
                        CaseList.names(studyTypes),
                        CaseList.names(generation),
                        OptionValues.read("--loads", loads, CaseList::numbers),
                        CaseList.ids(outages),
                        OptionValues.read("--together", together, CaseList::count),
                        CaseList.parameters(parameters),
                        OptionValues.read("--transfers", transfers, CaseList::numbers))
                .table();
        if (out == null) {
            terminal.out().print(EngineerFiles.csv(rows));
        } else {
            EngineerFiles.writeCases(rows, out);
        }
        terminal.say("fit.caseCount", rows.size() - 1);
        return DONE;
    }
}
