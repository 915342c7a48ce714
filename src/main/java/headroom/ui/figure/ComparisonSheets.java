package headroom.ui.figure;

import static headroom.message.Messages.text;

import headroom.message.Messages;
import headroom.result.Assessment;
import headroom.result.Schedule;
import headroom.result.StepReserves;
import headroom.table.edit.Differences;
import headroom.table.edit.Differences.Difference;
import headroom.ui.figure.Sheet.Heading;
import headroom.ui.figure.Sheet.Line;
import headroom.ui.widget.Tone;
import headroom.ui.workspace.Formats;
import headroom.ui.workspace.Results;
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
                String table =
                        Messages.has("schema." + found.table()) ? text("schema." + found.table()) : found.table();
                String key = "compare.kind." + found.kind();
                String change = text(key, found.rowName(), found.column(), brief(found.before()), brief(found.after()));
                lines.add(Line.of(name(other), table, change));
            }
        }
        List<Heading> headings = List.of(
                Heading.words("compare.scenario", 1.2),
                Heading.words("compare.table", 1.3),
                Heading.words("compare.change", 5));
        return new Sheet(text("compare.inputs", name(scenarios.get(0))), headings, lines, text("compare.sameInputs"));
    }

    public Sheet lowestMargins() {
        List<Line> lines = scenarios.stream()
                .flatMap(one -> one.sound().reserves().keySet().stream())
                .distinct()
                .map(reserve -> line(reserve, one -> lowestMw(one, reserve)))
                .toList();
        List<Heading> headings = headings("margins.reserve", 1, Heading.HeadingType.MARGIN);
        boolean outdated = scenarios.stream().anyMatch(ComparisonSheets::hasOutdatedMargins);
        return new Sheet(text("compare.lowest"), headings, lines, text("margins.noReserves")).outdatedIf(outdated);
    }

    public Sheet cost() {
        List<Line> lines = new ArrayList<>();
        ScheduleSheets.costTerms().forEach((name, cost) -> lines.add(line(name, one -> assessed(one, cost))));
        // Terms that are 0 in every scenario would push the total out of sight.
        lines.subList(0, lines.size() - 1)
                .removeIf(line -> line.cells().stream().skip(1).allMatch(cell -> (Double) cell == 0));
        List<Object> gaps = new ArrayList<>(List.of(text("compare.gap"), gap(scenarios.get(0))));
        scenarios.stream().skip(1).forEach(other -> gaps.addAll(List.of(gap(other), "")));
        lines.add(Line.of(gaps.toArray()));
        lines.add(line(text("compare.brokenRules"), ComparisonSheets::brokenRules));
        List<Heading> headings = headings("plan.termHeading", 1.4, Heading.HeadingType.NUMBER);
        boolean outdated = scenarios.stream().anyMatch(one -> one.results().scheduleOutdated());
        return new Sheet(text("plan.costTitle"), headings, lines, "").outdatedIf(outdated);
    }

    /** See {@link ScheduleTotals}. A scenario that has no schedule has no figures. */
    public Sheet totals() {
        List<Line> lines = new ArrayList<>();
        ScheduleTotals.of(
                        scenarios.stream().map(one -> one.study().orElseThrow()).toList())
                .forEach((name, total) -> lines.add(line(
                        name,
                        one -> one.results().schedule().isPresent()
                                ? total.applyAsDouble(new ScheduleSteps(one))
                                : Double.NaN)));
        List<Heading> headings = headings("prices.figure", 2.6, Heading.HeadingType.NUMBER);
        boolean outdated = scenarios.stream().anyMatch(one -> one.results().scheduleOutdated());
        return new Sheet(text("supply.totals"), headings, lines, "").outdatedIf(outdated);
    }

    public Sheet earlySpills() {
        return SpillSheets.of(scenarios);
    }

    /** What is missing, outdated or in doubt in any of some scenarios, those with errors included. */
    public static StatusMessage caveats(List<Snapshot> scenarios) {
        Map<String, Predicate<Snapshot>> checks = new LinkedHashMap<>();
        checks.put("compare.hasErrors", one -> one.study().isEmpty());
        checks.put("compare.notRun", one -> one.study().isPresent() && !isFullyRun(one));
        Predicate<Snapshot> older = one -> one.results().hasOlderEngineResults();
        Predicate<Snapshot> outdated = one -> one.results().scheduleOutdated() || hasOutdatedMargins(one);
        checks.put("compare.isOutdated", outdated.and(older.negate()));
        checks.put("runs.olderScenarios", older);
        Predicate<StepReserves> warned = step -> !step.warnings().isEmpty();
        checks.put(
                "compare.unstudied",
                one -> one.results().reserves().solved().values().stream().anyMatch(warned));
        checks.put("compare.breaksRules", one -> brokenRules(one) > 0);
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

    private static boolean isFullyRun(Snapshot scenario) {
        Results results = scenario.results();
        return results.schedule().isPresent()
                && results.reserves().solved().size() >= scenario.steps().size();
    }

    private static boolean hasOutdatedMargins(Snapshot scenario) {
        return !scenario.results().reserves().outdated().isEmpty();
    }

    /** Where any step has no margin, the lowest is not known. */
    private static double lowestMw(Snapshot scenario, String reserve) {
        ReserveForecast all = ReserveForecast.of(scenario.results().reserves(), scenario.steps(), reserve);
        return all.gaps() == 0 ? all.lowestMw() : Double.NaN;
    }

    private static double brokenRules(Snapshot scenario) {
        return assessed(scenario, assessment -> assessment.violations().size());
    }

    private static double assessed(Snapshot scenario, ToDoubleFunction<Assessment> value) {
        Optional<Assessment> assessment = scenario.results().schedule().map(Schedule::assessment);
        return assessment.map(value::applyAsDouble).orElse(Double.NaN);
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
