package headroom.run.export;

import headroom.message.Message;
import headroom.result.StepMargin;
import headroom.season.Season;
import headroom.season.Season.PlacedRequest;
import headroom.study.Study;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Writes a placed season as the command line's files. */
public final class SeasonFiles {
    private SeasonFiles() {}

    public static void write(ResultFiles files, Study study, Season season, double seconds) {
        Map<String, List<List<String>>> tables = new LinkedHashMap<>();
        tables.put(
                "placements",
                ResultRows.of(
                        study,
                        "request,start,end",
                        season.requests().stream()
                                .flatMap(each -> each.period().stream()
                                        .map(period -> List.of(each.request().id(), period.start(), period.end())))));
        tables.put(
                "reasons",
                ResultRows.of(
                        study,
                        "request,placed,moved,margin_mw,reason,unstudied",
                        season.requests().stream()
                                .map(each -> List.of(
                                        each.request().id(),
                                        each.period().isPresent(),
                                        each.isMoved(),
                                        each.lowest()
                                                .map(low -> low.margin().marginOrLeastMw())
                                                .orElse(Double.NaN),
                                        String.join(" ", words(each.reasons())),
                                        String.join(" ", words(each.unstudied()))))));
        tables.put(
                "lowest_margins",
                ResultRows.of(
                        study,
                        "time,reserve,margin_mw,status,hour",
                        season.margins().stream()
                                .map(step -> List.of(
                                        step.time(),
                                        step.margin().reserve(),
                                        step.margin().marginOrLeastMw(),
                                        step.margin().status(),
                                        ResultFiles.hourCell(step.margin())))));
        StepMargin lowest = season.lowest();
        Map<String, @Nullable Object> summary = new LinkedHashMap<>();
        summary.put("requests", season.requests().size());
        summary.put("placed", season.requests().size() - season.leftOut().size());
        summary.put(
                "moved",
                season.requests().stream().filter(PlacedRequest::isMoved).count());
        summary.put(
                "left_out",
                season.leftOut().stream()
                        .map(each -> new TreeMap<>(Map.of(
                                "request", each.request().id(), "reason", String.join(" ", words(each.reasons())))))
                        .toList());
        summary.put(
                "lowest_margin_mw",
                lowest.margin().marginMw().stream().boxed().findAny().orElse(null));
        summary.put("lowest_reserve", lowest.margin().reserve());
        summary.put("lowest_time", study.format(lowest.hour()));
        summary.put("optimal", season.proven());
        summary.put("together", words(season.together()));
        summary.put("warnings", words(season.warnings()));
        summary.put("seconds", seconds);
        files.writeWithSummary(tables, summary);
    }

    private static List<String> words(List<Message> messages) {
        return messages.stream().map(Message::inEnglish).toList();
    }
}
