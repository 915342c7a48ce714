package headroom.run.export;

import headroom.expression.Printer;
import headroom.message.Message;
import headroom.result.Assessment;
import headroom.result.CostTerm;
import headroom.result.GeodeAnswer;
import headroom.result.GeodeStep;
import headroom.result.LimitReading;
import headroom.result.Margin;
import headroom.result.Margin.MarginStatus;
import headroom.result.PlanStep;
import headroom.result.Restoration;
import headroom.result.Schedule;
import headroom.result.StepReserves;
import headroom.result.Storage;
import headroom.study.Study;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Results as rows of text, the header first. CSV files and workbooks have the same ones. Any thread. */
final class ResultRows {
    private ResultRows() {}

    /** See {@link ResultFiles#writeTable}. */
    static List<List<String>> of(String header, Stream<? extends List<?>> rows) {
        List<List<String>> lines = headed(header);
        rows.forEach(row -> lines.add(row.stream().map(ResultRows::text).toList()));
        return lines;
    }

    static List<List<String>> actions(Study study, List<StepReserves> steps) {
        List<List<String>> rows = headed("time,action");
        for (StepReserves step : steps) {
            Restoration restoration = step.restoration();
            if (restoration != null) {
                restoration.actions().forEach(action -> rows.add(List.of(study.format(step.start()), action)));
            }
        }
        return rows;
    }

    static List<List<String>> margins(Study study, List<StepReserves> steps) {
        List<List<String>> rows = headed("time,reserve,margin_mw,required_mw,worst_mw,second_mw,status");
        for (StepReserves step : steps) {
            for (Margin margin : step.margins()) {
                List<String> row = new ArrayList<>(List.of(study.format(step.start()), margin.reserve()));
                row.addAll(cells(margin.figures()));
                row.add(word(margin.status()));
                rows.add(row);
            }
        }
        return rows;
    }

    /** In place of the margins. No status is one that a true margin has. */
    static List<List<String>> geode(Study study, List<GeodeStep> steps) {
        List<List<String>> rows = headed("time,reserve,margin_mw,required_mw,worst_mw,second_mw,status,"
                + "settled,holds,rounds,broken_limit,broken_mw,true_margin_mw,unused_mw,overpromised_mw");
        for (GeodeStep step : steps) {
            for (GeodeAnswer answer : step.answers()) {
                List<String> row = new ArrayList<>(List.of(
                        study.format(step.truth().start()), answer.truth().reserve()));
                LimitReading broken = answer.broken();
                OptionalDouble trueMw = answer.truth().marginMw();
                row.addAll(cells(answer.figures()));
                row.addAll(List.of(
                        status(answer),
                        answer.settled() ? "yes" : "no",
                        answer.holds() ? "yes" : "no",
                        Integer.toString(answer.rounds()),
                        broken == null ? "" : broken.id(),
                        broken == null ? "" : toWatts(-broken.slackMw()),
                        trueMw.isEmpty() ? "" : toWatts(trueMw.getAsDouble()),
                        answer.isComparable() ? toWatts(answer.unusedMw()) : "",
                        answer.isComparable() ? toWatts(answer.overpromisedMw()) : ""));
                rows.add(row);
            }
        }
        return rows;
    }

    private static String status(GeodeAnswer answer) {
        if (answer.figures() == null && answer.truth().status() == MarginStatus.UNKNOWN) {
            return "geode_unknown";
        }
        if (!answer.holds()) {
            return answer.figures() == null ? "geode_none" : "geode_broken";
        }
        return answer.claimsEnough() ? "geode_ok" : "geode_deficit";
    }

