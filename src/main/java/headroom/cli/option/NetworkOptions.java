package headroom.cli.option;

import headroom.cli.console.Terminal;
import headroom.result.PlanStep;
import headroom.run.export.NetworkResultFiles;
import headroom.run.export.ResultFiles;
import headroom.run.files.PlanFiles;
import headroom.run.solve.NetworkRequest;
import headroom.study.Study;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** What the power flow and the contingency analysis have in common. */
public final class NetworkOptions {
    @Mixin
    private StudyOptions source;

    @Mixin
    private ByteOrderMarkOption mark;

    @Option(names = "--from", paramLabel = "TIME")
    private @Nullable String from;

    @Option(names = "--to", paramLabel = "TIME")
    private @Nullable String to;

    @Option(names = "--plan", paramLabel = "PLAN", descriptionKey = "networkPlan")
    private @Nullable Path plan;

    @Option(names = "--plain")
    private boolean plain;

    public StudyOptions source() {
        return source;
    }

    public NetworkResultFiles files(Terminal terminal) {
        return new NetworkResultFiles(ResultFiles.inFolder(source.out(), mark.finishCsv(terminal)));
    }

    public NetworkRequest request(Terminal terminal) {
        StudyOptions.Opened opened = source.openNetwork(terminal);
        Study study = opened.study();
        List<PlanStep> planned =
                plan == null ? List.of() : PlanFiles.read(plan, study, opened.scenario(), terminal::warn);
        return NetworkRequest.of(study)
                .withSteps(OptionValues.steps(study, from, to))
                .withPlan(planned)
                .withPlain(plain);
    }
}
