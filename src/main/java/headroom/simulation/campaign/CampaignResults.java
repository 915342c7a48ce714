package headroom.simulation.campaign;

import static java.util.Objects.requireNonNull;

import headroom.expression.Printer;
import headroom.message.Message;
import headroom.simulation.RunOutcome;
import headroom.simulation.prepare.SimulationCase;
import headroom.store.csv.CsvWriting;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** What a campaign knows at one moment: the list's cases, and then earlier ones from the same inputs. Any thread. */
public record CampaignResults(List<CaseResult> cases) {
    public static final String POINTS = "points.csv";

    public static final List<String> FILES = List.of(POINTS, "boundary.csv", "runs.csv");

    public Stream<SimulationRun> runs() {
        return cases.stream().flatMap(each -> each.runs().stream());
    }

    public List<CaseResult> unfinished() {
        return cases.stream()
                .filter(each -> each.status() == CaseResult.CaseStatus.UNFINISHED)
                .toList();
    }

    public Message summary() {
        return Message.of(
                "simulation.summary",
                cases.size(),
                count(RunOutcome.STABLE::equals),
                count(RunOutcome.UNSTABLE::equals),
                count(RunOutcome.DIVERGED::equals),
                count(outcome -> outcome != RunOutcome.STABLE && !outcome.isUnsafe() && !outcome.isFailure()),
                count(RunOutcome::isFailure));
    }

    /**
     * The runs that a limit may be fitted to. A limit must hold for every contingency, so while one case is unfinished,
     * no other at its place may vouch for a transfer above its highest stable one.
     */
    public List<SimulationRun> points() {
        Map<List<Object>, Double> provenMw = new HashMap<>();
        unfinished()
                .forEach(each -> provenMw.merge(
                        each.listed().place(), each.highestStableMw().orElse(Double.NEGATIVE_INFINITY), Math::min));
        return runs().filter(run -> run.outcome().isUnsafe()
                        || (run.outcome() == RunOutcome.STABLE
                                && run.transferMw()
                                        <= provenMw.getOrDefault(run.listed().place(), Double.POSITIVE_INFINITY)))
                .toList();
    }

    /** The columns that tell the cases apart, each with its cell of a case. */
    private Map<String, Function<SimulationCase, String>> caseColumns() {
        Map<String, Function<SimulationCase, String>> columns = new LinkedHashMap<>();
        columns.put(CaseFile.CONTINGENCY, SimulationCase::contingency);
        columns.put(CaseFile.STUDY_TYPE, SimulationCase::studyType);
        columns.put(CaseFile.GENERATION, SimulationCase::generationConfig);
        columns.put(CaseFile.WHEN, listed -> String.join(" ", listed.out()));
        columns.values()
                .removeIf(
                        cell -> cases.stream().map(CaseResult::listed).map(cell).allMatch(String::isEmpty));
        for (String name : cases.get(0).listed().parameters().keySet()) {
            columns.put(
                    name,
                    listed -> Printer.number(requireNonNull(listed.parameters().get(name))));
        }
        return columns;
    }

    /** The text of each of {@link #FILES}. */
    Map<String, String> files(Function<SimulationRun, String> evidence) {
        Map<String, Function<SimulationCase, String>> columns = caseColumns();
        BiFunction<SimulationCase, Stream<String>, List<String>> row =
                (listed, cells) -> Stream.concat(columns.values().stream().map(cell -> cell.apply(listed)), cells)
                        .toList();
        BiFunction<String, Stream<List<String>>, String> csv = (header, rows) -> {
            List<String> names = Stream.concat(columns.keySet().stream(), Stream.of(header.split(",", -1)))
                    .toList();
            return CsvWriting.text(Stream.concat(Stream.of(names), rows).toList());
        };
        Stream<List<String>> points = points().stream()
                .map(run -> row.apply(
                        run.listed(),
                        Stream.of(
                                Printer.number(run.transferMw()), run.outcome().isUnsafe() ? "no" : "yes")));
        Stream<List<String>> limits = cases.stream()
                .map(each -> row.apply(
                        each.listed(),
                        Stream.of(
                                cell(each.highestStableMw()),
                                cell(each.lowestUnsafeMw()),
                                each.status().word())));
        Stream<List<String>> runs = runs().map(run -> row.apply(
                run.listed(),
                Stream.of(
                        Printer.number(run.transferMw()),
                        run.outcome().word(),
                        run.verdict().reason().inEnglish(),
                        evidence.apply(run))));
        return Map.of(
                FILES.get(0), csv.apply("transfer_mw,stable", points),
                FILES.get(1), csv.apply("highest_stable_mw,lowest_unstable_mw,status", limits),
                FILES.get(2), csv.apply("transfer_mw,outcome,reason,files", runs));
    }

    private long count(Predicate<RunOutcome> outcome) {
        return runs().map(SimulationRun::outcome).filter(outcome).count();
    }

    private static String cell(OptionalDouble mw) {
        return mw.isPresent() ? Printer.number(mw.getAsDouble()) : "";
    }
}
