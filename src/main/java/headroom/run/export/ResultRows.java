package headroom.run.export;

import headroom.expression.Printer;
import headroom.message.Message;
import headroom.result.Assessment;
import headroom.result.CostTerm;
import headroom.result.EarlySpill;
import headroom.result.GeodeAnswer;
import headroom.result.GeodeStep;
import headroom.result.LimitReading;
import headroom.result.Margin;
import headroom.result.Margin.MarginStatus;
import headroom.result.Schedule;
import headroom.result.StepReserves;
import headroom.run.files.PlanTable;
import headroom.run.solve.CostGap;
import headroom.study.Study;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Results as rows of text, the header first. CSV files and workbooks have the same ones. Any thread. */
final class ResultRows {
    private static final String MARGINS = "time,reserve,margin_mw,required_mw,worst_mw,second_mw,status";

    private ResultRows() {}

    /** See {@link ResultFiles#writeTable}. */
    static List<List<String>> of(Study study, String header, Stream<? extends List<?>> rows) {
        List<List<String>> lines = headed(header);
        rows.forEach(
                row -> lines.add(row.stream().map(cell -> text(study, cell)).toList()));
        return lines;
    }

    static List<List<String>> actions(Study study, List<StepReserves> steps) {
        Stream<List<?>> rows = steps.stream()
                .flatMap(step -> Stream.ofNullable(step.restoration())
                        .flatMap(restoration -> restoration.actions().stream())
                        .map(action -> List.of(step.start(), action)));
        return of(study, "time,action", rows);
    }

    static List<List<String>> margins(Study study, List<StepReserves> steps) {
        Stream<List<?>> rows = steps.stream()
                .flatMap(step -> step.margins().stream().map(margin -> {
                    List<Object> row = marginRow(step, margin.reserve(), margin.figures(), margin.status());
                    row.add(ResultFiles.hourCell(margin));
                    return row;
                }));
        return of(study, MARGINS + ",hour", rows);
    }

    /** In place of the margins. No status is one that a true margin has. */
    static List<List<String>> geode(Study study, List<GeodeStep> steps) {
        String more = ",settled,holds,rounds,broken_limit,broken_mw,true_margin_mw,unused_mw,overpromised_mw,hour";
        return of(study, MARGINS + more, steps.stream().flatMap(ResultRows::geodeRows));
    }

    private static Stream<List<Object>> geodeRows(GeodeStep step) {
        return step.answers().stream().map(answer -> {
            List<Object> row = marginRow(step.truth(), answer.truth().reserve(), answer.figures(), status(answer));
            LimitReading broken = answer.broken();
            row.addAll(List.of(answer.settled(), answer.holds(), answer.rounds()));
            row.addAll(broken == null ? List.of("", "") : List.of(broken.id(), -broken.slackMw()));
            row.add(answer.truth().marginMw().orElse(Double.NaN));
            row.addAll(answer.isComparable() ? List.of(answer.unusedMw(), answer.overpromisedMw()) : List.of("", ""));
            row.add(ResultFiles.hourCell(answer.truth()));
            return row;
        });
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
        Map<String, List<List<String>>> tables = new LinkedHashMap<>();
        for (PlanTable table : PlanTable.values()) {
            Function<Object, String> text =
                    cell -> table.holdsPlan() && cell instanceof Double number && Double.isFinite(number)
                            ? Printer.number(number)
                            : text(study, cell);
            Stream<List<String>> rows = table.rows(study, schedule).stream()
                    .map(row -> row.stream().map(text).toList());
            tables.put(
                    table.id(), Stream.concat(Stream.of(table.header()), rows).toList());
        }
        return tables;
    }

    static Map<String, @Nullable Object> summary(Study study, Schedule schedule, double seconds) {
        Assessment assessment = schedule.assessment();
        Map<String, Double> costs = new LinkedHashMap<>();
        Arrays.stream(CostTerm.values()).forEach(term -> costs.put(word(term), assessment.cost(term)));
        Map<String, @Nullable Object> summary = new LinkedHashMap<>();
        summary.put("status", word(schedule.status()));
        summary.put("cost", schedule.plan().isEmpty() ? null : assessment.cost());
        Double bound = schedule.bound();
        summary.put("bound", bound != null && Double.isFinite(bound) ? bound : null);
        summary.put("seconds", seconds);
        summary.put("costs", schedule.plan().isEmpty() ? null : costs);
        Stream<BrokenRule> violations = assessment.violations().stream()
                .map(broken -> new BrokenRule(
                        broken.rule().id(),
                        broken.subject(),
                        study.format(broken.time()),
                        broken.size(),
                        broken.rule().unit(),
                        broken.message().inEnglish(),
                        texts(broken.involved())));
        summary.put("violations", violations.toList());
        Stream<DepartureRow> departures = schedule.departures().stream()
                .map(left -> new DepartureRow(
                        left.plant(), study.format(left.time()), left.guidelineUnits(), left.plannedUnits()));
        summary.put("departures", departures.toList());
        summary.put("warnings", texts(schedule.warnings()));
        summary.put("input_hash", schedule.inputHash());
        Optional<CostGap> gap = CostGap.of(study, schedule);
        summary.put("gap", gap.map(CostGap::amount).orElse(null));
        summary.put("gap_per_mwh", gap.flatMap(CostGap::perMwh).orElse(null));
        double earlyHm3 =
                assessment.spills().stream().mapToDouble(EarlySpill::hm3).sum();
        summary.put("early_spill_hm3", schedule.plan().isEmpty() ? null : earlyHm3);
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

    /** The margin, the requirement and the two losses are empty where there is no dispatch. */
    private static List<Object> marginRow(
            StepReserves step, String reserve, Margin.@Nullable Figures figures, Object status) {
        List<Object> row = new ArrayList<>(List.of(step.start(), reserve, "", "", "", "", status));
        if (figures != null) {
            row.set(2, figures.marginMw());
            row.set(3, figures.requiredMw());
            row.set(4, figures.worst().mw());
            row.set(5, figures.second().mw());
        }
        return row;
    }

    static List<List<String>> headed(String header) {
        return new ArrayList<>(List.of(List.of(header.split(",", -1))));
    }

    private static String word(Enum<?> value) {
        return value.name().toLowerCase(Locale.ROOT);
    }

    private static String text(Study study, Object cell) {
        if (cell instanceof Double number) {
            // Digits finer than a watt are the solver's noise.
            return Double.isFinite(number) ? Printer.number(Math.rint(number * 1e6) / 1e6) : "";
        } else if (cell instanceof Instant time) {
            return study.format(time);
        } else if (cell instanceof Message message) {
            return message.inEnglish();
        } else if (cell instanceof Boolean yes) {
            return yes ? "yes" : "no";
        }
        return cell instanceof Enum<?> choice ? word(choice) : cell.toString();
    }
}
