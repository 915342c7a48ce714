package headroom.outage;

import headroom.result.Margin;
import headroom.run.export.NetworkResultFiles;
import headroom.run.export.ResultFiles;
import headroom.run.solve.RunLog;
import headroom.study.OutageWork;
import headroom.study.Study;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Writes windows and assessments as the command line's files. One thread. */
public final class OutageFiles {
    private final ResultFiles files;

    public OutageFiles(ResultFiles files) {
        this.files = files;
    }

    public void writeWindows(Study study, List<OutageWindow> windows) {
        Stream<List<?>> rows = windows.stream().map(window -> {
            Margin lowest = window.lowest();
            return List.of(
                    window.period().start(),
                    window.period().end(),
                    lowest.marginOrLeastMw(),
                    lowest.reserve(),
                    ResultFiles.hourCell(lowest),
                    window.clashLabels());
        });
        files.writeTable(study, "windows", "start,end,margin_mw,reserve,hour,clashes", rows);
        Stream<List<?>> warnings = windows.stream()
                .flatMap(window -> window.warnings().stream()
                        .map(text -> List.of(window.period().start(), text)));
        files.writeTable(study, "window_warnings", "start,warning", warnings);
    }

    /** @param options how it was asked for */
    public void writeAssessment(Study study, String scenario, OutageAssessment assessment, String options) {
        Map.of("with", assessment.with(), "without", assessment.without())
                .forEach((name, steps) ->
                        files.within(name).writeRestoration(study, steps, RunLog.of(scenario, steps, options)));
        NetworkAssessment network = assessment.network();
        if (!network.with().isEmpty()) {
            new NetworkResultFiles(files.within("with")).writeFindings(study, network.with());
            new NetworkResultFiles(files.within("without")).writeFindings(study, network.without());
        }
        Stream<List<?>> actions = assessment.forced().stream()
                .flatMap(forced -> forced.actions().stream()
                        .map(action -> List.of(forced.step().start(), action)));
        files.writeTable(study, "forced_actions", "time,action", actions);
        Stream<List<?>> clashes = assessment.neighbours().stream().map(other -> {
            OutageWork outage = other.work();
            String kinds = other.clashes().stream().map(Enum::name).collect(Collectors.joining(" "));
            String clash = kinds.toLowerCase(Locale.ROOT);
            double mw = other.together().marginOrLeastMw();
            String reserve = other.together().reserve();
            return List.of(
                    outage.id(),
                    String.join(" ", outage.equipment()),
                    outage.status(),
                    clash,
                    other.time(),
                    mw,
                    reserve,
                    other.costMw(),
                    ResultFiles.hourCell(other.together()));
        });
        files.writeTable(
                study, "clashes", "outage,equipment,status,clash,time,margin_mw,reserve,cost_mw,hour", clashes);
    }
}
