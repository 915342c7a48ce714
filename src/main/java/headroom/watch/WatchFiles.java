package headroom.watch;

import headroom.message.Message;
import headroom.message.UserException;
import headroom.result.Alarm;
import headroom.result.StepReserves;
import headroom.run.export.NetworkResultFiles;
import headroom.run.export.ResultFiles;
import headroom.run.solve.RunLog;
import headroom.study.Study;
import headroom.study.WatchHorizon;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Writes horizons and alarms as the command line's files. One thread. */
public final class WatchFiles {

    private final ResultFiles top;
    private final String options;

    /**
     * @param options how the watch was asked for
     * @throws UserException at once if results could not be written there
     */
    public WatchFiles(Path folder, String options) {

        this.options = options;
        top = ResultFiles.inFolder(folder, UnaryOperator.identity());
    }

    public void writeHorizon(WatchSource source, HorizonResult result) {
        Study study = source.study();
        ResultFiles files = top.within(result.horizon().id());
        if (result.horizon().contingencies()) {
            new NetworkResultFiles(files).writeFindings(study, result.security());
        } else {
            files.writeRestoration(study, result.steps(), RunLog.of(source.scenario(), result.steps(), options));
        }
        List<List<?>> rows = new ArrayList<>();
        for (StepReserves step : result.steps()) {
            String warnings = step.doubts().stream().map(Message::inEnglish).collect(Collectors.joining(" "));
            rows.add(List.of(step.start(), step.end(), result.bases().get(rows.size()), warnings));
        }
        files.writeTable(study, "steps", "time,end,basis,warnings", rows.stream());
    }

    /**
     * @param results those that are in the files
     * @param behind those for which newer data waits
     * @param failed those whose next refresh has failed, so that they are stale already
     */
    public record Ages(List<HorizonResult> results, Set<WatchHorizon> behind, Set<WatchHorizon> failed) {}

    /** A reader can tell from it that a result is stale, even if the watch has died. */
    public void writeAges(Study study, Ages ages) {
        Stream<List<?>> rows = ages.results.stream().map(result -> {
            WatchHorizon horizon = result.horizon();
            Instant stale = ages.failed.contains(horizon) ? result.asOf() : result.staleAfter();
            long noData = result.count(HorizonResult.Source.NO_DATA);
            return List.of(
                    horizon.id(), result.asOf(), stale, result.steps().size(), noData, ages.behind.contains(horizon));
        });
        top.writeTable(study, "horizons", "horizon,as_of,stale_after,steps,steps_without_data,older_data", rows);
    }

    public void writeAlarms(Study study, List<Alarm> alarms) {
        String header = "id,raised_at,horizon,reserve,start,end,margin_mw,acknowledged_at,acknowledged_by,cause";
        top.writeTable(study, "alarms", header, alarms.stream().map(alarm -> {
            Alarm.Acknowledgement given = alarm.acknowledged();
            return List.of(
                    alarm.id(),
                    alarm.raisedAt(),
                    alarm.horizon(),
                    alarm.reserve(),
                    alarm.start(),
                    alarm.end(),
                    Objects.requireNonNullElse(alarm.marginMw(), Double.NaN),
                    given == null ? "" : given.time(),
                    given == null ? "" : given.user(),
                    alarm.cause());
        }));
    }
}
