package headroom.ui.figure;

import static headroom.message.Messages.text;

import headroom.message.Messages;
import headroom.result.Assessment;
import headroom.table.edit.Difference;
import headroom.table.edit.Differences;
import headroom.ui.figure.Sheet.Heading;
import headroom.ui.figure.Sheet.Line;
import headroom.ui.widget.Tone;
import headroom.ui.workspace.Formats;
import headroom.ui.workspace.Snapshot;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;

/** Tables of two or more scenarios that have no errors. Differences are from the first. */
public record ComparisonSheets(List<Snapshot> scenarios) {
    private static final int CELL_LETTERS = 160;

    public Sheet inputs() {
        List<Line> lines = new ArrayList<>();
        for (Snapshot other : scenarios.subList(1, scenarios.size())) {
            for (Difference found : Differences.between(scenarios.get(0).tables(), other.tables())) {
                lines.add(Line.of(
                        name(other),
                        Messages.has("schema." + found.table()) ? text("schema." + found.table()) : found.table(),
                        text(
                                "compare.kind." + found.kind(),
                                found.rowName(),
                                found.column(),
                                brief(found.before()),
                                brief(found.after()))));
            }
        }
        return new Sheet(
                text("compare.inputs", name(scenarios.get(0))),
                List.of(
                        Heading.words("compare.scenario", 1.2),
                        Heading.words("compare.table", 1.3),
                        Heading.words("compare.change", 5)),
                lines,
                text("compare.sameInputs"));
    }

    /** Where any step has no margin, the lowest is not known, and is left out. */
    public Sheet lowestMargins() {
        List<Line> lines = scenarios.stream()
                .flatMap(one -> one.study().orElseThrow().reserves().keySet().stream())
                .distinct()
                .map(reserve -> line(
                        reserve,
                        one -> Optional.of(ReserveForecast.of(one.results().reserves(), one.steps(), reserve))
                                .filter(forecast -> forecast.gaps() == 0)
                                .flatMap(ReserveForecast::lowest)
                                .map(ReserveForecast.StepValue::marginMw)
                                .orElse(Double.NaN)))
                .toList();
        return new Sheet(
                        text("compare.lowest"),
                        headings("margins.reserve", 1, Heading.HeadingType.MARGIN),
                        lines,
                        text("margins.noReserves"))
                .outdatedIf(scenarios.stream()
                        .anyMatch(one -> !one.results().reserves().outdated().isEmpty()));
    }

    public Sheet cost() {
        Map<String, ToDoubleFunction<Assessment>> rows = ScheduleSheets.costTerms();
        rows.put(
                text("compare.brokenRules"),
                assessment -> assessment.violations().size());
        List<Line> lines = new ArrayList<>();
        rows.forEach((name, cost) -> lines.add(line(
                name,
                one -> one.results()
                        .schedule()
                        .map(found -> cost.applyAsDouble(found.assessment()))
                        .orElse(Double.NaN))));
        List<Object> gaps = new ArrayList<>(List.of(text("compare.gap"), gap(scenarios.get(0))));
        scenarios.stream().skip(1).forEach(other -> gaps.addAll(List.of(gap(other), "")));
        lines.add(lines.size() - 1, Line.of(gaps.toArray()));
        return new Sheet(
                        text("plan.costTitle"),
                        headings("plan.termHeading", 1.9, Heading.HeadingType.NUMBER),
                        lines,
                        "")
                .outdatedIf(scenarios.stream().anyMatch(one -> one.results().scheduleOutdated()));
    }

    /** What is missing, outdated or in doubt in any of some scenarios, those with errors included. */
    public static StatusMessage caveats(List<Snapshot> scenarios) {
        Map<String, Predicate<Snapshot>> checks = new LinkedHashMap<>();
        checks.put("compare.hasErrors", one -> one.study().isEmpty());
        checks.put(
                "compare.notRun",
                one -> one.study().isPresent()
                        && (one.results().schedule().isEmpty()
                                || (one.results().reserves().solved().size()
                                        < one.steps().size())));
        checks.put(
                "compare.isOutdated",
                one -> !one.results().hasOlderEngineResults()
                        && (one.results().scheduleOutdated()
                                || !one.results().reserves().outdated().isEmpty()));
        checks.put("runs.olderScenarios", one -> one.results().hasOlderEngineResults());
        checks.put(
                "compare.unstudied",
                one -> one.results().reserves().solved().values().stream()
                        .anyMatch(step -> !step.warnings().isEmpty()));
        checks.put(
                "compare.breaksRules",
                one -> one.results()
                        .schedule()
                        .filter(found -> !found.assessment().violations().isEmpty())
                        .isPresent());
        List<String> sentences = new ArrayList<>();
        checks.forEach((key, check) -> {
            String names =
                    scenarios.stream().filter(check).map(ComparisonSheets::name).collect(Collectors.joining(", "));
            if (!names.isEmpty()) {
                sentences.add(text(key, names));
            }
        });
        List<StatusMessage> costs = costCaveats(scenarios);
        boolean doubtful = !sentences.isEmpty() || costs.stream().anyMatch(cost -> cost.tone() == Tone.WARNING);
        costs.forEach(cost -> sentences.add(cost.text()));
        return new StatusMessage(doubtful ? Tone.WARNING : Tone.INFO, String.join(" ", sentences));
    }

    private static List<StatusMessage> costCaveats(List<Snapshot> scenarios) {
        List<Snapshot> valid =
                scenarios.stream().filter(one -> one.study().isPresent()).toList();
        return valid.stream()
                .skip(1)
                .flatMap(other -> valid.get(0).results().schedule().stream()
                        .flatMap(first -> other.results().schedule().stream()
                                .map(plan -> ComparisonGaps.between(first, name(valid.get(0)), plan, name(other)))))
                .filter(verdict -> !verdict.text().isEmpty())
                .toList();
    }

    private static double gap(Snapshot scenario) {
        return scenario.results().schedule().map(ComparisonGaps::gap).orElse(Double.NaN);
    }

    private List<Heading> headings(String firstKey, double weight, Heading.HeadingType kind) {
        List<Heading> headings =
                new ArrayList<>(List.of(Heading.words(firstKey, weight), new Heading(name(scenarios.get(0)), kind, 1)));
        scenarios.stream()
                .skip(1)
                .forEach(other -> headings.addAll(
                        List.of(new Heading(name(other), kind, 1.1), Heading.number("plan.changeHeading", 1))));
        return headings;
    }

    private Line line(String name, ToDoubleFunction<Snapshot> value) {
        double first = value.applyAsDouble(scenarios.get(0));
        List<Object> cells = new ArrayList<>(List.of(name, first));
        scenarios.stream().skip(1).mapToDouble(value).forEach(other -> cells.addAll(List.of(other, other - first)));
        return Line.of(cells.toArray());
    }

    private static String brief(String cell) {
        return cell.isEmpty()
                ? text("compare.empty")
                : cell.length() > CELL_LETTERS ? cell.substring(0, CELL_LETTERS) + "…" : cell;
    }

    private static String name(Snapshot scenario) {
        return Formats.scenario(scenario.scenario());
    }
}
