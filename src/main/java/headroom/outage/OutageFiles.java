package headroom.outage;

import headroom.run.export.ResultFiles;
import headroom.run.solve.RunLog;
import headroom.study.Study;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;

/** Writes windows and assessments as the command line's files. One thread. */
public final class OutageFiles {
    private final ResultFiles files;

    public OutageFiles(ResultFiles files) {
        this.files = files;
    }

    public void writeWindows(Study study, List<OutageWindow> windows) {
        files.writeTable(
                "windows",
                "start,end,margin_mw,reserve",
                windows.stream()
                        .map(window -> List.of(
                                study.format(window.period().start()),
                                study.format(window.period().end()),
                                window.lowest().marginOrLeastMw(),
                                window.lowest().reserve())));
        files.writeTable(
                "window_warnings",
                "start,warning",
                windows.stream()
                        .flatMap(window -> window.warnings().stream()
                                .map(warning ->
                                        List.of(study.format(window.period().start()), warning.inEnglish()))));
    }

    /** @param options how it was asked for */
    public void writeAssessment(Study study, String scenario, OutageAssessment assessment, String options) {
        Map.of("with", assessment.with(), "without", assessment.without())
                .forEach((name, steps) ->
                        files.within(name).writeRestoration(study, steps, RunLog.of(scenario, steps, options)));
        files.writeTable(
                "forced_actions",
                "time,action",
                assessment.forced().stream()
                        .flatMap(forced -> forced.actions().stream()
                                .map(action ->
                                        List.of(study.format(forced.step().start()), action))));
        files.writeTable(
                "clashes",
                "outage,equipment,status,clash,time,margin_mw,reserve,cost_mw",
                assessment.neighbours().stream()
                        .map(other -> List.of(
                                other.outage().id(),
                                other.outage().equipment(),
                                other.outage().status(),
                                other.clashes().stream()
                                        .map(clash -> clash.name().toLowerCase(Locale.ROOT))
                                        .collect(Collectors.joining(" ")),
                                study.format(other.time()),
                                other.together().marginOrLeastMw(),
                                other.together().reserve(),
                                other.costMw())));
    }
}