    static Map<String, List<List<String>>> planTables(Study study, Schedule schedule) {
        List<List<String>> units = headed("time,unit,online,mw,m3s");
        List<List<String>> links = headed("time,link,mw");
        List<List<String>> spillways = headed("time,spillway,m3s");
        List<List<String>> reservoirs = headed("time,reservoir,level_m,hm3");
        for (int i = 0; i < schedule.plan().size(); i++) {
            PlanStep step = schedule.plan().get(i);
            String time = study.format(step.start());
            study.units()
                    .keySet()
                    .forEach(id -> units.add(
                            row(time, id, step.running().containsKey(id) ? 1 : 0, step.mw(id), step.m3s(id))));
            study.links()
                    .keySet()
                    .forEach(id -> links.add(row(time, id, step.flowMw().getOrDefault(id, 0.0))));
            study.spillways()
                    .keySet()
                    .forEach(id -> spillways.add(row(time, id, step.spillM3s().getOrDefault(id, 0.0))));
            for (String id : study.reservoirs().keySet()) {
                // A plan that an edit has outdated may lack a reservoir.
                Storage storage =
                        schedule.assessment().steps().get(i).reservoirs().get(id);
                if (storage != null) {
                    reservoirs.add(row(time, id, storage.levelM(), storage.hm3()));
                }
            }
        }
        Map<String, List<List<String>>> tables = new LinkedHashMap<>();
        tables.put("units", units);
        tables.put("links", links);
        tables.put("spillways", spillways);
        tables.put("reservoirs", reservoirs);
        return tables;
    }

    static Map<String, @Nullable Object> summary(Study study, Schedule schedule, double seconds) {
        Assessment assessment = schedule.assessment();
        Map<String, Double> costs = new LinkedHashMap<>();
        Arrays.stream(CostTerm.values()).forEach(term -> costs.put(word(term), assessment.cost(term)));
        Map<String, @Nullable Object> summary = new LinkedHashMap<>();
        summary.put("status", word(schedule.status()));
        summary.put("cost", schedule.plan().isEmpty() ? null : assessment.cost());
        summary.put(
                "bound",
                Optional.ofNullable(schedule.bound()).filter(Double::isFinite).orElse(null));
        summary.put("seconds", seconds);
        summary.put("costs", schedule.plan().isEmpty() ? null : costs);
        summary.put(
                "violations",
                assessment.violations().stream()
                        .map(broken -> new BrokenRule(
                                broken.rule().id(),
                                broken.subject(),
                                study.format(broken.time()),
                                broken.size(),
                                broken.rule().unit(),
                                broken.message().inEnglish(),
                                texts(broken.involved())))
                        .toList());
        summary.put(
                "departures",
                schedule.departures().stream()
                        .map(left -> new DepartureRow(
                                left.plant(), study.format(left.time()), left.guidelineUnits(), left.plannedUnits()))
                        .toList());
        summary.put("warnings", texts(schedule.warnings()));
        summary.put("input_hash", schedule.inputHash());
        return summary;
    }

    record BrokenRule(
            String rule,
            String subject,
            String time,
            double size,
            String unit,
            String message,
            List<String> involved) {}

    record DepartureRow(String plant, String time, List<String> guideline, List<String> planned) {}

    private static List<String> texts(List<Message> messages) {
        return messages.stream().map(Message::inEnglish).toList();
    }

    /** The margin, the requirement and the two losses. */
    private static List<String> cells(Margin.@Nullable Figures figures) {
        return figures == null
                ? List.of("", "", "", "")
                : DoubleStream.of(
                                figures.marginMw(),
                                figures.requiredMw(),
                                figures.worst().mw(),
                                figures.second().mw())
                        .mapToObj(ResultRows::toWatts)
                        .toList();
    }

    static List<List<String>> headed(String header) {
        return new ArrayList<>(List.of(List.of(header.split(",", -1))));
    }

    private static List<String> row(String time, String id, double... numbers) {
        return Stream.concat(Stream.of(time, id), Arrays.stream(numbers).mapToObj(Printer::number))
                .toList();
    }

    /** Finer digits of a margin are the solver's noise. */
    private static String toWatts(double mw) {
        return Printer.number(Math.rint(mw * 1e6) / 1e6);
    }

    private static String word(Enum<?> value) {
        return value.name().toLowerCase(Locale.ROOT);
    }

    private static String text(Object cell) {
        if (cell instanceof Double number) {
            return Double.isFinite(number) ? toWatts(number) : "";
        }
        return cell instanceof Enum<?> choice
                ? word(choice)
                : cell instanceof Boolean yes ? (yes ? "yes" : "no") : cell.toString();
    }
}
